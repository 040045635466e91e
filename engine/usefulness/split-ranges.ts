import type { Constructor, Interval } from './constructors';
import type { Written } from './split';

interface Piece {
  readonly ctor: Constructor & Interval;
  rows: number[];
}

const NO_ROWS: number[] = [];

/**
 * Cuts a type's integers at every endpoint that is written. Each piece then lies wholly inside or wholly outside
 * each range: `0..=5` and `3..=9` cut `u8` into `0..=2`, `3..=5`, `6..=9` and `10..=255`.
 */
export function splitRanges(intervals: readonly Interval[], heads: readonly Constructor[]): Written[] {
  const groups = intervals.map((whole) => {
    const cuts = cutsWithin(whole, heads);
    const pieces: Piece[] = [];
    cuts.reduce((lo, hi) => {
      const ctor = { kind: 'range', lo, hi } as const;
      if (lo !== hi) pieces.push({ ctor, rows: NO_ROWS });
      return hi;
    });
    let index = 0;
    heads.forEach((head, row) => {
      if (head.kind !== 'range') return;
      // Arms mostly ascend, so the next piece or the one after it saves a search.
      if (pieces[index]?.ctor.lo !== head.lo && pieces[++index]?.ctor.lo !== head.lo)
        index = firstFrom(pieces, head.lo);
      for (let piece = pieces[index]; piece && piece.ctor.hi <= head.hi; piece = pieces[++index]) {
        if (piece.rows === NO_ROWS) piece.rows = [row];
        else piece.rows.push(row);
      }
    });
    return pieces;
  });
  return groups.length === 1 ? (groups[0] ?? []) : groups.flat();
}

function cutsWithin(whole: Interval, heads: readonly Constructor[]): bigint[] {
  const cuts = [whole.lo];
  for (const head of heads) {
    if (head.kind !== 'range') continue;
    if (whole.lo < head.lo && head.lo < whole.hi) cuts.push(head.lo);
    if (whole.lo < head.hi && head.hi < whole.hi) cuts.push(head.hi);
  }
  cuts.push(whole.hi);
  return cuts.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
}

/** The index of the first piece that starts at `value` or later. */
function firstFrom(pieces: readonly Piece[], value: bigint): number {
  let low = 0;
  let high = pieces.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const piece = pieces[middle];
    if (piece && piece.ctor.lo < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
