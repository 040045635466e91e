import type { GenericParam, Generics, Path, Type } from '../ast';
import type { Parser } from '../parser';
import { parseOuterAttributes } from './attributes';
import { parseAngleList, parseGenericArg, parsePath, pathOfName } from './paths';
import { parseType, startsType } from './types';

type Predicate = Generics['predicates'][number];

const NO_GENERICS: Generics = { params: [], predicates: [] };
const BOUND_STARTS = new Set(':: ( ? ! ~ for const async use'.split(' '));

export function startsBound(p: Parser, distance = 0): boolean {
  const tree = p.peek(distance);
  if (distance === 0 && p.tree !== tree) return false;
  if (tree?.kind === 'group' && tree.delimiter === '[')
    return tree.trees[0]?.kind === 'ident' && tree.trees[0].text === 'const';
  if (tree?.kind === 'fragment') return tree.fragment === 'path' || tree.fragment === 'ty';
  return tree?.kind === 'lifetime' || p.isSegment(distance) || BOUND_STARTS.has(p.peekText(distance));
}

export function parseBounds(p: Parser): Path[] {
  return [...parseDemands(p).bounds];
}

function parseDemands(p: Parser): Omit<Predicate, 'subject'> {
  const bounds: Path[] = [];
  let maybeUnsized: true | undefined;
  while (startsBound(p)) {
    if (p.at('?')) maybeUnsized = true;
    const bound = parseBound(p);
    if (bound) bounds.push(bound);
    if (!p.eat('+')) break;
  }
  return maybeUnsized ? { bounds, maybeUnsized } : { bounds };
}

/** Gives nothing for a bound that promises no trait. */
function parseBound(p: Parser): Path | undefined {
  if (p.at('(')) return p.inside(parseBound);
  if (p.atKind('lifetime')) {
    p.bump();
    return undefined;
  }
  if (p.eat('use')) {
    parseAngleList(p, () => p.word());
    return undefined;
  }
  if (p.at('for')) skipBinder(p);
  p.eat('~');
  if (p.at('const') || p.at('[')) p.bump();
  if (p.at('async') && p.isKeyword()) p.bump();
  const isWaived = p.eat('?') || p.eat('!');
  if (p.at('for')) skipBinder(p);
  const path = parsePath(p, 'type');
  return isWaived ? undefined : path;
}

/** `for<'a>` or `unsafe<'a>`. */
export function skipBinder(p: Parser): void {
  p.bump();
  p.nested(parseGenerics);
}

/** Whether the `<` at the cursor opens parameters, as opposed to a path such as `<T>::Item`. */
export function startsGenerics(p: Parser, distance = 0): boolean {
  if (p.peekText(distance) !== '<') return false;
  if (['>', '#', 'const'].includes(p.peekText(distance + 1))) return true;
  const isParameter = p.isName(distance + 1) || p.peek(distance + 1)?.kind === 'lifetime';
  return isParameter && ['>', ',', ':', '='].includes(p.peekText(distance + 2));
}

export function parseGenerics(p: Parser): Generics {
  if (!p.at('<')) return NO_GENERICS;
  const params: GenericParam[] = [];
  const predicates: Predicate[] = [];
  let lifetimes = 0;
  parseAngleList(p, () => {
    parseOuterAttributes(p);
    if (p.atKind('lifetime')) {
      lifetimes++;
      return skipLifetimeBounds(p);
    }
    const isConst = p.eat('const');
    const name = p.name();
    let constType: Type | undefined;
    if (isConst) {
      p.expect(':');
      constType = parseType(p);
    } else if (p.eat(':')) {
      predicates.push({ subject: { kind: 'path', path: pathOfName(name), span: name.span }, ...parseDemands(p) });
    }
    params.push({ name: name.name, span: name.span, constType, default: p.eat('=') ? parseGenericArg(p) : undefined });
  });
  return { lifetimes, params, predicates };
}

function skipLifetimeBounds(p: Parser): void {
  p.bump();
  if (p.eat(':')) parseBounds(p);
}

/** Adds to `generics` the `where` clause at the cursor, if there is one. */
export function parseWhereClause(p: Parser, generics: Generics): Generics {
  if (!p.eat('where')) return generics;
  const predicates = [...generics.predicates];
  do {
    parseOuterAttributes(p);
    if (p.atKind('lifetime')) skipLifetimeBounds(p);
    else if (startsType(p)) {
      if (p.at('for')) skipBinder(p);
      const subject = parseType(p);
      p.expect(':');
      predicates.push({ subject, ...parseDemands(p) });
    } else break;
  } while (p.eat(','));
  return { ...generics, predicates };
}
