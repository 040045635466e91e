import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Binding } from '../patterns/context';
import type { Site } from '../patterns/site';
import type * as ast from '../syntax/ast';
import type { Inference } from './inference';
import { loneName } from './places';

/** A variable that a pattern declares, other than the lone name of a `let x` or a parameter. */
export interface PatternVariable extends Binding {
  readonly site: Site['syntax'];
}

/** Whether a site merely gives a value a name, as `let x` does. What becomes of that variable is no pattern's doing. */
export function onlyNames(kind: Site['kind'], pattern: ast.Pattern): boolean {
  const declares = kind === 'let' || kind === 'for' || kind === 'parameter' || kind === 'closure-parameter';
  return declares && pattern.kind === 'ident' && !pattern.byRef && !pattern.sub;
}

/** A type error outside a pattern, with the site that causes it. */
export interface Blame {
  readonly kind: 'wrong-depth' | 'arms-differ' | 'annotation' | 'else-goes-on' | 'out-of-scope';
  readonly finding: Finding;
  readonly site: Site['syntax'];
  /** The declaring name of the variable at fault. */
  readonly binding?: Span | undefined;
  /** Where that variable is used. */
  readonly use?: Span | undefined;
}

/** After a type error, rustc checks no match in the body. */
export function blame(cx: Inference, blamed: Blame): void {
  if (cx.speculation !== undefined || cx.blames.some(({ finding }) => finding.span === blamed.finding.span)) return;
  cx.blames.push(blamed);
  cx.tainted = true;
}

/** The variable of a pattern that an expression consists of. */
export function patternVariableIn(cx: Inference, expr: ast.Expr): PatternVariable | undefined {
  if (cx.patternVariables.size === 0) return undefined;
  if (expr.kind === 'paren') return patternVariableIn(cx, expr.operand);
  const name = expr.kind === 'path' ? loneName(expr.path) : undefined;
  const declared = name && cx.locals.declarationOf(name);
  return declared && cx.patternVariables.get(declared);
}
