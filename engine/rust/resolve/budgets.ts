import { RunBudget } from '../../base/run-budget';

/** The work that can grow faster than the code does, counted over one look at a program. */
export class Budgets {
  /** For each call in the source, with all the calls that it leads to. */
  readonly macros = new RunBudget<object>('macro expansion', 'macro expansion in one run', 2_000);
  readonly constants = new RunBudget<object>('constant evaluation', 'constant evaluation in one run', 2_000);
  readonly matches = new RunBudget<object>('work per match', 'work on matches in one run', 20_000);

  /** Tokens, steps and cells take roughly as long as each other. It is 0 for ordinary code. */
  get spent(): number {
    return this.macros.spent + this.constants.spent + this.matches.spent;
  }
}
