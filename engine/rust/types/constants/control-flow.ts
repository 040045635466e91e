/** Statements, branches and loops in constants and in the bodies of `const fn`s. */
import type * as ast from '../../syntax/ast';
import type { Ty } from '../ty';
import { binary } from './arithmetic';
import { bind } from './bind';
import { findLocal, hintFrom, type Evaluate, type Frame } from './frame';
import { giveUp } from './not-evaluated';
import { boolIn } from './operands';
import { UNIT_VALUE, type Value } from './value';

type ExprOf<Kind extends ast.Expr['kind']> = ast.Expr & { kind: Kind };

/** Thrown by `return`, `break` and `continue`. */
export class Jump {
  constructor(
    readonly kind: 'return' | 'break' | 'continue',
    readonly label: string | undefined,
    readonly value: Value,
  ) {}
}

export function runBlock(evaluate: Evaluate, outer: Frame, block: ast.Block, hint: Ty | undefined): Value {
  const { program, owner } = outer.environment;
  const { scope, statements } = program.openBlock(outer.scope, block, owner);
  let frame: Frame = { ...outer, scope };
  for (const statement of statements) {
    if (statement.kind === 'macro') giveUp('it uses a macro that could not be expanded');
    if (statement.kind === 'let') frame = runLet(evaluate, frame, statement);
    if (statement.kind !== 'expr') continue;
    if (statement === statements.at(-1) && !statement.semicolon) return evaluate(frame, statement.expr, hint);
    evaluate(frame, statement.expr, undefined);
  }
  return UNIT_VALUE;
}

function runLet(evaluate: Evaluate, frame: Frame, { pattern, type, init }: ast.Statement & { kind: 'let' }): Frame {
  const value = evaluate(
    frame,
    init ?? giveUp('a variable in it starts without a value'),
    type && frame.environment.lowerType(frame.scope, type),
  );
  return bind(evaluate, frame, pattern, value) ?? giveUp('a `let` in it does not match');
}

export function runIf(evaluate: Evaluate, frame: Frame, expr: ExprOf<'if'>, hint: Ty | undefined): Value {
  const inner = test(evaluate, frame, expr.condition);
  if (inner) return runBlock(evaluate, inner, expr.then, hint);
  return expr.otherwise ? evaluate(frame, expr.otherwise, hint) : UNIT_VALUE;
}

/** The frame with whatever the condition binds, where it holds. */
function test(evaluate: Evaluate, frame: Frame, condition: ast.Expr): Frame | undefined {
  if (condition.kind === 'let')
    return bind(evaluate, frame, condition.pattern, evaluate(frame, condition.scrutinee, undefined));
  return boolIn(evaluate(frame, condition, undefined)) ? frame : undefined;
}

export function runMatch(evaluate: Evaluate, frame: Frame, expr: ExprOf<'match'>, hint: Ty | undefined): Value {
  const value = evaluate(frame, expr.scrutinee, undefined);
  for (const { attributes, pattern, guard, body } of expr.arms) {
    const bound = frame.scope.crate.cfg.isEnabled(attributes) ? bind(evaluate, frame, pattern, value) : undefined;
    const inner = bound && guard ? test(evaluate, bound, guard) : bound;
    if (inner && body) return evaluate(inner, body, hint);
  }
  return giveUp('no arm of a `match` in it applies');
}

export function runLoop(evaluate: Evaluate, frame: Frame, expr: ExprOf<'loop' | 'while'>): Value {
  for (;;) {
    frame.budget.spend(1);
    const inner = expr.kind === 'while' ? test(evaluate, frame, expr.condition) : frame;
    if (!inner) return UNIT_VALUE;
    try {
      runBlock(evaluate, inner, expr.body, undefined);
    } catch (jump) {
      if (!(jump instanceof Jump) || jump.kind === 'return' || (jump.label && jump.label !== expr.label)) throw jump;
      if (jump.kind === 'break') return jump.value;
    }
  }
}

export function runAssignment(evaluate: Evaluate, frame: Frame, { left, operator, right }: ExprOf<'assign'>): Value {
  const local =
    (left.kind === 'path' ? findLocal(frame, left.path) : undefined) ?? giveUp('it assigns to part of a value');
  const isShift = operator === '<<' || operator === '>>';
  const value = evaluate(frame, right, isShift ? undefined : hintFrom(local.value));
  local.value = operator ? binary(operator, local.value, value) : value;
  return UNIT_VALUE;
}
