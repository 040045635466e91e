import type { Span } from '../../../base/span';
import type { Expr, FieldExpr, Param, Path } from '../ast';
import { readLiteral } from '../literals';
import { Parser } from '../parser';
import type { Group } from '../tokens';
import { parseOuterAttributes } from './attributes';
import { parseBlockExpression, parseIf, parseJump, parseLabeled, parseLoop, parseMatch } from './control-flow';
import { BEFORE_BLOCK, parseExpression, parseExpressionIn, SEARCHED, type Context } from './expressions';
import { skipBinder, startsGenerics } from './generics';
import { parseMacroCall, parsePath, pathOfName, startsPath } from './paths';
import { parseAlternative } from './patterns';
import { startsBlock } from './statements';
import { parseType, skipBuiltin } from './types';

const EXPRESSION_STARTS = new Set(
  `( [ { ! - * & && | || .. ..= # _ async become break const continue do for gen if let loop match move return static
  try unsafe while yield`.split(/\s+/),
);

export function startsExpression(p: Parser): boolean {
  if (EXPRESSION_STARTS.has(p.text) || startsLiteral(p) || p.atKind('lifetime')) return true;
  const fragment = p.fragment();
  return fragment ? fragment === 'expr' || fragment === 'block' || fragment === 'path' : startsPath(p);
}

export function startsLiteral(p: Parser): boolean {
  return p.atKind('literal') || p.at('-') || p.at('true') || p.at('false') || p.fragment() === 'literal';
}

/** A literal as a pattern or a generic argument has it. A macro may put any expression in its place. */
export function parseLiteralOrNegated(p: Parser): Expr {
  const start = p.here;
  const isNegated = p.eat('-');
  if (p.at('-') || (!startsLiteral(p) && p.fragment() !== 'expr')) p.fail(`unexpected token: ${p.found}`);
  const operand = parseOperand(p, 0);
  if (!isNegated || operand.kind === 'error') return operand;
  return { kind: 'unary', operator: '-', operand, span: p.since(start) };
}

export function parseOperand(p: Parser, context: Context): Expr {
  const { tree } = p;
  switch (tree?.kind) {
    case 'ident':
      if (tree.text !== 'self' && p.isKeyword()) return parseKeywordExpression(p, context);
      if (tree.text === 'builtin' && p.peekText(1) === '#') return { kind: 'error', span: skipBuiltin(p) };
      break;
    case 'literal': {
      const literal = readLiteral(tree);
      const span = p.bump();
      if ('kind' in literal) return { kind: 'literal', literal, span };
      p.problems.push(literal);
      return { kind: 'error', span };
    }
    case 'group':
      if (tree.deferred) return deferTable(tree, p.bump());
      if (tree.delimiter === '{') return parseBlockExpression(p, 'plain', tree.span);
      return p.inside(
        tree.delimiter === '(' ? () => parseTuple(p, tree.span, context & SEARCHED) : () => parseArray(p, tree.span),
      );
    case 'lifetime':
      return parseLabeled(p);
    case 'fragment':
      if (tree.fragment === 'block') return parseBlockExpression(p, 'plain', tree.span);
      if (tree.fragment !== 'expr' && tree.fragment !== 'literal') break;
      return p.skimming ? { kind: 'error', span: p.bump() } : p.inside(parseExpression);
    case 'punct':
      if (p.at('|') || p.at('||')) return parseClosure(p, context);
      if (p.at('...')) return { kind: 'elided', span: p.bump() };
  }
  return parsePathExpression(p, context);
}

function parseKeywordExpression(p: Parser, context: Context): Expr {
  const start = p.here;
  const keyword = p.text;
  switch (keyword) {
    case 'true':
    case 'false':
      return { kind: 'literal', literal: { kind: 'bool', value: keyword === 'true' }, span: p.bump() };
    case 'if':
      return p.nested(parseIf);
    case 'match':
      return p.nested(parseMatch);
    case 'for':
      return startsGenerics(p, 1) ? parseClosure(p, context) : p.nested(() => parseLoop(p, start));
    case 'while':
    case 'loop':
      return p.nested(() => parseLoop(p, start));
    case 'return':
    case 'break':
    case 'continue':
    case 'yield':
    case 'become':
    case 'do':
      return p.nested(() => parseJump(p, context));
    case 'try':
      if (p.peekText(1) === '!') p.fail('use of deprecated `try` macro');
      p.bump();
      if (p.eat('bikeshed')) parseType(p);
      return parseBlockExpression(p, 'try', start);
    case 'unsafe':
      p.bump();
      return parseBlockExpression(p, keyword, start);
    case 'const':
    case 'async':
    case 'gen': {
      let distance = p.peekText(1) === 'gen' ? 2 : 1;
      const flavor = distance === 2 ? 'gen' : keyword;
      if (p.peekText(distance) === 'move' || p.peekText(distance) === 'use') distance++;
      if (!startsBlock(p, distance)) return parseClosure(p, context);
      p.seek(p.index + distance);
      return parseBlockExpression(p, flavor, start);
    }
    case 'move':
    case 'static':
    case 'use':
      return parseClosure(p, context);
    case '_':
      return { kind: 'underscore', span: p.bump() };
    default:
      return parsePathExpression(p, context);
  }
}

function parseTuple(p: Parser, span: Span, context: Context): Expr {
  const elements = p.commaSeparated(context ? () => parseExpressionIn(p, context) : parseExpression);
  const operand = elements.length === 1 && p.peekText(-1) !== ',' ? elements[0] : undefined;
  return operand ? { kind: 'paren', operand, span } : { kind: 'tuple', elements, span };
}

function parseArray(p: Parser, span: Span): Expr {
  if (p.atEnd()) return { kind: 'array', elements: [], span };
  const element = parseExpression(p);
  if (p.eat(';')) return { kind: 'repeat', element, length: parseExpression(p), span };
  if (!p.atEnd() && !p.eat(',')) p.expected('one of `,`, `.`, `;`, `?`, `]`, or an operator');
  return { kind: 'array', elements: [element].concat(p.commaSeparated(parseExpression)), span };
}

function deferTable(group: Group, span: Span): Expr {
  let elements: Expr[] | undefined;
  return {
    kind: 'array',
    table: true,
    get elements() {
      // Literals read alike in every edition.
      return (elements ??= new Parser(group.trees, span, 2021).commaSeparated(parseExpression));
    },
    span,
  };
}

function parsePathExpression(p: Parser, context: Context): Expr {
  if (!startsPath(p)) p.expected('expression');
  const start = p.here;
  const isCaptured = p.atKind('fragment');
  const path = parsePath(p, 'expr');
  if (p.at('!')) return { kind: 'macro', call: parseMacroCall(p, path, start), span: p.since(start) };
  if (p.at('{') && !(context & BEFORE_BLOCK)) return parseStruct(p, path, start);
  return { kind: 'path', path, span: isCaptured ? p.since(start) : path.span };
}

function parseStruct(p: Parser, path: Path, start: Span): Expr {
  const fields: FieldExpr[] = [];
  let base: Expr | undefined;
  let rest = false;
  p.list('{', () => {
    if (p.at('...')) base = parseExpression(p);
    else if (!p.eat('..')) fields.push(parseField(p));
    else if (p.atEnd()) rest = true;
    else base = parseExpression(p);
  });
  // Left of `=`, a base is an error of its own, and the fields that it stands for are not missing.
  rest ||= base !== undefined && p.at('=');
  return { kind: 'struct', path, fields, base, rest, span: p.since(start) };
}

function parseField(p: Parser): FieldExpr {
  const attributes = parseOuterAttributes(p);
  const start = p.here;
  const name = p.atKind('literal') && p.peekText(1) === ':' ? p.word() : p.name();
  const value: Expr = p.eat(':') ? parseExpression(p) : { kind: 'path', path: pathOfName(name), span: name.span };
  return { attributes, name, value, span: p.since(start) };
}

function parseClosure(p: Parser, context: Context): Expr {
  const start = p.here;
  if (p.at('for')) skipBinder(p);
  p.eat('const');
  p.eat('static');
  const async = p.eat('async');
  p.eat('gen');
  if (!p.eat('move')) p.eat('use');
  if (!p.eatPart('|')) p.expected('one of `|` or `||`');
  const params: Param[] = [];
  while (!p.eatPart('|')) {
    const attributes = parseOuterAttributes(p);
    params.push({ attributes, pattern: parseAlternative(p), type: p.eat(':') ? parseType(p) : undefined });
    if (!p.eat(',') && !p.text.startsWith('|')) p.expected('one of `,` or `|`');
  }
  const output = p.eat('->') ? parseType(p) : undefined;
  const body = output
    ? parseBlockExpression(p, 'plain', p.here)
    : p.nested(() => parseExpressionIn(p, context & BEFORE_BLOCK));
  return { kind: 'closure', async, params, output, body, span: p.since(start) };
}
