/** The one question behind every counterexample: is there a value that fits these patterns and none of those? */
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import type { RustMatch, RustWitness } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import type { Constructor, Deconstructed } from '../../usefulness/constructors';
import { toArray, type List } from '../../usefulness/list';
import { expandAlternatives, initialMatrix, type Matrix } from '../../usefulness/matrix';
import { specialize, stepOf, type SplitStep } from '../../usefulness/step';
import { applyConstructor, unconstrained } from '../../usefulness/witness';
import { plainestOf } from '../../values/sample';

export type Cell = Deconstructed<Pattern>;

/** Such a value of the matched type, as text. A part that makes no difference may be `_`. */
export function findValue(site: RustMatch, inside: readonly Cell[], outside: readonly Cell[] = []): string | undefined {
  const match = { ...site, arms: [...inside, ...outside].map((pattern) => ({ pattern, guarded: false })) };

  const search = (matrix: Matrix<Ty, Pattern>): { stack: List<RustWitness> } | undefined => {
    const takesAll = (cells: List<Cell>): boolean => toArray(cells).every(({ ctor }) => ctor.kind === 'wildcard');
    if (!inside.every((_, arm) => matrix.rows.some((row) => row.arm === arm))) return undefined;
    if (matrix.rows.some((row) => row.arm >= inside.length && takesAll(row.cells))) return undefined;
    const step = stepOf(match, matrix, true);
    if (step.kind === 'alternatives') return search(expandAlternatives(matrix));
    if (step.kind !== 'split') return { stack: undefined };

    const { type } = step.column;
    for (const branch of step.branches) {
      const isMissing = branch.ctor.kind === 'missing';
      const ctor = isMissing ? unwrittenOf(step) : branch.ctor;
      const below = ctor && search(specialize(match, matrix, step, branch));
      if (!below) continue;
      const one = ctor.kind === 'range' ? plainestOf(ctor, type).ctor : ctor;
      if (isMissing) return { stack: { head: unconstrained(match.types, type, one), tail: below.stack } };
      return { stack: applyConstructor(match.types, type, one, below.stack)[0] };
    }
    return undefined;
  };
  const found = search(initialMatrix(match))?.stack;
  return found && printWitness(found.head, PLAIN);
}

/** The patterns of the arms without a guard, among the first `count`. */
export function unguarded({ arms }: RustMatch, count = arms.length): Cell[] {
  return arms.slice(0, count).flatMap(({ pattern, guarded }) => (guarded ? [] : [pattern]));
}

function unwrittenOf({ split, emptyCases }: SplitStep<Ty>): Constructor | undefined {
  const [empty] = emptyCases === 'required' ? split.missingEmpty.first(1) : [];
  return split.missing.first(1)[0] ?? empty;
}
