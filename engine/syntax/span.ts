/** A stretch of one source file, in UTF-16 offsets from its start: `text.slice(lo, hi)`. */
export interface Span {
  readonly file: string;
  readonly lo: number;
  readonly hi: number;
  /** Set where the text stands in a macro's body: the call that produced this copy of it. */
  readonly expansion?: Expansion | undefined;
}

/** One call of a macro. Its identity is also the hygiene mark on the names that the macro's body introduces. */
export interface Expansion {
  readonly macroName: string;
  readonly callSite: Span;
  /** The crate that defines the macro, which `$crate` names. */
  readonly crate: string;
  /** The mark that the macro's body already carried, where another macro wrote the definition. */
  readonly definedIn?: Expansion | undefined;
  /** How many calls enclose this one. */
  readonly depth: number;
}

/** The span of the outermost macro call that produced `span`, or `span` itself outside macros. */
export function outermostCall(span: Span): Span {
  return span.expansion ? outermostCall(span.expansion.callSite) : span;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.lo <= inner.lo && inner.hi <= outer.hi;
}
