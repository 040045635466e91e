/** The one form of a Rust value: for constants, for guards, and for what the user tries. */
import type { Constructor } from '../../../usefulness/constructors';
import type { WitnessPattern } from '../../../usefulness/witness';
import type { VariantDef } from '../../resolve/definitions';
import { BOOL, STR, U8, refTo, unknown, type Ty } from '../ty';

/**
 * A value is held as the checker holds a witness: a type, a constructor and fields. A number is a range of one.
 * A value with `_` or a wider range in it is a sketch, which stands for many.
 *
 * The evaluator infers no types, so in what it makes `type` says only what the expression shows: a number from
 * unsuffixed literals is `UNTYPED`, and a `None` does not know its `T`. After `asType`, every part has its full type.
 */
export type Value = WitnessPattern<Ty>;

export const UNTYPED: Ty = unknown('its type is not known');

/** A `list` is a tuple, an array or a slice, and a `variant` may be a struct. A `ref` may be a `Box` or the like. */
export type ValueKind =
  'int' | 'float' | 'char' | 'bool' | 'str' | 'ref' | 'list' | 'variant' | 'union' | 'function' | 'address' | 'unknown';

export function kindOf({ type, ctor }: Value): ValueKind {
  switch (ctor.kind) {
    case 'range':
      return type.kind === 'char' ? 'char' : 'int';
    case 'float':
    case 'bool':
    case 'str':
    case 'union':
      return ctor.kind;
    case 'ref':
    case 'deref':
      return 'ref';
    case 'single':
    case 'variant':
    case 'slice':
      return type.kind === 'adt' ? 'variant' : 'list';
    case 'opaque':
      return type.kind === 'pointer' ? 'address' : 'function';
    default:
      return 'unknown';
  }
}

export function blank(type: Ty): Value {
  return { type, ctor: { kind: 'wildcard' }, fields: [] };
}

/** An integer, or a char by its code. */
export function integerValue(type: Ty, lo: bigint): Value {
  return { type, ctor: { kind: 'range', lo, hi: lo + 1n }, fields: [] };
}

export function floatValue(type: Ty, value: number): Value {
  return { type, ctor: { kind: 'float', lo: value, hi: value, inclusive: true }, fields: [] };
}

export function listValue(type: Ty, fields: readonly Value[]): Value {
  return { type, ctor: { kind: 'slice', prefix: fields.length, suffix: 0, open: false }, fields };
}

export function boolValue(value: boolean): Value {
  return { type: BOOL, ctor: { kind: 'bool', value }, fields: [] };
}

/** Of type `str`: a string literal is a reference to this. */
export function strValue(value: string): Value {
  return { type: STR, ctor: { kind: 'str', value }, fields: [] };
}

export function refValue(target: Value): Value {
  return { type: refTo(target.type), ctor: { kind: 'ref' }, fields: [target] };
}

export function tupleValue(fields: readonly Value[]): Value {
  return { type: { kind: 'tuple', elements: fields.map(({ type }) => type) }, ctor: { kind: 'single' }, fields };
}

export function arrayValue(fields: readonly Value[], element = fields[0]?.type ?? UNTYPED): Value {
  return listValue({ kind: 'array', element, length: { kind: 'const', value: BigInt(fields.length) } }, fields);
}

export function bytesOf(bytes: Iterable<number>): Value {
  const fields = Array.from(bytes, (byte) => integerValue(U8, BigInt(byte)));
  return arrayValue(fields, U8);
}

export function variantValue(type: Ty, variant: VariantDef, fields: readonly Value[]): Value {
  return { type, ctor: variantConstructor(variant), fields };
}

/** What no pattern looks into: a function, or a raw pointer made from an integer. */
export function opaqueValue(type: Ty): Value {
  return { type, ctor: { kind: 'opaque' }, fields: [] };
}

export const UNIT_VALUE = tupleValue([]);
export const FUNCTION_VALUE = opaqueValue(UNTYPED);

export function variantConstructor({ adt: { flavor }, index }: VariantDef): Constructor {
  return flavor === 'enum' ? { kind: 'variant', index } : { kind: flavor === 'union' ? 'union' : 'single' };
}
