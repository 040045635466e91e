import type { Derivation, Remark, Tone } from '../../../engine/explain/places/data';
import {
  armBadge,
  at,
  card,
  code,
  column,
  figure,
  LOOKS,
  paragraph,
  plainText,
  row,
  sized,
  tag,
  TEXT_SIZE,
  type Block,
  type Colour,
} from '../kit';

const INDENT = 16;
const PAD = 14;
export const TITLE_COLOURS: Record<Tone, Colour> = { good: 'good', warning: 'warning', error: 'error', neutral: 'ink' };

export function remarkText({ tone, arm, title, text, derivation }: Remark, width: number): Block {
  const badge = arm === undefined ? undefined : armBadge(arm);
  const maxWidth = width - (badge ? badge.width + 8 : 0);
  const heading = paragraph(title, {
    size: TEXT_SIZE.large,
    bold: true,
    colour: TITLE_COLOURS[tone],
    maxWidth,
    maxLines: 3,
  });
  return column(
    [
      row([badge, heading], { gap: 8 }),
      text !== '' && paragraph(text, { colour: 'muted', maxWidth: width }),
      derivation && reasonsText(derivation, width),
    ],
    { gap: 6 },
  );
}

/** A remark beside one picture is a step of its own, whose narration has its sentences. */
export function remarkCard(remark: Remark, width: number, current: boolean, faded: boolean): Block {
  const inner = width - 2 * PAD;
  const look = remark.tone === 'neutral' ? LOOKS.plain : LOOKS[remark.tone];
  const outline = current
    ? { stroke: remark.tone === 'neutral' ? ('accent' as const) : look.stroke, strokeWidth: 2.5 }
    : { strokeWidth: 1 };
  const content = card(
    sized(remarkText({ ...remark, text: '' }, inner), { width: inner }, 'start'),
    { ...look, ...outline },
    PAD,
    12,
  );
  return figure(content, {
    id: remark.id,
    description: remarkDescription(remark),
    source: remark.source ?? remark.derivation?.source,
    faded,
  });
}

export function remarkDescription({ title, text, derivation }: Remark): string {
  const told = ({ subject, because, parts }: Derivation): string =>
    [`${subject}: ${because}`, ...parts.map(told)].join(' ');
  return plainText(`${title}. ${derivation ? told(derivation) : text}`);
}

export function reasonsText({ because, parts }: Derivation, width: number): Block {
  const within = width - INDENT;
  const steps = parts.map((part) => {
    const verdict = part.empty ? tag('empty', 'accent') : tag('not empty', 'warning');
    const heading = row([code(part.subject, { bold: true, maxWidth: within - verdict.width - 8 }), verdict], {
      gap: 8,
    });
    return at(INDENT, 4, column([heading, reasonsText(part, within)], { gap: 2 }));
  });
  return column([paragraph(because, { colour: 'muted', maxWidth: width, maxLines: 5 }), ...steps], { gap: 2 });
}
