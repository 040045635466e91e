/** Takes a value as the kind that an operation needs. Each of these gives up on any other kind. */
import type { VariantDef } from '../../resolve/definitions';
import type { FloatName, IntName } from '../ty';
import { giveUp } from './not-evaluated';
import { blank, kindOf, UNTYPED, type Value, type ValueKind } from './value';

export function mistyped(): never {
  return giveUp('its types could not be followed');
}

export function expect(value: Value | undefined, kind: ValueKind): Value {
  return value && kindOf(value) === kind ? value : mistyped();
}

export function integerIn(value: Value | undefined, kind: 'int' | 'char' = 'int'): bigint {
  const { ctor } = expect(value, kind);
  return ctor.kind === 'range' ? ctor.lo : mistyped();
}

export function floatIn({ ctor }: Value): number {
  return ctor.kind === 'float' ? ctor.lo : mistyped();
}

export function boolIn({ ctor }: Value): boolean {
  return ctor.kind === 'bool' ? ctor.value : mistyped();
}

export function textIn({ ctor }: Value): string {
  return ctor.kind === 'str' ? ctor.value : mistyped();
}

export function elementsIn(value: Value | undefined): readonly Value[] {
  return expect(value, 'list').fields;
}

export function variantIn(value: Value): VariantDef {
  const { type, ctor } = expect(value, 'variant');
  return (type.kind === 'adt' && type.def.variants[ctor.kind === 'variant' ? ctor.index : 0]) || mistyped();
}

export function targetIn(value: Value): Value {
  return expect(value, 'ref').fields[0] ?? blank(UNTYPED);
}

export function withoutReferences(value: Value): Value {
  return kindOf(value) === 'ref' ? withoutReferences(targetIn(value)) : value;
}

/** An integer, a char or a `bool`, as a number. Undefined for anything else. */
export function ordinalOf({ ctor }: Value): bigint | undefined {
  return ctor.kind === 'range' ? ctor.lo : ctor.kind === 'bool' ? BigInt(ctor.value) : undefined;
}

/** Undefined while the number is untyped. */
export function intNameOf({ type }: Value): IntName | undefined {
  return type.kind === 'int' ? type.name : undefined;
}

export function floatNameOf({ type }: Value): FloatName | undefined {
  return type.kind === 'float' ? type.name : undefined;
}
