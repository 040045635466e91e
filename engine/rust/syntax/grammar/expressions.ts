/** Operators, by precedence climbing. What they act on is in operands.ts. */
import { joinSpans, type Span } from '../../../base/span';
import type { BinaryOperator, Expr } from '../ast';
import type { Parser } from '../parser';
import { parseOuterAttributes } from './attributes';
import { parseArms } from './control-flow';
import { LET_IS_NO_VALUE } from './let-slips';
import { parseOperand, startsExpression } from './operands';
import { parseSegment } from './paths';
import { refuseAfterLetPattern } from './pattern-slips';
import { parsePattern } from './patterns';
import { parseBorrowKind, parseTypeWithoutPlus } from './types';

/** A set of the flags below, which say what the surroundings make of an expression. */
export type Context = number;
/** A `{` after a path opens a block, not a struct. */
export const BEFORE_BLOCK = 1;
/** `let` is allowed. */
export const CONDITION = 2;
/** An expression that ends in a block ends there. */
export const STATEMENT = 4;
/** Among the operands of a condition, which will be searched for any `let` that is out of place. */
export const SEARCHED = 8;
const KEPT = BEFORE_BLOCK | SEARCHED;

const ASSIGNMENT = 1;
const RANGE = 2;
const AND = 4;
const COMPARISON = 5;
const CAST = 12;

const PRECEDENCE = new Map(
  [
    '= += -= *= /= %= ^= &= |= <<= >>=',
    '.. ..= ...',
    '||',
    '&&',
    '== != < <= > >=',
    '|',
    '^',
    '&',
    '<< >>',
    '+ -',
    '* / %',
    'as',
  ].flatMap((operators, level) => operators.split(' ').map((operator): [string, number] => [operator, level + 1])),
);

/** Whether the expression needs no `;` to be a statement, and no `,` to be an arm. */
export function endsInBlock(expr: Expr): boolean {
  switch (expr.kind) {
    case 'block':
      return expr.flavor !== 'async' && expr.flavor !== 'gen';
    case 'if':
    case 'match':
    case 'loop':
    case 'while':
    case 'for':
    case 'elided':
      return true;
    default:
      return false;
  }
}

export function parseExpression(p: Parser): Expr {
  return parseOperators(p, ASSIGNMENT, 0);
}

export function parseExpressionIn(p: Parser, context: Context): Expr {
  return parseOperators(p, ASSIGNMENT, context);
}

/** Reads an expression whose operators bind at least as tightly as `lowest`. */
function parseOperators(p: Parser, lowest: number, context: Context): Expr {
  const start = p.here;
  const isWord = p.kind === 'ident' && p.text !== 'let';
  if (p.text === '..' || p.text === '..=') return parseRange(p, undefined, start, context);
  const outerLinks = p.startChain();
  const isCaptured = p.fragment() === 'expr';
  let left = isWord ? parsePostfixed(p, start, context) : parsePrefixed(p, context);
  const isComplete = context & STATEMENT && endsInBlock(left) && !isCaptured;
  for (let last = 0; !isComplete && last !== RANGE && p.text !== '';) {
    const precedence = PRECEDENCE.get(p.text);
    if (precedence === undefined || precedence < lowest) break;
    if (precedence === COMPARISON && last === COMPARISON) p.fail('comparison operators cannot be chained');
    p.link();
    left = parseInfix(p, left, start, precedence, context);
    last = precedence;
  }
  p.endChain(outerLinks);
  return left;
}

function parseInfix(p: Parser, left: Expr, start: Span, precedence: number, context: Context): Expr {
  if (precedence === RANGE) return parseRange(p, left, start, context);
  const symbol = p.text;
  // In a macro, the operator decides whether the span lies in the macro's body or in its arguments.
  const operatorSpan = p.bump();
  const head = joinSpans(start, operatorSpan);
  if (precedence === CAST) return { kind: 'cast', operand: left, type: parseTypeWithoutPlus(p), span: p.since(head) };
  if (precedence === ASSIGNMENT) {
    const right = p.nested(() => parseOperators(p, ASSIGNMENT, context & KEPT));
    const operator = symbol === '=' ? undefined : (symbol.slice(0, -1) as BinaryOperator);
    return { kind: 'assign', operator, left, right, span: p.since(start) };
  }
  const right = parseOperators(p, precedence + 1, context & (precedence === AND ? ~STATEMENT : KEPT));
  if (symbol === '||') return { kind: 'binary', operator: symbol, left, right, operatorSpan, span: p.since(head) };
  return { kind: 'binary', operator: symbol as BinaryOperator, left, right, span: p.since(head) };
}

function parseRange(p: Parser, low: Expr | undefined, start: Span, context: Context): Expr {
  const inclusive = !p.at('..');
  if (p.at('...')) p.report('unexpected token: `...`', p.here, { replacement: '..=' });
  const operator = p.bump();
  const hasEnd = startsOperandIn(p, context);
  const end = hasEnd ? p.nested(() => parseOperators(p, RANGE + 1, context & BEFORE_BLOCK)) : undefined;
  if (inclusive && !end) p.report('inclusive range with no end', operator, { code: 'E0586', replacement: '..' });
  return { kind: 'range', start: low, end, inclusive, span: p.since(start) };
}

/** Whether an operand that may be left out is there. */
export function startsOperandIn(p: Parser, context: Context): boolean {
  return startsExpression(p) && !(context & BEFORE_BLOCK && p.at('{'));
}

function parsePrefixed(p: Parser, context: Context): Expr {
  const { text } = p;
  const start = p.here;
  switch (text) {
    case '-':
    case '!':
    case '*':
      p.bump();
      return { kind: 'unary', operator: text, operand: parsePrefixOperand(p, context), span: p.since(start) };
    case '&':
    case '&&': {
      p.eatPart('&');
      const raw = p.at('raw') && (p.peekText(1) === 'const' || p.peekText(1) === 'mut');
      if (raw) p.bump();
      const mutable = !(raw && p.eat('const')) && parseBorrowKind(p);
      return { kind: 'borrow', mutable, raw, operand: parsePrefixOperand(p, context), span: p.since(start) };
    }
    case '#': {
      const attributes = parseOuterAttributes(p);
      const expr = parsePrefixed(p, context);
      return { ...expr, attributes: [...attributes, ...(expr.attributes ?? [])] };
    }
    case 'let':
      return parseLet(p, context);
    default:
      return parsePostfixed(p, start, context);
  }
}

function parsePrefixOperand(p: Parser, context: Context): Expr {
  return p.nested(p.at('..') ? parseExpression : () => parsePrefixed(p, context & KEPT));
}

function parseLet(p: Parser, context: Context): Expr {
  const start = p.bump();
  const pattern = parsePattern(p);
  if (!p.eat('=')) refuseAfterLetPattern(p, pattern);
  const scrutinee = p.nested(() => parseOperators(p, AND + 1, context & BEFORE_BLOCK));
  if (context & CONDITION) return { kind: 'let', pattern, scrutinee, span: p.since(start) };
  if (context & SEARCHED) return { kind: 'error', isLet: true, span: p.since(start) };
  p.report('expected expression, found `let` statement', start, { advice: LET_IS_NO_VALUE });
  return { kind: 'error', span: p.since(start) };
}

function parsePostfixed(p: Parser, start: Span, context: Context): Expr {
  const isCaptured = p.fragment() === 'expr';
  let expr = parseOperand(p, context);
  for (;;) {
    const { text } = p;
    if (text === '.') {
      p.bump();
      expr = parseAfterDot(p, expr, start);
    } else if (text === '?') {
      expr = { kind: 'try', operand: expr, span: joinSpans(start, p.bump()) };
    } else if ((text !== '(' && text !== '[') || (context & STATEMENT && endsInBlock(expr) && !isCaptured)) {
      return expr;
    } else if (text === '(') {
      expr = { kind: 'call', callee: expr, args: p.list('(', parseExpression), span: p.since(start) };
    } else {
      expr = { kind: 'index', base: expr, index: p.inside(parseExpression), span: p.since(start) };
    }
    p.link();
  }
}

function parseAfterDot(p: Parser, base: Expr, start: Span): Expr {
  if (p.isName()) return parseMember(p, base, start);
  if (p.atKind('literal')) {
    const { name, span } = p.word();
    // A macro may paste `0.1`, one token, as two fields.
    const fieldOf = (inner: Expr, index: string): Expr => ({
      kind: 'field',
      base: inner,
      name: { name: index, span },
      span: p.since(start),
    });
    return name.split('.', 2).reduce(fieldOf, base);
  }
  if (p.fragment() === 'literal' || p.fragment() === 'expr') return p.inside(() => parseAfterDot(p, base, start));
  if (p.isKeyword()) {
    if (p.eat('await')) return { kind: 'await', operand: base, span: p.since(start) };
    if (p.eat('use')) return { kind: 'paren', operand: base, span: p.since(start) };
    if (p.eat('yield')) return { kind: 'yield', value: base, span: p.since(start) };
    if (p.eat('match')) return parseArms(p, base, start);
  }
  return parseMember(p, base, start);
}

function parseMember(p: Parser, base: Expr, start: Span): Expr {
  const name = parseSegment(p, 'expr');
  if (!p.at('(')) return { kind: 'field', base, name, span: p.since(start) };
  return { kind: 'method', receiver: base, method: name, args: p.list('(', parseExpression), span: p.since(start) };
}
