import type { Span } from '../../base/span';

export type Delimiter = '(' | '[' | '{';

export type TokenTree = Token | Group | Fragment;

/** Keywords are identifiers; a raw identifier's text has no `r#`. Punctuation is glued, as in `..=`. */
export interface Token {
  readonly kind: 'ident' | 'raw-ident' | 'lifetime' | 'literal' | 'punct';
  readonly text: string;
  readonly span: Span;
  /** Set on a name that a macro captured as `$x:ident`: the span of `$x`, which the syntax around the name takes. */
  readonly metavariable?: Span | undefined;
}

export interface Group {
  readonly kind: 'group';
  readonly delimiter: Delimiter;
  /** Set on a `[` that holds nothing but literals, whose trees are made on first use: see tables.ts. */
  readonly deferred?: boolean | undefined;
  readonly trees: readonly TokenTree[];
  readonly span: Span;
}

/** What a macro captured as `$x:expr` and the like. It parses as one unit wherever it is pasted. */
export interface Fragment {
  readonly kind: 'fragment';
  readonly fragment: 'block' | 'expr' | 'item' | 'literal' | 'meta' | 'pat' | 'path' | 'stmt' | 'ty' | 'vis';
  readonly trees: readonly TokenTree[];
  readonly span: Span;
}

export const CLOSERS = { '(': ')', '[': ']', '{': '}' } as const;

/** Whether `tree` is the given punctuation, keyword or plain name. */
export function isToken(tree: TokenTree | undefined, text: string): boolean {
  return (tree?.kind === 'punct' || tree?.kind === 'ident') && tree.text === text;
}
