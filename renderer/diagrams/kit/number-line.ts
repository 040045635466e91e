import { at, block, column, largest, layers, pad, row, sized, type Block } from './block';
import { framed, type Look } from './shapes';

export interface Stretch {
  /** Under the line: the numbers that the stretch holds. */
  readonly caption: Block;
  readonly look: Look;
  /** One value: a dot, not a bar. */
  readonly single?: boolean | undefined;
}

/** A range drawn over the line, from one stretch to another. */
export interface Bar {
  readonly first: number;
  readonly last: number;
  readonly look: Look;
  /** At its left end, such as an arm's badge. */
  readonly badge: Block;
}

const THICKNESS = 9;
const BAR_THICKNESS = 5;
const GAP = 2;

/** Stretches of numbers side by side. It is not to scale: one value among 2^128 must be as easy to see as the rest. */
export function numberLine(stretches: readonly Stretch[], bars: readonly Bar[] = []): Block {
  const drawn = stretches.map(({ caption, look, single }, index) => {
    const badges = bars.filter((bar) => bar.first === index).map((bar) => bar.badge);
    const under = sized(pad(caption, 5, 0), { width: Math.max(24, largest(badges).width) });
    const shape = framed(block(single ? THICKNESS : under.width, THICKNESS), { radius: single ? 5 : 3, ...look });
    return column([shape, under], { gap: 3, align: 'center' });
  });
  const startOf = (stretch: number): number => drawn.slice(0, stretch).reduce((x, each) => x + each.width + GAP, 0);

  // Bars that share no stretch share a lane.
  const lanes: Bar[][] = [];
  for (const bar of bars) {
    const free = lanes.find((lane) => lane.every((other) => other.last < bar.first || bar.last < other.first));
    if (free) free.push(bar);
    else lanes.push([bar]);
  }
  const drawBar = ({ first, last, look, badge }: Bar): Block => {
    const width = startOf(last + 1) - GAP - startOf(first);
    if (first === last && stretches[first]?.single) return at(startOf(first), 0, sized(badge, { width }));
    const shaft = sized(framed(block(width, BAR_THICKNESS), look), { height: badge.height });
    return at(startOf(first), 0, layers([shaft, badge]));
  };
  const above = lanes.map((lane) => layers(lane.map(drawBar)));
  return column([...above, row(drawn, { gap: GAP, align: 'start' })], { gap: 3 });
}
