import type { Attribute, Param, Pattern, Type } from '../ast';
import type { Parser } from '../parser';
import { parseOuterAttributes } from './attributes';
import { parseGenerics, parseWhereClause } from './generics';
import type { ItemHead, ItemOfKind } from './items';
import { pathOfName } from './paths';
import { requirePlainName } from './pattern-mistakes';
import { parseUndividedPattern } from './patterns';
import { parseBlockWithAttributes, startsBlock } from './statements';
import { parseBorrowKind, parseType } from './types';

const QUALIFIERS = new Set(['const', 'async', 'gen', 'unsafe', 'safe', 'extern']);

export function startsFunction(p: Parser): boolean {
  if (p.text === 'fn') return true;
  let distance = 0;
  while (QUALIFIERS.has(p.peekText(distance))) {
    if (p.peekText(distance++) === 'extern' && isAbi(p, distance)) distance++;
  }
  return p.peekText(distance) === 'fn';
}

function isAbi(p: Parser, distance: number): boolean {
  return p.peek(distance)?.kind === 'literal' || p.fragment(distance) === 'literal' || p.fragment(distance) === 'expr';
}

export function skipAbi(p: Parser): void {
  if (isAbi(p, 0)) p.bump();
}

export function parseFunction(p: Parser, head: ItemHead): ItemOfKind {
  let async = false;
  let unsafe = false;
  let safe = false;
  while (!p.eat('fn')) {
    async ||= p.at('async');
    unsafe ||= p.at('unsafe');
    safe ||= p.at('safe');
    p.bump();
  }
  if (head.container === 'extern') unsafe = !safe;
  const name = (head.name = p.name());
  const ownGenerics = parseGenerics(p);
  const allowsAnonymous = head.container === 'trait' && p.editionAt(name.span) === 2015;
  const params = p.list('(', () => parseParam(p, allowsAnonymous)).filter((param) => param !== undefined);
  const first = params[0]?.pattern;
  const hasSelf = first?.kind === 'ident' && first.ident.name === 'self';
  const output = p.eat('->') ? parseType(p) : undefined;
  const generics = parseWhereClause(p, ownGenerics);
  if (!startsBlock(p) && !p.at(';')) p.expected('one of `->`, `where`, or `{`');
  const body = p.eat(';') ? undefined : parseBlockWithAttributes(p);
  if (!body)
    for (const { pattern } of params) requirePlainName(p, pattern, head.container === 'extern' ? 'extern' : 'trait');
  if (body?.attributes.length) head.attributes = [...head.attributes, ...body.attributes];
  return { kind: 'fn', name, generics, hasSelf, params, output, async, unsafe, body: body?.block };
}

/** Gives nothing for the bare `...` of a variadic function. */
function parseParam(p: Parser, allowsAnonymous: boolean): Param | undefined {
  const attributes = parseOuterAttributes(p);
  if (p.eat('...')) return undefined;
  if (startsReceiver(p)) return parseReceiver(p, attributes);
  if (allowsAnonymous && p.peekText(p.at('&') || p.at('&&') || p.at('mut') ? 2 : 1) !== ':') {
    const type = parseType(p);
    return { attributes, pattern: { kind: 'wild', span: type.span }, type };
  }
  const pattern = parseUndividedPattern(p, 'function parameters');
  if (!p.eat(':')) p.expected('one of `:`, `@`, or `|`');
  return { attributes, pattern, type: parseType(p) };
}

function startsReceiver(p: Parser): boolean {
  let distance = p.at('&') ? 1 : 0;
  if (p.peek(distance)?.kind === 'lifetime') distance++;
  if (p.peekText(distance) === 'pin') distance++;
  if (p.peekText(distance) === 'mut' || p.peekText(distance) === 'const') distance++;
  return p.peekText(distance) === 'self' && p.peekText(distance + 1) !== '::';
}

function parseReceiver(p: Parser, attributes: readonly Attribute[]): Param {
  const start = p.here;
  const isBorrowed = p.eat('&');
  if (p.atKind('lifetime')) p.bump();
  const mutable = parseBorrowKind(p);
  const ident = p.word();
  const span = p.since(start);
  const pattern: Pattern = {
    kind: 'ident',
    ident,
    mutable: mutable && !isBorrowed,
    byRef: undefined,
    sub: undefined,
    span,
  };
  if (!isBorrowed && p.eat(':')) return { attributes, pattern, type: parseType(p) };
  const target: Type = { kind: 'path', path: pathOfName({ name: 'Self', span: ident.span }), span: ident.span };
  return { attributes, pattern, type: isBorrowed ? { kind: 'ref', mutable, target, span } : target };
}
