import type { Span } from '../../base/span';
import type { VariantDef } from '../resolve/definitions';
import type { Ty } from '../types/ty';

/** How a binding takes hold of its place. */
export type BindingMode = 'move' | 'ref' | 'ref mut';

/**
 * A pattern with nothing left implicit, like rustc's THIR: names resolved, dereferences inserted, constants
 * expanded. `ty` is the type of the place that it is matched against.
 */
export type Pattern = {
  readonly ty: Ty;
  readonly span: Span;
  /** On the outermost node of what a named constant expanded to: the path as written. */
  readonly constant?: string | undefined;
} & Readonly<
  | { kind: 'wild' | 'never' }
  /** `bindingTy` is the variable's type. `mode` is the one in effect, written or not. */
  | {
      kind: 'binding';
      name: string;
      nameSpan: Span;
      mode: BindingMode;
      mutable: boolean;
      bindingTy: Ty;
      /** The type of the local that had this name before. */
      shadowed?: Ty | undefined;
      sub?: Pattern | undefined;
    }
  /** An enum's variant, a struct or a union. Fields that are left out are not listed. */
  | { kind: 'variant'; variant: VariantDef; fields: readonly FieldPattern[] }
  | { kind: 'tuple'; fields: readonly FieldPattern[] }
  /** `implicit` where default binding modes, a literal or a constant supplied it. */
  | { kind: 'ref'; implicit: boolean; inner: Pattern }
  /** Through a box or another smart pointer. */
  | { kind: 'deref'; written: 'box' | 'deref!' | 'implicit'; inner: Pattern }
  | { kind: 'bool'; value: boolean }
  /** Integers and chars. A single value has `lo === hi`; an end that is left out is undefined. */
  | { kind: 'range'; lo?: bigint | undefined; hi?: bigint | undefined; inclusive: boolean }
  | { kind: 'float'; lo: number; hi: number; inclusive: boolean }
  /** Of type `str`: a string literal is a `ref` around this. A byte string is a `ref` around a `slice`. */
  | { kind: 'str'; value: string }
  /** An array or a slice. `rest` is the `..` or `name @ ..`; without one, every element is in `prefix`. */
  | { kind: 'slice'; prefix: readonly Pattern[]; rest?: Pattern | undefined; suffix: readonly Pattern[] }
  | { kind: 'or'; alternatives: readonly Pattern[] }
  /** A constant that rustc compares but does not look into: a raw pointer. */
  | { kind: 'opaque' }
  /** The engine cannot tell what this matches. Its site is unchecked. */
  | { kind: 'unknown'; reason: string }
  /** It has a finding of its own. Its site gets no verdict. */
  | { kind: 'error' }
>;

export type PatternOf<Kind extends Pattern['kind']> = Pattern & { kind: Kind };

export interface FieldPattern {
  readonly index: number;
  readonly pattern: Pattern;
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'binding':
      return pattern.sub ? [pattern.sub] : [];
    case 'variant':
    case 'tuple':
      return pattern.fields.map((field) => field.pattern);
    case 'ref':
    case 'deref':
      return [pattern.inner];
    case 'slice':
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix];
    case 'or':
      return pattern.alternatives;
    case 'wild':
    case 'never':
    case 'bool':
    case 'range':
    case 'float':
    case 'str':
    case 'opaque':
    case 'unknown':
    case 'error':
      return [];
  }
}

/** Visits a pattern and everything in it, parents first. */
export function walkPattern(pattern: Pattern, visit: (pattern: Pattern) => void): void {
  visit(pattern);
  for (const each of subpatterns(pattern)) walkPattern(each, visit);
}
