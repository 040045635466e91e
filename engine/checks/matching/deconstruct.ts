/** The last lowering of a pattern: to a constructor and fields. Names and bindings are gone by then. */
import type { FieldPattern, Pattern, PatternOf } from '../../rust/patterns/pattern';
import { INTEGERS } from '../../rust/types/integers';
import { lengthOf } from '../../rust/types/ty';
import { INFINITY, type Constructor, type Deconstructed } from '../../usefulness/constructors';

const WILDCARD: Constructor = { kind: 'wildcard' };
const NO_FIELDS: Deconstructed<Pattern>['fields'] = [];

function made(source: Pattern, ctor: Constructor, fields = NO_FIELDS, exclusive = false): Deconstructed<Pattern> {
  return { ctor, fields, source, exclusive };
}

export function deconstruct(pattern: Pattern): Deconstructed<Pattern> {
  switch (pattern.kind) {
    // `!` has nothing to tell apart, so it matches all that there is.
    case 'wild':
    case 'never':
      return made(pattern, WILDCARD);
    case 'binding':
      return pattern.sub ? deconstruct(pattern.sub) : made(pattern, WILDCARD);
    case 'variant': {
      const { adt, index } = pattern.variant;
      const ctor: Constructor =
        adt.flavor === 'enum' ? { kind: 'variant', index } : { kind: adt.flavor === 'union' ? 'union' : 'single' };
      return made(pattern, ctor, namedFields(pattern.fields));
    }
    case 'tuple':
      return made(pattern, { kind: 'single' }, namedFields(pattern.fields));
    case 'ref':
    case 'deref':
      return made(pattern, { kind: pattern.kind }, inOrder([pattern.inner]));
    case 'bool':
      return made(pattern, { kind: 'bool', value: pattern.value });
    case 'range':
      return made(pattern, rangeOf(pattern), NO_FIELDS, !pattern.inclusive && pattern.hi !== undefined);
    case 'float':
      return made(pattern, { kind: 'float', lo: pattern.lo, hi: pattern.hi, inclusive: pattern.inclusive });
    case 'str':
      return made(pattern, { kind: 'str', value: pattern.value });
    case 'slice':
      return made(pattern, sliceOf(pattern), inOrder([...pattern.prefix, ...pattern.suffix]));
    case 'or':
      return made(pattern, { kind: 'or' }, inOrder(alternativesOf(pattern)));
    case 'opaque':
    case 'unknown':
    case 'error':
      return made(pattern, { kind: 'opaque' });
  }
}

function inOrder(patterns: readonly Pattern[]): Deconstructed<Pattern>['fields'] {
  return patterns.map((pattern, index) => ({ index, pattern: deconstruct(pattern) }));
}

function namedFields(fields: readonly FieldPattern[]): Deconstructed<Pattern>['fields'] {
  if (fields.length === 0) return NO_FIELDS;
  return fields
    .map(({ index, pattern }) => ({ index, pattern: deconstruct(pattern) }))
    .sort((a, b) => a.index - b.index);
}

function alternativesOf(pattern: Pattern): readonly Pattern[] {
  return pattern.kind === 'or' ? pattern.alternatives.flatMap(alternativesOf) : [pattern];
}

function rangeOf({ lo, hi, inclusive, ty }: PatternOf<'range'>): Constructor {
  // rustc counts in 128 bits, so for the widest types nothing lies between the maximum and infinity.
  const end = ty.kind === 'int' && INTEGERS[ty.name].bits === 128 ? INTEGERS[ty.name].max + 1n : INFINITY;
  return { kind: 'range', lo: lo ?? -INFINITY, hi: hi === undefined ? end : inclusive ? hi + 1n : hi };
}

function sliceOf({ prefix, rest, suffix, ty }: PatternOf<'slice'>): Constructor {
  const written = prefix.length + suffix.length;
  const open = rest !== undefined && !(ty.kind === 'array' && lengthOf(ty) === written);
  return { kind: 'slice', prefix: open ? prefix.length : written, suffix: open ? suffix.length : 0, open };
}
