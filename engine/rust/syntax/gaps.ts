/** The stretches between items, where blanks and comments can change without changing the code. */
import { keepsEnd } from '../../base/compare-texts';
import type { Edition } from '../../base/edition';
import type { Span } from '../../base/span';
import type { Item } from './ast';
import { PASTE_MARK } from './paste';
import { lexIfSound } from './token-trees';

export interface Gapped {
  readonly text: string;
  readonly edition: Edition;
  readonly gaps: readonly Span[];
}

export function startOf({ span, attributes }: Item): number {
  return Math.min(span.lo, attributes[0]?.span.lo ?? Infinity);
}

/** Before, between and after a file's items, and between those of its impls, traits and modules. */
export function gapsAmong(items: readonly Item[], { file, lo: start, hi: end }: Span, gaps: Span[] = []): Span[] {
  let lo = start;
  for (const item of items) {
    gaps.push({ file, lo, hi: startOf(item) });
    const inner = item.kind === 'impl' || item.kind === 'trait' || item.kind === 'mod' ? (item.items ?? []) : [];
    const [first, last] = [inner[0], inner.at(-1)];
    if (first && last) gapsAmong(inner, { file, lo: startOf(first), hi: item.span.hi - 1 }, gaps);
    lo = item.span.hi;
  }
  gaps.push({ file, lo, hi: end });
  return gaps;
}

/** The gap that holds all that has changed, where it had no code in it and still has none. `first` is where the change starts. */
export function editedGap({ text: before, edition, gaps }: Gapped, after: string, first: number): Span | undefined {
  const gap = gaps.find(({ lo, hi }) => lo <= first && first <= hi);
  if (!gap || !keepsEnd(before, after, gap.hi)) return undefined;
  const hi = gap.hi + after.length - before.length;
  if (hi < gap.lo) return undefined;
  return isBlank(gap, before, edition) && isBlank({ ...gap, hi }, after, edition) ? gap : undefined;
}

function isBlank(span: Span, text: string, edition: Edition): boolean {
  const stretch = text.slice(span.lo, span.hi);
  const hidesNextItem = span.hi < text.length && stretch.includes('//', stretch.lastIndexOf('\n'));
  return !hidesNextItem && !PASTE_MARK.test(stretch) && lexIfSound(span, text, edition)?.length === 0;
}
