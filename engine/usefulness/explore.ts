/**
 * The usefulness algorithm, after Maranget's "Warnings for pattern matching" and as rustc runs it. One walk answers
 * two questions: which values does no arm take, and which arms does no value reach?
 *
 * Write the arms as the rows of a matrix, with a column for each place that is still to be looked at. Split the first
 * column by constructor. For each constructor keep the rows that accept it, and put its fields in the column's stead:
 * that is specialization. The constructors that no row writes behave alike, so they share one branch, `missing`.
 *
 *     match x {                 // x: Option<bool>
 *         Some(true) => ..,     // arm 1
 *         None => ..,           // arm 2
 *         Some(true) => ..,     // arm 3
 *     }
 *
 *     1 [Some(true)] ─┬─ None ── 2 []                              arm 2 takes `None`
 *     2 [None]        │
 *     3 [Some(true)]  └─ Some ── 1 [true] ─┬─ true ───── 1 []      arm 1 takes `Some(true)`
 *                                3 [true]  │             3 []
 *                                          └─ missing ── no row    nothing takes `Some(false)`
 *
 * Where no column is left, the first row takes the values that led there, so its arm is useful. Arm 3 is first at no
 * leaf, so it is unreachable. A leaf without a row stands for missing values. Going back up from it and putting each
 * constructor back gives a witness: `false`, and then `Some(false)`.
 *
 * step.ts splits and specializes, reachability.ts keeps the score of the arms, and rebuild.ts puts constructors back.
 */
import type { Constructor } from './constructors';
import { expandAlternatives, type Match, type Matrix } from './matrix';
import { Reachability } from './reachability';
import { rebuildWitnesses } from './rebuild';
import { withoutSettledRows } from './settled-rows';
import { specialize, stepOf, type SplitStep, type Step } from './step';
import { LEAF_WITNESS, NO_WITNESSES, type Witness, type Witnesses } from './witness';
import { Work } from './work';

export interface ExploreOptions<Type, Source> {
  /** Every missing value, and not only those that rustc lists. */
  readonly allWitnesses?: boolean | undefined;
  /** Leaves out the rows that cannot change the verdict. Without it, every step is one that rustc takes. */
  readonly prune?: boolean | undefined;
  readonly observer?: Observer<Type, Source> | undefined;
  /** In cells. Past it, the walk throws `LimitPassed`. */
  readonly mostWork?: number | undefined;
  /** In place of `mostWork`, where the work counts towards something larger. */
  readonly work?: Work | undefined;
}

export interface Observer<Type, Source> {
  /** `via` is the constructor that led here. Returning false leaves what is below this matrix unexplored. */
  enter(matrix: Matrix<Type, Source>, step: Step<Type, Source>, via: Constructor | undefined): boolean;
  leave?(matrix: Matrix<Type, Source>): void;
}

export class Exploration<Type, Source> {
  readonly reachability: Reachability<Source>;
  readonly work: Work;

  constructor(
    private readonly match: Match<Type, Source>,
    private readonly options: ExploreOptions<Type, Source> = {},
  ) {
    this.reachability = new Reachability(match.arms);
    this.work = options.work ?? new Work(options.mostWork);
  }

  /** Counts the witnesses of the values that no row takes, and builds the first `wanted` of them. */
  explore(whole: Matrix<Type, Source>, wanted: number, via?: Constructor): Witnesses<Type> {
    const { allWitnesses = false, prune, observer } = this.options;
    this.work.spendOnMatrix(whole.rows.length);
    const matrix = prune ? withoutSettledRows(whole, this.reachability) : whole;
    const step = stepOf(this.match, matrix, allWitnesses);
    if (observer?.enter(matrix, step, via) === false) return NO_WITNESSES;
    const witnesses = this.take(step, matrix, wanted);
    observer?.leave?.(matrix);
    return witnesses;
  }

  private take(step: Step<Type, Source>, matrix: Matrix<Type, Source>, wanted: number): Witnesses<Type> {
    switch (step.kind) {
      // No column is left: the first row without a guard takes these values, or else they are missing.
      case 'leaf':
        this.reachability.recordLeaf(matrix.rows, step.winner);
        return !step.winner && matrix.wantsWitnesses ? LEAF_WITNESS : NO_WITNESSES;
      // A row that starts with `a | b` becomes one row for `a` and one for `b`.
      case 'alternatives': {
        const expanded = expandAlternatives(matrix);
        this.reachability.recordAlternatives(expanded.rows);
        const { count, first } = this.explore(expanded, wanted);
        return { count, first: first.map((witness) => ({ stack: witness.stack, from: { branch: 0, witness } })) };
      }
      case 'split':
        return this.exploreBranches(step, matrix, wanted);
      // A `missing` branch beside this one tells all that this one could.
      case 'pruned':
        return NO_WITNESSES;
    }
  }

  /** For each constructor: specialize, explore what is left, and put the constructor back on its witnesses. */
  private exploreBranches(step: SplitStep<Type>, matrix: Matrix<Type, Source>, wanted: number): Witnesses<Type> {
    let count = 0;
    const first: Witness<Type>[] = [];
    for (const [branch, written] of step.branches.entries()) {
      const { ctor } = written;
      const stillWanted = wanted - first.length;
      const specialized = specialize(this.match, matrix, step, written);
      // How many witnesses a union makes of one depends on its fields, so all of them must be built.
      const below = this.explore(specialized, ctor.kind === 'union' ? Infinity : stillWanted, ctor);
      if (below.count === 0) continue;
      const rebuilt = rebuildWitnesses(this.match.types, step, { branch, ctor, below }, stillWanted, this.work);
      count += rebuilt.count;
      for (const witness of rebuilt.first.slice(0, stillWanted)) first.push(witness);
    }
    return { count, first };
  }
}
