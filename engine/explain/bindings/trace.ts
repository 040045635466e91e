/** Replays the rules that typed a pattern, one at a time. */
import { bindingStep, type BindingStep } from '../../rust/patterns/binding-modes';
import type { BindingMode } from '../../rust/patterns/pattern';
import { ownStep } from '../../rust/patterns/reserved-modes';
import { typedSubpatterns, type TypedPattern } from '../../rust/patterns/typed-pattern';
import type { Ty } from '../../rust/types/ty';

export interface Move {
  readonly pattern: TypedPattern;
  /** The last move of the pattern around it. */
  readonly parent: Move | undefined;
  readonly depth: number;
  /** How many pointers this pattern has looked through already. */
  readonly peeled: number;
  /** It looks through one more, rather than taking its own step. */
  readonly peels: boolean;
  readonly place: Ty;
  readonly inherited: BindingMode;
  readonly step: BindingStep;
}

/** From left to right, each pattern before its parts. */
export function traceBindings(whole: TypedPattern): Move[] {
  const moves: Move[] = [];
  function visit(pattern: TypedPattern, parent: Move | undefined): void {
    const shared = { pattern, parent, depth: parent ? parent.depth + 1 : 0 };
    let { inherited } = pattern;
    pattern.peeled.forEach((place, peeled) => {
      const step = bindingStep({ kind: 'constructor' }, place, inherited);
      moves.push({ ...shared, peeled, peels: true, place, inherited, step });
      inherited = step.mode;
    });
    const step = ownStep({ ...pattern, inherited });
    const own = { ...shared, peeled: pattern.peeled.length, peels: false, place: pattern.ty, inherited, step };
    moves.push(own);
    // What lies within a pattern that does not fit was never matched against anything.
    if (pattern.kind === 'error' || pattern.kind === 'unknown') return;
    for (const part of typedSubpatterns(pattern)) visit(part, own);
  }
  visit(whole, undefined);
  return moves;
}
