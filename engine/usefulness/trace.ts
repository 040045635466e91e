/** The tree of matrices that the algorithm visits, as an observer saw it. It is recorded one level at a time. */
import type { Constructor } from './constructors';
import { Exploration, type Observer } from './explore';
import { initialMatrix, type Match, type Matrix } from './matrix';
import type { Step } from './step';

export interface TraceNode<Type, Source> {
  readonly matrix: Matrix<Type, Source>;
  readonly step: Step<Type, Source>;
  /** The constructor that led here. Absent at the root, and after or-patterns were expanded. */
  readonly via: Constructor | undefined;
  /** One for each of a split's `branches`, or one for `alternatives`. A witness's `from.branch` indexes them. */
  children(): readonly TraceNode<Type, Source>[];
}

export function traceMatch<Type, Source>(match: Match<Type, Source>, allWitnesses = false): TraceNode<Type, Source> {
  /** Runs the algorithm from `start`, and records the matrices that it visits at one depth. */
  const recordLevel = (start: Matrix<Type, Source>, depth: number): TraceNode<Type, Source>[] => {
    const level: TraceNode<Type, Source>[] = [];
    const observer: Observer<Type, Source> = {
      enter(matrix, step, via) {
        if (matrix.depth < depth) return true;
        let children: TraceNode<Type, Source>[] | undefined;
        level.push({ matrix, step, via, children: () => (children ??= recordLevel(matrix, depth + 1)) });
        return false;
      },
    };
    new Exploration(match, { allWitnesses, observer }).explore(start, 0);
    return level;
  };
  const [root] = recordLevel(initialMatrix(match), 0);
  if (!root) throw new Error('The algorithm always visits the first matrix.');
  return root;
}
