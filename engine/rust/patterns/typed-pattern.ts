import type { Span } from '../../base/span';
import type { VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { ConstUse } from '../types/environment';
import type { Ty } from '../types/ty';
import type { BindingMode } from './pattern';

/**
 * A pattern as written, with its names resolved and a type on every node, like rustc's HIR after type checking.
 * Parentheses and macro calls are gone. Its types may hold variables until the whole body has been typed.
 */
export type TypedPattern = {
  readonly written: ast.Pattern;
  readonly span: Span;
  /** The pointers that it looks through without saying so, outermost first. */
  readonly peeled: readonly Ty[];
  /** The type of the place that it is matched against, once those are peeled. */
  readonly ty: Ty;
  /** The default binding mode that it inherits, before any peeling. */
  readonly inherited: BindingMode;
} & TypedForm;

export type TypedForm = Readonly<
  | { kind: 'wild' | 'never' }
  /** `mode` is the one in effect, written or not. `shadowed` is the type of the local that had this name before. */
  | {
      kind: 'binding';
      name: ast.Ident;
      mode: BindingMode;
      mutable: boolean;
      bindingTy: Ty;
      shadowed?: Ty | undefined;
      sub?: TypedPattern | undefined;
    }
  | { kind: 'value'; value: PatternValue }
  | { kind: 'range'; start?: PatternValue | undefined; end?: PatternValue | undefined; inclusive: boolean }
  | { kind: 'variant'; variant: VariantDef; fields: readonly TypedField[] }
  | { kind: 'tuple'; fields: readonly TypedField[] }
  | { kind: 'ref'; mutable: boolean; inner: TypedPattern }
  | { kind: 'deref'; keyword: 'box' | 'deref!'; inner: TypedPattern }
  | { kind: 'slice'; prefix: readonly TypedPattern[]; rest?: TypedPattern | undefined; suffix: readonly TypedPattern[] }
  | { kind: 'or'; alternatives: readonly TypedPattern[] }
  /** The engine cannot tell what it matches. `parts` are the patterns within it, which still bind their names. */
  | { kind: 'unknown'; reason: string; parts: readonly TypedPattern[] }
  /** It has a finding of its own. */
  | { kind: 'error'; parts: readonly TypedPattern[] }
>;

export type TypedOf<Kind extends TypedForm['kind']> = TypedPattern & { kind: Kind };

export interface TypedField {
  readonly index: number;
  readonly pattern: TypedPattern;
}

/** A single value: a whole pattern, or one end of a range. */
export type PatternValue = { readonly span: Span } & Readonly<
  | { kind: 'literal'; literal: ast.Literal; negated: boolean }
  | { kind: 'constant'; path: ast.Path; constant: ConstUse }
  /** A path to something that is known only when the code runs, or when its generic parameters are chosen. */
  | { kind: 'local' | 'static' | 'const-param'; path: ast.Path }
>;

export function typedSubpatterns(pattern: TypedPattern): readonly TypedPattern[] {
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
    case 'unknown':
    case 'error':
      return pattern.parts;
    case 'wild':
    case 'never':
    case 'value':
    case 'range':
      return [];
  }
}

/**
 * Whether a pattern does nothing but compare: it has no variable, `&`, `!`, union or fault in it. Most checks have
 * nothing to say about such a pattern, and a generated match may hold thousands.
 */
export function onlyCompares(pattern: TypedPattern): boolean {
  switch (pattern.kind) {
    case 'wild':
    case 'value':
    case 'range':
      return true;
    case 'variant':
      return pattern.variant.adt.flavor !== 'union' && pattern.fields.every(fieldOnlyCompares);
    case 'tuple':
      return pattern.fields.every(fieldOnlyCompares);
    case 'or':
      return pattern.alternatives.every(onlyCompares);
    default:
      return false;
  }
}

function fieldOnlyCompares({ pattern }: TypedField): boolean {
  return onlyCompares(pattern);
}

/** Visits a pattern and everything in it, parents first. */
export function walkTyped(pattern: TypedPattern, visit: (pattern: TypedPattern) => void): void {
  visit(pattern);
  for (const each of typedSubpatterns(pattern)) walkTyped(each, visit);
}

/** The same pattern with each of its types replaced. */
export function withFinalTypes(pattern: TypedPattern, finalType: (ty: Ty) => Ty): TypedPattern {
  const finish = (part: TypedPattern): TypedPattern => withFinalTypes(part, finalType);
  const own = { ...pattern, ty: finalType(pattern.ty), peeled: pattern.peeled.map(finalType) };
  switch (own.kind) {
    case 'binding':
      return { ...own, bindingTy: finalType(own.bindingTy), sub: own.sub && finish(own.sub) };
    case 'variant':
    case 'tuple':
      return { ...own, fields: own.fields.map(({ index, pattern: field }) => ({ index, pattern: finish(field) })) };
    case 'ref':
    case 'deref':
      return { ...own, inner: finish(own.inner) };
    case 'slice':
      return {
        ...own,
        prefix: own.prefix.map(finish),
        rest: own.rest && finish(own.rest),
        suffix: own.suffix.map(finish),
      };
    case 'or':
      return { ...own, alternatives: own.alternatives.map(finish) };
    case 'unknown':
    case 'error':
      return { ...own, parts: own.parts.map(finish) };
    case 'wild':
    case 'never':
    case 'value':
    case 'range':
      return own;
  }
}
