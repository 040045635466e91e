/** The paths through the trace that lead to each of a site's findings. */
import type { Finding } from '../../base/finding';
import { contains } from '../../base/span';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import { somePattern, type Deconstructed } from '../../usefulness/constructors';
import { toArray } from '../../usefulness/list';
import { headOf } from '../../usefulness/matrix';
import type { RangeSlip } from '../../usefulness/range-slips';
import type { Redundancy } from '../../usefulness/reachability';
import type { Witness } from '../../usefulness/witness';
import type { Subject, Trace, TraceRow } from '../subject';

/** A matrix, and the branch taken from it. */
export interface Turn {
  readonly trace: Trace;
  readonly branch: number;
}

export type Route = readonly Turn[];

/** Something that the run found. */
export type Discovery = Readonly<
  | { kind: 'missing' }
  | { kind: 'unreachable'; redundancy: Redundancy<Pattern> }
  | { kind: 'slip'; slip: RangeSlip<Pattern> }
>;

/** A search gives up after looking at this many branches. */
const MOST_BRANCHES = 200_000;
const MOST_MATRICES = 400;

/** What the run found that a finding reports. Other findings, such as a pattern's own errors, have no path. */
export function discoveryOf({ verdict }: Subject, { subject, span, code }: Finding): Discovery | undefined {
  if (subject?.kind === 'missing') return { kind: 'missing' };
  const isThere = ({ pattern }: { pattern: Deconstructed<Pattern> }): boolean =>
    pattern.source !== undefined && contains(span, pattern.source.span);
  if (subject?.kind === 'unreachable') {
    const inArm = verdict.redundancies.filter((each) => each.arm === subject.arm);
    const redundancy = inArm.find(isThere) ?? inArm[0];
    return redundancy && { kind: 'unreachable', redundancy };
  }
  const kind = code === 'overlapping_range_endpoints' ? 'overlap' : code === 'non_contiguous_range_endpoints' && 'gap';
  const slip = verdict.rangeSlips.find((each) => each.kind === kind && isThere(each));
  return slip && { kind: 'slip', slip };
}

export function routeOfWitness(root: Trace, witness: Witness<Ty>): Route {
  const route: Turn[] = [];
  let trace: Trace | undefined = root;
  for (let { from } = witness; trace && from; from = from.witness.from) {
    route.push({ trace, branch: from.branch });
    trace = trace.children()[from.branch];
  }
  return route;
}

/** Whether a row stands for this arm or alternative, or may yet come to. */
export function isRowOf(row: TraceRow, { arm, pattern }: Pick<Redundancy<Pattern>, 'arm' | 'pattern'>): boolean {
  if (row.arm !== arm) return false;
  const holdsIt = (cell: Deconstructed<Pattern>): boolean => somePattern(cell, (each) => each === pattern);
  return toArray(row.choices).includes(pattern) || toArray(row.cells).some(holdsIt);
}

/** The paths along which a pattern has a row: each ends where it is beaten, skipped, or found to have no values. */
export function routesOfRedundancy(root: Trace, redundancy: Redundancy<Pattern>, most: number): Route[] {
  const hasRow = (trace: Trace): boolean => trace.matrix.rows.some((row) => isRowOf(row, redundancy));
  const routes = (isEnd: (trace: Trace) => boolean): Route[] => search(root, most, hasRow, isEnd);
  const beaten = routes((trace) => trace.step.kind === 'leaf');
  return beaten.length > 0 ? beaten : routes((trace) => !trace.children().some(hasRow));
}

/** The path to the branch for the one number that two ranges share, or that they skip. */
export function routeOfSlip(root: Trace, slip: RangeSlip<Pattern>): Route | undefined {
  const holds = (trace: Trace, pattern: Deconstructed<Pattern>): boolean =>
    trace.matrix.rows.some((row) => isRowOf(row, { arm: row.arm, pattern }));
  const involved = slip.kind === 'overlap' ? [slip.pattern, ...slip.others.slice(0, 1)] : [slip.pattern];
  const branchAt = ({ step, matrix }: Trace): number => {
    if (step.kind !== 'split' || !matrix.rows.some((row) => headOf(row) === slip.pattern)) return -1;
    if (slip.kind === 'overlap') return step.branches.findIndex(({ ctor }) => isJust(ctor, slip.value));
    return step.split.missing.first(Infinity).some((ctor) => isJust(ctor, slip.value)) ? step.branches.length - 1 : -1;
  };
  const isAlive = (trace: Trace): boolean => involved.every((pattern) => holds(trace, pattern));
  const [route] = search(root, 1, isAlive, (trace) => branchAt(trace) >= 0);
  const trace = route && endOf(root, route);
  return trace && [...route, { trace, branch: branchAt(trace) }];
}

export function endOf(root: Trace, route: Route): Trace | undefined {
  const last = route.at(-1);
  return last ? last.trace.children()[last.branch] : root;
}

function isJust(ctor: Deconstructed<Pattern>['ctor'], value: bigint): boolean {
  return ctor.kind === 'range' && ctor.lo === value && ctor.hi === value + 1n;
}

function search(
  root: Trace,
  most: number,
  isAlive: (trace: Trace) => boolean,
  isEnd: (trace: Trace) => boolean,
): Route[] {
  const found: Route[] = [];
  let [matrices, branches] = [0, 0];
  const descend = (trace: Trace, route: Route): void => {
    if (isEnd(trace)) return void found.push(route);
    matrices++;
    for (const [branch, child] of trace.children().entries()) {
      if (found.length >= most || matrices > MOST_MATRICES || branches++ > MOST_BRANCHES) return;
      if (isAlive(child)) descend(child, [...route, { trace, branch }]);
    }
  };
  descend(root, []);
  return found;
}
