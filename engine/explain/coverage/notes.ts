/** What the verdict remarks on beside the map: each group of missing values, and each arm that gets nothing. */
import { code } from '../../base/wording';
import { missingGroups } from '../../checks/matching/missing-groups';
import { printScalar } from '../../checks/matching/print-values';
import { integerValue, type Value } from '../../rust/types/constants/value';
import { allValues, liveRows } from '../../values/cases';
import type { Subject } from '../subject';
import { shortPattern } from './conditions';
import type { Gap, Note, Tile } from './data';
import { Piece } from './pieces';
import type { CoverageMap } from './sheets';

const MOST_IDLE = 3;

export function notesOf(subject: Subject, { tiles, partial }: CoverageMap): Note[] {
  const holes = tiles.filter(({ hole }) => hole);
  const empty = !partial && holes.every((hole) => hole.empty);
  const groups = subject.verdict.witnesses.count > 0 ? missingGroups(subject.match) : [];
  return [
    ...groups.map(({ pattern, exact, overlaps }): Note => {
      const label = code(shortPattern(pattern));
      return exact
        ? { kind: 'hole', label, exact, empty, guarded: overlaps, gap: gapOf(subject, pattern) }
        : { kind: 'hole', label, exact, empty, guarded: [] };
    }),
    ...subject
      .unreachableArms()
      .slice(0, MOST_IDLE)
      .map((arm): Note => ({ kind: 'idle', arm, earlier: takersBefore(arm, tiles) })),
  ];
}

/** The arms that take values which this arm matches too. */
export function takersBefore(arm: number, tiles: readonly Tile[]): number[] {
  const lost = tiles.filter(({ late, empty }) => late.includes(arm) && !empty);
  return [...new Set(lost.flatMap(({ taker }) => taker ?? []))].sort((a, b) => a - b);
}

/** Where what is missing is one range, and an arm takes the number on either side of it. */
function gapOf({ match }: Subject, missing: Value): Gap | undefined {
  const parts = (value: Value): Value[] => [value, ...value.fields.flatMap(parts)];
  const [range, second] = parts(missing).filter(({ ctor }) => ctor.kind === 'range' || ctor.kind === 'or');
  if (second || range?.ctor.kind !== 'range' || match.arms.length < 2) return undefined;
  const set = match.types.constructorsOf(range.type);
  const takerAt = (number: bigint): number | undefined => {
    if (set.kind !== 'integers' || !set.intervals.some(({ lo, hi }) => lo <= number && number < hi)) return undefined;
    const moved = (value: Value): Value =>
      value === range ? integerValue(range.type, number) : { ...value, fields: value.fields.map(moved) };
    const { whole } = Piece.of(match, allValues(match)).holding(moved(missing)).division;
    return liveRows(whole).find(({ guarded }) => !guarded)?.arm;
  };
  const [end, start] = [range.ctor.lo - 1n, range.ctor.hi];
  const [below, above] = [takerAt(end), takerAt(start)];
  if (below === undefined || above === undefined || below === above) return undefined;
  const print = (number: bigint): string => printScalar(number, range.type, 'plain');
  return { below: { arm: below, end: print(end) }, above: { arm: above, start: print(start) } };
}
