import { narrowSpan, type Span } from '../../../base/span';
import type { Attribute, Block, Expr, Pattern, Statement, Type } from '../ast';
import type { Parser } from '../parser';
import { NO_ATTRIBUTES, parseInnerAttributes, parseOuterAttributes } from './attributes';
import { endsInBlock, parseExpression, parseExpressionIn, STATEMENT } from './expressions';
import { parseItemAfter, startsItem } from './items';
import { checkBeforeElse, refuseAfterLet } from './let-slips';
import { startsExpression } from './operands';
import { startsMacroCall, parseMacroCall, parsePath } from './paths';
import { refuseComma } from './pattern-slips';
import { parseUndividedPattern } from './patterns';
import { parseType } from './types';

/** A block, and the inner attributes at its start. */
interface MarkedBlock {
  readonly block: Block;
  readonly attributes: readonly Attribute[];
}

const NO_STATEMENTS: readonly Statement[] = [];

export function startsBlock(p: Parser, distance = 0): boolean {
  return p.peekText(distance) === '{' || p.fragment(distance) === 'block';
}

export function parseBlock(p: Parser): Block {
  return parseBlockWithAttributes(p).block;
}

export function parseBlockWithAttributes(p: Parser): MarkedBlock {
  const { tree } = p;
  if (tree?.kind === 'fragment' && tree.fragment === 'block') {
    return p.skimming ? marked(NO_STATEMENTS, p.bump(), NO_ATTRIBUTES) : p.inside(parseBlockWithAttributes);
  }
  if (tree?.kind !== 'group' || tree.delimiter !== '{') return p.expected('`{`');
  if (tree.trees.length === 0) return marked(NO_STATEMENTS, p.bump(), NO_ATTRIBUTES);
  return p.inside(() => {
    const attributes = parseInnerAttributes(p);
    return marked(parseStatements(p), tree.span, attributes);
  });
}

function marked(statements: readonly Statement[], span: Span, attributes: readonly Attribute[]): MarkedBlock {
  const block = { statements, span };
  return { block, attributes };
}

export function parseStatements(p: Parser): Statement[] {
  const statements: Statement[] = [];
  while (!p.atEnd()) if (!p.eat(';')) statements.push(parseStatementOrRecover(p));
  // The copy has no spare room, and the tree lives long.
  return statements.slice();
}

/** A statement that cannot be read becomes an error expression, so that its block's type is unknown. */
export function parseStatementOrRecover(p: Parser): Statement {
  const start = p.here;
  const first = p.index;
  try {
    return terminate(p, parseStatement(p));
  } catch (thrown) {
    p.recover(thrown);
    if (p.index === first) p.bump();
    skipStatement(p);
    p.eat(';');
    const span = p.since(start);
    return { kind: 'expr', expr: { kind: 'error', span }, semicolon: false, attributes: NO_ATTRIBUTES, span };
  }
}

/** Skips to a `;`, or to what looks like the start of another statement. */
function skipStatement(p: Parser): void {
  while (!p.atEnd() && !p.at(';')) {
    const before = p.peekText(-1);
    if (p.at('let') && before !== 'if' && before !== 'while' && before !== '&&') return;
    if (before === '{' && (p.at('#') || (p.atKind('ident') && !p.at('else') && !p.at('as')))) return;
    if (p.at('fn') && p.isName(1)) return;
    p.bump();
  }
}

/** Reads a statement up to its semicolon, as `$s:stmt` does. */
export function parseStatement(p: Parser): Statement {
  const outerStart = p.here;
  const attributes = parseOuterAttributes(p);
  const start = p.here;
  if (p.fragment() === 'stmt') {
    const statement = p.inside(parseStatement);
    return attributes.length > 0 ? { ...statement, attributes: [...attributes, ...statement.attributes] } : statement;
  }
  if (p.at('super') && p.peekText(1) === 'let') p.bump();
  if (p.at('let')) return parseLet(p, attributes, start);
  if (startsItem(p)) {
    const item = parseItemAfter(p, attributes, outerStart);
    return { kind: 'item', item, attributes, span: item.span };
  }
  if (startsMacroCall(p)) {
    const first = p.index;
    const call = parseMacroCall(p, parsePath(p, 'module'), start);
    const standsAlone = call.body.delimiter === '{' ? !p.at('.') && !p.at('?') : p.at(';') || p.atEnd();
    if (standsAlone) return { kind: 'macro', call, semicolon: false, attributes, span: call.span };
    p.seek(first);
  }
  const expr = parseExpressionIn(p, STATEMENT);
  return { kind: 'expr', expr, semicolon: false, attributes, span: p.since(start) };
}

function terminate(p: Parser, statement: Statement): Statement {
  if (statement.kind === 'item') return statement;
  const { attributes } = statement;
  if (p.eat(';')) {
    const span = p.since(statement.span);
    if (statement.kind === 'expr') return { kind: 'expr', expr: statement.expr, semicolon: true, attributes, span };
    if (statement.kind === 'macro') return { kind: 'macro', call: statement.call, semicolon: true, attributes, span };
    const { pattern, type, init, otherwise } = statement;
    return { kind: 'let', pattern, type, init, otherwise, attributes, span };
  }
  if (statement.kind === 'macro' || p.fragment(-1) === 'stmt') return statement;
  const last = statement.kind === 'let' ? statement.init : statement.expr;
  if (last?.kind === 'error' || last?.kind === 'elided') return statement;
  if (statement.kind === 'expr' && (p.atEnd() || endsInBlock(statement.expr))) return statement;
  // A lone name is more likely a misspelt keyword than a statement.
  const isLoneName = statement.kind === 'expr' && statement.expr.kind === 'path';
  if (isLoneName || (!p.atEnd() && !(p.atKind('ident') && (startsExpression(p) || startsItem(p))))) {
    if (statement.kind === 'let' && last && !statement.otherwise) refuseAfterLet(p, statement, last);
    p.expected('one of `.`, `;`, `?`, `}`, or an operator');
  }
  reportMissingSemicolon(p);
  return statement.kind === 'expr' ? { ...statement, semicolon: true } : statement;
}

export function reportMissingSemicolon(p: Parser): void {
  const { previous } = p;
  p.report(`expected \`;\`, found ${p.found}`, narrowSpan(previous, previous.hi, previous.hi), { replacement: ';' });
}

/** A fault after the pattern leaves its names bound, to something unknown. */
function parseLet(p: Parser, attributes: readonly Attribute[], start: Span): Statement {
  p.bump();
  const pattern: Pattern = parseUndividedPattern(p, '`let` bindings');
  refuseComma(p, pattern, '=');
  let type: Type | undefined;
  let init: Expr | undefined;
  let otherwise: Block | undefined;
  try {
    if (p.eat(':')) type = parseType(p);
    if (p.eat('=')) init = parseExpression(p);
    if (init && p.at('else')) checkBeforeElse(p, init);
    if (init && p.eat('else')) otherwise = parseBlock(p);
  } catch (thrown) {
    p.recover(thrown);
    skipStatement(p);
    type = undefined;
    init = { kind: 'error', span: p.previous };
  }
  return { kind: 'let', pattern, type, init, otherwise, attributes, span: p.since(start) };
}
