/** Ways to fit a room by showing less. */
import type { Prose } from '../../../engine/base';
import type { Action } from '../../../engine/explain';
import { column, figure, row, type Block, type Size } from './block';
import { icon, LOOKS, pill } from './shapes';
import { label, plainText, TEXT_SIZE } from './text';

/** Every close-up fits this much room: what a lesson's picture has in the smallest window. */
export const LEAST_ROOM: Size = { width: 560, height: 240 };

const TOLERANCE = 0.5;

export function fits(content: Size, room: Size): boolean {
  return content.width <= room.width + TOLERANCE && content.height <= room.height + TOLERANCE;
}

/** The first way of drawing something that fits, else the last. It is `cramped` where that was not the first. */
export function firstFitting<Way>(
  room: Size,
  ways: readonly [Way, ...Way[]],
  draw: (way: Way) => Block,
): { content: Block; cramped: boolean } {
  const [first, ...others] = ways;
  let content = draw(first);
  if (fits(content, room)) return { content, cramped: false };
  for (const way of others) if (fits((content = draw(way)), room)) break;
  return { content, cramped: true };
}

/** A run of items that is left out, from `first` up to but not including `end`. */
export interface Folded {
  readonly first: number;
  readonly end: number;
}

export interface Listing {
  readonly count: number;
  /** The items that matter, the most important first. The first of them is always shown. */
  readonly wanted: readonly number[];
  readonly room: number;
  /** What an item or a fold takes of the room, with the gap after it. Few items are asked about. */
  readonly extentOf: (item: number) => number;
  readonly foldExtent: number;
}

/** As many of the wanted items as fit and then of their neighbours, in order, with a fold for each run of others. */
export function keptWithin({ count, wanted, room, extentOf, foldExtent }: Listing): (number | Folded)[] {
  const extents = new Map<number, number>();
  const measured = (item: number): number => extents.get(item) ?? extents.set(item, extentOf(item)).get(item) ?? 0;
  const arranged = (kept: ReadonlySet<number>): (number | Folded)[] => {
    let next = 0;
    return [...[...kept].sort((a, b) => a - b), count].flatMap((item) => {
      const [first, end] = [next, item];
      next = item + 1;
      // An item that takes no more room than its fold is shown in its place.
      const before = end - first === 1 && measured(first) <= foldExtent ? [first] : end > first ? [{ first, end }] : [];
      return item < count ? [...before, item] : before;
    });
  };
  const extent = (entries: readonly (number | Folded)[]): number =>
    entries.reduce<number>((sum, entry) => sum + (typeof entry === 'number' ? measured(entry) : foldExtent), 0);

  let all = 0;
  for (let item = 0; item < count && all <= room; item++) all += measured(item);
  if (all <= room) return Array.from({ length: count }, (_, item) => item);

  const kept = new Set<number>();
  const queue = wanted.filter((item) => item >= 0 && item < count).slice(0, MOST_WANTED);
  if (queue.length === 0) queue.push(0);
  for (const item of queue) {
    if (item < 0 || item >= count || kept.has(item)) continue;
    if (extent(arranged(kept.add(item))) > room && kept.size > 1) kept.delete(item);
    else queue.push(item + 1, item - 1);
  }
  return arranged(kept);
}

const MOST_WANTED = 100;
export const FOLD_HEIGHT = 22;

export interface Fold {
  readonly id: string;
  /** What it hides, such as "arms 4 to 9". */
  readonly words: Prose;
  /** Set where it hides a finding. */
  readonly mark?: 'error' | 'warning' | undefined;
  readonly action?: Action | undefined;
  readonly maxWidth?: number | undefined;
}

/** Stands for what is left out, and says what that is. */
export function foldPill({ id, words, mark, action, maxWidth = 320 }: Fold): Block {
  const sign = mark && icon(mark === 'error' ? 'cross' : 'minus', mark);
  const text = label(words, { size: TEXT_SIZE.small, colour: mark ?? 'muted', maxWidth: maxWidth - (mark ? 34 : 18) });
  const look = mark ? ({ ...LOOKS[mark], strokeWidth: 1, dash: 'dashed' } as const) : LOOKS.quiet;
  return figure(pill(row([sign, text], { gap: 4 }), look, FOLD_HEIGHT), { id, action, description: plainText(words) });
}

export interface Stack {
  readonly count: number;
  readonly wanted: readonly number[];
  readonly height: number;
  readonly gap?: number | undefined;
  readonly draw: (item: number) => Block;
  readonly fold: (folded: Folded) => Fold;
}

/** A column of as many items as fit in a height, around those that are wanted. */
export function stackWithin({ count, wanted, height, gap = 0, draw, fold }: Stack): {
  content: Block;
  cramped: boolean;
} {
  const drawn = new Map<number, Block>();
  const blockOf = (item: number): Block => {
    const known = drawn.get(item) ?? draw(item);
    drawn.set(item, known);
    return known;
  };
  const extentOf = (item: number): number => blockOf(item).height + gap;
  const entries = keptWithin({ count, wanted, room: height + gap, extentOf, foldExtent: FOLD_HEIGHT + gap });
  const blocks = entries.map((entry) => (typeof entry === 'number' ? blockOf(entry) : foldPill(fold(entry))));
  return { content: column(blocks, { gap }), cramped: entries.some((entry) => typeof entry !== 'number') };
}
