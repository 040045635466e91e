/**
 * The usefulness algorithm, after Maranget's "Warnings for pattern matching" and as rustc runs it.
 *
 * Write the arms as the rows of a matrix. Split the first column by constructor, and for each constructor keep the
 * rows that accept it, with its fields as new columns. That is specialization. For `(Some(true), _)`, `(None, _)`:
 *
 *     Some(true) _ ─┬─ None ──── _ ───────────── missing ── arm 2 takes these
 *     None       _  └─ Some(_) ─ true _ ─┬─ true ── _ ───── arm 1 takes these
 *                                        └─ missing (false) ── no row is left
 *
 * Where no column is left, the first row takes the values that led there, so its arm is useful. Where no row is
 * left, those values are missing, and putting the constructors back gives a witness: `(Some(false), _)`.
 */
import { LIMITS, LimitPassed } from '../base/limits';
import type { Constructor } from './constructors';
import { expandAlternatives, type Match, type Matrix } from './matrix';
import { Reachability } from './reachability';
import { LoneWildcards, soleLeafRow, withoutSettledRows } from './shortcuts';
import type { Written } from './split';
import { specialize, stepOf, type SplitStep, type Step } from './step';
import { applyConstructor, LEAF_WITNESS, NO_WITNESSES, unconstrained, type Witness, type Witnesses } from './witness';

export interface Observer<Type, Source> {
  /** `via` is the constructor that led here. Returning false leaves what is below this matrix unexplored. */
  enter(matrix: Matrix<Type, Source>, step: Step<Type, Source>, via: Constructor | undefined): boolean;
  leave?(matrix: Matrix<Type, Source>): void;
}

/** What a matrix costs besides its cells, counted in cells. */
const COST_OF_A_MATRIX = 8;

export class Exploration<Type, Source> {
  readonly reachability: Reachability<Source>;
  private readonly loneWildcards: LoneWildcards<Type>;
  /** In cells. */
  work = 0;

  constructor(
    private readonly match: Match<Type, Source>,
    private readonly allWitnesses: boolean,
    private readonly mostWork: number = LIMITS['work per match'].most,
  ) {
    this.reachability = new Reachability(match.arms);
    this.loneWildcards = new LoneWildcards(match.types);
  }

  /** Finds the values that no row takes, and builds the first `wanted` of them. */
  explore(
    whole: Matrix<Type, Source>,
    wanted: number,
    observer?: Observer<Type, Source>,
    via?: Constructor,
  ): Witnesses<Type> {
    this.spend(whole.rows.length + COST_OF_A_MATRIX);
    const matrix = observer ? whole : withoutSettledRows(whole, this.reachability);
    if (!matrix) return NO_WITNESSES;
    if (!observer && this.loneWildcards.areReached(matrix)) {
      this.reachability.recordLeaf(matrix.rows, undefined);
      return NO_WITNESSES;
    }
    const step = stepOf(this.match, matrix, this.allWitnesses);
    if (observer?.enter(matrix, step, via) === false) return NO_WITNESSES;
    let witnesses: Witnesses<Type> = NO_WITNESSES;
    if (step.kind === 'leaf') {
      this.reachability.recordLeaf(matrix.rows, step.winner);
      if (!step.winner && matrix.wantsWitnesses) witnesses = LEAF_WITNESS;
    } else if (step.kind === 'alternatives') {
      const expanded = expandAlternatives(matrix);
      this.reachability.recordAlternatives(expanded.rows);
      const { count, first } = this.explore(expanded, wanted, observer);
      witnesses = { count, first: first.map((witness) => ({ stack: witness.stack, from: { branch: 0, witness } })) };
    } else if (step.kind === 'split') {
      witnesses = this.exploreBranches(matrix, step, wanted, observer);
    }
    observer?.leave?.(matrix);
    return witnesses;
  }

  private exploreBranches(
    matrix: Matrix<Type, Source>,
    step: SplitStep<Type>,
    wanted: number,
    observer: Observer<Type, Source> | undefined,
  ): Witnesses<Type> {
    let count = 0;
    const first: Witness<Type>[] = [];
    let index = -1;
    for (const branch of step.branches) {
      index++;
      const soleRow = observer ? undefined : soleLeafRow(this.match, matrix, step, branch);
      if (soleRow) {
        this.reachability.recordReached(soleRow);
        continue;
      }
      const stillWanted = wanted - first.length;
      const child = specialize(this.match, matrix, step, branch, !observer);
      // How many witnesses a union makes of one depends on its fields, so all of them must be built.
      const found = this.explore(child, branch.ctor.kind === 'union' ? Infinity : stillWanted, observer, branch.ctor);
      if (found.count > 0) {
        const rebuilt = this.rebuild(step, branch, index, found, stillWanted);
        count += rebuilt.count;
        for (const witness of rebuilt.first) if (first.length < wanted) first.push(witness);
      }
    }
    return count === 0 ? NO_WITNESSES : { count, first };
  }

  /** Turns the witnesses of a branch into witnesses of the matrix above it. */
  private rebuild(
    { column, reported }: SplitStep<Type>,
    { ctor }: Written,
    branch: number,
    below: Witnesses<Type>,
    wanted: number,
  ): Witnesses<Type> {
    const { types } = this.match;
    if (ctor.kind !== 'missing') {
      const first = below.first.flatMap((witness) =>
        applyConstructor(types, column.type, ctor, witness.stack).map((stack) => ({
          stack,
          from: { branch, witness },
        })),
      );
      this.spend(first.length * COST_OF_A_MATRIX);
      return { count: ctor.kind === 'union' ? first.length : below.count, first };
    }
    const first = reported.first(Math.ceil(wanted / below.count)).flatMap((each) => {
      this.spend(below.first.length * COST_OF_A_MATRIX);
      const head = unconstrained(types, column.type, each);
      return below.first.map((witness) => ({ stack: { head, tail: witness.stack }, from: { branch, witness } }));
    });
    return { count: reported.count * below.count, first };
  }

  private spend(cells: number): void {
    this.work += cells;
    if (this.work > this.mostWork) throw new LimitPassed('work per match');
  }
}
