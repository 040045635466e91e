import type { Constructor, Interval } from './constructors';
import type { Written } from './split';

/**
 * Cuts a type's integers at every endpoint that is written. Each piece then lies wholly inside or wholly outside
 * each range: `0..=5` and `3..=9` cut `u8` into `0..=2`, `3..=5`, `6..=9` and `10..=255`.
 */
export function splitRanges(intervals: readonly Interval[], heads: readonly Constructor[]): Written[] {
  return intervals.flatMap((whole) => {
    const cuts = cutsWithin(whole, heads);
    const pieces: { ctor: Constructor & Interval; rows: number[] }[] = [];
    cuts.reduce((lo, hi) => {
      if (lo !== hi) pieces.push({ ctor: { kind: 'range', lo, hi }, rows: [] });
      return hi;
    });
    heads.forEach((head, row) => {
      if (head.kind !== 'range') return;
      for (let index = firstFrom(pieces, head.lo); ; index++) {
        const piece = pieces[index];
        if (!piece || piece.ctor.hi > head.hi) break;
        piece.rows.push(row);
      }
    });
    return pieces;
  });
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
function firstFrom(pieces: readonly { readonly ctor: Interval }[], value: bigint): number {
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
