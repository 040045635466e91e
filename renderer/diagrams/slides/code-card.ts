/** The source on a slide: coloured and numbered as in the editor, wrapped, and folded around what a step speaks of. */
import type { Span } from '../../../engine/base';
import type { Excerpt, ExcerptLine } from '../../contract/excerpt';
import { highlightsOf, type Highlight } from '../highlight';
import {
  armBadge,
  at,
  block,
  card,
  code,
  codeRun,
  figure,
  keptWithin,
  label,
  largest,
  layers,
  row,
  sized,
  TEXT_SIZE,
  textLine,
  type Block,
  type Folded,
  type Size,
} from '../kit';
import type { Mark, Run } from '../marks';
import { rowsOf, widthOf, type CodeRow } from './code-rows';

export const ROW_HEIGHT = 20;
const PAD = { x: 10, y: 8 };
const MOST_BADGES = 3;
/** A line of more rows than this is folded in parts. */
const MOST_ROWS = 3;

export interface CodeCard extends Size {
  /** How much of the excerpt there is room for, from 0 to 1. */
  readonly share: number;
  draw(lit: readonly Span[]): Block;
}

/** Some rows of one line, which are shown or folded together. */
interface Passage {
  readonly line: ExcerptLine;
  readonly index: number;
  readonly rows: readonly CodeRow[];
  readonly opensLine: boolean;
}

/** The card has one size at every step: that of the excerpt, or else of the room. */
export function codeCard(excerpt: Excerpt, room: Size, id = 'slide code'): CodeCard {
  const { file, lines, faults } = excerpt;
  const badgesOf = ({ arms }: ExcerptLine): Block =>
    row(
      arms.slice(0, MOST_BADGES).map((arm) => armBadge(arm)),
      { gap: 2 },
    );
  const widest = largest(lines.map(badgesOf)).width;
  const gutter = widest && widest + 6;
  const natural = lines.reduce((most, { text }) => Math.max(most, widthOf(text)), 90);
  const width = Math.min(natural, room.width - 2 * PAD.x - gutter);
  const passages = lines.flatMap((line, index): Passage[] => {
    const rows = rowsOf(line.text, width, width < natural);
    const size =
      rows.length > 2 * MOST_ROWS || (rows.length + 2) * ROW_HEIGHT > room.height - 2 * PAD.y ? 1 : rows.length;
    return Array.from({ length: rows.length / size }, (_, part) => ({
      line,
      index,
      rows: rows.slice(part * size, (part + 1) * size),
      opensLine: part === 0,
    }));
  });
  const extentOf = (passage: number): number => (passages[passage]?.rows.length ?? 0) * ROW_HEIGHT;
  const all = passages.reduce((sum, _, passage) => sum + extentOf(passage), 0);
  const height = Math.min(all, ROW_HEIGHT * Math.floor((room.height - 2 * PAD.y) / ROW_HEIGHT));
  const frame = figure(card(block(gutter + width, height), undefined, PAD.x, PAD.y), { id });

  const highlights = highlightsOf(lines.map(({ text }) => text).join('\n'));
  let next = 0;
  const starts = lines.map(({ text }) => (next += text.length + 1) - text.length - 1);
  const passagesIn = ({ file: name, lo, hi }: Span): number[] =>
    passages.flatMap(({ line: { offset }, rows }, passage) =>
      name === file && rows.some((each) => offset + each.lo < hi && lo < offset + each.hi) ? passage : [],
    );
  const head = passagesIn({ file, lo: excerpt.start, hi: excerpt.start + 1 });
  const faulty = faults.flatMap(({ span }) => passagesIn(span).slice(0, 1));

  const drawPassage = (
    { line, index, rows, opensLine }: Passage,
    lit: readonly Span[],
    endsBeforeGap: boolean,
  ): Block =>
    layers([
      opensLine && sized(badgesOf(line), { height: ROW_HEIGHT }, 'start'),
      ...rows.map((each, position) => {
        const stretchOf = (span: Span): { x: number; width: number }[] => {
          const [lo, hi] = [Math.max(each.lo, span.lo - line.offset), Math.min(each.hi, span.hi - line.offset)];
          return span.file === file && lo < hi
            ? [{ x: widthOf(line.text.slice(each.lo, lo)), width: widthOf(line.text.slice(lo, hi)) }]
            : [];
        };
        const glow = lit
          .flatMap(stretchOf)
          .map((stretch): Mark => ({ kind: 'rect', ...stretch, y: 1, height: ROW_HEIGHT - 2, radius: 3, fill: 'lit' }));
        const waves = faults.flatMap(({ span, tone }) =>
          stretchOf(span).map(({ x, width: long }): Mark => ({
            kind: 'path',
            x,
            y: ROW_HEIGHT - 3,
            points: wave(long),
            stroke: tone,
          })),
        );
        const text = textLine(
          runsOf(line.text.slice(each.lo, each.hi), (starts[index] ?? 0) + each.lo, highlights),
          Infinity,
        );
        const gap =
          endsBeforeGap &&
          position === rows.length - 1 &&
          each.x + text.width + 12 <= width &&
          code('…', { colour: 'muted' });
        const words = sized(row([text, gap], { gap: 4 }), { height: ROW_HEIGHT }, 'start');
        return at(gutter + each.x, position * ROW_HEIGHT, layers([block(0, 0, glow), words, block(0, 0, waves)]));
      }),
    ]);

  return {
    width: frame.width,
    height: frame.height,
    share: height / all,
    draw(lit) {
      const spoken = lit.slice(0, 60).flatMap(passagesIn);
      const wanted = [...spoken.slice(0, 1), ...head, ...spoken, ...faulty];
      const entries = keptWithin({ count: passages.length, wanted, room: height, extentOf, foldExtent: ROW_HEIGHT });
      let y = 0;
      const drawn = entries.map((entry) => {
        const passage = typeof entry === 'number' ? passages[entry] : undefined;
        const following = typeof entry === 'number' ? passages[entry + 1] : undefined;
        const content = passage
          ? drawPassage(
              passage,
              lit,
              following?.opensLine === true && following.line.afterGap && isUnfinished(passage.line),
            )
          : typeof entry === 'number'
            ? block(0, 0)
            : at(gutter, 0, foldOf(passages, entry, width));
        const placed = at(PAD.x, PAD.y + y, content);
        y += content.height;
        return placed;
      });
      const words = sized(layers(drawn), frame, 'start', 'start');
      return layers([frame, figure(words, { id: `${id} text`, inside: id })]);
    },
  };
}

/** Whether an arm goes on after this line. */
function isUnfinished({ text }: ExcerptLine): boolean {
  return text.includes('=>') && !/[,}]$/.test(text);
}

function foldOf(passages: readonly Passage[], { first, end }: Folded, maxWidth: number): Block {
  const opening = passages.slice(first, end).filter(({ opensLine }) => opensLine);
  const arms = opening.flatMap(({ line }) => line.arms).map((arm) => arm + 1);
  const lines =
    opening.length === 0 ? 'more of this line' : `${opening.length} more ${opening.length === 1 ? 'line' : 'lines'}`;
  const words = arms.length === 0 ? lines : arms.length === 1 ? `arm ${arms[0]}` : `arms ${arms[0]} to ${arms.at(-1)}`;
  return sized(
    label(`… ${words}`, { size: TEXT_SIZE.small, colour: 'muted', maxWidth }),
    { height: ROW_HEIGHT },
    'start',
  );
}

/** `start` is where the stretch stands in the text that was highlighted. */
export function runsOf(text: string, start: number, highlights: readonly Highlight[]): Run[] {
  const runOf = (piece: string, colour: Run['colour'] = 'ink'): Run =>
    codeRun(piece.replaceAll('\t', '    '), { colour });
  const runs: Run[] = [];
  let done = 0;
  for (const { lo, hi, colour } of highlights) {
    if (colour === 'ink' || hi <= start || lo >= start + text.length) continue;
    const from = Math.max(0, lo - start);
    runs.push(runOf(text.slice(done, from)), runOf(text.slice(from, hi - start), colour));
    done = hi - start;
  }
  return [...runs, runOf(text.slice(done))].filter((run) => run.text !== '');
}

function wave(width: number): { x: number; y: number }[] {
  return Array.from({ length: Math.floor(width / 2.5) + 1 }, (_, index) => ({ x: 2.5 * index, y: 2 * (index % 2) }));
}
