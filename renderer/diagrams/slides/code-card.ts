/** The source on a slide: coloured and numbered as in the editor, with each step's part of it lit. */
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
  column,
  figure,
  largest,
  layers,
  row,
  sized,
  textLine,
  type Block,
} from '../kit';
import { runWidth } from '../kit/measure';
import type { Mark, Run } from '../marks';

const SIZE = 13;
const LINE_HEIGHT = 22;
const WIDEST_LINE = 64 * runWidth(codeRun(' ', { size: SIZE }));
const MOST_BADGES = 3;

/** Lays the card out once. The function that it returns lights some spans. */
export function codeCard({ file, lines, faults }: Excerpt): (lit: readonly Span[]) => Block {
  const highlights = highlightsOf(lines.map(({ text }) => text).join('\n'));
  const badges = lines.map(({ arms }) =>
    row(
      arms.slice(0, MOST_BADGES).map((arm) => armBadge(arm, 16)),
      { gap: 2 },
    ),
  );
  const gutter = largest(badges).width && largest(badges).width + 10;
  const placed: { line: ExcerptLine; y: number; width: number }[] = [];
  const rows: Block[] = [];
  let start = 0;
  for (const [index, line] of lines.entries()) {
    const add = (badge: Block, text: Block): number =>
      rows.push(row([sized(badge, { width: gutter, height: LINE_HEIGHT }, 'start'), text]));
    if (line.afterGap) add(block(0, 0), code(`${indentOf(lines[index - 1])}    …`, { size: SIZE, colour: 'muted' }));
    const text = textLine(runsOf(line.text, start, highlights), WIDEST_LINE);
    placed.push({ line, y: rows.length * LINE_HEIGHT, width: text.width });
    add(badges[index] ?? block(0, 0), text);
    start += line.text.length + 1;
  }
  const listing = column(rows);

  /** The part of each line that a span covers. */
  const stretchesOf = (span: Span): { x: number; y: number; width: number }[] =>
    placed.flatMap(({ line: { text, offset }, y, width }) => {
      const xOf = (column: number): number => Math.min(width, runWidth(runOf(text.slice(0, Math.max(0, column)))));
      const [left, right] = [xOf(Math.max(span.lo - offset, text.search(/\S/))), xOf(span.hi - offset)];
      return span.file === file && right > left ? [{ x: gutter + left, y, width: right - left }] : [];
    });
  const underlines = faults.flatMap(({ span, tone }) =>
    stretchesOf(span)
      .slice(0, 1)
      .map(({ x, y, width }): Mark => ({ kind: 'path', x, y: y + LINE_HEIGHT - 3, points: wave(width), stroke: tone })),
  );
  const frame = figure(card(block(listing.width, listing.height), undefined, 14, 12), { id: 'slide code' });
  const words = figure(layers([listing, block(0, 0, underlines)]), { id: 'slide code text', inside: 'slide code' });

  return (lit) => {
    const marks = lit.flatMap(stretchesOf).map(({ x, y, width }): Mark => {
      return { kind: 'rect', x: 13 + x, y: 13 + y, width: width + 2, height: LINE_HEIGHT - 2, radius: 4, fill: 'lit' };
    });
    const glow = {
      id: 'slide code lit',
      role: 'link',
      box: { x: 0, y: 0, width: frame.width, height: frame.height },
      marks,
    } as const;
    return layers([frame, { ...block(0, 0), figures: [glow] }, at(14, 12, words)]);
  };
}

function runOf(text: string, colour: Run['colour'] = 'ink'): Run {
  return codeRun(text.replaceAll('\t', '    '), { size: SIZE, colour });
}

function indentOf(line: ExcerptLine | undefined): string {
  return /^\s*/.exec(line?.text ?? '')?.[0].replaceAll('\t', '    ') ?? '';
}

/** `start` is where the line stands in the text that was highlighted. */
function runsOf(text: string, start: number, highlights: readonly Highlight[]): Run[] {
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
