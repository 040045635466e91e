import { LIMITS, LimitPassed } from '../../../base/limits';
import type { Scope } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import type { TypeEnvironment } from '../environment';
import type { Ty } from '../ty';
import { giveUp, giveUpAt } from './not-evaluated';
import type { Value } from './value';

/** A guard is run for many values, each on a key press. */
const MOST_STEPS_OUTSIDE_CONSTANTS = 200_000;

/** Bounds one whole evaluation, since a constant may loop or recurse for ever. */
export class Budget {
  steps = 0;
  private depth = 0;

  constructor(
    private readonly most = MOST_STEPS_OUTSIDE_CONSTANTS,
    private readonly stop: () => never = () => giveUp('it takes too long'),
    /** For a named constant: how deep the evaluations are that wait for it. */
    readonly below?: number,
  ) {}

  get wholeDepth(): number {
    return (this.below ?? 0) + this.depth;
  }

  spend(steps: number): void {
    if (this.steps + steps > this.most) this.stop();
    this.steps += steps;
  }

  nested<Result>(work: () => Result): Result {
    this.spend(1);
    if (this.depth >= LIMITS['constant depth'].most) giveUpAt(new LimitPassed('constant depth'));
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}

/** Evaluates one constant, as a piece of the program's budget. */
export function onBudget(
  { program }: TypeEnvironment,
  constant: object,
  below: number | undefined,
  work: (budget: Budget) => Value,
): Value {
  const { constants } = program.budgets;
  const budget = new Budget(constants.mostFor(constant), () => giveUpAt(constants.passedBy(constant)), below);
  try {
    return work(budget);
  } finally {
    constants.charge(constant, budget.steps);
  }
}

export interface Local {
  readonly name: string;
  value: Value;
  readonly outer: Local | undefined;
}

/** Where an expression is evaluated. */
export interface Frame {
  readonly environment: TypeEnvironment;
  readonly scope: Scope;
  readonly budget: Budget;
  /** The innermost variable, which leads to the others. */
  readonly locals?: Local | undefined;
  /** In the body of a `const fn`: its result type. */
  readonly output?: Ty | undefined;
  /** Evaluates what only runs at run time, as in a guard. Undefined leaves an expression to the rules for constants. */
  readonly runtime?: ((...args: Parameters<Evaluate>) => Value | undefined) | undefined;
}

/** `hint` is the type that the context asks for, which gives unsuffixed literals their width. */
export type Evaluate = (frame: Frame, expr: ast.Expr, hint: Ty | undefined) => Value;

export function declare(frame: Frame, name: string, value: Value): Frame {
  return { ...frame, locals: { name, value, outer: frame.locals } };
}

export function findLocal({ locals }: Frame, { segments, qualifier }: ast.Path): Local | undefined {
  if (segments.length !== 1 || qualifier) return undefined;
  let local = locals;
  while (local && local.name !== segments[0]?.name) local = local.outer;
  return local;
}

/** The type of a number, as a hint for the operand beside it. */
export function hintFrom({ type }: Value): Ty | undefined {
  return type.kind === 'int' || type.kind === 'float' ? type : undefined;
}
