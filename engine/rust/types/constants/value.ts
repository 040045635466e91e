import type { VariantDef } from '../../resolve/definitions';
import type { FloatName, IntName } from '../ty';

/** The value of a constant. A number has no `type` while it comes from unsuffixed literals alone. */
export type Value = Readonly<
  | { kind: 'int'; value: bigint; type?: IntName | undefined }
  | { kind: 'float'; value: number; type?: FloatName | undefined }
  | { kind: 'char'; value: bigint }
  | { kind: 'bool'; value: boolean }
  | { kind: 'str'; value: string }
  | { kind: 'ref'; target: Value }
  /** A tuple, an array or a slice. */
  | { kind: 'list'; elements: readonly Value[] }
  | { kind: 'variant'; variant: VariantDef; fields: readonly Value[] }
  /** Something that no pattern looks into: a function, a union, or a raw pointer made from an integer. */
  | { kind: 'function' | 'union' | 'address' }
>;

export type ValueOf<Kind extends Value['kind']> = Value & { kind: Kind };

export const UNIT_VALUE: Value = { kind: 'list', elements: [] };

/** Abandons an evaluation. It is `generic` where the value depends on a generic parameter, so that nobody can know it. */
export class NotEvaluated {
  constructor(
    readonly reason: string,
    readonly generic = false,
  ) {}
}

export function giveUp(reason: string): never {
  throw new NotEvaluated(reason);
}

export function expect<Kind extends Value['kind']>(value: Value | undefined, kind: Kind): ValueOf<Kind> {
  return value?.kind === kind ? (value as ValueOf<Kind>) : giveUp('its types could not be followed');
}

export function withoutReferences(value: Value): Value {
  return value.kind === 'ref' ? withoutReferences(value.target) : value;
}

export function bytesOf(bytes: Iterable<number>): Value {
  return { kind: 'list', elements: Array.from(bytes, (byte) => ({ kind: 'int', value: BigInt(byte), type: 'u8' })) };
}
