import type { Finding } from '../../base/finding';
import type { Rules } from '../../base/rules';
import type { Scope } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { TypeEnvironment, ValuePath } from '../types/environment';
import type { Ty } from '../types/ty';

/** What typing a pattern needs from the inference of the body around it. */
export interface PatternContext {
  readonly environment: TypeEnvironment;
  readonly scope: Scope;
  readonly rules: Rules;
  /** The type is being worked out from the patterns, so a pattern that does not fit it is no error. */
  readonly assumed?: boolean | undefined;
  /** The expression being matched, for the fixes that change it. */
  readonly scrutinee?: ast.Expr | undefined;
  /** A new inference variable. An `int` one falls back to `i32`, a `float` one to `f64`. */
  fresh(restriction?: 'int' | 'float'): Ty;
  /** The type's outermost form, as far as inference can tell by now. */
  shallow(ty: Ty): Ty;
  /** The type with all that is known by now filled in, as for a message. */
  resolved(ty: Ty): Ty;
  /** What a `var` is restricted to. */
  restrictionOf(variable: Ty): 'int' | 'float' | undefined;
  /** Makes two types equal, or changes nothing and returns false. Unknown fits everything. */
  unify(a: Ty, b: Ty): boolean;
  /** Like `TypeEnvironment.resolveValue`, with fresh variables for the type arguments left out. Ignores locals. */
  resolveValue(path: ast.Path): ValuePath;
  /** The same for the path of `Path { .. }`, which is looked up among types. */
  resolveStructPath(path: ast.Path): ValuePath;
  /** Like `TypeEnvironment.fieldTypes`, for a type that may hold variables. */
  fieldTypes: TypeEnvironment['fieldTypes'];
  /** The target of a box or of a `#[deref_pure]` smart pointer, which deref patterns look through. */
  derefPatternTarget(ty: Ty): Ty | undefined;
  /** The type of the local variable that this name reaches, if it reaches one. */
  localType(name: ast.Ident): Ty | undefined;
  /** `taints` for an error after which rustc checks no match in the body, as after any type error. */
  report(finding: Finding, taints: boolean): void;
}

/** A variable that a pattern declares. */
export interface Binding {
  readonly name: ast.Ident;
  readonly ty: Ty;
  readonly mutable: boolean;
}
