/** Works out a guard for one value, where that can be done with certainty. */
import type { Site } from '../rust/patterns/site';
import { textOf } from '../rust/patterns/source';
import type * as ast from '../rust/syntax/ast';
import { binary } from '../rust/types/constants/arithmetic';
import { bind } from '../rust/types/constants/bind';
import { attempt, evaluate } from '../rust/types/constants/evaluate';
import { Budget, declare, findLocal, hintFrom, type Frame } from '../rust/types/constants/frame';
import { giveUp, NotEvaluated } from '../rust/types/constants/not-evaluated';
import { boolIn, targetIn, withoutReferences } from '../rust/types/constants/operands';
import { boolValue, kindOf, refValue, type Value } from '../rust/types/constants/value';
import { equal, runtimeMethod } from './guard-methods';
import { boundValue, type Bound } from './pattern-places';

/** Whether the guard holds, or why that is not known. */
export function evaluateGuard(
  site: Site,
  guard: ast.Expr,
  value: Value,
  bound: readonly Bound[],
): boolean | NotEvaluated {
  const { environment, scope, syntax } = site;
  const outer: Frame = { environment, scope, budget: new Budget(), runtime };
  const matched = 'scrutinee' in syntax ? withMatched(outer, syntax.scrutinee, value) : outer;
  const frame = bound.reduce((each, name) => declare(each, name.binding.name, boundValue(value, name)), matched);
  const result = attempt(() => boolValue(condition(frame, guard) !== undefined));
  return result instanceof NotEvaluated ? result : boolIn(result);
}

/** In `match (a, *b)`, the value tells what `a` and `b` are. */
function withMatched(frame: Frame, expr: ast.Expr, value: Value): Frame {
  if (expr.kind === 'paren') return withMatched(frame, expr.operand, value);
  if (expr.kind === 'borrow' && kindOf(value) === 'ref') return withMatched(frame, expr.operand, targetIn(value));
  if (expr.kind === 'unary' && expr.operator === '*') return withMatched(frame, expr.operand, refValue(value));
  if (expr.kind === 'tuple' && kindOf(value) === 'list') {
    return expr.elements.reduce(
      (each, element, index) => withMatched(each, element, value.fields[index] ?? value),
      frame,
    );
  }
  const [name, ...more] = expr.kind === 'path' ? expr.path.segments : [];
  return name && more.length === 0 ? declare(frame, name.name, value) : frame;
}

/** The frame with whatever its `let`s bind, where the condition holds. */
function condition(frame: Frame, expr: ast.Expr): Frame | undefined {
  if (expr.kind === 'let') return bind(evaluate, frame, expr.pattern, evaluate(frame, expr.scrutinee, undefined));
  if (expr.kind !== 'binary' || expr.operator !== '&&') {
    return boolIn(evaluate(frame, expr, undefined)) ? frame : undefined;
  }
  const inner = frame.budget.nested(() => condition(frame, expr.left));
  return inner && condition(inner, expr.right);
}

function runtime(frame: Frame, expr: ast.Expr): Value | undefined {
  if (expr.kind === 'path') return refuseOuterVariable(frame, expr.path);
  if (expr.kind === 'call') return refuseLocalFunction(frame, expr.callee);
  if (expr.kind === 'method') return callMethod(frame, expr);
  if (expr.kind !== 'binary' || (expr.operator !== '==' && expr.operator !== '!=')) return undefined;
  // A number on the left may need the type of the one on the right, which the rules for constants see to.
  const right = attempt(() => evaluate(frame, expr.right, undefined));
  if (right instanceof NotEvaluated || !['str', 'list', 'variant'].includes(kindOf(withoutReferences(right))))
    return undefined;
  return boolValue(equal(evaluate(frame, expr.left, undefined), right) === (expr.operator === '=='));
}

function refuseOuterVariable(frame: Frame, path: ast.Path): undefined {
  const [name, ...more] = path.segments;
  const isVariable = name && more.length === 0 && /^[\p{Ll}_]/u.test(name.name) && !findLocal(frame, path);
  return isVariable ? giveUp(`the value of \`${name.name}\` is not known`) : undefined;
}

/** A closure or a parameter may hide a function of the same name. The text before the call tells where one might. */
function refuseLocalFunction(frame: Frame, callee: ast.Expr): undefined {
  const name = callee.kind === 'path' && callee.path.segments.length === 1 && callee.path.segments[0]?.name;
  if (!name) return undefined;
  const before = textOf(frame, { ...frame.environment.owner.item.span, hi: callee.span.lo });
  const declared = [...before.matchAll(/\b(?:let|mut)\s+(?!mut\b)(\w+)\b(?!\s*\()|\b(\w+)\s*:(?!:)/g)];
  const isLocal = declared.some(([, variable, parameter]) => (variable ?? parameter) === name);
  return isLocal ? giveUp(`the value of \`${name}\` is not known`) : undefined;
}

function callMethod(frame: Frame, { receiver, method, args }: ast.Expr & { kind: 'method' }): Value | undefined {
  const [first] = args;
  if (receiver.kind === 'paren' && receiver.operand.kind === 'range' && method.name === 'contains' && first) {
    const { start, end, inclusive } = receiver.operand;
    const item = withoutReferences(evaluate(frame, first, undefined));
    const holds = (operator: ast.BinaryOperator, bound: ast.Expr | undefined): boolean =>
      !bound || boolIn(binary(operator, item, evaluate(frame, bound, hintFrom(item))));
    return boolValue(holds('>=', start) && holds(inclusive ? '<=' : '<', end));
  }
  const subject = evaluate(frame, receiver, undefined);
  return runtimeMethod(
    subject,
    method.name,
    args.map((arg) => evaluate(frame, arg, undefined)),
  );
}
