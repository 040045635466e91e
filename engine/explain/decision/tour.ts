/** Chooses the points that the steps stop at. */
import { isHole, type Point, type Points } from './points';
import type { Shared } from './share';

/** A tour of more steps is no longer followed by anyone. */
const MOST_ARMS = 150;
const MOST_HOLES = 40;
const MOST_OTHER_TESTS = 40;
/** How far the path of a value is followed. */
const LONGEST_PATH = 400;

export interface Stop {
  readonly point: Point;
  readonly node: Shared;
  /** The stop before it on its path. */
  readonly parent: Stop | undefined;
}

/** The points that the value being tried comes by. */
export function pathOfValue(points: Points, top: Point): Point[] {
  const path = [top];
  for (let point = top; point.visit?.next !== undefined && path.length < LONGEST_PATH; path.push(point)) {
    point = points.below(point, point.visit.next);
  }
  return path;
}

export function stopsAlong(path: readonly Point[], root: Shared): Stop[] {
  const stops: Stop[] = [];
  for (const point of path) {
    const parent = stops.at(-1);
    stops.push({ point, parent, node: parent?.node.next[point.from?.position ?? 0] ?? root });
  }
  return stops;
}

interface Plan {
  readonly position: number;
  readonly node: Shared;
  readonly below: readonly Plan[];
}

/**
 * Parents first: the `nearest` points, and the first way to each arm, guard and hole that those leave out. Where the
 * other tests are few, it goes to those too. It enters nothing that is `closed`.
 */
export function tourOf(
  points: Points,
  top: Point,
  root: Shared,
  nearest: ReadonlySet<string>,
  closed: readonly string[],
): Stop[] {
  const told = { arm: new Set<unknown>(), guard: new Set<unknown>(), none: new Set<unknown>() };
  /** Whether it is news. Holes are told apart by the node that they hang from. */
  const tell = ({ content }: Shared, parent: Shared | undefined): boolean => {
    if (content.kind === 'test' || content.kind === 'folded') return false;
    const key = content.kind !== 'none' ? content.arm : isHole(content) ? parent : content.fate;
    const known = told[content.kind];
    return !known.has(key) && known.size < (content.kind === 'none' ? MOST_HOLES : MOST_ARMS) && !!known.add(key);
  };
  const tellNearest = (node: Shared, id: string, parent?: Shared): void => {
    if (!nearest.has(id)) return;
    tell(node, parent);
    node.next.forEach((next, position) => tellNearest(next, `${id}.${position}`, node));
  };
  tellNearest(root, top.id);

  const inner = new Set([root]);
  for (const node of inner) for (const next of node.next) if (next.next.length > 0) inner.add(next);
  const goesEverywhere = inner.size <= MOST_OTHER_TESTS;
  const seen = new Set<Shared>();
  const plan = (node: Shared, id: string, position: number, parent?: Shared): Plan[] => {
    const isInner = node.next.length > 0;
    if (!nearest.has(id) && isInner && (seen.has(node) || closed.includes(id))) return [];
    seen.add(node);
    const isWanted = nearest.has(id) || tell(node, parent) || (isInner && goesEverywhere);
    const below = node.next.flatMap((next, at) => plan(next, `${id}.${at}`, at, node));
    return isWanted || below.length > 0 ? [{ position, node, below }] : [];
  };

  const stops: Stop[] = [];
  const go = ({ position, node, below }: Plan, parent?: Stop): void => {
    const stop = { point: parent ? points.below(parent.point, position) : top, node, parent };
    stops.push(stop);
    for (const each of below) go(each, stop);
  };
  for (const each of plan(root, top.id, 0)) go(each);
  return stops;
}

/** The index of the hole that is easiest to believe: behind the fewest guards, and then the fewest tests. */
export function plainestHole(stops: readonly Stop[]): number {
  const costOf = ({ point, parent }: Stop): number =>
    (point.content.kind === 'guard' ? LONGEST_PATH : 1) + (parent ? costOf(parent) : 0);
  const [plainest] = stops.filter(({ point }) => isHole(point.content)).sort((a, b) => costOf(a) - costOf(b));
  return plainest ? stops.indexOf(plainest) : -1;
}
