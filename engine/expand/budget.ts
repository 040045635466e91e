import { LIMITS, LimitPassed } from '../limits';
import type { TokenTree } from '../syntax/tokens';

/** How many more tokens may be produced by the macro calls that share it. */
export class ExpansionBudget {
  constructor(private left: number = LIMITS['macro expansion'].most) {}

  spend(tokens: number): void {
    this.left -= tokens;
    if (this.left < 0) throw new LimitPassed('macro expansion');
  }

  /** A pasted tree is shared, not copied, but whoever reads the output walks it each time. */
  spendOn(tree: TokenTree, depth = 0): void {
    this.spend(1);
    if (tree.kind !== 'group' && tree.kind !== 'fragment') return;
    if (depth > LIMITS.nesting.most) throw new LimitPassed('nesting');
    for (const inner of tree.trees) this.spendOn(inner, depth + 1);
  }
}
