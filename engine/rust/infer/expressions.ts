import type * as ast from '../syntax/ast';
import { isIntName } from '../types/integers';
import { BOOL, CHAR, NEVER, refTo, STR, U8, UNIT, unknown, type FloatName, type Ty } from '../types/ty';
import { checkArray, checkRange, checkRepeat, checkStruct, checkTuple } from './aggregates';
import { checkAssignment } from './assignment';
import { checkBlockExpression } from './blocks';
import { checkCall, checkMethodCall } from './calls';
import { checkClosure } from './closures';
import { coerce } from './coercion';
import { checkBreak, checkCondition, checkFor, checkIf, checkLoop, checkMatch, checkWhile } from './control-flow';
import type { Inference } from './inference';
import { checkMacro } from './macros';
import { fit } from './misfits';
import { checkAwait, checkBinary, checkCast, checkTry, checkUnary } from './operators';
import { checkPlace } from './places';
import { skim, SKIPPED } from './skim';

/** The type of an expression. `expected` is a hint, which guides literals, closures and branches but binds nothing. */
export function check(cx: Inference, expr: ast.Expr, expected?: Ty): Ty {
  const outer = cx.diverges;
  cx.diverges = false;
  const ty = expr.attributes?.length
    ? cx.withAttributes(expr.attributes, () => checkKind(cx, expr, expected))
    : checkKind(cx, expr, expected);
  const { kind } = cx.table.shallow(ty);
  cx.diverges ||= outer || kind === 'never';
  if (kind === 'unknown') cx.guesses++;
  cx.facts?.types.set(expr, ty);
  return ty;
}

export function checkCoerced(cx: Inference, expr: ast.Expr, wanted: Ty): void {
  fit(cx, expr, check(cx, expr, wanted), wanted);
}

function checkKind(cx: Inference, expr: ast.Expr, expected: Ty | undefined): Ty {
  if (cx.skimming && skim(cx, expr)) return SKIPPED;
  switch (expr.kind) {
    case 'literal':
      return literalType(cx, expr.literal, expected);
    case 'path':
    case 'field':
    case 'index':
      return checkPlace(cx, expr).ty;
    case 'unary':
      return expr.operator === '*' ? checkPlace(cx, expr).ty : checkUnary(cx, expr, expected);
    case 'paren':
      return check(cx, expr.operand, expected);
    case 'borrow':
      return checkBorrow(cx, expr, expected);
    case 'tuple':
      return checkTuple(cx, expr.elements, expected);
    case 'array':
      return checkArray(cx, expr.elements, expected);
    case 'repeat':
      return checkRepeat(cx, expr, expected);
    case 'struct':
      return checkStruct(cx, expr, expected);
    case 'range':
      return checkRange(cx, expr);
    case 'call':
      return checkCall(cx, expr, expected);
    case 'method':
      return checkMethodCall(cx, expr, expected);
    case 'closure':
      return checkClosure(cx, expr, expected);
    case 'binary':
      return checkBinary(cx, expr.operator, expr);
    case 'assign':
      checkAssignment(cx, expr);
      return UNIT;
    case 'cast':
      return checkCast(cx, expr).ty;
    case 'try':
      return checkTry(cx, expr.operand);
    case 'await':
      return checkAwait(cx, expr.operand);
    case 'block':
      return checkBlockExpression(cx, expr, expected);
    case 'if':
      return checkIf(cx, expr, expected);
    case 'let':
      checkCondition(cx, expr, 'if-let');
      return BOOL;
    case 'match':
      return checkMatch(cx, expr, expected);
    case 'loop':
      return checkLoop(cx, expr, expected);
    case 'while':
      return checkWhile(cx, expr);
    case 'for':
      return checkFor(cx, expr);
    case 'break':
      return checkBreak(cx, expr);
    case 'continue':
      return NEVER;
    case 'return':
      if (expr.value) checkCoerced(cx, expr.value, cx.frame.output);
      else coerce(cx.solver, UNIT, cx.frame.output);
      return NEVER;
    case 'yield': {
      const ty = unknown('coroutines are not modelled');
      if (expr.value) checkCoerced(cx, expr.value, ty);
      return ty;
    }
    case 'macro':
      return checkMacro(cx, expr.call, expected);
    case 'elided':
    case 'underscore':
      return unknown('the value is left out');
    case 'error':
      cx.unreadable ||= cx.speculation === undefined;
      return unknown('an expression has a syntax error');
  }
}

function literalType(cx: Inference, literal: ast.Literal, expected: Ty | undefined): Ty {
  switch (literal.kind) {
    case 'bool':
      return BOOL;
    case 'char':
      return CHAR;
    case 'byte':
      return U8;
    case 'str':
      return refTo(STR);
    case 'c-str':
      return refTo(cx.declarations.stdType('ffi::CStr'));
    case 'byte-str':
      return refTo({ kind: 'array', element: U8, length: { kind: 'const', value: BigInt(literal.value.length) } });
    case 'int':
    case 'float': {
      const { suffix } = literal;
      if (suffix)
        return isIntName(suffix) ? { kind: 'int', name: suffix } : { kind: 'float', name: suffix as FloatName };
      const hint = expected && cx.table.shallow(expected);
      return hint?.kind === literal.kind ? hint : cx.table.fresh(literal.kind);
    }
  }
}

function checkBorrow(cx: Inference, { mutable, raw, operand }: ast.Expr & { kind: 'borrow' }, expected?: Ty): Ty {
  if (raw) return { kind: 'pointer', mutable, target: checkPlace(cx, operand, 'address').ty };
  const hint = expected && cx.solver.known(expected);
  const inner = hint?.kind === 'unknown' ? hint : hint && 'target' in hint ? hint.target : undefined;
  return refTo(check(cx, operand, inner), mutable);
}
