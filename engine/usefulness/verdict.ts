import { LimitPassed } from '../base/limits';
import { somePattern, type Deconstructed } from './constructors';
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

/** In cells of work. */
const SMALL_MATCH = 20_000;

/** Decides exhaustiveness, and the usefulness of every arm and alternative, in one pass. May throw `LimitPassed`. */
export function checkMatch<Type, Source>(
  match: Match<Type, Source>,
  { allWitnesses = false, wanted = 24 }: VerdictOptions = {},
): Verdict<Type, Source> {
  const exploration = new Exploration(match, allWitnesses);
  const slips = maySlip(match) ? new RangeSlips<Type, Source>() : undefined;
  const witnesses = exploration.explore(initialMatrix(match), wanted, slips);
  const found = exploration.reachability.redundancies();
  const mayLackCover = found.length > 0 && !slips && exploration.work < SMALL_MATCH;
  const redundancies = (mayLackCover && withoutShortcuts(match, allWitnesses)) || found;
  return { witnesses, redundancies, rangeSlips: slips?.found ?? [] };
}

/** Shortcuts name just enough arms to cover an unreachable one. Where it is cheap, name all that the diagram shows. */
function withoutShortcuts<Type, Source>(
  match: Match<Type, Source>,
  allWitnesses: boolean,
): Redundancy<Source>[] | undefined {
  const exploration = new Exploration(match, allWitnesses, 10 * SMALL_MATCH);
  try {
    exploration.explore(initialMatrix(match), 0, { enter: () => true });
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
