import type { Scope } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import type { TypeEnvironment } from '../environment';
import type { Ty } from '../ty';
import { giveUp } from './not-evaluated';
import type { Value } from './value';

const MOST_STEPS = 200_000;
const MOST_DEPTH = 400;

/** Bounds one whole evaluation, since a constant may loop or recurse for ever. */
export class Budget {
  private steps = 0;
  private depth = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS) giveUp('it takes too long');
  }

  nested<Result>(work: () => Result): Result {
    this.spend(1);
    if (this.depth >= MOST_DEPTH) giveUp('it is nested too deeply');
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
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
