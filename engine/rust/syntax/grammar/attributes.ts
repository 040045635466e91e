import type { Span } from '../../../base/span';
import type { Attribute } from '../ast';
import type { Parser } from '../parser';
import { parsePath } from './paths';

export const NO_ATTRIBUTES: readonly Attribute[] = [];

export function parseOuterAttributes(p: Parser): readonly Attribute[] {
  if (!p.at('#')) return NO_ATTRIBUTES;
  const attributes: Attribute[] = [];
  while (p.at('#')) {
    const start = p.bump();
    const isInner = p.eat('!');
    const attribute = parseBrackets(p, start);
    if (isInner) p.report('an inner attribute is not permitted in this context', attribute.span);
    if (!isDocText(attribute)) attributes.push(attribute);
  }
  return attributes;
}

export function parseInnerAttributes(p: Parser): readonly Attribute[] {
  if (!p.at('#')) return NO_ATTRIBUTES;
  const attributes: Attribute[] = [];
  while (p.at('#') && p.peekText(1) === '!' && p.peekText(2) === '[') {
    const start = p.bump();
    p.bump();
    try {
      const attribute = parseBrackets(p, start);
      if (!isDocText(attribute)) attributes.push(attribute);
    } catch (thrown) {
      p.recover(thrown);
    }
  }
  return attributes;
}

function isDocText({ path, args }: Attribute): boolean {
  return path === 'doc' && args[0]?.kind === 'punct';
}

function parseBrackets(p: Parser, start: Span): Attribute {
  const { path, args } = p.inGroup('[', parseMeta);
  return { path, args, span: p.since(start) };
}

/** What stands between an attribute's brackets. A value after `=` runs to the next comma. */
export function parseMeta(p: Parser): Attribute {
  if (p.fragment() === 'meta') return p.inside(parseMeta);
  if (p.at('unsafe') && p.peekText(1) === '(') {
    p.bump();
    return p.inside(parseMeta);
  }
  const { segments, span } = parsePath(p, 'module');
  const first = p.index;
  if (p.atKind('group')) p.bump();
  else if (p.at('=')) while (!p.atEnd() && !p.at(',') && !p.at(';') && !p.at('=>')) p.bump();
  const path = segments.length === 1 ? (segments[0]?.name ?? '') : segments.map(({ name }) => name).join('::');
  return { path, args: p.treesSince(first), span: p.since(span) };
}
