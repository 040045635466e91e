import type { Span } from '../../../base/span';
import type { Path, Type } from '../ast';
import type { Parser } from '../parser';
import { parseOuterAttributes } from './attributes';
import { parseExpression } from './expressions';
import { skipAbi } from './functions';
import { parseBounds, skipBinder, startsBound } from './generics';
import { atMacroArguments, parseMacroCall, parsePath, parsePlainPath, startsPath } from './paths';
import { requirePlainName } from './pattern-mistakes';
import { parseUndividedPattern } from './patterns';

const TYPE_STARTS = new Set('( [ ! * & && ? _ for impl fn unsafe extern typeof dyn'.split(' '));

export function startsType(p: Parser): boolean {
  return TYPE_STARTS.has(p.text) || p.atKind('lifetime') || startsPath(p);
}

export function parseType(p: Parser): Type {
  return readType(p, true);
}

/** A type after `&`, `as` or `->`, where a `+` belongs to what surrounds it. */
export function parseTypeWithoutPlus(p: Parser): Type {
  return readType(p, false);
}

function readType(p: Parser, allowsPlus: boolean): Type {
  const start = p.here;
  if (p.kind === 'ident' && !TYPE_STARTS.has(p.text) && p.text !== 'builtin' && p.isSegment()) {
    return parseAfterPath(p, parsePlainPath(p, 'type'), start, allowsPlus);
  }
  if (p.fragment() === 'ty' && p.peekText(1) !== '::') return p.inside(parseType);
  switch (p.text) {
    case '(':
      return parseParenthesized(p, allowsPlus);
    case '[':
      return p.inside(() => {
        const element = parseType(p);
        if (!p.eat(';')) return { kind: 'slice', element, span: start };
        return { kind: 'array', element, length: parseExpression(p), span: start };
      });
    case '!':
      return { kind: 'never', span: p.bump() };
    case '_':
      return { kind: 'infer', span: p.bump() };
    case '...':
      return { kind: 'error', span: p.bump() };
    case '&':
    case '&&': {
      p.eatPart('&');
      if (p.atKind('lifetime')) p.bump();
      const mutable = parseBorrowKind(p);
      return { kind: 'ref', mutable, target: p.nested(parseTypeWithoutPlus), span: p.since(start) };
    }
    case '*': {
      p.bump();
      const mutable = p.eat('mut');
      if (!mutable && !p.eat('const')) p.report('expected `mut` or `const` keyword in raw pointer type', start);
      return { kind: 'pointer', mutable, target: p.nested(parseTypeWithoutPlus), span: p.since(start) };
    }
    case 'impl':
      p.bump();
      return { kind: 'impl', bounds: p.nested(parseBounds), span: p.since(start) };
    case 'dyn':
      // In 2015 `dyn` is also a name, as in `dyn::Thing` and `dyn<T>`.
      if (!p.isKeyword() && (p.peekText(1) === '::' || !startsBound(p, 1))) break;
      p.bump();
      p.eat('*');
      return { kind: 'dyn', bounds: p.nested(parseBounds), span: p.since(start) };
    case 'for':
      skipBinder(p);
      if (p.at('fn') || p.at('unsafe') || p.at('extern')) return parseFunctionPointer(p, start);
      return bareTraitObject(p, parsePath(p, 'type'), start, allowsPlus);
    case 'unsafe':
      if (p.peekText(1) !== '<') return parseFunctionPointer(p, start);
      skipBinder(p);
      p.nested(parseType);
      return { kind: 'error', span: p.since(start) };
    case 'fn':
    case 'extern':
      return parseFunctionPointer(p, start);
    case 'builtin':
      if (p.peekText(1) === '#') return { kind: 'error', span: skipBuiltin(p) };
  }
  if (p.at('?') || p.atKind('lifetime')) return { kind: 'dyn', bounds: p.nested(parseBounds), span: p.since(start) };
  if (!startsPath(p)) p.expected('type');
  return parseAfterPath(p, parsePath(p, 'type'), start, allowsPlus);
}

function parseAfterPath(p: Parser, path: Path, start: Span, allowsPlus: boolean): Type {
  if (atMacroArguments(p)) return { kind: 'macro', call: parseMacroCall(p, path, start), span: p.since(start) };
  if (allowsPlus && p.at('+')) return bareTraitObject(p, path, start, true);
  return { kind: 'path', path, span: p.since(start) };
}

/** Reads what may follow `&`, and tells whether the borrow is mutable. */
export function parseBorrowKind(p: Parser): boolean {
  if (p.at('pin') && (p.peekText(1) === 'mut' || p.peekText(1) === 'const')) {
    p.bump();
    if (p.eat('const')) return false;
  }
  return p.eat('mut');
}

/** `builtin # name(...)`, whose meaning is the compiler's own. */
export function skipBuiltin(p: Parser): Span {
  const start = p.bump();
  p.bump();
  p.word();
  p.anyGroup();
  return p.since(start);
}

function parseParenthesized(p: Parser, allowsPlus: boolean): Type {
  const span = p.here;
  const type = p.inside((): Type => {
    const elements = p.commaSeparated(parseType);
    return elements.length === 1 && elements[0] && p.peekText(-1) !== ','
      ? elements[0]
      : { kind: 'tuple', elements, span };
  });
  return type.kind === 'path' && allowsPlus && p.at('+') ? bareTraitObject(p, type.path, span, true) : type;
}

function bareTraitObject(p: Parser, first: Path, start: Span, allowsPlus: boolean): Type {
  const more = allowsPlus && p.eat('+') ? p.nested(parseBounds) : [];
  return { kind: 'dyn', bounds: [first, ...more], span: p.since(start) };
}

function parseFunctionPointer(p: Parser, start: Span): Type {
  p.eat('unsafe');
  if (p.eat('extern')) skipAbi(p);
  p.expect('fn');
  const params = p.list('(', () => {
    parseOuterAttributes(p);
    if (p.peekText(1) === ':') p.seek(p.index + 2);
    else if (p.peekText(2) === ':' && ['&', '&&', 'mut'].includes(p.text)) {
      requirePlainName(p, parseUndividedPattern(p, 'function parameters'), 'pointer');
      p.expect(':');
    }
    return p.eat('...') ? [] : [parseType(p)];
  });
  const output = p.eat('->') ? p.nested(parseTypeWithoutPlus) : undefined;
  return { kind: 'fn', params: params.flat(), output, span: p.since(start) };
}
