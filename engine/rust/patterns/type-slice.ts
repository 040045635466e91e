import type * as ast from '../syntax/ast';
import { lengthOf, type Ty, type TyOf } from '../types/ty';
import { notASlice, unfixedLength, wrongLength } from './findings/slices';
import { extraRest, gated } from './findings/syntax';
import { expandElement } from './type-fields';
import type { TypedPattern } from './typed-pattern';
import {
  abandon,
  demand,
  hasFeature,
  lookThrough,
  node,
  rejectAgainst,
  type Arrival,
  type Failure,
  type Slot,
  type Typing,
} from './typing';

/** `rest` is the `..` or the `name @ ..`. */
interface Parts {
  readonly prefix: readonly ast.Pattern[];
  readonly rest: ast.Pattern | undefined;
  readonly suffix: readonly ast.Pattern[];
}

type Sequence = Readonly<{ kind: 'sequence'; element: Ty; rest: Ty }>;

export function typeSlice(
  typing: Typing,
  written: ast.Pattern & { kind: 'tuple' | 'slice' },
  slot: Slot,
): TypedPattern {
  const at = lookThrough(typing, written, slot);
  const parts = split(typing, written.elements);
  const { prefix, rest, suffix } = parts;
  const sequence = sequenceAt(typing, at, parts);
  if (sequence.kind !== 'sequence')
    return abandon(typing, at, sequence, [...prefix, ...(rest ? [rest] : []), ...suffix]);
  const element: Slot = { ty: sequence.element, mode: at.mode };
  return node(at, {
    kind: 'slice',
    prefix: prefix.map((each) => typing.type(each, element)),
    rest: rest && typing.type(rest, { ty: sequence.rest, mode: at.mode }),
    suffix: suffix.map((each) => typing.type(each, element)),
  });
}

function split({ context }: Typing, elements: readonly ast.Pattern[]): Parts {
  const prefix: ast.Pattern[] = [];
  const suffix: ast.Pattern[] = [];
  let rest: ast.Pattern | undefined;
  for (const element of elements.map((each) => expandElement(context, each))) {
    const inner = element.kind === 'ident' && element.sub ? expandElement(context, element.sub) : element;
    if (inner.kind === 'range' && !inner.end && !hasFeature(context, 'half_open_range_patterns_in_slices')) {
      context.report(gated('half_open_range_patterns_in_slices', element.span, context), false);
    }
    if (inner.kind !== 'rest') {
      (rest ? suffix : prefix).push(element);
      continue;
    }
    // Within a slice, `..` matches its stretch of elements as `_` matches one.
    const wild: ast.Pattern = { kind: 'wild', span: inner.span };
    const stretch = element.kind === 'ident' ? { ...element, sub: wild } : wild;
    if (rest) context.report(extraRest(inner.span, 'slice'), false);
    if (!rest) rest = stretch;
    else if (stretch !== wild) suffix.push(stretch);
  }
  return { prefix, rest, suffix };
}

function sequenceAt(typing: Typing, at: Arrival, parts: Parts): Sequence | Failure {
  const { context, siteKind } = typing;
  const { ty } = at;
  const count = parts.prefix.length + parts.suffix.length;
  if (ty.kind === 'slice') return { kind: 'sequence', element: ty.element, rest: ty };
  if (ty.kind === 'array') return arrayAt(typing, at, ty, count, parts.rest !== undefined);
  if (ty.kind !== 'var' || context.restrictionOf(ty)) return rejectAgainst(context, ty, () => notASlice(typing, at));
  // Only an array can match a `let` of fixed length every time.
  const isArray = !parts.rest && (siteKind === 'let' || siteKind === 'assignment');
  if (!isArray && !context.assumed)
    return { kind: 'unknown', reason: 'it is not known whether this is an array or a slice' };
  const element = context.fresh();
  const own: Ty = isArray ? arrayOf(element, count) : { kind: 'slice', element };
  return demand(typing, at, own) ?? { kind: 'sequence', element, rest: own };
}

function arrayAt(
  typing: Typing,
  at: Arrival,
  array: TyOf<'array'>,
  count: number,
  hasRest: boolean,
): Sequence | Failure {
  const { context } = typing;
  const { element } = array;
  const written = context.shallow(array.length);
  const length = lengthOf({ ...array, length: written });
  if (length !== undefined) {
    if (hasRest ? count <= length : count === length)
      return { kind: 'sequence', element, rest: arrayOf(element, length - count) };
    return rejectAgainst(context, array, () => wrongLength(at.written, count, length, hasRest));
  }
  if (written.kind === 'unknown') return written;
  if (!hasRest) return demand(typing, at, arrayOf(element, count)) ?? { kind: 'sequence', element, rest: array };
  if (written.kind !== 'param') return { kind: 'unknown', reason: 'the length of the array is not known' };
  return rejectAgainst(context, array, () => unfixedLength(at.written.span, written.name));
}

export function arrayOf(element: Ty, length: number): Ty {
  return { kind: 'array', element, length: { kind: 'const', value: BigInt(length) } };
}
