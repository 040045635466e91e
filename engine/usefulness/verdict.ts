import { LimitPassed } from '../base/limits';
import { somePattern, type Deconstructed } from './constructors';
import { Exploration } from './explore';
import { initialMatrix, type Match } from './matrix';
import { RangeSlips, type RangeSlip } from './range-slips';
import type { Redundancy } from './reachability';
import type { Witnesses } from './witness';
import type { Work } from './work';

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
  /** Counts and bounds the work. */
  readonly work?: Work | undefined;
}

/** In cells of work. */
const SMALL_MATCH = 20_000;

/** Decides exhaustiveness, and the usefulness of every arm and alternative. May throw `LimitPassed`. */
export function checkMatch<Type, Source>(
  match: Match<Type, Source>,
  { allWitnesses = false, wanted = 24, work }: VerdictOptions = {},
): Verdict<Type, Source> {
  const slips = maySlip(match) ? new RangeSlips<Type, Source>() : undefined;
  // A slip may lie in a row that does not change the verdict.
  const prune = !slips;
  const exploration = new Exploration(match, { allWitnesses, prune, observer: slips, work });
  const witnesses = exploration.explore(initialMatrix(match), wanted);
  const found = exploration.reachability.redundancies();
  const mayLackCover = prune && found.length > 0 && exploration.work.cells < SMALL_MATCH;
  const redundancies = (mayLackCover && unprunedRedundancies(match, allWitnesses)) || found;
  return { witnesses, redundancies, rangeSlips: slips?.found ?? [] };
}

/**
 * Pruning names just enough arms to cover an unreachable one: after `Some(true)` and `_`, it blames `_` alone for a
 * `Some(_)`. Where it is cheap, a walk without pruning names all the arms that the diagram shows.
 */
function unprunedRedundancies<Type, Source>(
  match: Match<Type, Source>,
  allWitnesses: boolean,
): Redundancy<Source>[] | undefined {
  const exploration = new Exploration(match, { allWitnesses, mostWork: 10 * SMALL_MATCH });
  try {
    exploration.explore(initialMatrix(match), 0);
  } catch (error) {
    if (error instanceof LimitPassed) return undefined;
    throw error;
  }
  return exploration.reachability.redundancies();
}

/** A slip takes an exclusive range, or a range that starts on the last value of another. */
function maySlip({ arms }: Match<unknown, unknown>): boolean {
  const [starts, lasts] = [new Set<bigint>(), new Set<bigint>()];
  const slips = ({ ctor, exclusive }: Deconstructed<unknown>): boolean => {
    if (ctor.kind !== 'range') return false;
    const last = ctor.hi - 1n;
    if (exclusive || last === ctor.lo) return exclusive === true;
    starts.add(ctor.lo);
    lasts.add(last);
    return starts.has(last) || lasts.has(ctor.lo);
  };
  return arms.some((arm) => somePattern(arm.pattern, slips));
}
