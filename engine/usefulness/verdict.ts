import { isSingleton, somePattern, type Deconstructed } from './constructors';
import { Exploration } from './explore';
import { initialMatrix, type Match } from './matrix';
import { RangeSlips, type RangeSlip } from './range-slips';
import type { Redundancy } from './reachability';
import type { Witnesses } from './witness';

export interface Verdict<Type, Source> {
  /** In rustc's order. None where the match is exhaustive. */
  readonly witnesses: Witnesses<Type>;
  readonly redundancies: readonly Redundancy<Source>[];
  readonly rangeSlips: readonly RangeSlip<Source>[];
}

export interface VerdictOptions {
  /** Every missing value, and not only those that rustc lists. */
  readonly allWitnesses?: boolean | undefined;
  /** How many witnesses to build. All are counted. */
  readonly wanted?: number | undefined;
}

/** Decides exhaustiveness, and the usefulness of every arm and alternative, in one pass. May throw `LimitPassed`. */
export function checkMatch<Type, Source>(
  match: Match<Type, Source>,
  { allWitnesses = false, wanted = 24 }: VerdictOptions = {},
): Verdict<Type, Source> {
  const exploration = new Exploration(match, allWitnesses);
  const hasRanges = match.arms.some((arm) => somePattern(arm.pattern, isWideRange));
  const slips = hasRanges ? new RangeSlips<Type, Source>() : undefined;
  const witnesses = exploration.explore(initialMatrix(match), wanted, slips);
  return { witnesses, redundancies: exploration.reachability.redundancies(), rangeSlips: slips?.found ?? [] };
}

function isWideRange({ ctor, exclusive }: Deconstructed<unknown>): boolean {
  return ctor.kind === 'range' && (exclusive === true || !isSingleton(ctor));
}
