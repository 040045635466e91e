/** What a branch's card holds in close-up: the cases that take it, and how it ends. */
import type { Fate } from '../../../engine/explain/specialization/data';
import {
  armBadges,
  code,
  codeRun,
  column,
  flow,
  icon,
  label,
  LOOKS,
  row,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Colour,
  type Look,
} from '../kit';
import type { Run } from '../marks';
import { armLine, guardLines } from './leaf-card';
import { EDGE_KINDS } from './poster';

export interface FateStyle {
  readonly maxWidth: number;
  readonly brief: boolean;
  /** The one of its branches that the step is about. */
  readonly lit?: { readonly id: string; readonly tone: Colour } | undefined;
}

const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;
const MOST_LABELS = 8;
const GAP = 14;
/** So that the ends of neighbouring cards line up, where their labels are short. */
const LEAST_LABEL_SHARE = 0.36;

export function lookOfFate({ end }: Fate): Look {
  return end.kind === 'uncovered' ? { ...LOOKS.error, dash: 'dashed' } : LOOKS.plain;
}

export function fateContent(fate: Fate, style: FateStyle): Block {
  const { maxWidth, brief } = style;
  const { end } = fate;
  const outcome = flow(outcomeOf(fate, style), maxWidth, { gap: 8 }, 2);
  const beside = maxWidth - outcome.width - GAP;
  const full = casesOf(fate, style, maxWidth, 2);
  const oneLine = full.width <= beside || (brief && beside > 90);
  const cases = oneLine
    ? sized(casesOf(fate, style, beside, 1), { width: Math.min(beside, LEAST_LABEL_SHARE * maxWidth) }, 'start')
    : full;
  const head = oneLine ? row([cases, outcome], { gap: GAP }) : column([cases, outcome], { gap: 2 });
  if (brief || (end.kind !== 'uncovered' && end.kind !== 'fails')) return head;
  const witnesses = [end.witness, ...end.others].map((text) => wrapped([codeRun(text)], { maxWidth, maxLines: 3 }));
  const shown = witnesses.slice(0, witnesses.every(({ height }) => height < 20) ? 2 : 1);
  const rest = end.count - shown.length;
  return column([head, ...shown, rest > 0 && label(`and ${rest.toLocaleString('en-US')} more`, SMALL)], { gap: 1 });
}

/** The labels as an or-pattern, as many as fit, and always the one that is lit. */
function casesOf({ branches, kind, end }: Fate, { lit }: FateStyle, maxWidth: number, maxLines: number): Block {
  const colour: Colour = end.kind === 'uncovered' ? 'error' : 'ink';
  const litAt = branches.findIndex(({ id }) => id === lit?.id);
  const drawn = (count: number): Block => {
    const first = Math.max(0, litAt - count + 1);
    const runs = branches
      .slice(first, first + count)
      .flatMap(({ id, label: text }, index): Run[] => [
        ...(index > 0 ? [codeRun(' | ', { colour: 'muted' })] : []),
        codeRun(text, { bold: lit === undefined || id === lit.id, colour: id === lit?.id ? lit.tone : colour }),
      ]);
    const rest = branches.length - count;
    const more: Run[] = rest > 0 ? [{ ...codeRun(` +${rest}`, SMALL), code: false }] : [];
    const { note, colour: noteColour = 'muted' } = EDGE_KINDS[kind];
    const told: Run[] =
      note && kind !== 'missing' ? [{ ...codeRun(` ${note}`, { ...SMALL, colour: noteColour }), code: false }] : [];
    return wrapped([...runs, ...more, ...told], { maxWidth, maxLines });
  };
  const isCut = ({ marks }: Block): boolean => marks.some((mark) => mark.kind === 'text' && mark.whole !== undefined);
  let count = Math.min(MOST_LABELS, branches.length);
  while (count > 1 && isCut(drawn(count))) count--;
  return drawn(count);
}

function outcomeOf({ end, mark }: Fate, { brief, lit }: FateStyle): Block[] {
  switch (end.kind) {
    case 'onward': {
      const arms =
        end.count > 0
          ? row([armBadges(end.arms, brief ? 4 : 6, end.count), label(end.count === 1 ? 'goes on' : 'go on')], {
              gap: 6,
            })
          : label('no row goes on');
      return [row([arms, mark && icon('cross', mark)], { gap: 6 })];
    }
    case 'taken': {
      const beaten =
        lit && end.beaten.length > 0 ? [row([label('before', SMALL), armBadges(end.beaten)], { gap: 4 })] : [];
      return [
        ...guardLines(end.guarded),
        armLine(end.winner, end.guarded.length > 0 ? 'otherwise' : 'takes these'),
        ...beaten,
      ];
    }
    case 'uncovered':
      return [
        ...guardLines(end.guarded),
        label(end.guarded.length > 0 ? 'else no row' : 'No row is left', { bold: true, colour: 'error' }),
      ];
    case 'fails':
      return [label('does not match')];
    case 'no-value':
      return [
        label('no such value', { bold: true }),
        end.written === undefined ? label('needs no arm', SMALL) : armLine(end.written, 'is allowed'),
      ];
    case 'skipped':
      return [
        ...guardLines(end.guarded),
        row(
          [label(end.bare ? 'not reported: see' : 'skipped: see', SMALL), code(end.place, { ...SMALL, maxWidth: 90 })],
          { gap: 4 },
        ),
      ];
  }
}

export function describeFate({ branches, end, mark }: Fate): string {
  const cases = branches
    .slice(0, 40)
    .map((branch) => branch.label)
    .join(' | ');
  const numbers = (arms: readonly number[]): string => arms.map((arm) => arm + 1).join(', ');
  const guards =
    'guarded' in end && end.guarded.length > 0 ? `arm ${numbers(end.guarded)} if the guard holds, otherwise ` : '';
  switch (end.kind) {
    case 'onward':
      return `${cases}: ${end.count} of the arms go on${mark ? ', and a case is missing further down' : ''}`;
    case 'taken':
      return `${cases}: ${guards}arm ${end.winner + 1} takes these`;
    case 'uncovered':
      return `${cases}: ${guards}no row is left for ${end.witness}${end.count > 1 ? ` and ${end.count - 1} more` : ''}`;
    case 'fails':
      return `${cases}: the pattern does not match ${end.witness}`;
    case 'no-value':
      return `${cases}: there is no such value`;
    case 'skipped':
      return `${cases}: skipped, since the missing branch of ${end.place} tells all that this one could`;
  }
}
