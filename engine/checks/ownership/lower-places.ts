/** From an expression that names a place to its path, with the accesses that it takes to get there. */
import type { Span } from '../../base/span';
import type { Place } from '../../rust/patterns/place';
import type * as ast from '../../rust/syntax/ast';
import { isStdType, type Ty } from '../../rust/types/ty';
import { lowerValue } from './lower-values';
import type { Lowering } from './lowering';
import { extended, type Path } from './paths';

/** An expression without its parentheses, and with its macro expanded. */
export function bare(cx: Lowering, expr: ast.Expr): ast.Expr {
  if (expr.kind === 'paren') return bare(cx, expr.operand);
  const meaning = expr.kind === 'macro' ? cx.facts.macros.get(expr.call) : undefined;
  return meaning?.kind === 'expanded' ? bare(cx, meaning.node) : expr;
}

/**
 * Undefined where the place is no part of a variable: a temporary, a static, or what a call of `Deref` or `Index` gave.
 * `mutable` says whether the place is to be changed, which decides between those and `DerefMut` or `IndexMut`.
 */
export function lowerPlace(cx: Lowering, written: ast.Expr, mutable: boolean): Path | undefined {
  const expr = bare(cx, written);
  const place = cx.facts.places.get(expr);
  if (expr.kind === 'path') {
    const variable = place?.kind === 'local' && place.declared && cx.variables.get(place.declared);
    if (!variable) return undefined;
    variable.mentions.push(expr.span);
    return cx.pathTo(variable, expr.span);
  }
  const inner =
    expr.kind === 'field' || expr.kind === 'index'
      ? expr.base
      : expr.kind === 'unary' && expr.operator === '*'
        ? expr.operand
        : undefined;
  if (!inner) return void lowerValue(cx, expr);
  if (!place || !('base' in place) || place.kind === 'union-field' || cx.finalType(place.ty).kind === 'unknown') {
    cx.access('mention', lowerPlace(cx, inner, false), inner.span);
    return void (expr.kind === 'index' && lowerValue(cx, expr.index));
  }
  const of = cx.finalType(place.base.ty);
  if (expr.kind === 'unary') return lowerThrough(cx, inner, [of], mutable);
  const base = lowerThrough(cx, inner, pointersBefore(place.base), mutable);
  if (place.kind === 'field') return base && extended(base, { kind: 'field', name: place.name, of });
  if (expr.kind === 'index') lowerValue(cx, expr.index);
  if (place.kind === 'index') return base && extended(base, { kind: 'index', of });
  const isList = isStdType(of, 'Vec') || of.kind === 'slice' || of.kind === 'array';
  return void cx.access(!mutable ? 'borrow' : isList ? 'borrow-mut' : 'use', base, inner.span);
}

/** The pointers that a field or an index looks through by itself, outermost first. */
function pointersBefore(place: Place): Ty[] {
  return place.kind === 'deref' && place.implicit && !place.index ? [...pointersBefore(place.base), place.base.ty] : [];
}

/** The place that an expression leads to by way of these pointers. */
export function lowerThrough(
  cx: Lowering,
  expr: ast.Expr,
  pointers: readonly Ty[],
  mutable: boolean,
): Path | undefined {
  const types = pointers.map(cx.finalType);
  // What lies behind a raw pointer can be changed without changing the way to it.
  const changes = mutable && types.every(({ kind }) => kind !== 'pointer' && kind !== 'unknown');
  let path = lowerPlace(cx, expr, changes);
  for (const of of types) path = path && follow(cx, path, of, changes, expr.span);
  return path;
}

function follow(cx: Lowering, path: Path, of: Ty, mutable: boolean, span: Span): Path | undefined {
  if (of.kind === 'ref') return extended(path, { kind: of.mutable ? 'mutable' : 'shared', of });
  if (isStdType(of, 'Box')) return extended(path, { kind: 'box', of });
  if (of.kind === 'pointer' || of.kind === 'unknown') return void cx.access('mention', path, span);
  const kind = !mutable ? 'borrow' : cx.environment.implementsStd(of, 'ops::DerefMut') === true ? 'borrow-mut' : 'use';
  cx.lastDeref = cx.access(kind, path, span);
  return undefined;
}
