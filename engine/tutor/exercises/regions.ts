/** Divides the values of a type until no pattern of a list tells two values of one region apart. */
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import type { RustMatch, RustWitness } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import type { Constructor } from '../../usefulness/constructors';
import type { List } from '../../usefulness/list';
import { expandAlternatives, initialMatrix, type Matrix } from '../../usefulness/matrix';
import { specialize, stepOf } from '../../usefulness/step';
import { applyConstructor, unconstrained } from '../../usefulness/witness';
import type { Cell } from './find-value';

const MOST_UNWRITTEN = 24;

interface Leaf {
  readonly stack: List<RustWitness>;
  readonly fits: readonly number[];
}

/** At most `most` regions, each as a pattern, with the indexes of the patterns that fit it. */
export function regionsOf(
  site: RustMatch,
  patterns: readonly Cell[],
  most: number,
): { values: string; fits: readonly number[] }[] {
  const match = { ...site, arms: patterns.map((pattern) => ({ pattern, guarded: false })) };

  function* leaves(matrix: Matrix<Ty, Pattern>): Generator<Leaf> {
    const step = stepOf(match, matrix, true);
    if (step.kind === 'alternatives') return yield* leaves(expandAlternatives(matrix));
    if (step.kind !== 'split') return yield { stack: undefined, fits: matrix.rows.map(({ arm }) => arm) };
    const {
      column: { type },
      split,
    } = step;
    const unwritten: readonly Constructor[] =
      split.written.length > 0 ? split.missing.first(MOST_UNWRITTEN) : [{ kind: 'wildcard' }];
    for (const branch of step.branches) {
      const below = specialize(match, matrix, step, branch);
      for (const ctor of branch.ctor.kind === 'missing' ? unwritten : [branch.ctor]) {
        for (const { stack, fits } of leaves(below)) {
          if (ctor === branch.ctor) yield { fits, stack: applyConstructor(match.types, type, ctor, stack)[0] };
          else yield { fits, stack: { head: unconstrained(match.types, type, ctor), tail: stack } };
        }
      }
    }
  }

  const regions = [];
  for (const { stack, fits } of leaves(initialMatrix(match))) {
    if (regions.length === most) break;
    regions.push({ values: stack ? printWitness(stack.head, PLAIN) : '_', fits });
  }
  return regions;
}
