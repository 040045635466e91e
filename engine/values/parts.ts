/** What a value holds within it. */
import type { Value } from '../rust/types/constants/value';
import { STR, type Ty } from '../rust/types/ty';
import type { Place } from './cases';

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

/** What a `String`, a `Vec` or a smart pointer of std holds. A value of such a type is a `deref` around that. */
export function contentsOf(type: Ty): Ty | undefined {
  if (type.kind !== 'adt' || !type.def.crate.isStd) return undefined;
  const [first] = type.args;
  if (type.def.name === 'String') return STR;
  if (type.def.name === 'Vec') return first && { kind: 'slice', element: first };
  return ['Box', 'Rc', 'Arc'].includes(type.def.name) ? first : undefined;
}
