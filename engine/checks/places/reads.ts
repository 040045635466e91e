import { subpatterns, type Pattern } from '../../rust/patterns/pattern';
import { INTEGERS } from '../../rust/types/integers';

/**
 * What a pattern does with the place that it is matched against, apart from what its subpatterns do with theirs.
 * `pointer`: it follows the pointer there. `never`: a `!` reads the place, to show that this cannot happen.
 */
export type Read = 'discriminant' | 'length' | 'value' | 'borrow' | 'pointer' | 'never';

export function readOf(pattern: Pattern): Read | undefined {
  switch (pattern.kind) {
    case 'never':
      return 'never';
    case 'binding':
      return pattern.mode === 'move' ? 'value' : 'borrow';
    case 'variant': {
      const { flavor, variants, nonExhaustive } = pattern.variant.adt;
      return flavor === 'enum' && (variants.length > 1 || nonExhaustive) ? 'discriminant' : undefined;
    }
    case 'ref':
    case 'deref':
      return touches(pattern.inner) ? 'pointer' : undefined;
    case 'slice': {
      const anyLength = pattern.rest && pattern.prefix.length + pattern.suffix.length === 0;
      return pattern.ty.kind === 'slice' && !anyLength ? 'length' : undefined;
    }
    case 'range':
      return takesAny(pattern) ? undefined : 'value';
    case 'bool':
    case 'float':
    case 'str':
    case 'opaque':
      return 'value';
    case 'wild':
    case 'tuple':
    case 'or':
    case 'unknown':
    case 'error':
      return undefined;
  }
}

/** Whether a pattern, or any part of it, reads or borrows something. */
export function touches(pattern: Pattern): boolean {
  const isPointer = pattern.kind === 'ref' || pattern.kind === 'deref';
  return (!isPointer && readOf(pattern) !== undefined) || subpatterns(pattern).some(touches);
}

/** A range that spans its whole type is compiled to no test at all. */
export function takesAny(pattern: Pattern): boolean {
  if (pattern.kind !== 'range') return false;
  const { min, max } = pattern.ty.kind === 'int' ? INTEGERS[pattern.ty.name] : { min: 0n, max: 0x10ffffn };
  const { lo = min, hi, inclusive } = pattern;
  return lo <= min && (hi === undefined || (inclusive && hi >= max));
}
