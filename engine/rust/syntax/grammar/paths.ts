import type { Span } from '../../../base/span';
import type { AssociatedConstraint, GenericArgs, MacroCall, Path, PathSegment, Type } from '../ast';
import type { Parser } from '../parser';
import { parseBounds } from './generics';
import { parseLiteralOrNegated, parseOperand, startsLiteral } from './operands';
import { parseType, parseTypeWithoutPlus } from './types';

/** Generic arguments follow `::` in an expression, may follow the name in a type, and are absent in a module's path. */
export type PathStyle = 'expr' | 'type' | 'module';

export function startsPath(p: Parser): boolean {
  if (p.isSegment() || p.at('::') || p.at('<') || p.at('<<')) return true;
  return p.fragment() === 'path' || p.fragment() === 'ty';
}

export function pathOfName(segment: PathSegment): Path {
  const segments = [segment];
  return { qualifier: undefined, global: false, segments, span: segment.span };
}

export function parsePath(p: Parser, style: PathStyle): Path {
  return p.isSegment() ? parsePlainPath(p, style) : parseRootedPath(p, style);
}

/** A path whose first segment is at the cursor, as nearly all are. */
export function parsePlainPath(p: Parser, style: PathStyle): Path {
  const start = p.here;
  const segments = parseSegments(p, withArguments(p, p.word(), style), style);
  return { qualifier: undefined, global: false, segments, span: p.since(start) };
}

function parseSegments(p: Parser, first: PathSegment, style: PathStyle): PathSegment[] {
  let segments = [first];
  while (p.text === '::' && !(style === 'module' && (p.peekText(1) === '{' || p.peekText(1) === '*'))) {
    p.bump();
    const next = parseSegment(p, style);
    // Pushing would take room for seventeen.
    if (segments.length === 1) segments = [first, next];
    else segments.push(next);
  }
  return segments;
}

function parseRootedPath(p: Parser, style: PathStyle): Path {
  const start = p.here;
  let qualifier: Path['qualifier'];
  if (p.fragment() === 'path' || p.fragment() === 'ty') {
    const type = p.inside(parseType);
    if (type.kind === 'path' && !(p.at('::') && p.isSegment(1))) return type.path;
    if (!p.eat('::')) p.fail('expected identifier, found metavariable', start);
    qualifier = { type };
  } else if (style !== 'module' && p.eatPart('<')) {
    qualifier = p.nested(parseQualifier);
    p.expect('::');
  }
  const global = !qualifier && p.eat('::');
  const segments = parseSegments(p, parseSegment(p, style), style);
  return { qualifier, global, segments, span: p.since(start) };
}

function parseQualifier(p: Parser): Path['qualifier'] {
  const type = parseType(p);
  const trait = p.eat('as') ? parsePath(p, 'type') : undefined;
  if (!p.eatPart('>')) p.expected('`>`');
  return { type, trait };
}

function opensArguments(text: string): boolean {
  return text === '<' || text === '<<' || text === '<-' || text === '(';
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  return withArguments(p, p.isSegment() ? p.word() : p.expected('identifier'), style);
}

function withArguments(p: Parser, segment: PathSegment, style: PathStyle): PathSegment {
  if (style === 'module') return segment;
  if (p.text === '::' && opensArguments(p.peekText(1))) p.bump();
  else if (style === 'expr' || !opensArguments(p.text)) return segment;
  const generics = p.nested(p.at('(') ? parseCallSugar : parseGenericArgs);
  return { name: segment.name, span: segment.span, generics };
}

/** `(A, B) -> R`, or the `(..)` of return type notation. */
function parseCallSugar(p: Parser): GenericArgs {
  const elements = p.inside(() => (p.eat('..') ? [] : p.commaSeparated(parseType)));
  const span = p.previous;
  const equals: Type = p.eat('->') ? parseTypeWithoutPlus(p) : { kind: 'tuple', elements: [], span };
  return { args: [{ kind: 'tuple', elements, span }], constraints: [{ name: 'Output', equals, bounds: [] }] };
}

function parseGenericArgs(p: Parser): GenericArgs {
  const args: Type[] = [];
  const constraints: AssociatedConstraint[] = [];
  parseAngleList(p, () => {
    if (p.atKind('lifetime') && p.peekText(1) !== '+') {
      p.bump();
      return;
    }
    const arg = parseGenericArg(p);
    const name = arg.kind === 'path' ? arg.path.segments[0]?.name : undefined;
    if (name && p.eat('=')) constraints.push({ name, equals: parseGenericArg(p), bounds: [] });
    else if (name && p.eat(':')) constraints.push({ name, bounds: parseBounds(p) });
    else args.push(arg);
  });
  return { args: args.slice(), constraints };
}

export function parseAngleList(p: Parser, readElement: () => void): void {
  if (!p.eatPart('<')) p.expected('`<`');
  while (!p.eatPart('>')) {
    readElement();
    if (!p.eat(',') && !p.text.startsWith('>')) p.expected('one of `,` or `>`');
  }
}

export function parseGenericArg(p: Parser): Type {
  const isBlock = p.at('{') || p.fragment() === 'block' || (p.at('const') && p.peekText(1) === '{');
  if (!isBlock && !startsLiteral(p) && p.fragment() !== 'expr') return parseType(p);
  const value = isBlock ? parseOperand(p, 0) : parseLiteralOrNegated(p);
  return { kind: 'const', value, span: value.span };
}

export function atMacroArguments(p: Parser): boolean {
  return p.at('!') && p.peek(1)?.kind === 'group';
}

/** Reads the `!` and the group that follow `path`. */
export function parseMacroCall(p: Parser, path: Path, start: Span): MacroCall {
  p.expect('!');
  return { path, body: p.anyGroup(), span: p.since(start) };
}

/** Whether a macro call starts at the cursor. */
export function startsMacroCall(p: Parser): boolean {
  let distance = p.text === '::' ? 1 : 0;
  let after = p.peekText(distance + 1);
  while (after === '::') after = p.peekText((distance += 2) + 1);
  if (after !== '!' || p.peek(distance + 2)?.kind !== 'group') return false;
  return (p.isSegment(distance) || p.fragment(distance) === 'path') && (distance === 0 || p.at('::') || p.isSegment());
}
