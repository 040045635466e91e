import type { Edition } from './edition';

/** A stretch of one source file, in UTF-16 offsets from its start: `text.slice(lo, hi)`. */
export interface Span {
  readonly file: string;
  readonly lo: number;
  readonly hi: number;
  /** Set where the text stands in a macro's body: the call that produced this copy of it. */
  readonly expansion?: Expansion | undefined;
  /** Set on a token that a macro captured as `$x:tt`: where `$x` stands in the macro's body. */
  readonly pastedAt?: Span | undefined;
  /** Set on the call of one of std's macros, where it stands in for the macro's body, whose text we cannot show. */
  readonly standsFor?: Expansion | undefined;
}

/** One call of a macro. Its identity is also the hygiene mark on the names that the macro's body introduces. */
export interface Expansion {
  readonly macroName: string;
  /** Which of the macro's rules fitted, from 0. */
  readonly rule?: number | undefined;
  readonly callSite: Span;
  /** The crate that defines the macro, which `$crate` names. */
  readonly crate: string;
  /** The mark that the macro's body already carried, where another macro wrote the definition. */
  readonly definedIn?: Expansion | undefined;
  /** How many calls enclose this one. */
  readonly depth: number;
  /** The edition of the macro's body, which decides what is a keyword there. */
  readonly edition?: Edition | undefined;
}

/** The span of the outermost macro call that produced `span`, or `span` itself outside macros. */
export function outermostCall(span: Span): Span {
  return span.expansion ? outermostCall(span.expansion.callSite) : span;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.lo <= inner.lo && inner.hi <= outer.hi;
}

/**
 * The span that covers both. Where one is from a macro's argument and the other from its body, the argument counts as
 * standing where it was pasted; failing that, the one from the body speaks for both.
 */
export function joinSpans(first: Span, last: Span): Span {
  if (first === last) return first;
  return (
    cover(first, last) ??
    cover(first, last.pastedAt) ??
    cover(first.pastedAt, last) ??
    cover(first.pastedAt, last.pastedAt) ??
    (first.expansion ? first : last)
  );
}

function cover(a: Span | undefined, b: Span | undefined): Span | undefined {
  if (!a || !b || a.expansion !== b.expansion || a.file !== b.file) return undefined;
  const lo = a.lo < b.lo ? a.lo : b.lo;
  const hi = a.hi > b.hi ? a.hi : b.hi;
  return a.expansion ? { file: a.file, lo, hi, expansion: a.expansion } : { file: a.file, lo, hi };
}

/** The part of `span` from offset `lo` to offset `hi`. */
export function narrowSpan(span: Span, lo: number, hi: number): Span {
  const isPlain = !span.expansion && !span.pastedAt && !span.standsFor;
  return isPlain ? { file: span.file, lo, hi } : { ...span, lo, hi };
}
