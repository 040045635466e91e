import type { Rules } from '../../base/rules';
import type { Span } from '../../base/span';
import type { Scope } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { Viewer } from '../types/emptiness';
import type { TypeEnvironment } from '../types/environment';
import type { Ty } from '../types/ty';
import type { Pattern } from './pattern';
import type { Place } from './place';
import type { TypedPattern } from './typed-pattern';

export type SiteKind =
  | 'match'
  | 'let'
  | 'let-else'
  | 'if-let'
  | 'while-let'
  | 'let-chain'
  | 'if-let-guard'
  | 'for'
  | 'parameter'
  | 'closure-parameter'
  | 'assignment';

/** A position where patterns stand, with what is known of it once its body has been typed. */
export interface Site<ArmPattern = Pattern> {
  /** A `let` joined to anything by `&&` is a `let-chain`, in an `if`, a `while` or a guard. */
  readonly kind: SiteKind;
  /** The whole `match`; the `let` statement; `let PATTERN = EXPR` in a condition; the whole `for` or assignment; else the pattern. */
  readonly span: Span;
  /** The `match`, the `let` statement or expression (for `while let`, the loop), the `for`, the assignment, or the parameter. */
  readonly syntax: ast.Expr | ast.Statement | ast.Param;
  /** Absent for parameters, `for`, and a `let` with no value: there the place is fresh. */
  readonly scrutinee?: Place | undefined;
  readonly ty: Ty;
  /** Every site but a `match` has one. Arms that `cfg` removes are not here. */
  readonly arms: readonly SiteArm<ArmPattern>[];
  /** Set where the scrutinee's type was unknown, wholly or in part, and `ty` was worked out from the patterns: why. */
  readonly assumed?: string | undefined;
  readonly scope: Scope;
  readonly environment: TypeEnvironment;
  /** In an `unsafe` block or function. */
  readonly inUnsafe: boolean;
  /** The attributes of the statements, arms and expressions around it within its body, innermost first. */
  readonly attributes: readonly (readonly ast.Attribute[])[];
}

export interface SiteArm<ArmPattern = Pattern> {
  readonly pattern: ArmPattern;
  readonly written: ast.Pattern;
  /** In a finished site: the stage between `written` and `pattern`, with its final types. */
  readonly resolved?: (() => TypedPattern) | undefined;
  /** In a finished site: the pattern binds nothing and reads no union, so borrows and `unsafe` need no check. */
  readonly onlyCompares?: boolean | undefined;
  /** For a `match`. */
  readonly syntax?: ast.Arm | undefined;
}

/** Whether the first pattern is `_` or a plain variable, and so takes every value. */
export function bindsOnly(site: Site): boolean {
  const pattern = site.arms[0]?.pattern;
  return pattern?.kind === 'wild' || (pattern?.kind === 'binding' && !pattern.sub);
}

export function viewerOf(site: Site, rules: Rules): Viewer {
  return { environment: site.environment, module: site.scope.module, trustReferences: rules.trustReferences };
}

export function matchedExpression(syntax: Site['syntax']): ast.Expr | undefined {
  if ('scrutinee' in syntax) return syntax.scrutinee;
  if ('condition' in syntax) return matchedExpression(syntax.condition);
  return 'init' in syntax ? syntax.init : undefined;
}
