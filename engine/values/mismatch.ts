/** Tests one value against a site's pattern, and says where the two part. */
import { deconstruct } from '../checks/matching/deconstruct';
import type { Pattern } from '../rust/patterns/pattern';
import { matchValue, type Demand } from '../rust/types/constants/matcher';
import type { Value } from '../rust/types/constants/value';
import type { Place } from './cases';
import { partAt } from './parts';
import { lengthAsked, partsOf, type Placed } from './pattern-places';

/** The first part of a pattern that does not accept the value, and what stands in its place. */
export interface Mismatch extends Placed {
  readonly found: Value;
}

/** Thrown where a test needs a part of the value that is not known. */
export class Untold {
  constructor(readonly place: Place) {}
}

export function mismatchOf(whole: Value, placed: Placed): Mismatch | undefined {
  const result = matchValue(placed, (part) => demandOf(whole, part));
  if (result.kind === 'match') return undefined;
  return { pattern: result.part.pattern, place: result.at.place, found: result.found };
}

function demandOf(whole: Value, placed: Placed): Demand<Placed> {
  const { pattern, place } = placed;
  if (pattern.kind === 'or') {
    const alternatives = pattern.alternatives.map((each) => ({ pattern: each, place }));
    return { kind: 'any', alternatives, found: partAt(whole, place) ?? whole };
  }
  const asked = askedBy(pattern);
  const isHidden = pattern.kind === 'deref' && partAt(whole, place)?.ctor.kind !== 'deref';
  if (isHidden || asked?.kind === 'opaque') throw new Untold(place);
  if (!asked) return { kind: 'all', parts: partsOf(placed) };
  return { kind: 'constructor', asked, found: knownPartAt(whole, place), parts: () => partsOf(placed) };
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
