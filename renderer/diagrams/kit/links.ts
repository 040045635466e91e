import type { Mark, Paint, Point, Segment } from '../marks';
import { around, type Block, type Meaning } from './block';
import { boundsOf } from './bounds';

export interface LineStyle extends Omit<Paint, 'fill'> {
  /** An arrowhead whose tip is the last point. */
  readonly arrow?: boolean | undefined;
}

/** A line through points, such as those of `curve`. */
export function line(points: readonly Segment[], { arrow, ...style }: LineStyle = {}): Mark[] {
  const paint = { ...style, stroke: style.stroke ?? 'line', strokeWidth: style.strokeWidth ?? 1.25 };
  const tip = points.at(-1);
  if (!tip) return [];
  const before = tip.via?.[1] ?? points.at(-2);
  if (!arrow || !before) return [{ kind: 'path', x: 0, y: 0, points, ...paint }];

  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const length = 6 + 2 * paint.strokeWidth;
  const behindTip = (back: number, aside: number): Point => ({
    x: tip.x - back * Math.cos(angle) - aside * Math.sin(angle),
    y: tip.y - back * Math.sin(angle) + aside * Math.cos(angle),
  });
  const head = [behindTip(0, 0), behindTip(length, length * 0.48), behindTip(length, -length * 0.48)];
  return [
    // The shaft stops within the head, so that the tip stays sharp.
    { kind: 'path', x: 0, y: 0, points: [...points.slice(0, -1), { ...tip, ...behindTip(length - 1, 0) }], ...paint },
    { kind: 'path', x: 0, y: 0, points: head, fill: paint.stroke },
  ];
}

/** An S-curve that leaves and arrives heading the same way. */
export function curve(from: Point, to: Point, heading: 'right' | 'down' = 'right'): Segment[] {
  const middle = heading === 'right' ? { x: (from.x + to.x) / 2 } : { y: (from.y + to.y) / 2 };
  const control = ({ x, y }: Point): Point => ({ x, y, ...middle });
  return [from, { ...to, via: [control(from), control(to)] }];
}

/** Marks as a link, to lay under or over the block in whose coordinates they are. It takes up no room. */
export function link(marks: readonly Mark[], meaning: Meaning): Block {
  const box = around(marks.map(boundsOf));
  const within = marks.map((mark) => ({ ...mark, x: mark.x - box.x, y: mark.y - box.y }));
  return { width: 0, height: 0, marks: [], figures: [{ ...meaning, role: 'link', box, marks: within }] };
}
