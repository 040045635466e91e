/** The bit patterns that a scalar does not use, and how an enum takes some of them. */
import type { Scalar } from './layout';

/** As `size` bytes would hold it. */
export function wrapped(number: bigint, size: number): bigint {
  return BigInt.asUintN(8 * size, number);
}

export function spareIn(scalar: Scalar | undefined): bigint {
  return scalar ? wrapped(scalar.first - scalar.last - 1n, scalar.size) : 0n;
}

export function allows({ first, last, size }: Scalar, number: bigint): boolean {
  return wrapped(number - first, size) <= wrapped(last - first, size);
}

export function nicheIn({ offset, size, first, last }: Scalar): Scalar | undefined {
  const scalar = { offset, size, first, last };
  return spareIn(scalar) > 0n ? scalar : undefined;
}

/**
 * Takes `count` spare numbers in a row, from `start` on. They adjoin the numbers in use, on the side that is nearer to
 * zero, so that the `None` of an `Option<NonZero<u8>>` is `00`.
 */
export function takeSpare(niche: Scalar, count: bigint): { start: bigint; widened: Scalar } | undefined {
  if (count > spareIn(niche)) return undefined;
  const { first, last, size } = niche;
  const [below, above] = [wrapped(first - count, size), wrapped(last + count, size)];
  const startsNearZero = first <= wrapped(-1n, size) - last;
  const goesDown = first <= last && (startsNearZero ? count <= first : above >= 1n && above <= first);
  return goesDown
    ? { start: below, widened: { ...niche, first: below } }
    : { start: wrapped(last + 1n, size), widened: { ...niche, last: above } };
}
