/** A value is held as the checker holds a witness: a constructor and fields. One with `_` or a range in it is a sketch. */
import { PLAIN, printApplied } from '../checks/matching/print-pattern';
import type { RustWitness } from '../checks/matching/rust-match';
import { INTEGERS } from '../rust/types/integers';
import { printType } from '../rust/types/print-type';
import { STR, type Ty } from '../rust/types/ty';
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

export function blank(type: Ty): Value {
  return { type, ctor: { kind: 'wildcard' }, fields: [] };
}

export function integerValue(type: Ty, lo: bigint): Value {
  return { type, ctor: { kind: 'range', lo, hi: lo + 1n }, fields: [] };
}

export function floatValue(type: Ty, value: number): Value {
  return { type, ctor: { kind: 'float', lo: value, hi: value, inclusive: true }, fields: [] };
}

export function listValue(type: Ty, fields: readonly Value[]): Value {
  return { type, ctor: { kind: 'slice', prefix: fields.length, suffix: 0, open: false }, fields };
}

/** What a `String`, a `Vec` or a smart pointer of std holds. A value of such a type is a `deref` around that. */
export function contentsOf(type: Ty): Ty | undefined {
  if (type.kind !== 'adt' || !type.def.crate.isStd) return undefined;
  const [first] = type.args;
  if (type.def.name === 'String') return STR;
  if (type.def.name === 'Vec') return first && { kind: 'slice', element: first };
  return ['Box', 'Rc', 'Arc'].includes(type.def.name) ? first : undefined;
}

/** More equal elements than this are written `[0; 100]`. */
const MOST_REPEATED = 8;

/** As an expression, which reads back as the same value. */
export function printValue({ type, ctor, fields }: Value): string {
  const [first] = fields;
  if (ctor.kind === 'slice' && first && fields.length > MOST_REPEATED && fields.every((each) => each === first)) {
    return `[${printValue(first)}; ${fields.length}]`;
  }
  if (ctor.kind === 'float' && Number.isNaN(ctor.lo)) return `${printType(type)}::NAN`;
  if (ctor.kind === 'range' && type.kind === 'int') {
    const { min, max } = INTEGERS[type.name];
    if (ctor.lo > max || ctor.lo < min) return ctor.lo > max ? `${type.name}::MAX..` : `..${type.name}::MIN`;
  }
  const printed = fields.map(printValue);
  if (ctor.kind !== 'deref' || type.kind !== 'adt') return printApplied(type, ctor, printed, PLAIN);
  const { name } = type.def;
  return name === 'Vec' ? `vec!${printed[0]}` : `${name}::${name === 'String' ? 'from' : 'new'}(${printed[0]})`;
}
