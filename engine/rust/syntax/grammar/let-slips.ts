/** A `let` where none may stand, and a `let` statement that was meant to test something. */
import { fix, insertAfter, insertBefore } from '../../../base/edits';
import type { Fix } from '../../../base/finding';
import { narrowSpan, type Span } from '../../../base/span';
import type { Block, Expr, Pattern, Statement } from '../ast';
import type { Parser } from '../parser';
import type { TokenTree } from '../tokens';
import { expectedAfterExpression } from './expected';
import { somePattern } from './pattern-mistakes';
import { unexpected } from './pattern-slips';

export const LET_IS_NO_VALUE = {
  title: 'A `let` is not a value',
  explanation:
    'A `let` can test a pattern only directly after `if` or `while`, alone or joined to other tests by `&&`. To get a `bool` from a pattern, use `matches!(value, pattern)`.',
};

function parenthesized(span: Span): Fix[] {
  return fix('Add parentheses', insertBefore(span, '('), insertAfter(span, ')'));
}

/** The operands in which a `let` of a condition may lie hidden. */
function operandsOf(expr: Expr): readonly Expr[] {
  if ('left' in expr) return [expr.left, expr.right];
  if ('operand' in expr) return [expr.operand];
  if (expr.kind === 'tuple') return expr.elements;
  if (expr.kind === 'range') return expr.start ? [expr.start] : [];
  if (expr.kind === 'call') return [expr.callee];
  if (expr.kind === 'method') return [expr.receiver];
  return expr.kind === 'field' || expr.kind === 'index' ? [expr.base] : [];
}

/** Reports each `let` of a condition or a guard that more than `&&` leads to. `barrier` is what else does. */
export function checkLetsIn(p: Parser, expr: Expr, barrier?: Expr): void {
  if (expr.kind === 'let' || (expr.kind === 'error' && expr.isLet)) {
    if (barrier) reportMisplacedLet(p, expr.span, barrier);
    return;
  }
  const operator = expr.kind === 'binary' ? expr.operator : undefined;
  const isOr = operator === '||' && (!barrier || (barrier.kind === 'binary' && barrier.operator === '||'));
  const inner = operator === '&&' ? barrier : isOr || !barrier ? expr : barrier.kind === 'binary' ? expr : barrier;
  for (const operand of operandsOf(expr)) checkLetsIn(p, operand, inner);
}

function reportMisplacedLet(p: Parser, span: Span, barrier: Expr): void {
  if (barrier.kind === 'binary' && barrier.operator === '||' && barrier.operatorSpan) {
    const explanation =
      'If only the other side of `||` were true, the variables of the pattern would have no values. Use `matches!(value, pattern)` where it binds none, `|` within one pattern, or `else if`.';
    const advice = { title: 'A `let` cannot be joined by `||`', explanation };
    return p.report('`||` operators are not supported in let chain conditions', barrier.operatorSpan, { advice });
  }
  const { lo, hi } = barrier.span;
  const ends = [narrowSpan(barrier.span, lo, lo + 1), narrowSpan(barrier.span, hi - 1, hi)];
  const isWrapped = barrier.kind === 'paren' && barrier.operand.span === span;
  const fixes = isWrapped ? fix('Remove the parentheses', ...ends.map((end) => ({ span: end, text: '' }))) : [];
  p.report('expected expression, found `let` statement', span, { advice: { ...LET_IS_NO_VALUE, fixes } });
}

function conjuncts(expr: Expr): Expr[] {
  return expr.kind === 'binary' && expr.operator === '&&' ? [...conjuncts(expr.left), expr.right] : [expr];
}

/** `nestable` is the block of an `if` without an `else`, whose tests can be made one inside the other. */
export function checkChainEdition(p: Parser, condition: Expr, nestable?: Block): void {
  if (condition.kind !== 'binary' || condition.operator !== '&&') return;
  const tests = conjuncts(condition);
  const early = tests.filter(({ kind, span }) => kind === 'let' && p.editionAt(span) < 2024);
  if (early.length === 0) return;
  const cuts = tests.slice(1).flatMap((test, index) => {
    const before = tests[index] ?? test;
    const span = { ...test.span, lo: before.span.hi, hi: test.span.lo };
    return test.kind === 'let' || before.kind === 'let' ? [{ span, text: ' { if ' }] : [];
  });
  const fixes = nestable ? fix('Nest the tests', ...cuts, insertAfter(nestable.span, ' }'.repeat(cuts.length))) : [];
  for (const { span } of early) {
    const explanation = `Joining a \`let\` to other tests with \`&&\` came with edition 2024, and this code is read as edition ${p.editionAt(span)}. Set \`edition = "2024"\` in Cargo.toml (for a lone file, choose that edition, or pass \`--edition 2024\`), or put one \`if\` inside another.`;
    const advice = { title: 'This needs edition 2024', explanation, fixes };
    p.report('let chains are only allowed in Rust 2024 or later', span, { advice });
  }
}

/** The cursor is at the `else` that follows `init`. */
export function checkBeforeElse(p: Parser, init: Expr): void {
  const fixes = parenthesized(init.span);
  const title = 'This value needs parentheses before `else`';
  if (p.fragment(-1) === 'expr') return;
  if (init.kind === 'binary' && (init.operator === '&&' || init.operator === '||')) {
    const explanation = `Without them, \`let … = a ${init.operator} b\` would read like a chain of tests, as it does after \`if\`.`;
    p.report(`a \`${init.operator}\` expression cannot be directly assigned in \`let...else\``, init.span, {
      advice: { title, explanation, fixes },
    });
  }
  if (p.peekText(-1) !== '{') return;
  const { previous } = p;
  const explanation = 'Without them, `} else {` would read like the second half of an `if`.';
  const brace = narrowSpan(previous, previous.hi - 1, previous.hi);
  p.report('right curly brace `}` before `else` in a `let...else` statement not allowed', brace, {
    advice: { title, explanation, fixes },
  });
}

function hasWord(trees: readonly TokenTree[], test: (word: string) => boolean): boolean {
  return trees.some((tree) => ('trees' in tree ? hasWord(tree.trees, test) : tree.text.split(/\W/).some(test)));
}

function binds(pattern: Pattern, name: string): boolean {
  return somePattern(pattern, (part) => part.kind === 'ident' && part.ident.name === name);
}

/** After the value of a `let` that no `;` follows. Before a block, an `if` or an `else` was forgotten. */
export function refuseAfterLet(p: Parser, { pattern, span }: Statement & { kind: 'let' }, init: Expr): never {
  const expected = expectedAfterExpression(init, ';', 'else');
  const block = p.tree;
  if (block?.kind !== 'group' || block.delimiter !== '{') return unexpected(p, expected, undefined);
  const leaves = hasWord(block.trees, (word) => ['return', 'break', 'continue', 'panic'].includes(word));
  const isElse = leaves && p.peekText(1) !== 'else' && !hasWord(block.trees, (word) => binds(pattern, word));
  const end = p.peekText(1) === ';' ? [] : [insertAfter(block.span, ';')];
  return unexpected(p, expected, {
    title: 'A plain `let` takes no block',
    explanation:
      'To run the block when the pattern matches, write `if let`. To run it when the pattern does not, put `else` before it.',
    fixes: isElse
      ? fix('Add `else`', insertBefore(block.span, 'else '), ...end)
      : fix('Add `if`', insertBefore(span, 'if ')),
  });
}
