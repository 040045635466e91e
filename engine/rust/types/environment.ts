import type { BodyDef, ConstDef, FnDef, Scope, VariantDef } from '../resolve/definitions';
import type { Program } from '../resolve/program';
import type * as ast from '../syntax/ast';
import type { Ty, TyOf } from './ty';

/** Types as the code of one body sees them: with its generic parameters, their bounds, and `Self`. */
export interface TypeEnvironment {
  readonly program: Program;
  readonly owner: BodyDef;
  /** The types of a variant's fields within `adt`, with associated types resolved as far as they go. */
  fieldTypes(adt: TyOf<'adt'>, variant: VariantDef): readonly Ty[];
  /** The same fields before associated types are resolved, to show how a type argument switches a variant off. */
  writtenFieldTypes(adt: TyOf<'adt'>, variant: VariantDef): readonly Ty[];
  /** Whether the type implements a trait of std that takes no arguments, as in `'marker::Copy'`. */
  implementsStd(ty: Ty, traitPath: string): boolean | 'unknown';
  /** What a type written at this point means. */
  lowerType(scope: Scope, type: ast.Type): Ty;
  /** What a path in value position means, outside inference: type arguments that it leaves out are unknown. */
  resolveValue(scope: Scope, path: ast.Path): ValuePath;
  /** The declared type of a constant, and the environment in which its value is to be read. */
  enter(constant: ConstUse): { readonly ty: Ty; readonly environment: TypeEnvironment };
}

/** A constant or static with the arguments of its impl or trait. A trait's constant is the impl's, where one is known. */
export interface ConstUse {
  readonly kind: 'const';
  readonly def: ConstDef;
  readonly ty: Ty;
  readonly args: readonly Ty[];
}

export type ValuePath =
  | ConstUse
  | Readonly<
      /** A struct or variant of any shape, reached through a path, an alias or `Self`. */
      | { kind: 'variant'; variant: VariantDef; ty: TyOf<'adt'> }
      | { kind: 'fn'; def: FnDef; ty: Ty }
      /** `value` is the argument, where the environment has one for it. */
      | { kind: 'const-param'; name: string; ty: Ty; value?: Ty | undefined }
      | { kind: 'unknown'; reason: string; declared?: boolean | undefined }
      /** Certainly nothing has this name. `within` is the type that was searched for an associated item. */
      | { kind: 'missing'; segment: ast.Ident; within?: Ty | undefined }
    >;
