/** Expressions, in the order in which they run. */
import type * as ast from '../../rust/syntax/ast';
import type { Ty } from '../../rust/types/ty';
import type { Access, Loan } from './graph';
import { lowerAssignment } from './lower-assignment';
import { lowerBlockExpression, lowerCondition, lowerIf, lowerJump, lowerLoop, lowerMatch } from './lower-control';
import { bindParameters } from './lower-patterns';
import { bare, lowerPlace, lowerThrough } from './lower-places';
import type { Lowering } from './lowering';

const COMPARISONS: ReadonlySet<string> = new Set(['==', '!=', '<', '<=', '>', '>=']);

export function isScalar({ kind }: Ty): boolean {
  return kind === 'int' || kind === 'float' || kind === 'bool' || kind === 'char';
}

function lowerAll(cx: Lowering, parts: readonly (ast.Expr | undefined)[]): void {
  for (const part of cx.enabled(parts.filter((each) => each !== undefined))) lowerValue(cx, part);
}

export function lowerValue(cx: Lowering, written: ast.Expr): void {
  const expr = bare(cx, written);
  switch (expr.kind) {
    case 'path':
    case 'field':
    case 'index':
      return void lowerOperand(cx, written, false);
    case 'unary':
      return expr.operator === '*' ? void lowerOperand(cx, written, false) : lowerValue(cx, expr.operand);
    case 'borrow':
      return void lowerBorrow(cx, expr);
    case 'tuple':
    case 'array':
      return expr.table ? undefined : lowerAll(cx, expr.elements);
    case 'repeat':
      return lowerValue(cx, expr.element);
    case 'range':
      return lowerAll(cx, [expr.start, expr.end]);
    case 'struct':
      for (const { value } of cx.enabled(expr.fields)) lowerValue(cx, value);
      return void (expr.base && cx.access('mention', lowerPlace(cx, expr.base, false), expr.base.span));
    case 'call':
    case 'method':
      return void lowerCall(cx, expr);
    case 'binary':
      return lowerBinary(cx, expr);
    case 'assign':
      return lowerAssignment(cx, expr);
    case 'cast':
      return void cx.access('use', lowerPlace(cx, expr.operand, false), expr.operand.span);
    case 'try':
    case 'await':
      lowerValue(cx, expr.operand);
      return noteResult(cx, expr);
    case 'closure':
      return cx.apart(() => {
        bindParameters(cx, expr.params);
        lowerValue(cx, expr.body);
      });
    case 'block':
      return lowerBlockExpression(cx, expr);
    case 'if':
      return lowerIf(cx, expr);
    case 'match':
      return lowerMatch(cx, expr);
    case 'loop':
    case 'while':
    case 'for':
      return lowerLoop(cx, expr);
    case 'break':
    case 'continue':
    case 'return':
      return lowerJump(cx, expr);
    case 'macro':
      return lowerMacro(cx, expr.call);
    case 'literal':
    case 'underscore':
    case 'paren':
      return;
    case 'let':
    case 'yield':
    case 'elided':
    case 'error':
      return cx.graph.add({ kind: 'unknown' });
  }
}

export function lowerMacro(cx: Lowering, call: ast.MacroCall): void {
  const meaning = cx.facts.macros.get(call);
  if (!meaning) cx.graph.add({ kind: 'unknown' });
  else if (meaning.kind === 'expanded') lowerValue(cx, meaning.node);
  else if (meaning.kind === 'format')
    for (const operand of meaning.operands) cx.access('borrow', lowerPlace(cx, operand, false), operand.span);
}

/** Uses a place by value. A `&mut` is borrowed again instead, where the context is known to want a reference. */
function lowerOperand(cx: Lowering, expr: ast.Expr, isArgument: boolean): Access | undefined {
  const ty = cx.typeOf(expr);
  if (ty.kind !== 'ref' || !ty.mutable) {
    const path = lowerPlace(cx, expr, false);
    return path && cx.access(cx.taking(ty), path, expr.span);
  }
  const wanted = cx.facts.wanted.get(expr);
  const target = wanted && cx.finalType(wanted);
  if (target?.kind !== 'ref') return cx.access('use', lowerPlace(cx, expr, false), expr.span);
  const path = lowerThrough(cx, expr, [ty], target.mutable);
  return cx.access(target.mutable ? 'borrow-mut' : 'borrow', path, expr.span, {
    reserved: isArgument && target.mutable,
  });
}

export function lowerBorrow(
  cx: Lowering,
  { operand, mutable, raw, span }: ast.Expr & { kind: 'borrow' },
): Loan | undefined {
  const path = lowerPlace(cx, operand, mutable && !raw);
  cx.access(raw ? 'mention' : mutable ? 'borrow-mut' : 'borrow', path, span);
  return path && !raw ? { path, mutable, span } : undefined;
}

function lowerBinary(cx: Lowering, expr: ast.Expr & { kind: 'binary' }): void {
  const { operator, left, right } = expr;
  if (operator === '&&' || operator === '||') {
    const otherwise = lowerCondition(cx, expr);
    cx.graph.join([cx.graph.current, otherwise]);
    return;
  }
  const types = [cx.typeOf(left), cx.typeOf(right)];
  if (!COMPARISONS.has(operator) || types.every(isScalar)) return lowerAll(cx, [left, right]);
  // std's `assert_eq!` borrows even numbers, and at a span of its own.
  const kind = types.some((ty) => ty.kind === 'unknown') || expr.span.expansion ? 'use' : 'borrow';
  for (const side of [left, right]) cx.access(kind, lowerPlace(cx, side, false), side.span);
}

/** Gives the borrow of the receiver, where a method makes one. */
export function lowerCall(cx: Lowering, expr: ast.Expr & { kind: 'call' | 'method' }): Access | undefined {
  const first =
    expr.kind === 'method'
      ? lowerReceiver(cx, expr)
      : cx.access('use', lowerPlace(cx, expr.callee, false), expr.callee.span);
  const accesses = [first];
  for (const argument of cx.enabled(expr.args)) {
    if (cx.facts.places.has(argument) && argument.kind === 'path') accesses.push(lowerOperand(cx, argument, true));
    else lowerValue(cx, argument);
  }
  for (const borrow of accesses) if (borrow?.reserved) cx.graph.add({ kind: 'activate', borrow, span: expr.span });
  noteResult(cx, expr);
  return first;
}

function lowerReceiver(cx: Lowering, expr: ast.Expr & { kind: 'method' }): Access | undefined {
  const { receiver } = expr;
  const { span } = receiver;
  const how = cx.facts.receivers.get(expr);
  if (!how) return cx.access('use', lowerPlace(cx, receiver, false), span);
  const { through } = how;
  const last = through.at(-1);
  const pointer = last && cx.finalType(last);
  const own = !pointer
    ? cx.typeOf(receiver)
    : pointer.kind === 'ref'
      ? pointer.target
      : pointer.kind === 'adt'
        ? pointer.args[0]
        : undefined;
  // A reference that is passed as `self` is borrowed again.
  const isReborrowed = !how.borrow && own?.kind === 'ref';
  const mutable = isReborrowed ? own.mutable : how.borrow === 'mutable';
  const path = lowerThrough(cx, receiver, isReborrowed ? [...through, own] : through, mutable);
  if (how.borrow || isReborrowed)
    return cx.access(mutable ? 'borrow-mut' : 'borrow', path, span, { reserved: mutable });
  return path && cx.access(own ? cx.taking(own) : 'use', path, span);
}

/** Control does not come back with a value of an empty type, and may not with one of an unknown type. */
function noteResult(cx: Lowering, expr: ast.Expr): void {
  const ty = cx.typeOf(expr);
  if (ty.kind === 'never' || (ty.kind === 'adt' && ty.def.variants.length === 0)) cx.graph.jump(undefined);
  else if (ty.kind === 'unknown') cx.graph.add({ kind: 'unknown' });
}
