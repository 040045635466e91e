/** Finds the code that tests patterns among the arguments of an unknown macro, whose grammar is its own. */
import type { Edition } from '../../base/edition';
import type { Span } from '../../base/span';
import type { Attribute, Expr } from './ast';
import { parseOperand } from './grammar/operands';
import { Parser } from './parser';
import type { Group, TokenTree } from './tokens';

const SUPPLEMENTARY = 'matchscope::supplementary';

/**
 * Marks code that rustc does not compile as a function of this build, or may not. Its sites are numbered after the
 * file's others, so that the numbers in a stored study do not depend on how much of such code is found.
 */
export function supplementaryMark(span: Span): Attribute {
  return { path: SUPPLEMENTARY, args: [], span };
}

export function isSupplementary(attributes: readonly Attribute[]): boolean {
  return attributes.some(({ path }) => path === SUPPLEMENTARY);
}

const STARTS = new Set(['match', 'if', 'while', 'for', '{']);

/** Each outermost block, `match`, `if` or loop that reads as Rust. */
export function expressionsWithin({ trees, span }: Pick<Group, 'trees' | 'span'>, edition: Edition): Expr[] {
  const found: Expr[] = [];
  const p = new Parser(trees, span, edition);
  while (p.tree) {
    const { tree, index } = p;
    const expr = STARTS.has(p.text) ? soundOperand(p) : undefined;
    if (expr) found.push({ ...expr, attributes: [supplementaryMark(expr.span)] });
    else {
      if (hasTrees(tree)) found.push(...expressionsWithin(tree, edition));
      p.seek(index + 1);
    }
  }
  return found;
}

function hasTrees(tree: TokenTree): tree is Group {
  return tree.kind === 'group' && !tree.deferred;
}

function soundOperand(p: Parser): Expr | undefined {
  p.problems.length = 0;
  try {
    const expr = parseOperand(p, 0);
    return p.problems.length === 0 ? expr : undefined;
  } catch (thrown) {
    p.recover(thrown);
    return undefined;
  }
}
