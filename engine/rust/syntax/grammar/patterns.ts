import { joinSpans, narrowSpan, type Span } from '../../../base/span';
import type { Expr, FieldPattern, Path, Pattern } from '../ast';
import type { Parser } from '../parser';
import { parseOuterAttributes } from './attributes';
import { parseExpression } from './expressions';
import { parseLiteralOrNegated, parseOperand, startsLiteral } from './operands';
import { atMacroArguments, parseMacroCall, parsePath, parsePlainPath, startsPath } from './paths';
import { checkMutablePattern, recoverExpression, recoverMisplacedBinding } from './pattern-mistakes';
import { refuseAfterElement, reportGluedArrow } from './pattern-slips';
import { parseBorrowKind, skipBuiltin } from './types';

const PATTERN_STARTS = new Set('( [ & && - .. ... ..= ! _ ref mut box const'.split(' '));
const AFTER_PATTERN = new Set(['=>', 'if', '=', ':', ',', ';', 'in']);
const AFTER_PATH = new Set(['(', '{', '::', '!', '..', '..=', '...']);

export function startsPattern(p: Parser): boolean {
  const fragment = p.fragment();
  return PATTERN_STARTS.has(p.text) || startsLiteral(p) || startsPath(p) || fragment === 'pat' || fragment === 'expr';
}

/** A pattern with any alternatives. A leading `|` is part of its span, and makes an or-pattern of even one. */
export function parsePattern(p: Parser): Pattern {
  const start = p.here;
  const hasLeadingBar = eatBar(p);
  const first = parseAlternative(p);
  if (!hasLeadingBar && !atBar(p)) return first;
  const alternatives = [first];
  let end = p.previous;
  while (eatBar(p)) {
    alternatives.push(parseAlternative(p));
    end = p.previous;
  }
  return alternatives.length > 1 || hasLeadingBar ? { kind: 'or', alternatives, span: joinSpans(start, end) } : first;
}

function atBar({ text }: Parser): boolean {
  return text === '|' || text === '||';
}

function eatBar(p: Parser): boolean {
  if (!atBar(p)) return false;
  const bar = p.text;
  const span = p.bump();
  if (p.atEnd() || AFTER_PATTERN.has(p.text)) {
    p.report(`a trailing \`${bar}\` is not allowed in an or-pattern`, span, { replacement: '' });
    return false;
  }
  if (bar === '||') p.report('unexpected token `||` in pattern', span, { replacement: '|' });
  return true;
}

/** The pattern of a `let` statement or a parameter, where alternatives need parentheses. */
export function parseUndividedPattern(p: Parser, owners: '`let` bindings' | 'function parameters'): Pattern {
  const isCaptured = p.fragment() === 'pat' && p.peekText(1) !== '|';
  const pattern = parsePattern(p);
  if (pattern.kind === 'or' && !isCaptured) {
    p.report(`${owners} require top-level or-patterns in parentheses`, pattern.span);
  }
  return pattern;
}

export function parseAlternative(p: Parser): Pattern {
  const start = p.here;
  const pattern = p.kind === 'literal' ? parseAfterLiteral(p, parseOperand(p, 0), start) : parsePrimary(p, start);
  if (p.at('@')) return recoverMisplacedBinding(p, pattern, start);
  return recoverExpression(p, pattern, start);
}

function parsePrimary(p: Parser, start: Span): Pattern {
  switch (p.text) {
    case '_':
      return { kind: 'wild', span: p.bump() };
    case '!':
      return { kind: 'never', span: p.bump() };
    case '(':
      return parseTupleOrParenthesized(p, start);
    case '[':
      return { kind: 'slice', elements: p.list('[', parseSliceElement), span: start };
    case '&':
    case '&&': {
      p.eatPart('&');
      const mutable = parseBorrowKind(p);
      return { kind: 'ref', mutable, inner: parseTightOperand(p), span: p.since(start) };
    }
    case 'box':
      p.bump();
      return { kind: 'box', inner: parseTightOperand(p), span: p.since(start) };
    case '..':
    case '..=':
    case '...':
      return parseRestOrRangeTo(p, start);
    case 'mut':
      p.bump();
      if (p.at('ref')) return parseBinding(p, start, true);
      return checkMutablePattern(p, start);
    case 'ref':
      return parseBinding(p, start, false);
    case 'const':
      if (p.peekText(1) !== '{') break;
      p.bump();
      p.report('const blocks cannot be used as patterns', p.bump());
      return { kind: 'error', span: p.since(start) };
    case 'builtin':
      if (p.peekText(1) === '#') return { kind: 'error', span: skipBuiltin(p) };
  }
  if (p.isName()) {
    const isPath = AFTER_PATH.has(p.peekText(1));
    return isPath ? parseAfterPath(p, parsePlainPath(p, 'expr'), start) : parseBinding(p, start, false);
  }
  if (p.fragment() === 'pat') return p.inside(parsePattern);
  if (startsPath(p)) return parseAfterPath(p, parsePath(p, 'expr'), start);
  if (!startsLiteral(p) && p.fragment() !== 'expr') p.expected(p.isKeyword() && !p.at('in') ? 'identifier' : 'pattern');
  return parseAfterLiteral(p, parseLiteralOrNegated(p), start);
}

function parseAfterLiteral(p: Parser, expr: Expr, start: Span): Pattern {
  if (atRangeOperator(p)) return parseRange(p, expr, start);
  return expr.kind === 'error' ? { kind: 'error', span: expr.span } : { kind: 'expr', expr, span: p.since(start) };
}

/** What follows `&` or `box`, where a range needs parentheses. */
function parseTightOperand(p: Parser): Pattern {
  const isCaptured = p.fragment() === 'pat';
  const inner = p.nested(parseAlternative);
  if (inner.kind === 'range' && inner.operator !== '...' && !isCaptured) {
    p.report('the range pattern here has ambiguous interpretation', inner.span);
  }
  return inner;
}

/** An element of a tuple, a slice or a struct. One with a guard of its own is beyond what is modelled. */
function parseElement(p: Parser): Pattern {
  const pattern = parsePattern(p);
  if (!p.eat('if')) return pattern;
  const guarded = { inner: pattern, condition: parseExpression(p).span };
  return { kind: 'error', guarded, span: p.since(pattern.span) };
}

function parseTupleElement(p: Parser): Pattern {
  const element = parseElement(p);
  return p.atEnd() || p.at(',') ? element : refuseAfterElement(p, element, ')');
}

function parseSliceElement(p: Parser): Pattern {
  const element = parseElement(p);
  return p.atEnd() || p.at(',') ? element : refuseAfterElement(p, element, ']');
}

function parseTupleOrParenthesized(p: Parser, span: Span): Pattern {
  const pattern = p.inside((): Pattern => {
    const elements = p.commaSeparated(parseTupleElement);
    const inner = elements.length === 1 && p.peekText(-1) !== ',' ? elements[0] : undefined;
    return inner && inner.kind !== 'rest' ? { kind: 'paren', inner, span } : { kind: 'tuple', elements, span };
  });
  if (pattern.kind !== 'paren' || pattern.inner.kind !== 'expr' || !atRangeOperator(p)) return pattern;
  reportParenthesizedBound(p, span);
  return parseRange(p, pattern.inner.expr, span);
}

function reportParenthesizedBound(p: Parser, group: Span): void {
  p.report('range pattern bounds cannot have parentheses', narrowSpan(group, group.lo, group.lo + 1));
}

export function parseBinding(p: Parser, start: Span, mutable: boolean): Pattern {
  const byRef = p.eat('ref') ? (parseBorrowKind(p) ? 'ref mut' : 'ref') : undefined;
  const ident = p.name();
  const sub = p.eat('@') ? p.nested(parseAlternative) : undefined;
  return { kind: 'ident', ident, mutable, byRef, sub, span: p.since(start) };
}

function parseAfterPath(p: Parser, path: Path, start: Span): Pattern {
  if (p.at('(')) return { kind: 'tuple-struct', path, elements: p.list('(', parseTupleElement), span: p.since(start) };
  if (p.at('{')) {
    const { fields, rest } = p.inside(parseFields);
    return { kind: 'struct', path, fields, rest, span: p.since(start) };
  }
  if (atMacroArguments(p)) return { kind: 'macro', call: parseMacroCall(p, path, start), span: p.since(start) };
  const span = p.since(start);
  return atRangeOperator(p) ? parseRange(p, { kind: 'path', path, span }, start) : { kind: 'path', path, span };
}

function parseFields(p: Parser): { fields: FieldPattern[]; rest: boolean } {
  const fields: FieldPattern[] = [];
  let rest = false;
  while (!p.atEnd()) {
    const attributes = parseOuterAttributes(p);
    const start = p.here;
    if (p.at('..') || p.at('...') || p.at('_')) {
      if (!p.at('..')) p.report(`expected field pattern, found \`${p.text}\``, start, { replacement: '..' });
      p.bump();
      rest = true;
      if (p.at(',')) p.report('expected `}`, found `,`', p.bump());
      else if (!p.atEnd()) p.expected('`}`');
      continue;
    }
    if (p.peekText(1) === ':') {
      const name = p.atKind('literal') ? p.word() : p.name();
      p.bump();
      fields.push({ attributes, name, pattern: parseElement(p), shorthand: false, span: p.since(start) });
    } else {
      const isBoxed = p.eat('box');
      const bindingStart = p.here;
      const inner = parseBinding(p, bindingStart, p.eat('mut'));
      if (inner.kind !== 'ident' || inner.sub) p.fail('expected `,`', inner.span);
      const span = p.since(start);
      const pattern: Pattern = isBoxed ? { kind: 'box', inner, span } : inner;
      fields.push({ attributes, name: inner.ident, pattern, shorthand: true, span });
    }
    if (!p.atEnd() && !p.eat(',')) p.fail('expected `,`');
  }
  return { fields, rest };
}

export function atRangeOperator({ text }: Parser): boolean {
  return text === '..=' || text === '..' || text === '...';
}

function startsBound(p: Parser): boolean {
  return startsLiteral(p) || startsPath(p) || p.fragment() === 'expr' || p.at('(');
}

function parseBound(p: Parser): Expr {
  if (p.kind === 'literal') return parseOperand(p, 0);
  const start = p.here;
  if (p.at('(')) {
    reportParenthesizedBound(p, start);
    return p.inside(parseBound);
  }
  if (!startsPath(p)) return parseLiteralOrNegated(p);
  return { kind: 'path', path: parsePath(p, 'expr'), span: p.since(start) };
}

function parseRestOrRangeTo(p: Parser, start: Span): Pattern {
  const operator = p.text;
  p.bump();
  if (startsBound(p)) {
    if (operator === '...') p.report('range-to patterns with `...` are not allowed', start, { replacement: '..=' });
    const end = parseBound(p);
    const span = p.since(start);
    return {
      kind: 'range',
      start: undefined,
      end,
      operator: operator === '..' ? '..' : '..=',
      operatorSpan: start,
      span,
    };
  }
  if (operator === '..=') p.fail(`unexpected token: ${p.found}`);
  if (operator === '...') p.report('unexpected `...`', start, { replacement: '..' });
  return { kind: 'rest', span: start };
}

function parseRange(p: Parser, low: Expr, start: Span): Pattern {
  const operator = p.at('..') ? '..' : p.at('..=') ? '..=' : '...';
  const operatorSpan = p.bump();
  if (operator === '..=' && p.at('=') && p.here.lo === operatorSpan.hi) {
    p.report('unexpected `=` after inclusive range', joinSpans(operatorSpan, p.bump()), { replacement: '..=' });
  }
  const end = startsBound(p) ? parseBound(p) : undefined;
  if (!end && operator === '..=' && p.at('>') && p.here.lo === operatorSpan.hi) reportGluedArrow(p, operatorSpan);
  else if (!end && operator !== '..') {
    p.report('inclusive range with no end', operatorSpan, { code: 'E0586', replacement: '..' });
  }
  const span = p.since(start);
  if (low.kind === 'error' || end?.kind === 'error') return { kind: 'error', span };
  return { kind: 'range', start: low, end, operator: end ? operator : '..', operatorSpan, span };
}
