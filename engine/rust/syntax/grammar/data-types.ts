import type { Field, Shape, Variant, Visibility } from '../ast';
import type { Parser } from '../parser';
import { isToken } from '../tokens';
import { parseOuterAttributes } from './attributes';
import { parseExpression } from './expressions';
import { parseGenerics, parseWhereClause } from './generics';
import type { ItemHead, ItemOfKind } from './items';
import { parsePath } from './paths';
import { parseType } from './types';

export const INHERITED: Visibility = { kind: 'inherited' };
const PUBLIC: Visibility = { kind: 'public' };
const NO_FIELDS: readonly Field[] = [];

export function parseVisibility(p: Parser): Visibility {
  if (p.fragment() === 'vis') return p.inside(parseVisibility);
  if (!p.eat('pub')) return INHERITED;
  if (!atRestriction(p)) return PUBLIC;
  return p.inside(() => {
    p.eat('in');
    return { kind: 'restricted', path: parsePath(p, 'module') };
  });
}

/** Tells `pub (crate)` from the `pub (A, B)` of a tuple struct's field. */
function atRestriction({ tree }: Parser): boolean {
  if (tree?.kind !== 'group' || tree.delimiter !== '(') return false;
  const [first, second] = tree.trees;
  return isToken(first, 'in') || (!second && ['crate', 'self', 'super'].some((word) => isToken(first, word)));
}

export function parseStruct(p: Parser, head: ItemHead, kind: 'struct' | 'union'): ItemOfKind {
  p.bump();
  const name = (head.name = p.name());
  let generics = parseWhereClause(p, parseGenerics(p));
  const { shape, fields } = parseFields(p);
  if (shape !== 'struct') {
    generics = parseWhereClause(p, generics);
    if (!p.eat(';')) p.expected(shape === 'unit' ? '`where`, `{`, `(`, or `;` after struct name' : '`;`');
  }
  return { kind, name, generics, shape, fields };
}

export function parseEnum(p: Parser, head: ItemHead): ItemOfKind {
  p.bump();
  const name = (head.name = p.name());
  const generics = parseWhereClause(p, parseGenerics(p));
  return { kind: 'enum', name, generics, variants: p.list('{', parseVariant) };
}

function parseVariant(p: Parser): Variant {
  const attributes = parseOuterAttributes(p);
  parseVisibility(p);
  const name = p.name();
  const { shape, fields } = parseFields(p);
  return { attributes, name, shape, fields, discriminant: p.eat('=') ? parseExpression(p) : undefined };
}

function parseFields(p: Parser): { shape: Shape; fields: readonly Field[] } {
  if (p.at('{')) return { shape: 'struct', fields: p.list('{', () => parseField(p, true)) };
  if (p.at('(')) return { shape: 'tuple', fields: p.list('(', () => parseField(p, false)) };
  return { shape: 'unit', fields: NO_FIELDS };
}

function parseField(p: Parser, isNamed: boolean): Field {
  const attributes = parseOuterAttributes(p);
  const visibility = parseVisibility(p);
  if (isNamed) p.eat('unsafe');
  const name = isNamed ? p.name() : undefined;
  if (isNamed) p.expect(':');
  const type = parseType(p);
  if (p.eat('=')) parseExpression(p);
  return { attributes, visibility, name, type };
}
