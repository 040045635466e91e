/** Chooses the part of the tree that is drawn: the top of it, the paths to findings, and what the user opened. */
import type { ViewOptions } from '../view';
import type { Gap } from './data';
import { elide } from './elide';
import type { Route } from './routes';
import type { Trace } from './subject';
import type { Visit } from './visit';

export interface Outline {
  readonly visit: Visit;
  /** Undefined where its branches are hidden. */
  readonly branches: readonly (Outline | Gap)[] | undefined;
  /** Off the paths being walked. */
  readonly aside: boolean;
  /** The branches that lead to a finding. */
  readonly pinned: readonly number[];
}

const MOST_NODES = 40;
const BRANCHES = { whole: 12, head: 4 };
/** Where a matrix is open only because a path leads through it. */
const BRANCHES_BESIDE_A_PATH = { whole: 4, head: 1 };
/** A longer path goes on when its last matrix is opened. */
const MOST_LEVELS = 32;

/** With `onlyRoutes`, whatever is not on a route is put aside. */
export function outlineOf(top: Visit, routes: readonly Route[], onlyRoutes: boolean, options: ViewOptions): Outline {
  const turns = new Map<Trace, Set<number>>();
  for (const { trace, branch } of routes.flat()) turns.set(trace, (turns.get(trace) ?? new Set<number>()).add(branch));
  const pinnedAt = (visit: Visit): number[] => [...(turns.get(visit.trace) ?? [])];
  const branchesOf = (visit: Visit, room: typeof BRANCHES, chosen: ViewOptions): (number | Gap)[] => {
    const count = visit.branchCount;
    // The last branch is the `missing` one, where there is one.
    const keep = [...pinnedAt(visit), count - 1];
    return elide({ count, ...room, keep, opens: { name: `${visit.id} branches`, options: chosen } });
  };

  // The diagram's own choice ignores the user's, so that opening one node never closes another.
  const roomy = new Set<Visit>();
  const queue = onlyRoutes ? [] : [top];
  for (const visit of queue) {
    const branches = branchesOf(visit, BRANCHES, {}).filter((each) => typeof each === 'number');
    if (visit !== top && queue.length + branches.length > MOST_NODES) continue;
    roomy.add(visit);
    queue.push(...branches.map((branch) => visit.child(branch)));
  }

  const build = (visit: Visit, aside: boolean, levels: number): Outline => {
    const pinned = pinnedAt(visit);
    const opened = options.expanded?.includes(visit.id) === true;
    const wanted = opened || roomy.has(visit) || (pinned.length > 0 && levels < MOST_LEVELS);
    const open = visit.branchCount === 0 || visit === top || (wanted && !options.collapsed?.includes(visit.id));
    if (!open) return { visit, aside, pinned, branches: undefined };
    const room = opened || roomy.has(visit) ? BRANCHES : BRANCHES_BESIDE_A_PATH;
    const branches = branchesOf(visit, room, options).map((each) =>
      typeof each === 'number'
        ? build(visit.child(each), onlyRoutes && !pinned.includes(each), opened ? 0 : levels + 1)
        : each,
    );
    return { visit, aside, pinned, branches };
  };
  return build(top, false, 0);
}

export function shownBranches({ branches = [] }: Outline): Outline[] {
  return branches.filter((each) => 'visit' in each);
}

/** Parents first. */
export function allOf(outline: Outline): Outline[] {
  return [outline, ...shownBranches(outline).flatMap(allOf)];
}
