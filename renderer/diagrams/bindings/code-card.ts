/** The lines of code that bear on a pattern, each with a note, and a bar along those that a borrow spans. */
import type { CodeLine, Picture } from '../../../engine/explain/bindings/data';
import {
  at,
  block,
  card,
  code,
  column,
  figure,
  label,
  layers,
  line,
  LOOKS,
  plainText,
  row,
  sized,
  TEXT_SIZE,
  type Block,
} from '../kit';
import type { Mark } from '../marks';
import { TONE_COLOURS, type Stage } from './stage';

const PAD_X = 12;
const PAD_Y = 6;
const BAR = 12;
const NOTE_GAP = 14;
const WAVE = 3;

function lineHeight({ size }: Stage): number {
  return size + 11;
}

export function codeCard(lines: readonly CodeLine[], extent: Picture['extent'], stage: Stage): Block {
  const height = lineHeight(stage);
  const numbers = lines.map(({ number }) => code(String(number), { size: TEXT_SIZE.small, colour: 'muted' }));
  const gutter = Math.max(0, ...numbers.map(({ width }) => width));
  const inner = stage.width - 2 * PAD_X;
  const drawn = lines.map((each, index) => {
    const number = sized(numbers[index] ?? block(0, 0), { width: gutter }, 'end');
    const content = row([number, block(BAR + 6, height), codeLine(each, inner - gutter - BAR - 6, stage)]);
    return figure(sized(content, { width: inner, height }, 'start'), {
      id: `line-${each.number}`,
      description: `Line ${each.number}: ${each.text}${each.note ? `. ${plainText(each.note.words)}` : ''}`,
      source: each.span,
      action: each.note && stage.has(each.note.step) ? { kind: 'step', id: each.note.step } : undefined,
    });
  });
  const spanned = lines.flatMap(({ number }, index) =>
    extent && extent.first <= number && number <= extent.last ? index : [],
  );
  const [top = 0, bottom = 0] = [spanned[0], spanned.at(-1)].map((index = 0) => (index + 0.5) * height);
  const x = gutter + 7;
  const bracket = [
    { x: x + 6, y: top },
    { x, y: top },
    { x, y: bottom },
    { x: x + 6, y: bottom },
  ];
  const bar =
    bottom > top && stage.isReached('variables') && block(0, 0, line(bracket, { stroke: 'warning', strokeWidth: 2.5 }));
  return figure(card(layers([column(drawn), bar]), LOOKS.plain, PAD_X, PAD_Y), { id: 'code', description: 'The code' });
}

/** A line that is too long loses its start, as far as that keeps its marks in view, and then its end. */
function codeLine({ text, marks, note }: CodeLine, width: number, stage: Stage): Block {
  const { size, isReached } = stage;
  const words =
    note &&
    label(note.words, {
      size: TEXT_SIZE.normal,
      colour: TONE_COLOURS[note.tone].ink,
      bold: note.tone === 'error',
      maxWidth: width * 0.45,
    });
  const maxWidth = width - (words ? words.width + NOTE_GAP : 0);
  const widthOf = (part: string): number => code(part, { size, maxWidth: Infinity }).width;
  const key = marks.findLast(({ tone }) => tone === 'error') ?? marks[0];
  const excess =
    key && widthOf(text) > maxWidth ? Math.ceil((widthOf(text.slice(0, key.to + 4)) - maxWidth) / widthOf('m')) : 0;
  const cut = excess > 0 ? Math.min(excess + 2, key?.from ?? 0) : 0;
  const lead = cut > 0 ? '…' : '';
  const written = code(lead + text.slice(cut), { size, maxWidth });
  const height = lineHeight(stage);
  const decorations = marks.flatMap(({ from, to, tone, step }): Mark[] => {
    const [left = 0, right = 0] = [from, to].map((end) =>
      Math.min(written.width, widthOf(lead + text.slice(cut, Math.max(cut, end)))),
    );
    if (!isReached(step) || to <= cut || right - left < WAVE) return [];
    const { ink, soft } = TONE_COLOURS[tone];
    const shade: Mark = {
      kind: 'rect',
      x: left - 1,
      y: 2,
      width: right - left + 2,
      height: height - 4,
      radius: 4,
      fill: soft,
    };
    const wave = Array.from({ length: Math.floor((right - left) / WAVE) + 1 }, (_, index) => ({
      x: left + index * WAVE,
      y: height - (index % 2 ? 4 : 2),
    }));
    return tone === 'error' ? [shade, ...line(wave, { stroke: ink })] : [{ ...shade, stroke: ink, strokeWidth: 0.75 }];
  });
  const marked = layers([block(0, height, decorations), at(0, (height - written.height) / 2, written)]);
  return row([marked, note && isReached(note.step) && words], { gap: NOTE_GAP });
}
