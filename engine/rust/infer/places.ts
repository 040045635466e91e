/** Expressions that name a location in memory. */
import { contains, type Span } from '../../base/span';
import type { Place } from '../patterns/place';
import { isVisible } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { ValuePath } from '../types/environment';
import { pathText } from '../types/lower';
import { printType } from '../types/print-type';
import { isStdType, unknown, USIZE, type Ty } from '../types/ty';
import { resolveValuePath } from '../types/value-paths';
import { autoderef, derefTarget, needed } from './autoderef';
import { coerce } from './coercion';
import { check } from './expressions';
import type { Inference } from './inference';
import { blameScope } from './misfits';
import { checkDereferenced } from './operand-misfits';
import { checkCast } from './operators';

/** Taking an address, or assigning to a union's field, is safe where reading is not. */
type Use = 'read' | 'write' | 'address';

/** The place that an expression names, or else the temporary that holds its value. */
export function checkPlace(cx: Inference, expr: ast.Expr, use: Use = 'read', expected?: Ty): Place {
  const place = placeOf(cx, expr, use, expected);
  cx.facts?.places.set(expr, place);
  const variable =
    expr.kind === 'path' && place.kind === 'local' && place.declared && cx.patternVariables.get(place.declared);
  if (variable) cx.variablesUsed.set(expr, variable);
  return place;
}

function placeOf(cx: Inference, expr: ast.Expr, use: Use, expected: Ty | undefined): Place {
  const { span } = expr;
  switch (expr.kind) {
    case 'paren': {
      // rustc counts the parentheses only where they stand around the text of what they hold.
      const inner = checkPlace(cx, expr.operand, use, expected);
      if (!contains(span, inner.span) || inner.span.standsFor) return inner;
      const last = cx.unsafeUses.at(-1);
      if (last?.span === inner.span) cx.unsafeUses.splice(-1, 1, { ...last, span });
      return { ...inner, span };
    }
    case 'path':
      return checkPath(cx, expr.path, span, use);
    case 'field':
      return checkField(cx, expr, use);
    case 'index':
      return checkIndex(cx, expr);
    case 'cast':
      return checkCast(cx, expr);
    case 'unary':
      if (expr.operator === '*') return checkDeref(cx, expr.operand, span, use);
      break;
    case 'macro': {
      const result = cx.program.expand(cx.scope, expr.call, 'expr');
      if (result.kind !== 'expanded') break;
      cx.facts?.macros.set(expr.call, result);
      const place = checkPlace(cx, result.node, use, expected);
      const { expansion, standsFor = expansion } = place.span;
      return expansion?.crate === cx.program.std.name ? { ...place, span: { ...span, standsFor } } : place;
    }
  }
  return { kind: 'temporary', ty: check(cx, expr, expected), span };
}

/** The name that a path consists of, where it could be a local variable's. */
export function loneName(path: ast.Path): ast.Ident | undefined {
  return path.segments.length === 1 && !path.global && !path.qualifier ? path.segments[0] : undefined;
}

function checkPath(cx: Inference, path: ast.Path, span: Span, use: Use): Place {
  const name = loneName(path);
  const local = name && cx.locals.find(name);
  if (local)
    return { kind: 'local', name: name.name, mutable: local.mutable, declared: local.name.span, ty: local.ty, span };
  const value = resolveValuePath(cx.paths, path);
  const ty = typeOfValue(value, path);
  if (name && value.kind === 'missing') blameScope(cx, name);
  if (value.kind === 'const' && value.def.kind === 'static') {
    const { mutable, foreign } = value.def.item;
    if ((mutable || foreign) && use !== 'address') cx.noteUnsafe(mutable ? 'mutable-static' : 'extern-static', span);
    return { kind: 'static', name: value.def.name, mutable, ty, span };
  }
  // In a snippet, a lowercase name that nothing declares is a variable of the code around it.
  const isOuterLocal = name && ty.kind === 'unknown' && /^[a-z_]/.test(name.name);
  return isOuterLocal ? { kind: 'local', name: name.name, mutable: true, ty, span } : { kind: 'temporary', ty, span };
}

function typeOfValue(value: ValuePath, path: ast.Path): Ty {
  switch (value.kind) {
    case 'variant':
      return value.variant.shape === 'tuple' ? { kind: 'fn-item', def: value.variant, args: value.ty.args } : value.ty;
    case 'const':
    case 'const-param':
    case 'fn':
      return value.ty;
    case 'unknown':
      return unknown(value.reason);
    case 'missing':
      return unknown(`\`${pathText(path)}\` is not defined here`);
  }
}

function derefOf(cx: Inference, base: Place, ty: Ty, implicit: boolean, span: Span): Place {
  const from = cx.table.shallow(base.ty);
  const pointer =
    from.kind === 'ref' ? 'reference' : from.kind === 'pointer' ? 'raw' : isStdType(from, 'Box') ? 'box' : 'smart';
  return { kind: 'deref', base, pointer, implicit, ty, span };
}

function checkDeref(cx: Inference, operand: ast.Expr, span: Span, use: Use): Place {
  const base = checkPlace(cx, operand);
  const from = needed(cx.solver, base.ty);
  checkDereferenced(cx, { expr: operand, ty: from }, span);
  if (from.kind === 'pointer' && use !== 'address') cx.noteUnsafe('raw-deref', span);
  const target = from.kind === 'pointer' ? from.target : derefTarget(cx.solver, from);
  return derefOf(cx, base, target ?? lacking(cx, from, 'a target'), false, span);
}

/** The place itself, then each place that it leads to. */
function* implicitDerefs(cx: Inference, start: Place): Generator<{ place: Place; ty: Ty }> {
  let place: Place | undefined;
  for (const step of autoderef(cx.solver, start.ty)) {
    const ty = needed(cx.solver, step);
    place = place ? derefOf(cx, place, ty, true, start.span) : start;
    yield { place, ty };
  }
}

function lacking(cx: Inference, ty: Ty, what: string): Ty {
  if (ty.kind === 'unknown') return ty;
  return unknown(`\`${printType(cx.table.resolved(ty))}\` is not known to have ${what}`);
}

function checkField(cx: Inference, expr: ast.Expr & { kind: 'field' }, use: Use): Place {
  const { span } = expr;
  const { name } = expr.name;
  const start = checkPlace(cx, expr.base, use === 'write' ? use : 'read');
  let hidden: Place | undefined;
  let last = start.ty;
  for (const { place: base, ty } of implicitDerefs(cx, start)) {
    last = ty;
    const element = ty.kind === 'tuple' ? ty.elements[Number(name)] : undefined;
    if (element) return { kind: 'field', base, name, ty: element, span };
    const [variant] = ty.kind === 'adt' && ty.def.flavor !== 'enum' ? ty.def.variants : [];
    const index = variant?.fields.findIndex((field) => field.name === name) ?? -1;
    const field = variant?.fields[index];
    if (ty.kind !== 'adt' || !variant || !field) continue;
    const kind = ty.def.flavor === 'union' ? 'union-field' : 'field';
    const place: Place = { kind, base, name, ty: cx.fieldType(ty, variant, index), span };
    if (isVisible(field.visibility, cx.scope.module)) {
      if (kind === 'union-field' && use === 'read') cx.noteUnsafe(kind, span);
      return place;
    }
    if (!ty.def.crate.isStd) hidden ??= place;
  }
  if (hidden && last.kind !== 'unknown') return hidden;
  return { kind: 'field', base: start, name, ty: lacking(cx, last, `a field \`${name}\``), span };
}

function checkIndex(cx: Inference, expr: ast.Expr & { kind: 'index' }): Place {
  const { solver, table } = cx;
  const { span } = expr;
  const start = checkPlace(cx, expr.base);
  const key = solver.known(check(cx, expr.index));
  const index = expr.index.span;
  const isPosition = table.restrictionOf(key) === 'int' || (key.kind === 'int' && key.name === 'usize');
  let last = start.ty;
  for (const { place: base, ty } of implicitDerefs(cx, start)) {
    last = ty;
    const called = (output: Ty): Place => ({
      kind: 'deref',
      base,
      pointer: 'smart',
      implicit: true,
      index,
      ty: output,
      span,
    });
    if (isPosition && (ty.kind === 'array' || ty.kind === 'slice')) {
      table.unify(key, USIZE);
      return { kind: 'index', base, index, ty: ty.element, span };
    }
    if (isPosition && isStdType(ty, 'Vec') && ty.args[0] && table.unify(key, USIZE)) return called(ty.args[0]);
    if (ty.kind === 'ref' || ty.kind === 'unknown') continue;
    const wanted = table.fresh();
    if (solver.holdsStd(ty, 'ops::Index', [wanted]).kind === 'no') continue;
    const output = solver.projectStd(ty, 'ops::Index', 'Output', [wanted]);
    coerce(solver, key, wanted);
    return called(output);
  }
  const ty = lacking(cx, last, 'elements');
  table.unify(key, ty);
  return { kind: 'index', base: start, index, ty, span };
}
