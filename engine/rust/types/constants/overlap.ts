import type { Constructor, ConstructorOf } from '../../../usefulness/constructors';

/** A stretch of floats. With `above` it starts just past `lo`, which no pattern can say. */
export type FloatPiece = ConstructorOf<'float'> & { readonly above?: boolean };

/** Whether some value is made by both constructors. */
export function overlap(a: Constructor, b: Constructor): boolean {
  switch (a.kind) {
    case 'variant':
      return b.kind === 'variant' && a.index === b.index;
    case 'bool':
    case 'str':
      return b.kind === a.kind && a.value === b.value;
    case 'range':
      return b.kind === 'range' && a.lo < b.hi && b.lo < a.hi;
    case 'float':
      if (b.kind !== 'float') return false;
      if (a.lo === a.hi || b.lo === b.hi) return a.lo === a.hi ? holdsFloat(b, a.lo) : holdsFloat(a, b.lo);
      return a.lo < b.hi && b.lo < a.hi;
    case 'slice': {
      if (b.kind !== 'slice') return false;
      const longer = a.prefix + a.suffix - (b.prefix + b.suffix);
      return longer === 0 || (longer > 0 ? b.open : a.open);
    }
    case 'opaque':
      return a === b;
    default:
      return a.kind === b.kind;
  }
}

export function holdsFloat(piece: FloatPiece, value: number): boolean {
  const fromStart = piece.above ? value > piece.lo : value >= piece.lo;
  return fromStart && (piece.inclusive ? value <= piece.hi : value < piece.hi);
}
