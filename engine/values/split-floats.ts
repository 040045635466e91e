/** The checker does not cut float ranges where they overlap. A value has to go one way, so here they are cut. */
import type { FloatPiece } from '../rust/types/constants/overlap';
import type { Constructor } from '../usefulness/constructors';
import type { Written } from '../usefulness/split';
import { splitRanges } from '../usefulness/split-ranges';

/** The pieces that some row names, in ascending order. */
export function splitFloats(heads: readonly Constructor[]): Written[] {
  const floats = heads.filter((head) => head.kind === 'float');
  const ends = [...new Set(floats.flatMap(({ lo, hi }) => [lo, hi]))].sort((a, b) => (a < b ? -1 : 1));
  // Each end gets an even number, and what lies between two ends the odd number between theirs.
  const ranks = new Map(ends.map((end, index) => [end, BigInt(2 * index)]));
  const rankOf = (end: number): bigint => ranks.get(end) ?? 0n;
  const endAt = (rank: bigint): number => ends[Number(rank / 2n)] ?? 0;
  const ranges = heads.map((head): Constructor => {
    if (head.kind !== 'float') return head;
    return { kind: 'range', lo: rankOf(head.lo), hi: rankOf(head.hi) + (head.inclusive ? 1n : 0n) };
  });
  return splitRanges([{ lo: 0n, hi: BigInt(2 * ends.length) }], ranges).flatMap(({ ctor, rows }) => {
    if (ctor.kind !== 'range' || rows.length === 0) return [];
    const [above, inclusive] = [ctor.lo % 2n === 1n, ctor.hi % 2n === 1n];
    const piece: FloatPiece = { kind: 'float', lo: endAt(ctor.lo), hi: endAt(ctor.hi), inclusive, above };
    return [{ ctor: piece, rows }];
  });
}
