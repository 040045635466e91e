/** What beginners write after a pattern, out of habit from other languages. Each is explained, and mended where it can be. */
import { fix, insertAfter, insertBefore } from '../../../base/edits';
import type { Fix } from '../../../base/finding';
import { joinSpans, narrowSpan, type Span } from '../../../base/span';
import type { Pattern, SyntaxProblem } from '../ast';
import type { Parser } from '../parser';
import { expectedAfterPattern } from './expected';

type Advice = SyntaxProblem['advice'];

const COMPARISONS = new Set('== != < <= > >='.split(' '));
const GUARD_WORDS = new Set(['&&', 'and', 'when', 'where']);

/** The spans of the trees from the cursor up to one of `ends`, which must come. */
function spansUpTo(p: Parser, ...ends: readonly string[]): Span[] | undefined {
  const spans: Span[] = [];
  for (let tree = p.tree; tree; tree = p.peek(spans.length)) {
    const text = p.peekText(spans.length);
    if (ends.includes(text)) return spans;
    if (text === ';' || text === '=>') break;
    spans.push(tree.span);
  }
  return ends.includes('') ? spans : undefined;
}

export function unexpected(p: Parser, expected: string, advice: Advice): never {
  const { here } = p;
  const span = p.atKind('group') ? narrowSpan(here, here.lo, here.lo + 1) : here;
  return p.fail(`expected ${expected}, found ${p.found}`, span, advice);
}

/** `for index, name in`. `end` is what follows the whole pattern. */
export function refuseComma(p: Parser, { span }: Pattern, end: '=' | 'in' | '=>'): void {
  if (!p.at(',') || p.skimming) return;
  const rest = spansUpTo(p, end, ':', 'if') ?? [];
  const last = rest.at(-1);
  const bars = rest.filter((_, distance) => p.peekText(distance) === ',').map((comma) => ({ span: comma, text: ' |' }));
  const asTuple = last ? fix('Add parentheses', insertBefore(span, '('), insertAfter(last, ')')) : [];
  p.fail('unexpected `,` in pattern', p.here, {
    title: 'A comma does not join patterns',
    explanation: `To take a tuple apart, put its patterns in parentheses.${end === '=>' ? ' To give one arm several values, put `|` between them.' : ''}`,
    fixes: [...asTuple, ...(last && end === '=>' ? fix('Write `|` between them', ...bars) : [])],
  });
}

/** `Some(n: u8)`. */
function typeInPattern(p: Parser, { span }: Pattern, ...ends: readonly string[]): Advice {
  const last = spansUpTo(p, ...ends)?.at(-1);
  return {
    title: 'A pattern takes no type',
    explanation:
      'A variable in a pattern gets its type from the value that is matched. Only a `let` statement or a parameter states a type, after its whole pattern.',
    fixes: last ? fix('Remove the type', { span: { ...span, lo: span.hi, hi: last.hi }, text: '' }) : [],
  };
}

/** After an element of a tuple or a slice that neither a comma nor `closer` follows. */
export function refuseAfterElement(p: Parser, element: Pattern, closer: string): never {
  const advice = p.at(':') ? typeInPattern(p, element, ',', '') : undefined;
  return unexpected(p, expectedAfterPattern(element, ',', 'if', closer), advice);
}

/** After the pattern of an `if let` or a `while let` that no `=` follows. */
export function refuseAfterLetPattern(p: Parser, pattern: Pattern): never {
  refuseComma(p, pattern, '=');
  const comparing: Advice = {
    title: '`let` takes one `=`',
    explanation: 'The `=` after `let` hands the value to the pattern. `==` compares two values, and takes no pattern.',
    fixes: fix('Write `=`', { span: p.here, text: '=' }),
  };
  if (p.at('==')) return unexpected(p, '`=`', comparing);
  const advice = p.at(':') ? typeInPattern(p, pattern, '=') : undefined;
  return unexpected(p, expectedAfterPattern(pattern, '='), advice);
}

/** After the pattern of an arm that neither `if` nor `=>` follows. */
export function refuseAfterArmPattern(p: Parser, pattern: Pattern): never {
  const rest = spansUpTo(p, '=>', ',');
  const isCondition = rest !== undefined && p.peekText(rest.length) === '=>';
  const isComparison = COMPARISONS.has(p.text) && pattern.kind === 'ident';
  let fixes: Fix[] = [];
  if (isComparison) fixes = fix('Make it a guard', insertBefore(p.here, `if ${pattern.ident.name} `));
  else if (GUARD_WORDS.has(p.text)) fixes = fix('Write `if`', { span: p.here, text: 'if' });
  else if (p.isName() || p.at('(') || p.at('!')) fixes = fix('Add `if`', insertBefore(p.here, 'if '));
  const advice = {
    title: 'A condition on an arm starts with `if`',
    explanation:
      'A pattern only describes a shape. A further test on its variables is a guard, which follows the pattern after `if`, as in `n if n > 3 =>`.',
    fixes,
  };
  const isGuard = isCondition && fixes.length > 0;
  return unexpected(p, expectedAfterPattern(pattern, '=>', 'if'), isGuard ? advice : undefined);
}

/** `90..=> 'A'`, which reads as `..=` and `>`. The cursor is at the `>`. */
export function reportGluedArrow(p: Parser, operator: Span): void {
  p.report('unexpected `>` after inclusive range', p.here, {
    advice: {
      title: 'The range runs into the arrow',
      explanation: 'Without a space, `..=>` reads as `..=` and then `>`.',
      fixes: fix('Add a space', { span: joinSpans(operator, p.here), text: '.. =>' }),
    },
  });
}
