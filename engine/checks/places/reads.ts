import type { Pattern } from '../../rust/patterns/pattern';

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
      return pattern.inner.kind === 'wild' ? undefined : 'pointer';
    case 'slice': {
      const anyLength = pattern.rest && pattern.prefix.length + pattern.suffix.length === 0;
      return pattern.ty.kind === 'slice' && !anyLength ? 'length' : undefined;
    }
    case 'bool':
    case 'range':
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
