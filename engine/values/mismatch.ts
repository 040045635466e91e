/** Tests one value against one pattern, left to right. */
import { deconstruct } from '../checks/matching/deconstruct';
import type { Pattern } from '../rust/patterns/pattern';
import { INTEGERS } from '../rust/types/integers';
import type { Ty } from '../rust/types/ty';
import type { Place } from './cases';
import { lengthAsked, partsOf, type Placed } from './pattern-places';
import { integerValue, overlap, partAt, type Value } from './value';

/** The first part of a pattern that does not accept the value, and what stands in its place. */
export interface Mismatch extends Placed {
  readonly found: Value;
}

/** Thrown where a test needs a part of the value that is not known. */
export class Untold {
  constructor(readonly place: Place) {}
}

export function mismatchOf(whole: Value, placed: Placed): Mismatch | undefined {
  const { pattern, place } = placed;
  if (pattern.kind === 'or') {
    const failures: Mismatch[] = [];
    for (const each of pattern.alternatives) {
      const failure = mismatchOf(whole, { pattern: each, place });
      if (!failure) return undefined;
      failures.push(failure);
    }
    // Where all the alternatives fail at one place, that place is the news.
    const [first] = failures;
    if (first && failures.every(({ found }) => found === first.found)) return { ...first, pattern };
    return { ...placed, found: partAt(whole, place) ?? whole };
  }
  const asked = askedBy(pattern);
  if (asked) {
    const found = knownPartAt(whole, place);
    if (asked.kind === 'opaque') throw new Untold(place);
    if (!overlap(asked, found.ctor)) return { ...placed, found };
  }
  if (pattern.kind === 'deref' && partAt(whole, place)?.ctor.kind !== 'deref') throw new Untold(place);
  for (const part of partsOf(placed)) {
    const failure = mismatchOf(whole, part);
    if (failure) return failure;
  }
  return undefined;
}

export function knownPartAt(whole: Value, place: Place): Value {
  const part = partAt(whole, place);
  if (!part || part.ctor.kind === 'wildcard') throw new Untold(place);
  return part;
}

/** What the pattern asks of its own place, apart from its fields. */
function askedBy(pattern: Pattern): Value['ctor'] | undefined {
  switch (pattern.kind) {
    case 'variant':
      return pattern.variant.adt.flavor === 'enum' ? { kind: 'variant', index: pattern.variant.index } : undefined;
    case 'slice':
      return pattern.ty.kind === 'array' ? undefined : lengthAsked(pattern);
    case 'bool':
    case 'range':
    case 'float':
    case 'str':
    case 'opaque':
      return deconstruct(pattern).ctor;
    default:
      return undefined;
  }
}

/** Gives a union's other fields the same bytes, where both are integers or `bool`s of one size. */
export function withUnionsRead(value: Value): Value {
  const { type, ctor, fields } = value;
  if (ctor.kind !== 'union') {
    const read = new Map([...new Set(fields)].map((field) => [field, withUnionsRead(field)]));
    return { type, ctor, fields: fields.map((field) => read.get(field) ?? field) };
  }
  const given = fields.find((field) => field.ctor.kind !== 'wildcard');
  const bits =
    given?.ctor.kind === 'bool' ? BigInt(given.ctor.value) : given?.ctor.kind === 'range' ? given.ctor.lo : undefined;
  const reread = (field: Value): Value => {
    const width = widthOf(field.type);
    if (field === given || bits === undefined || !given || !width || width !== widthOf(given.type))
      return withUnionsRead(field);
    const signed = field.type.kind === 'int' && INTEGERS[field.type.name].signed;
    const number = signed ? BigInt.asIntN(width, bits) : BigInt.asUintN(width, bits);
    if (field.type.kind === 'int') return integerValue(field.type, number);
    return number > 1n ? field : { ...field, ctor: { kind: 'bool', value: number === 1n } };
  };
  return { type, ctor, fields: fields.map(reread) };
}

function widthOf(type: Ty): number | undefined {
  return type.kind === 'bool' ? 8 : type.kind === 'int' ? INTEGERS[type.name].bits : undefined;
}
