/** Things that people write as patterns, and that are not. Each is named as rustc names it, and read past. */
import { narrowSpan, type Span } from '../../../base/span';
import type { Pattern } from '../ast';
import type { Parser } from '../parser';
import { atRangeOperator, parseAlternative } from './patterns';

const EXPRESSION_GOES_ON = new Set('. + - * / % ^ << >> & ? as ['.split(' '));
const AFTER_EXPRESSION = new Set('=> = , | if : ; in'.split(' '));

/** Whether `pattern`, or any pattern inside it, passes `test`. */
export function somePattern(pattern: Pattern, test: (pattern: Pattern) => boolean): boolean {
  return test(pattern) || subpatterns(pattern).some((inner) => somePattern(inner, test));
}

function subpatterns(pattern: Pattern): readonly Pattern[] {
  if ('elements' in pattern) return pattern.elements;
  if ('inner' in pattern) return [pattern.inner];
  if (pattern.kind === 'or') return pattern.alternatives;
  if (pattern.kind === 'struct') return pattern.fields.map((field) => field.pattern);
  return pattern.kind === 'ident' && pattern.sub ? [pattern.sub] : [];
}

/** Reads what follows a `mut`, which only a binding may. */
export function checkMutablePattern(p: Parser, start: Span): Pattern {
  if (p.at('mut')) {
    const repeated = p.here;
    while (p.eat('mut'));
    p.report('`mut` on a binding may not be repeated', p.since(repeated), { replacement: '' });
  }
  const pattern = p.nested(parseAlternative);
  if (pattern.kind === 'ident') return { ...pattern, mutable: true, span: p.since(start) };
  if (somePattern(pattern, ({ kind }) => kind === 'ident')) {
    p.report('`mut` must be attached to each individual binding', p.since(start));
  } else {
    const span = pattern.span.expansion === start.expansion ? narrowSpan(start, start.lo, pattern.span.lo) : start;
    p.report('`mut` must be followed by a named binding', span, { replacement: '' });
  }
  return pattern;
}

/** `Some(_) @ name`. */
export function recoverMisplacedBinding(p: Parser, left: Pattern, start: Span): Pattern {
  p.bump();
  const right = p.nested(parseAlternative);
  const span = p.since(start);
  if (right.kind === 'ident' && !right.sub) {
    p.report('pattern on wrong side of `@`', span);
    return { ...right, sub: left, span };
  }
  p.report('left-hand side of `@` must be a binding', span);
  return { kind: 'error', span };
}

/** `1 + 2` or `point.x`. Any other pattern is given back. */
export function recoverExpression(p: Parser, pattern: Pattern, start: Span): Pattern {
  if (!EXPRESSION_GOES_ON.has(p.text) || p.skimming || pattern.kind === 'wild') return pattern;
  const end = pattern.kind === 'range' ? pattern.end : undefined;
  while (!p.atEnd() && !AFTER_EXPRESSION.has(p.text) && !atRangeOperator(p)) p.bump();
  const expression = p.since(end?.span ?? start);
  const isBound = end !== undefined || atRangeOperator(p);
  p.report(`expected a pattern${isBound ? ' range bound' : ''}, found an expression`, expression, {
    advice: {
      title: 'An expression is not a pattern',
      explanation:
        'A pattern describes a shape and runs no code, so it cannot calculate, cast or read a field. Compare with the result in a guard or, if it is known when compiling, give it a name with `const`.',
    },
  });
  while (!p.atEnd() && !AFTER_EXPRESSION.has(p.text)) p.bump();
  return { kind: 'error', expression, span: p.since(start) };
}

const SIGNATURES = {
  trait: { code: 'E0642', where: 'functions without bodies' },
  extern: { code: 'E0130', where: 'foreign function declarations' },
  pointer: { code: 'E0561', where: 'function pointer types' },
} as const;

/** A signature with no body binds nothing, so its parameters can only be named. */
export function requirePlainName(p: Parser, pattern: Pattern, signature: keyof typeof SIGNATURES): void {
  if (pattern.kind === 'wild' || pattern.kind === 'error' || pattern.kind === 'macro') return;
  // In a trait, `mut` is left to a lint.
  if (pattern.kind === 'ident' && !pattern.byRef && !pattern.sub && (!pattern.mutable || signature === 'trait')) return;
  const { code, where } = SIGNATURES[signature];
  p.report(`patterns aren't allowed in ${where}`, pattern.span, { code, replacement: '_' });
}
