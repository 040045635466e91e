import { LIMITS, LimitPassed } from '../../base/limits';
import type { TokenTree } from '../syntax/tokens';

/** Counts the tokens produced by the macro calls that share it. */
export class ExpansionBudget {
  spent = 0;

  constructor(private readonly most: number = LIMITS['macro expansion'].most) {}

  spend(tokens: number): void {
    this.spent += tokens;
    if (this.spent > this.most) throw new LimitPassed('macro expansion');
  }

  /** A pasted tree is shared, not copied, but whoever reads the output walks it each time. */
  spendOn(tree: TokenTree, depth = 0): void {
    this.spend(1);
    if (tree.kind !== 'group' && tree.kind !== 'fragment') return;
    if (depth > LIMITS.nesting.most) throw new LimitPassed('nesting');
    for (const inner of tree.trees) this.spendOn(inner, depth + 1);
  }
}
