/** The syntax tree. It is never changed after parsing, so an untouched file's tree serves many analyses. */
import type { Finding } from '../../base/finding';
import type { LimitName } from '../../base/limits';
import type { Span } from '../../base/span';
import type { Group, TokenTree } from './tokens';

export interface Ident {
  readonly name: string;
  readonly span: Span;
}

/** `#[path args]`, with the path joined by `::`. Doc comments are not kept. */
export interface Attribute {
  readonly path: string;
  /** The group after the path, or `=` and a value, or nothing. */
  readonly args: readonly TokenTree[];
  readonly span: Span;
}

export interface Path {
  /** `<T>::` or `<T as Trait>::`, which the segments follow. */
  readonly qualifier?: { readonly type: Type; readonly trait?: Path | undefined } | undefined;
  /** Starts with `::`. */
  readonly global: boolean;
  readonly segments: readonly PathSegment[];
  readonly span: Span;
}

/** In a macro's output, `$crate` is a segment of that name. */
export interface PathSegment extends Ident {
  readonly generics?: GenericArgs | undefined;
}

/** Lifetimes are dropped. `Fn(A, B) -> R` is stored as `Fn<(A, B), Output = R>`. */
export interface GenericArgs {
  readonly args: readonly Type[];
  readonly constraints: readonly AssociatedConstraint[];
}

/** `Item = T` or `Item: Bound`. */
export interface AssociatedConstraint {
  readonly name: string;
  readonly equals?: Type | undefined;
  readonly bounds: readonly Path[];
}

export interface MacroCall {
  readonly path: Path;
  readonly body: Group;
  readonly span: Span;
}

/** Everywhere, a list of bounds holds the traits alone: lifetimes, `?Sized` and `use<..>` are dropped. */
export type Type = { readonly span: Span } & Readonly<
  | { kind: 'path'; path: Path }
  | { kind: 'tuple'; elements: readonly Type[] }
  | { kind: 'array'; element: Type; length: Expr }
  | { kind: 'slice'; element: Type }
  | { kind: 'ref' | 'pointer'; mutable: boolean; target: Type }
  | { kind: 'fn'; params: readonly Type[]; output?: Type | undefined }
  | { kind: 'impl' | 'dyn'; bounds: readonly Path[] }
  /** A literal or a block given as a generic argument. */
  | { kind: 'const'; value: Expr }
  | { kind: 'macro'; call: MacroCall }
  | { kind: 'never' | 'infer' | 'error' }
>;

export type Literal = Readonly<
  | { kind: 'bool'; value: boolean }
  | { kind: 'int'; value: bigint; suffix?: string | undefined }
  | { kind: 'float'; value: number; suffix?: string | undefined }
  | { kind: 'char' | 'byte'; value: number }
  | { kind: 'str' | 'c-str'; value: string }
  | { kind: 'byte-str'; value: readonly number[] }
>;

export type Pattern = { readonly span: Span } & Readonly<
  | { kind: 'wild' | 'rest' | 'never' }
  /** `expression` is one that was written in its place, or as one end of a range. `guarded` is `inner if condition`. */
  | { kind: 'error'; expression?: Span | undefined; guarded?: { inner: Pattern; condition: Span } | undefined }
  /** A lone name, which may yet turn out to be a constant or a variant. */
  | { kind: 'ident'; ident: Ident; mutable: boolean; byRef?: 'ref' | 'ref mut' | undefined; sub?: Pattern | undefined }
  /** A literal, a negated one, or whatever a macro pasted as `$e:expr`. */
  | { kind: 'expr'; expr: Expr }
  | {
      kind: 'range';
      start?: Expr | undefined;
      end?: Expr | undefined;
      operator: '..' | '..=' | '...';
      operatorSpan: Span;
    }
  | { kind: 'path'; path: Path }
  | { kind: 'tuple-struct'; path: Path; elements: readonly Pattern[] }
  | { kind: 'struct'; path: Path; fields: readonly FieldPattern[]; rest: boolean }
  | { kind: 'tuple' | 'slice'; elements: readonly Pattern[] }
  | { kind: 'or'; alternatives: readonly Pattern[] }
  | { kind: 'ref'; mutable: boolean; inner: Pattern }
  | { kind: 'box' | 'paren'; inner: Pattern }
  /** `deref!(p)` is one of these too. */
  | { kind: 'macro'; call: MacroCall }
>;

export interface FieldPattern {
  readonly attributes: readonly Attribute[];
  readonly name: Ident;
  readonly pattern: Pattern;
  readonly shorthand: boolean;
  readonly span: Span;
}

export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '&&' | '||' | '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Expr = { readonly span: Span; readonly attributes?: readonly Attribute[] | undefined } & Readonly<
  | { kind: 'literal'; literal: Literal }
  | { kind: 'path'; path: Path }
  /** A `table` holds only literals, and tuples and arrays of them. Its elements are parsed on first use. */
  | { kind: 'tuple' | 'array'; elements: readonly Expr[]; table?: boolean | undefined }
  | { kind: 'repeat'; element: Expr; length: Expr }
  /** `rest` is the bare `..` of a destructuring assignment. */
  | { kind: 'struct'; path: Path; fields: readonly FieldExpr[]; base?: Expr | undefined; rest: boolean }
  | { kind: 'call'; callee: Expr; args: readonly Expr[] }
  | { kind: 'method'; receiver: Expr; method: PathSegment; args: readonly Expr[] }
  | { kind: 'field'; base: Expr; name: Ident }
  | { kind: 'index'; base: Expr; index: Expr }
  | { kind: 'unary'; operator: '-' | '!' | '*'; operand: Expr }
  | { kind: 'borrow'; mutable: boolean; raw: boolean; operand: Expr }
  /** Only `||` has an `operatorSpan`. */
  | { kind: 'binary'; operator: BinaryOperator; left: Expr; right: Expr; operatorSpan?: Span | undefined }
  /** `after` is the `if` or `while` that it stands directly after. */
  | { kind: 'assign'; operator?: BinaryOperator | undefined; left: Expr; right: Expr; after?: 'if' | 'while' }
  | { kind: 'range'; start?: Expr | undefined; end?: Expr | undefined; inclusive: boolean }
  | { kind: 'cast'; operand: Expr; type: Type }
  | { kind: 'paren' | 'try' | 'await'; operand: Expr }
  | {
      kind: 'block';
      flavor: 'plain' | 'unsafe' | 'async' | 'const' | 'try' | 'gen';
      label?: string | undefined;
      block: Block;
    }
  | { kind: 'if'; condition: Expr; then: Block; otherwise?: Expr | undefined }
  | { kind: 'let'; pattern: Pattern; scrutinee: Expr }
  /** `armsSpan` runs from brace to brace. */
  | { kind: 'match'; scrutinee: Expr; arms: readonly Arm[]; armsSpan: Span }
  | { kind: 'loop'; label?: string | undefined; body: Block }
  | { kind: 'while'; label?: string | undefined; condition: Expr; body: Block }
  | { kind: 'for'; label?: string | undefined; pattern: Pattern; iterable: Expr; body: Block }
  | { kind: 'closure'; async: boolean; params: readonly Param[]; output?: Type | undefined; body: Expr }
  | { kind: 'break' | 'continue'; label?: string | undefined; value?: Expr | undefined }
  | { kind: 'return' | 'yield'; value?: Expr | undefined }
  | { kind: 'macro'; call: MacroCall }
  /** `elided` is the `...` that people write for code that they leave out. */
  | { kind: 'underscore' | 'elided' }
  /** `isLet` for a `let` that lies too deep in a condition. */
  | { kind: 'error'; isLet?: true }
>;

export interface FieldExpr {
  readonly attributes: readonly Attribute[];
  readonly name: Ident;
  readonly value: Expr;
  readonly span: Span;
}

export interface Arm {
  readonly attributes: readonly Attribute[];
  readonly pattern: Pattern;
  readonly guard?: Expr | undefined;
  /** An arm with a never pattern has none. */
  readonly body?: Expr | undefined;
  /** A `...` that stands for further arms. It reads as `#[allow(unreachable_patterns)] _ => ...`. */
  readonly elided?: boolean | undefined;
  /** From the first attribute to the comma, where there is one. */
  readonly span: Span;
}

export interface Block {
  readonly statements: readonly Statement[];
  readonly span: Span;
}

/** A block's value is its last statement, where that has no semicolon. */
export type Statement = { readonly span: Span; readonly attributes: readonly Attribute[] } & Readonly<
  | { kind: 'let'; pattern: Pattern; type?: Type | undefined; init?: Expr | undefined; otherwise?: Block | undefined }
  | { kind: 'item'; item: Item }
  | { kind: 'expr'; expr: Expr; semicolon: boolean }
  /** A macro call that is a whole statement, and so may expand to several, or to items. */
  | { kind: 'macro'; call: MacroCall; semicolon: boolean }
>;

/** A receiver is a parameter like any other: `&self` is stored as `self: &Self`. */
export interface Param {
  readonly attributes: readonly Attribute[];
  readonly pattern: Pattern;
  readonly type?: Type | undefined;
}

/** Bounds written on a parameter are stored with those of the `where` clause. Lifetimes are dropped. */
export interface Generics {
  /** How many lifetimes come before `params`. Only a type's spelling needs them. */
  readonly lifetimes?: number | undefined;
  readonly params: readonly GenericParam[];
  /** `maybeUnsized` stands for a `?Sized`, which bears on a struct's layout. */
  readonly predicates: readonly Readonly<{ subject: Type; bounds: readonly Path[]; maybeUnsized?: true }>[];
}

export interface GenericParam extends Ident {
  /** The type of a const parameter. */
  readonly constType?: Type | undefined;
  readonly default?: Type | undefined;
}

/** `pub(crate)`, `pub(super)` and `pub(self)` are restrictions to a path of that one segment. */
export type Visibility = Readonly<{ kind: 'public' | 'inherited' } | { kind: 'restricted'; path: Path }>;

export type Shape = 'unit' | 'tuple' | 'struct';

export interface Field {
  readonly attributes: readonly Attribute[];
  readonly visibility: Visibility;
  /** Absent in a tuple struct or variant. */
  readonly name?: Ident | undefined;
  readonly type: Type;
}

export interface Variant {
  readonly attributes: readonly Attribute[];
  readonly name: Ident;
  readonly shape: Shape;
  readonly fields: readonly Field[];
  readonly discriminant?: Expr | undefined;
}

export type UseTree = { readonly prefix: Path; readonly span: Span } & Readonly<
  { kind: 'name'; rename?: Ident | undefined } | { kind: 'glob' } | { kind: 'group'; trees: readonly UseTree[] }
>;

/** An item's attributes include the inner ones, `#![...]`, of its body. */
export type Item = {
  readonly attributes: readonly Attribute[];
  readonly visibility: Visibility;
  readonly span: Span;
} & Readonly<
  | {
      kind: 'fn';
      name: Ident;
      generics: Generics;
      hasSelf: boolean;
      params: readonly Param[];
      output?: Type | undefined;
      async: boolean;
      unsafe: boolean;
      body?: Block | undefined;
    }
  | { kind: 'struct' | 'union'; name: Ident; generics: Generics; shape: Shape; fields: readonly Field[] }
  | { kind: 'enum'; name: Ident; generics: Generics; variants: readonly Variant[] }
  | {
      kind: 'const' | 'static';
      name: Ident;
      mutable: boolean;
      /** In an `extern` block, and not marked `safe`. */ foreign?: boolean | undefined;
      type?: Type | undefined;
      value?: Expr | undefined;
    }
  | { kind: 'alias'; name: Ident; generics: Generics; bounds: readonly Path[]; type?: Type | undefined }
  | { kind: 'trait'; name: Ident; generics: Generics; supertraits: readonly Path[]; items: readonly Item[] }
  | {
      kind: 'impl';
      generics: Generics;
      trait?: Path | undefined;
      negative: boolean;
      selfType: Type;
      items: readonly Item[];
    }
  /** `items` is absent in `mod name;`. */
  | { kind: 'mod'; name: Ident; items?: readonly Item[] | undefined }
  | { kind: 'use'; tree: UseTree }
  | { kind: 'extern-crate'; name: Ident; rename?: Ident | undefined }
  | { kind: 'extern-block'; items: readonly Item[] }
  /** `modern` is `macro name`, whose rules are rewritten into the form of `macro_rules!`. */
  | { kind: 'macro-rules'; name: Ident; rules: Group; modern: boolean }
  | { kind: 'macro'; call: MacroCall }
  /** An item with a syntax error. Its name, where it was read, still exists, as something unknown. */
  | { kind: 'error'; name?: Ident | undefined }
>;

export type ItemOf<Kind extends Item['kind']> = Item & { kind: Kind };

export interface SyntaxProblem {
  readonly message: string;
  readonly code?: string | undefined;
  readonly span: Span;
  /** Text to put in the span's place, where the intent is plain. */
  readonly replacement?: string | undefined;
  /** For a common slip: what it is in plain words, why it is wrong, and the ways to mend it. */
  readonly advice?: Pick<Finding, 'title' | 'explanation' | 'fixes'> | undefined;
  /** Another place that explains the problem, such as the delimiter that was left open. */
  readonly related?: { readonly span: Span; readonly label: string } | undefined;
  /** Set where the code may be sound, but is too large or too deep to read. */
  readonly limit?: LimitName | undefined;
}

export interface ParsedFile {
  readonly attributes: readonly Attribute[];
  readonly items: readonly Item[];
  /** Statements that stand outside any function, as in a pasted snippet. */
  readonly looseStatements: readonly Statement[];
  readonly problems: readonly SyntaxProblem[];
}
