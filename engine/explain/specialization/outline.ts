/** Chooses the part of the tree that is drawn: the top of it, the paths to findings, and what the user opened. */
import type { Trace } from '../subject';
import type { ViewOptions } from '../view';
import type { Gap } from './data';
import { elide } from './elide';
import type { Route } from './routes';
import type { Visit } from './visit';

export interface Outline {
  readonly visit: Visit;
  /** Undefined where its branches are hidden. */
  readonly branches: readonly (Outline | Gap)[] | undefined;
  /** Off the paths being walked. */
  readonly aside: boolean;
  /** The branches that lead to a finding. */
  readonly pinned: readonly number[];
  /** The middle of a long path is left out: its one branch stands this many levels down. */
  readonly leap?: number | undefined;
}

const MOST_NODES = 40;
const BRANCHES = { whole: 12, head: 4 };
/** Where a matrix is open only because a path leads through it. */
const BRANCHES_BESIDE_A_PATH = { whole: 4, head: 1 };
/** A long path shows this many levels at its start, and this many at its end. */
const LEVELS = { first: 5, last: 3 };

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
  const queue = onlyRoutes ? [] : [{ visit: top, level: 0 }];
  for (const { visit, level } of queue) {
    const branches = branchesOf(visit, BRANCHES, {}).filter((each) => typeof each === 'number');
    if (level > 0 && (level >= LEVELS.first || queue.length + branches.length > MOST_NODES)) continue;
    roomy.add(visit);
    queue.push(...branches.map((branch) => ({ visit: visit.child(branch), level: level + 1 })));
  }

  /** The nodes below one, for as long as the routes keep together. */
  const stretchBelow = (start: Visit): Visit[] => {
    const stretch: Visit[] = [];
    for (let visit = start; ; stretch.push(visit)) {
      const [only, other] = pinnedAt(visit);
      if (only === undefined || other !== undefined) return stretch;
      visit = visit.child(only);
    }
  };

  const build = (visit: Visit, aside: boolean, levels: number): Outline => {
    const pinned = pinnedAt(visit);
    const opened = options.expanded?.includes(visit.id) === true;
    const wanted = opened || roomy.has(visit) || pinned.length > 0;
    const open = visit.branchCount === 0 || visit === top || (wanted && !options.collapsed?.includes(visit.id));
    if (!open) return { visit, aside, pinned, branches: undefined };
    const stretch = levels >= LEVELS.first && !opened ? stretchBelow(visit) : [];
    const leap = stretch.length - LEVELS.last + 1;
    const landing = leap > 3 ? stretch[leap - 1] : undefined;
    if (landing) return { visit, aside, pinned, leap, branches: [build(landing, aside, levels + leap)] };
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
