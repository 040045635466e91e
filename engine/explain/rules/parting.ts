/** Runs the algorithm under several rule sets in step, to find the first matrix that they treat differently. */
import type { RustMatch } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import type { SplitStep } from '../../usefulness/step';
import { traceMatch, type TraceNode } from '../../usefulness/trace';

const MOST_VISITS = 2000;

/** The same split under each of the matches. One that changes what is missing is preferred to one that does not. */
export function partingOf(matches: readonly RustMatch[]): SplitStep<Ty>[] | undefined {
  const roots = matches.map((match) => traceMatch(match));
  return (
    firstDifference(roots, (step) => step.reported.count) ??
    firstDifference(roots, (step) => (step.split.missingEmpty.count > 0 ? step.emptyCases : ''))
  );
}

function firstDifference(
  roots: readonly TraceNode<Ty, Pattern>[],
  outcomeOf: (step: SplitStep<Ty>) => unknown,
): SplitStep<Ty>[] | undefined {
  let visits = 0;
  const search = (nodes: readonly TraceNode<Ty, Pattern>[]): SplitStep<Ty>[] | undefined => {
    const steps = nodes.flatMap(({ step }) => (step.kind === 'split' ? [step] : []));
    if (steps.length === nodes.length && new Set(steps.map(outcomeOf)).size > 1) return steps;
    for (let branch = 0; ++visits < MOST_VISITS; branch++) {
      const children = nodes.flatMap((node) => node.children()[branch] ?? []);
      if (children.length < nodes.length) break;
      const found = search(children);
      if (found) return found;
    }
    return undefined;
  };
  return search(roots);
}
