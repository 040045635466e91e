import type { Place } from '../patterns/place';
import type * as ast from '../syntax/ast';
import { BOOL, isStdType, U8, UNIT, type Ty } from '../types/ty';
import { needed } from './autoderef';
import { countMismatch, equate, tryCoerce } from './coercion';
import { check, checkCoerced } from './expressions';
import type { Inference } from './inference';
import { checkComparison, checkCompound } from './operand-misfits';
import { checkPlace } from './places';

const TRAITS = {
  '+': 'Add',
  '-': 'Sub',
  '*': 'Mul',
  '/': 'Div',
  '%': 'Rem',
  '&': 'BitAnd',
  '|': 'BitOr',
  '^': 'BitXor',
  '<<': 'Shl',
  '>>': 'Shr',
  '==': 'PartialEq',
  '!=': 'PartialEq',
  '<': 'PartialOrd',
  '<=': 'PartialOrd',
  '>': 'PartialOrd',
  '>=': 'PartialOrd',
} as const;

/** The number or `bool` that a type is, or refers to: the operators on these are built in. */
function scalarOf({ table }: Inference, ty: Ty): { ty: Ty; kind: string } | undefined {
  const outer = table.shallow(ty);
  const inner = outer.kind === 'ref' ? table.shallow(outer.target) : outer;
  const kind = table.restrictionOf(inner) ?? inner.kind;
  return kind === 'int' || kind === 'float' || kind === 'bool' ? { ty: inner, kind } : undefined;
}

export function checkUnary(cx: Inference, expr: ast.Expr & { kind: 'unary' }, expected: Ty | undefined): Ty {
  const operand = needed(cx.solver, check(cx, expr.operand, expected));
  if (operand.kind === 'never') return operand;
  const trait = expr.operator === '-' ? 'ops::Neg' : 'ops::Not';
  return scalarOf(cx, operand)?.ty ?? cx.solver.projectStd(operand, trait, 'Output');
}

/** In an assignment, the operator is the compound one, as in `+=`. */
export function checkBinary(
  cx: Inference,
  operator: ast.BinaryOperator,
  expr: ast.Expr & { kind: 'binary' | 'assign' },
): Ty {
  const { left: leftExpr, right: rightExpr } = expr;
  const assigns = expr.kind === 'assign';
  const { solver, table } = cx;
  if (operator === '&&' || operator === '||') {
    checkCoerced(cx, leftExpr, BOOL);
    const { diverges } = cx;
    checkCoerced(cx, rightExpr, BOOL);
    cx.diverges = diverges;
    return BOOL;
  }
  const left = cx.valueType(check(cx, leftExpr));
  const right = solver.known(cx.valueType(check(cx, rightExpr)));
  const name = TRAITS[operator];
  const compares = name === 'PartialEq' || name === 'PartialOrd';
  if (compares) checkComparison(cx, operator, { expr: leftExpr, ty: left }, { expr: rightExpr, ty: right });
  if (assigns) checkCompound(cx, operator, { expr: leftExpr, ty: left }, expr.span);
  const [first, second] = [scalarOf(cx, left), scalarOf(cx, right)];
  if (first && first.kind === second?.kind) {
    if (name !== 'Shl' && name !== 'Shr') equate(solver, first.ty, second.ty);
    return compares ? BOOL : first.ty;
  }
  if (!compares && !assigns) return solver.projectStd(left, `ops::${name}`, 'Output', [right]);
  if (table.hasVariables(left) || table.hasVariables(right)) {
    const trait = cx.declarations.stdTrait(compares ? `cmp::${name}` : `ops::${name}Assign`);
    if (trait) solver.require(left, { trait, args: [right], equalities: [] });
  }
  return compares ? BOOL : UNIT;
}

export function checkCast(cx: Inference, { operand, type, span }: ast.Expr & { kind: 'cast' }): Place {
  const { solver, table } = cx;
  const ty = cx.lower(type);
  const target = table.shallow(ty);
  const castFrom = checkPlace(cx, operand, 'read', hintForCast(target, operand));
  if (table.shallow(castFrom.ty).kind === 'ref' && scalarOf(cx, target)?.ty === target) countMismatch(solver);
  const isLeftOpen = target.kind !== 'var' && table.hasVariables(target);
  if (target.kind === 'unknown' || (isLeftOpen && table.shallow(castFrom.ty).kind !== 'pointer')) {
    tryCoerce(solver, castFrom.ty, target);
  }
  return { kind: 'temporary', castFrom, ty, span };
}

/** A cast to a number tells a literal its type, but no other expression. */
function hintForCast(target: Ty, operand: ast.Expr): Ty | undefined {
  if (operand.kind === 'paren' || operand.kind === 'unary') return hintForCast(target, operand.operand);
  if (operand.kind === 'literal') return target.kind === 'char' ? U8 : target;
  return operand.kind === 'closure' || (operand.kind === 'call' && target.kind === 'adt') ? target : undefined;
}

/** `operand?` */
export function checkTry(cx: Inference, operand: ast.Expr): Ty {
  const { solver, table } = cx;
  const ty = needed(solver, check(cx, operand));
  const returned = solver.known(cx.frame.output);
  if (isStdType(ty, 'Result') && ty.args[1] && table.hasVariables(ty.args[1])) {
    const trait = cx.declarations.stdTrait('convert::From');
    const error = isStdType(returned, 'Result') ? returned.args[1] : returned.kind === 'unknown' ? returned : undefined;
    if (trait && error) solver.require(error, { trait, args: [ty.args[1]], equalities: [] });
  }
  const [value] = isStdType(ty, 'Result') || isStdType(ty, 'Option') ? ty.args : [];
  return value ?? solver.projectStd(ty, 'ops::Try', 'Output');
}

export function checkAwait(cx: Inference, operand: ast.Expr): Ty {
  return cx.solver.projectStd(check(cx, operand), 'future::IntoFuture', 'Output');
}
