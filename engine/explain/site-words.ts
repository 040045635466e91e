/** What a site does with a value, in words that suit its kind. */
import type { Prose } from '../base/finding';
import type { Site } from '../rust/patterns/site';

/** What happens when the pattern does not match, at a site where it need not. */
export function otherwiseOf({ kind }: Site): Prose | undefined {
  switch (kind) {
    case 'let-else':
      return 'the `else` runs';
    case 'if-let':
      return 'the block is skipped';
    case 'while-let':
      return 'the loop ends';
    case 'let-chain':
      return 'the condition fails';
    case 'if-let-guard':
      return 'the guard fails';
    default:
      return undefined;
  }
}
