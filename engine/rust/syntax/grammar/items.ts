import type { Span } from '../../../base/span';
import type { Attribute, Ident, Item, Visibility } from '../ast';
import type { Parser } from '../parser';
import type { Group } from '../tokens';
import { NO_ATTRIBUTES, parseInnerAttributes, parseOuterAttributes } from './attributes';
import { INHERITED, parseEnum, parseStruct, parseVisibility } from './data-types';
import { parseExpression } from './expressions';
import { parseFunction, skipAbi, startsFunction } from './functions';
import { parseBounds, parseGenerics, parseWhereClause, startsGenerics } from './generics';
import { parseRename, parseUseTree } from './imports';
import { parseMacroCall, parsePath, startsMacroCall } from './paths';
import { reportMissingSemicolon } from './statements';
import { parseType } from './types';

export type Container = 'module' | 'trait' | 'impl' | 'extern';

/** What is known of the item being read. It outlives a failure, so that a broken item keeps its name. */
export interface ItemHead {
  readonly container: Container;
  attributes: readonly Attribute[];
  name: Ident | undefined;
}

type Without<T, Keys extends PropertyKey> = T extends unknown ? Omit<T, Keys> : never;
/** An item less what all items have. */
export type ItemOfKind = Without<Item, 'attributes' | 'visibility' | 'span'>;

const ITEM_STARTS = new Set(
  `pub fn struct enum impl trait type mod extern macro use static const unsafe async gen safe union reuse auto
  macro_rules`.split(/\s+/),
);

/** Whether an item other than a macro call starts here, as opposed to an expression. */
export function startsItem(p: Parser): boolean {
  if (!p.atKind('ident')) return p.fragment() === 'item' || p.fragment() === 'vis';
  if (!ITEM_STARTS.has(p.text)) return false;
  const next = p.peekText(1);
  switch (p.text) {
    case 'use':
    case 'static':
    case 'const':
      if (next === 'async') return startsFunction(p);
      if (next === '{') return p.at('use');
      return next !== '|' && next !== '||' && next !== 'move' && p.fragment(1) !== 'block';
    case 'unsafe':
      return p.peek(1)?.kind === 'ident';
    case 'async':
    case 'gen':
    case 'safe':
      return startsFunction(p) || (p.at('safe') && next === 'static');
    case 'union':
    case 'reuse':
      return p.isSegment(1);
    case 'auto':
      return next === 'trait';
    case 'macro_rules':
      return next === '!' && p.peek(2)?.kind !== 'group';
    default:
      return true;
  }
}

export function parseItems(p: Parser, container: Container): Item[] {
  const items: Item[] = [];
  while (!p.atEnd()) {
    if (!p.at(';')) items.push(parseItem(p, container));
    else p.report('expected item, found `;`', p.bump(), { replacement: '' });
  }
  return items;
}

export function parseItem(p: Parser, container: Container): Item {
  const start = p.here;
  let attributes = NO_ATTRIBUTES;
  try {
    attributes = parseOuterAttributes(p);
  } catch (thrown) {
    p.recover(thrown);
  }
  return parseItemAfter(p, attributes, start, container);
}

/** Reads an item whose attributes have been read. It never fails: a broken item is an item of kind `error`. */
export function parseItemAfter(
  p: Parser,
  attributes: readonly Attribute[],
  outerStart: Span,
  container: Container = 'module',
): Item {
  const head: ItemHead = { container, attributes, name: undefined };
  const start = p.atEnd() ? outerStart : p.here;
  const first = p.index;
  let visibility = INHERITED;
  try {
    if (p.fragment() === 'item') {
      if (p.skimming) return { kind: 'error', attributes, visibility, span: p.bump() };
      const item = p.inside(() => parseItem(p, container));
      return { ...item, attributes: [...attributes, ...item.attributes] };
    }
    visibility = parseVisibility(p);
    const item = parseItemOfKind(p, head);
    return completed(item, head.attributes, visibility, p.since(start));
  } catch (thrown) {
    p.recover(thrown);
    if (p.index === first) p.bump();
    skipItem(p);
    return { kind: 'error', name: head.name, attributes, visibility, span: p.since(start) };
  }
}

/** Adds to the item in place, which is several times quicker than a spread or `Object.assign`. */
function completed(part: ItemOfKind, attributes: readonly Attribute[], visibility: Visibility, span: Span): Item {
  const item = part as ItemOfKind & { attributes: readonly Attribute[]; visibility: Visibility; span: Span };
  item.attributes = attributes;
  item.visibility = visibility;
  item.span = span;
  return item;
}

function skipItem(p: Parser): void {
  while (!p.atEnd() && p.peekText(-1) !== ';' && (p.peekText(-1) !== '{' || p.at(';'))) {
    if (p.at('#') || (startsItem(p) && !p.at('impl') && !p.at('const') && p.peekText(1) !== '(')) return;
    p.bump();
  }
}

function parseItemOfKind(p: Parser, head: ItemHead): ItemOfKind {
  if ((p.at('default') || p.at('final')) && p.peek(1)?.kind === 'ident' && p.peekText(1) !== 'as') p.bump();
  if (startsFunction(p)) return parseFunction(p, head);
  if (p.at('const') && ['trait', 'impl', 'unsafe', 'auto'].includes(p.peekText(1)) && p.peekText(2) !== ':') p.bump();
  if ((p.at('unsafe') || p.at('safe')) && p.peek(1)?.kind === 'ident') p.bump();
  if (p.at('auto') && p.peekText(1) === 'trait') p.bump();
  switch (p.text) {
    case 'use':
      p.bump();
      return terminated(p, { kind: 'use', tree: parseUseTree(p) });
    case 'struct':
      return parseStruct(p, head, 'struct');
    case 'enum':
      return parseEnum(p, head);
    case 'impl':
      return parseImpl(p, head);
    case 'trait':
      return parseTrait(p, head);
    case 'const':
    case 'static':
      return parseConstant(p, head);
    case 'type':
      return parseAlias(p, head);
    case 'mod': {
      p.bump();
      const name = (head.name = p.name());
      return { kind: 'mod', name, items: p.eat(';') ? undefined : parseBody(p, head, 'module') };
    }
    case 'extern':
      return parseExtern(p, head);
    case 'macro':
      return parseModernMacro(p, head);
    case '...':
      p.bump();
      return { kind: 'error' };
  }
  if (startsMacroCall(p)) {
    const start = p.here;
    const call = parseMacroCall(p, parsePath(p, 'module'), start);
    return call.body.delimiter === '{' ? { kind: 'macro', call } : terminated(p, { kind: 'macro', call });
  }
  if (p.at('union') && p.isName(1)) return parseStruct(p, head, 'union');
  if (p.at('reuse')) return skipDelegation(p);
  if (!p.at('macro_rules') || p.peekText(1) !== '!') p.expected('item');
  p.seek(p.index + 2);
  const item = { kind: 'macro-rules', name: (head.name = p.word()), rules: p.anyGroup(), modern: false } as const;
  return item.rules.delimiter === '{' ? item : terminated(p, item);
}

function terminated(p: Parser, item: ItemOfKind): ItemOfKind {
  if (p.eat(';')) return item;
  if (!p.atEnd() && !p.at('#') && !p.at('let') && !startsItem(p)) p.expected('`;`');
  reportMissingSemicolon(p);
  return item;
}

function parseBody(p: Parser, head: ItemHead, container: Container): Item[] {
  return p.inGroup('{', () => {
    const inner = parseInnerAttributes(p);
    if (inner.length > 0) head.attributes = [...head.attributes, ...inner];
    return parseItems(p, container);
  });
}

function parseImpl(p: Parser, head: ItemHead): ItemOfKind {
  p.bump();
  const ownGenerics = startsGenerics(p) ? parseGenerics(p) : { params: [], predicates: [] };
  p.eat('const');
  const negative = p.at('!') && p.peekText(1) !== '{' && p.peekText(1) !== 'where' && p.eat('!');
  const first = parseType(p);
  const isOfTrait = p.eat('for');
  if (isOfTrait && first.kind !== 'path') p.fail('expected a trait, found type', first.span);
  const trait = isOfTrait && first.kind === 'path' ? first.path : undefined;
  const selfType = isOfTrait ? parseType(p) : first;
  const generics = parseWhereClause(p, ownGenerics);
  return { kind: 'impl', generics, trait, negative, selfType, items: parseBody(p, head, 'impl') };
}

/** A trait alias reads as a trait with those supertraits and no items. */
function parseTrait(p: Parser, head: ItemHead): ItemOfKind {
  p.bump();
  const name = (head.name = p.name());
  const ownGenerics = parseGenerics(p);
  const isAlias = p.eat('=');
  const supertraits = isAlias || p.eat(':') ? parseBounds(p) : [];
  const generics = parseWhereClause(p, ownGenerics);
  if (isAlias) return terminated(p, { kind: 'trait', name, generics, supertraits, items: [] });
  return { kind: 'trait', name, generics, supertraits, items: parseBody(p, head, 'trait') };
}

function parseConstant(p: Parser, head: ItemHead): ItemOfKind {
  const kind = p.at('const') ? 'const' : 'static';
  const foreign = head.container === 'extern' && p.peekText(-1) !== 'safe';
  p.bump();
  if (p.at('{')) {
    const value = parseExpression(p);
    const { span } = value;
    return { kind, name: { name: '_', span }, mutable: false, type: { kind: 'tuple', elements: [], span }, value };
  }
  const mutable = p.eat('mut');
  const name = (head.name = p.at('_') ? p.word() : p.name());
  const generics = parseGenerics(p);
  if (!p.eat(':')) p.fail(`missing type for \`${kind}\` item`, name.span);
  const type = parseType(p);
  const value = p.eat('=') ? parseExpression(p) : undefined;
  parseWhereClause(p, generics);
  return terminated(p, { kind, name, mutable, foreign, type, value });
}

function parseAlias(p: Parser, head: ItemHead): ItemOfKind {
  p.bump();
  if (p.at('const')) return parseConstant(p, head);
  const name = (head.name = p.name());
  const ownGenerics = parseGenerics(p);
  const bounds = p.eat(':') ? parseBounds(p) : [];
  const generics = parseWhereClause(p, ownGenerics);
  const type = p.eat('=') ? parseType(p) : undefined;
  return terminated(p, { kind: 'alias', name, generics: parseWhereClause(p, generics), bounds, type });
}

function parseExtern(p: Parser, head: ItemHead): ItemOfKind {
  p.bump();
  if (p.eat('crate')) {
    const name = (head.name = p.at('self') ? p.word() : p.name());
    return terminated(p, { kind: 'extern-crate', name, rename: parseRename(p) });
  }
  skipAbi(p);
  return { kind: 'extern-block', items: parseBody(p, head, 'extern') };
}

function parseModernMacro(p: Parser, head: ItemHead): ItemOfKind {
  p.bump();
  const name = (head.name = p.name());
  const first = p.anyGroup();
  if (first.delimiter === '{') {
    const trees = first.trees.map((tree) =>
      tree.kind === 'punct' && tree.text === ',' ? { ...tree, text: ';' } : tree,
    );
    return { kind: 'macro-rules', name, rules: { ...first, trees }, modern: true };
  }
  const body = p.anyGroup();
  const arrow = { kind: 'punct', text: '=>', span: body.span } as const;
  const rules: Group = { kind: 'group', delimiter: '{', trees: [first, arrow, body], span: p.since(first.span) };
  return { kind: 'macro-rules', name, rules, modern: true };
}

/** `reuse path;` defines functions whose signatures lie elsewhere, so they are unknown. */
function skipDelegation(p: Parser): ItemOfKind {
  while (!p.atEnd() && !p.eat(';')) {
    const isBody = p.at('{') && p.peekText(-1) !== '::';
    p.bump();
    if (isBody) break;
  }
  return { kind: 'error' };
}
