import { narrowSpan, type Span } from '../../../base/span';
import type { Arm, Attribute, Block, Expr, Pattern } from '../ast';
import type { Parser } from '../parser';
import { NO_ATTRIBUTES, parseInnerAttributes, parseOuterAttributes } from './attributes';
import { expectedAfterExpression, expectedAfterPattern } from './expected';
import {
  BEFORE_BLOCK,
  CONDITION,
  endsInBlock,
  parseExpression,
  parseExpressionIn,
  SEARCHED,
  startsOperandIn,
  STATEMENT,
  type Context,
} from './expressions';
import { checkChainEdition, checkLetsIn } from './let-slips';
import { somePattern } from './pattern-mistakes';
import { refuseAfterArmPattern, refuseComma } from './pattern-slips';
import { parsePattern } from './patterns';
import { parseBlock, parseBlockWithAttributes } from './statements';

type Flavor = (Expr & { kind: 'block' })['flavor'];

export function parseBlockExpression(p: Parser, flavor: Flavor, start: Span, label?: string): Expr {
  const { block, attributes } = parseBlockWithAttributes(p);
  const expr: Expr = { kind: 'block', flavor, label, block, span: p.since(start) };
  return attributes.length > 0 ? { ...expr, attributes } : expr;
}

export function parseLabeled(p: Parser): Expr {
  if (p.peekText(1) !== ':') p.expected('expression');
  const { name, span } = p.word();
  p.bump();
  if (p.at('loop') || p.at('while') || p.at('for')) return p.nested(() => parseLoop(p, span, name));
  return parseBlockExpression(p, 'plain', span, name);
}

export function parseLoop(p: Parser, start: Span, label?: string): Expr {
  if (p.eat('loop')) return { kind: 'loop', label, body: parseBlock(p), span: p.since(start) };
  if (p.eat('while')) {
    const condition = parseCondition(p);
    checkChainEdition(p, condition);
    return { kind: 'while', label, condition, body: parseBlock(p), span: p.since(start) };
  }
  p.expect('for');
  if (p.isKeyword()) p.eat('await');
  const pattern = parsePattern(p);
  refuseComma(p, pattern, 'in');
  if (!p.eat('in')) p.fail('missing `in` in `for` loop');
  const iterable = parseExpressionIn(p, BEFORE_BLOCK);
  return { kind: 'for', label, pattern, iterable, body: parseBlock(p), span: p.since(start) };
}

/** Reads an `else if` chain in a loop, since real ones are longer than any nesting. */
export function parseIf(p: Parser): Expr {
  const branches: { start: Span; condition: Expr; then: Block }[] = [];
  let otherwise: Expr | undefined;
  for (;;) {
    const branch = { start: p.bump(), condition: parseCondition(p), then: parseBlock(p) };
    branches.push(branch);
    checkChainEdition(p, branch.condition, p.at('else') ? undefined : branch.then);
    if (!p.eat('else')) break;
    p.link();
    if (p.at('if')) continue;
    otherwise = parseBlockExpression(p, 'plain', p.here);
    break;
  }
  for (const { start, condition, then } of branches.reverse()) {
    otherwise = { kind: 'if', condition, then, otherwise, span: p.since(start) };
  }
  return otherwise ?? p.expected('`if`');
}

function parseCondition(p: Parser, context = BEFORE_BLOCK): Expr {
  const after = p.peekText(-1) === 'while' ? 'while' : 'if';
  const condition = parseExpressionIn(p, context | CONDITION | SEARCHED);
  checkLetsIn(p, condition);
  return condition.kind === 'assign' && !condition.operator ? { ...condition, after } : condition;
}

/** `return`, `break` and their like. `become` and `do yeet` leave the function as `return` does. */
export function parseJump(p: Parser, context: Context): Expr {
  const keyword = p.text;
  const start = p.bump();
  if (keyword === 'break' || keyword === 'continue') {
    const label = p.atKind('lifetime') && p.peekText(1) !== ':' ? p.word().name : undefined;
    const hasValue = keyword === 'break' && (startsOperandIn(p, context) || p.at('...'));
    const value = hasValue ? parseExpressionIn(p, context & BEFORE_BLOCK) : undefined;
    return { kind: keyword, label, value, span: p.since(start) };
  }
  if (keyword === 'do') p.expect('yeet');
  const value = startsOperandIn(p, 0) || p.at('...') ? parseExpression(p) : undefined;
  const span = p.since(start);
  if (keyword === 'do') return { kind: 'return', value: { kind: 'error', span }, span };
  return { kind: keyword === 'yield' ? 'yield' : 'return', value, span };
}

export function parseMatch(p: Parser): Expr {
  const start = p.bump();
  return parseArms(p, parseExpressionIn(p, BEFORE_BLOCK), start);
}

export function parseArms(p: Parser, scrutinee: Expr, start: Span): Expr {
  if (!p.at('{')) p.expected('one of `.`, `?`, `{`, or an operator');
  const arms: Arm[] = [];
  const attributes = p.inside(() => {
    const inner = parseInnerAttributes(p);
    while (!p.atEnd()) arms.push(parseArmOrRecover(p));
    return inner;
  });
  const expr: Expr = { kind: 'match', scrutinee, arms, armsSpan: p.previous, span: p.since(start) };
  return attributes.length > 0 ? { ...expr, attributes } : expr;
}

/** An arm that cannot be read gets an error for a pattern, so that no verdict rests on its absence. */
function parseArmOrRecover(p: Parser): Arm {
  const start = p.here;
  const first = p.index;
  try {
    return p.at('...') && isElision(p) ? parseElidedArms(p) : parseArm(p, start);
  } catch (thrown) {
    p.recover(thrown);
    p.seek(first);
    skipArm(p);
    const span = p.since(start);
    return { attributes: NO_ATTRIBUTES, pattern: { kind: 'error', span }, body: { kind: 'error', span }, span };
  }
}

function skipArm(p: Parser): void {
  let sawArrow = false;
  while (!p.atEnd()) {
    const isBlockBody = p.at('{') && p.peekText(-1) === '=>';
    const isLast = isBlockBody || (p.at(',') && (sawArrow || p.peekText(-1) === ','));
    sawArrow ||= p.at('=>');
    p.bump();
    if (isBlockBody) p.eat(',');
    if (isLast) return;
  }
}

/** Tells a `...` that stands for arms from the start of the range `...5`. */
function isElision(p: Parser): boolean {
  return p.peekText(1) === ',' || (p.peekText(1) !== '=>' && p.peek(1)?.span.lo !== p.here.hi);
}

function parseElidedArms(p: Parser): Arm {
  const span = p.bump();
  p.eat(',');
  const lint = { kind: 'ident', text: 'unreachable_patterns', span } as const;
  const allow: Attribute = { path: 'allow', args: [{ kind: 'group', delimiter: '(', trees: [lint], span }], span };
  // Arms that follow are not hidden by it: what was left out is unknown.
  const pattern: Pattern = { kind: p.atEnd() ? 'wild' : 'error', span };
  return { attributes: [allow], pattern, body: { kind: 'elided', span }, elided: true, span: p.since(span) };
}

function parseArm(p: Parser, start: Span): Arm {
  const attributes = parseOuterAttributes(p);
  const patternStart = p.here;
  const pattern = parsePattern(p);
  const guard = p.eat('if') ? parseCondition(p, 0) : undefined;
  const expected = (): string =>
    guard ? expectedAfterExpression(guard, '=>') : expectedAfterPattern(pattern, '=>', 'if');
  const mayBeNever = (): boolean =>
    somePattern(pattern, ({ kind }) => kind === 'never' || kind === 'macro' || kind === 'error');
  let body: Expr | undefined;
  if (p.eat('=>') || (p.peekText(-1) === '..=' && p.eat('>'))) body = parseArmBody(p);
  else if (p.at('->') || p.at('=') || p.at(':')) {
    p.report(`expected ${expected()}, found ${p.found}`, p.bump(), { replacement: '=>' });
    body = parseArmBody(p);
  } else if (!p.atEnd() && !p.at(',')) {
    if (somePattern(pattern, ({ kind }) => kind === 'never') && arrowIsNext(p, 0)) reportMissingComma(p);
    else if (guard) p.expected(expected());
    else refuseAfterArmPattern(p, pattern);
  } else if (mayBeNever()) p.eat(',');
  else {
    if (!guard && p.peek(1)) refuseComma(p, pattern, '=>');
    body = { kind: 'error', span: p.since(patternStart) };
    p.report('`match` arm with no body', body.span);
    p.eat(',');
  }
  return { attributes, pattern, guard, body, span: p.since(start) };
}

/** Reads the body and its comma. A fault in the body leaves the arm's pattern standing. */
function parseArmBody(p: Parser): Expr {
  const start = p.here;
  const first = p.index;
  try {
    // Only `.` and `?` can carry a block on, so the commonest body needs no search for operators.
    const after = p.text === '{' ? p.peekText(1) : '.';
    const isBlock = after !== '.' && after !== '?';
    const body = isBlock ? parseBlockExpression(p, 'plain', start) : parseExpressionIn(p, STATEMENT);
    if (p.eat(',') || p.atEnd() || endsInBlock(body)) return body;
    if (p.at(';') && arrowIsNext(p, 1)) {
      p.report('expected one of `,`, `.`, `?`, `}`, or an operator, found `;`', p.bump(), { replacement: ',' });
    } else if (!p.at('=>') && arrowIsNext(p, 0)) {
      reportMissingComma(p);
    } else p.expected('one of `,`, `.`, `?`, `}`, or an operator');
    return body;
  } catch (thrown) {
    p.seek(first);
    while (!p.atEnd() && !p.at(',') && !p.at('=>')) p.bump();
    // The body ran into the next arm, whose pattern is lost with it.
    if (p.at('=>')) throw thrown;
    p.recover(thrown);
    const span = p.since(start);
    p.eat(',');
    return { kind: 'error', span };
  }
}

function reportMissingComma(p: Parser): void {
  const { previous } = p;
  p.report('expected `,` following `match` arm', narrowSpan(previous, previous.hi, previous.hi), { replacement: ',' });
}

/** Whether what lies `from` trees ahead is the end of the arms, or the head of another. */
function arrowIsNext(p: Parser, from: number): boolean {
  for (let distance = from; p.peek(distance); distance++) {
    const text = p.peekText(distance);
    if (text === '=>' || text === ',' || text === ';') return text === '=>';
  }
  return !p.peek(from);
}
