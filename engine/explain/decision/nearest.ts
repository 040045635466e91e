/**
 * The points nearest the root, which every tour stops at. Studies count their steps among these alone, so the choice
 * of them must not change.
 */
import { elide } from '../specialization/elide';
import type { ViewOptions } from '../view';
import { branchCount, type Point, type Points } from './points';

const MOST_ENDS = 22;
const MOST_LEVELS = 6;
const LONGEST_PATH = 80;
const MOST_EDGES = 14;
const FIRST_EDGES = 8;

/** Their ids. */
export function nearestPoints(points: Points, top: Point, options: ViewOptions): Set<string> {
  const { expanded = [], collapsed = [] } = options;
  const found = new Set<string>();
  const queue = [top];
  let ends = 1;
  for (const point of queue) {
    const { id, level, visit, content } = point;
    if (content.kind !== 'test' && content.kind !== 'guard') {
      found.add(id);
      continue;
    }
    const count = branchCount(point);
    const hasRoom = level === 0 || (level < MOST_LEVELS && ends + Math.min(count, MOST_EDGES) - 1 <= MOST_ENDS);
    if (!((visit && level < LONGEST_PATH) || expanded.includes(id) || (hasRoom && !collapsed.includes(id)))) continue;
    found.add(id);
    const keep = [count - 1, ...(visit?.next === undefined ? [] : [visit.next])];
    const shown = elide({ count, whole: MOST_EDGES, head: FIRST_EDGES, keep, opens: { name: id, options } });
    for (const position of shown) if (typeof position === 'number') queue.push(points.below(point, position));
    if (hasRoom) ends += shown.length - 1;
  }
  return found;
}
