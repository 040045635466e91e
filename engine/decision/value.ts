/** A value is held as the checker holds a witness: a constructor and fields. One with `_` or a range in it is a sketch. */
import type { RustWitness } from '../matching/rust-match';
import type { Constructor } from '../usefulness/constructors';
import type { Place } from './cases';
import { holdsFloat } from './split-floats';

export type Value = RustWitness;

/** What a value holds at a place. Undefined where it does not say. */
export function partAt(value: Value, { origin }: Place): Value | undefined {
  if (!origin) return value;
  const whole = partAt(value, origin.column);
  const { ctor, index } = origin;
  if (ctor.kind !== 'slice' || whole?.ctor.kind !== 'slice') return whole?.fields[index];
  const own = whole.ctor;
  if (index < ctor.prefix && (index < own.prefix || !own.open)) return whole.fields[index];
  if (index < ctor.prefix && ctor.open) return undefined;
  const fromEnd = ctor.prefix + ctor.suffix - index;
  return own.open && fromEnd > own.suffix ? undefined : whole.fields.at(-fromEnd);
}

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
