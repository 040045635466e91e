/** What stands beside or under the map: the arms while they take their turns, and at the verdict the notes. */
import type { ArmEntry, Note } from '../../../engine/explain/coverage/data';
import {
  armBadge,
  armBadges,
  armColour,
  block,
  card,
  code,
  column,
  figure,
  flow,
  framed,
  label,
  LOOKS,
  pad,
  paragraph,
  pill,
  plainText,
  row,
  sized,
  type Block,
  type Blocks,
  type Look,
  type Size,
} from '../kit';
import { wrappedLabel } from './layout';
import { HOLE, PASSED_OVER, type Moment } from './moment';
import { guardBadge } from './status';

const GAP = 8;
const PADDING = 10;
const ARM_HEIGHT = 42;
const MOST_BADGES = 3;

/** The notes as cards, one under the other. Undefined where they do not fit. */
export function notesBeside(notes: readonly Note[], moment: Moment, { width, height }: Size): Block | undefined {
  const inner = width - 2 * PADDING;
  for (const withReasons of [true, false]) {
    const cards = notes.map((note, index) => {
      const name =
        note.kind === 'hole' &&
        paragraph(note.label, {
          maxWidth: inner,
          maxLines: 4,
          bold: true,
          colour: moment.data.otherwise ? 'ink' : 'error',
        });
      const reason = (withReasons || note.kind === 'idle') && flow(reasonOf(note, moment), inner, { gap: 4 }, 2);
      const content = sized(column([name, reason], { gap: 3 }), { width: inner }, 'start');
      const stroke = note.kind === 'idle' ? 'warning' : moment.data.otherwise ? 'line' : 'error';
      return noteFigure(card(content, { fill: 'surface', stroke }, PADDING, withReasons ? 8 : 4), note, index, moment);
    });
    const all = column(cards, { gap: withReasons ? GAP : 4 });
    if (all.height <= height) return all;
  }
  return undefined;
}

/** The notes as chips that flow, each on one line. */
export function notesBelow(notes: readonly Note[], moment: Moment, width: number): Block {
  const { otherwise, hasArms } = moment.data;
  const colour = otherwise ? 'ink' : 'error';
  const chips = notes.map((note, index) => {
    const content =
      note.kind === 'hole'
        ? row(
            [
              !note.exact && label('some of', { colour }),
              label(note.label, { colour, bold: true, maxWidth: width - 76 }),
            ],
            { gap: 5 },
          )
        : row(reasonOf(note, moment), { gap: 4 });
    const look =
      note.kind === 'idle'
        ? { ...LOOKS.warning, strokeWidth: 1 }
        : { ...(otherwise ? PASSED_OVER : HOLE), strokeWidth: 1 };
    return noteFigure(framed(pad(content, 7, 1), look), note, index, moment);
  });
  const lead =
    notes[0]?.kind === 'hole' && label(otherwise ? 'Not matched:' : hasArms ? 'Missing:' : 'Not covered:', { colour });
  return flow([lead, ...chips], width, { gap: 6 }, 2);
}

function noteFigure(content: Block, note: Note, index: number, { data }: Moment): Block {
  if (note.kind === 'hole')
    return figure(content, { id: `note ${index}`, description: `Not covered: ${plainText(note.label)}` });
  const id = `arm-${note.arm + 1}`;
  const source = data.arms.find(({ arm }) => arm === note.arm)?.span;
  return figure(content, {
    id: `note ${id}`,
    description: `Arm ${note.arm + 1} is in no region`,
    source,
    action: { kind: 'step', id },
  });
}

/** A sentence with badges in it, word by word. */
function reasonOf(note: Note, { data }: Moment): Blocks {
  const words = (text: string): Block[] => text.split(' ').map((word) => label(word));
  const phrase = (arm: number, text: string, number: string): Block =>
    row([armBadge(arm), label(text), code(number, { maxWidth: 90 })], { gap: 4 });
  if (note.kind === 'idle') {
    const { arm, earlier } = note;
    const first =
      earlier.length > 0
        ? [armBadges(earlier, MOST_BADGES), ...words(earlier.length > 1 ? 'come first.' : 'comes first.')]
        : [];
    return [armBadge(arm), ...words(`gets nothing${earlier.length > 0 ? ':' : '.'}`), ...first];
  }
  const { gap, guarded } = note;
  if (gap) {
    const { below, above } = gap;
    return [phrase(below.arm, 'ends at', below.end), label('and'), phrase(above.arm, 'starts at', above.start)];
  }
  if (note.empty && note.exact) return words('It has no values, yet here it must be covered.');
  if (!note.exact) return words(data.hasArms ? 'Some of these have no arm.' : 'Some of these are left out.');
  if (guarded.length === 0) return data.hasArms ? words('No arm takes it.') : words('The pattern leaves it out.');
  const badges = guarded.slice(0, MOST_BADGES).map((arm) => guardBadge(arm));
  const rest = guarded.length - badges.length;
  return [...badges, ...words(`${rest > 0 ? `and ${rest} more ` : ''}may take some, but a guard can fail.`)];
}

/** As many arms as fit in a column, from the page that the step's arm is on. Each arm keeps its place. */
export function armsBeside(moment: Moment, { width, height }: Size): Block {
  const { arms } = moment.data;
  const perPage = Math.max(1, Math.floor(height / ARM_HEIGHT));
  const reached = arms.filter(({ arm }) => arm <= moment.turn).length;
  const first = Math.floor(Math.max(0, reached - 1) / perPage) * perPage;
  const entries = arms.slice(first, first + perPage).map((entry) => {
    const text = entry.guard === undefined ? entry.brief : `${entry.brief} if …`;
    const content = row(
      [
        armBadge(entry.arm),
        wrappedLabel(text, { maxWidth: width - 46 - Math.max(0, armBadge(entry.arm).width - 22) }, 2),
      ],
      { gap: 7 },
    );
    const body = sized(pad(content, 7, 0), { width, height: ARM_HEIGHT - 3 }, 'start');
    return armFigure(framed(body, entry.arm === moment.arm ? currentLook(entry) : {}), entry, moment);
  });
  return column(entries, { gap: 3 });
}

/** Every arm as a pill, to say what the badges stand for. */
export function armsBelow(moment: Moment, width: number): Block {
  const pills = moment.data.arms.map((entry) => {
    const { arm, pattern, guard, unreachable } = entry;
    const remark = unreachable && label('never runs', { colour: 'warning', bold: true });
    const content = row(
      [
        armBadge(arm),
        code(pattern, { maxWidth: width - 70 - (guard === undefined ? 0 : 150) - (remark ? remark.width : 0) }),
        guard !== undefined && code(guard, { colour: 'muted', maxWidth: 140 }),
        remark && (arm <= moment.turn ? remark : block(remark.width, 0)),
      ],
      { gap: 7 },
    );
    return armFigure(pill(content, arm === moment.arm ? currentLook(entry) : LOOKS.plain), entry, moment);
  });
  return flow(pills, width, { gap: 6 });
}

function currentLook({ arm }: ArmEntry): Look {
  return { fill: armColour(arm, 'soft'), stroke: armColour(arm), strokeWidth: 2 };
}

function armFigure(content: Block, { arm, pattern, span, unreachable }: ArmEntry, { turn }: Moment): Block {
  const id = `arm-${arm + 1}`;
  const description = `Arm ${arm + 1}: ${pattern}${unreachable && arm <= turn ? ', never runs' : ''}`;
  return figure(content, { id, description, faded: arm > turn, source: span, action: { kind: 'step', id } });
}
