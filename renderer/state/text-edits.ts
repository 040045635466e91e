import type { Edit } from '../../engine/base';

/** `from..to` of the old text becomes `insert`. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The one smallest change that turns `before` into `after`. */
export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (kept < shorter - from && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** Where an offset lies after a change, or undefined where the change replaced its character. */
export function offsetAfter(offset: number, { from, to, insert }: Change): number | undefined {
  if (offset < from) return offset;
  return offset >= to ? offset + insert.length - (to - from) : undefined;
}

/** The spans of `edits` all refer to `text` as given, and do not overlap. */
export function withEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.span.lo - b.span.lo)) {
    result += text.slice(done, edit.span.lo) + edit.text;
    done = edit.span.hi;
  }
  return result + text.slice(done);
}
