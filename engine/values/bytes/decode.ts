/** From bytes to a value. */
import {
  blank,
  boolValue,
  floatValue,
  integerValue,
  listValue,
  strValue,
  variantValue,
  type Value,
} from '../../rust/types/constants/value';
import { INTEGERS } from '../../rust/types/integers';
import { UnknownLayout } from '../layout/layout';
import { bytesIn, MOST_BYTES, numberIn, stretchOf, type Spot } from './memory';
import { Flaw, partsIn, type Inspector } from './validity';

const MOST_POINTERS = 6;

/** A part whose bytes are no value, or that std keeps private, is `_`. A union has each of its fields read. */
export function valueAt(inspector: Inspector, whole: Spot): Value {
  let room = 2 * MOST_BYTES;
  const read = (spot: Spot, pointers: number): Value => {
    const { type, shape } = spot.layout;
    const parts = (variant?: number): Value[] => partsIn(spot, variant).map((part) => read(part, pointers));
    if (room-- < 0) return blank(type);
    switch (shape.kind) {
      case 'never':
        return blank(type);
      case 'number':
        return inspector.flawIn(spot) ? blank(type) : numberAt(inspector, spot);
      case 'pointer': {
        const target = shape.pointer === 'raw' || pointers >= MOST_POINTERS ? undefined : targetOf(inspector, spot);
        const ctor = { kind: shape.pointer === 'box' ? 'deref' : 'ref' } as const;
        return target ? { type, ctor, fields: [read(target, pointers + 1)] } : blank(type);
      }
      case 'array': {
        if (type.kind === 'str') return textAt(inspector, spot);
        const elements = parts();
        return elements.length === shape.length ? listValue(type, elements) : blank(type);
      }
      case 'struct':
        return shape.sealed ? blank(type) : { type, ctor: { kind: 'single' }, fields: parts() };
      case 'union':
        return { type, ctor: { kind: 'union' }, fields: parts() };
      case 'enum': {
        const found = inspector.variantAt(spot);
        return found instanceof Flaw ? blank(type) : variantValue(type, found.variant, parts(found.variant.index));
      }
    }
  };
  return read(whole, 0);
}

/** Undefined where the pointer cannot be followed. */
export function targetOf(inspector: Inspector, pointer: Spot): Spot | undefined {
  try {
    const target = inspector.follow(pointer);
    return target instanceof Flaw ? undefined : target;
  } catch (thrown) {
    if (thrown instanceof UnknownLayout) return undefined;
    throw thrown;
  }
}

function numberAt({ memory }: Inspector, spot: Spot): Value {
  const { type, size } = spot.layout;
  const bits = numberIn(memory, stretchOf(spot)) ?? 0n;
  if (type.kind === 'bool') return boolValue(bits === 1n);
  if (type.kind !== 'float')
    return integerValue(type, type.kind === 'int' && INTEGERS[type.name].signed ? BigInt.asIntN(8 * size, bits) : bits);
  const view = new DataView(new BigUint64Array([bits]).buffer);
  if (size !== 4 && size !== 8) return blank(type);
  return floatValue(type, size === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true));
}

function textAt({ memory }: Inspector, spot: Spot): Value {
  const escaped = bytesIn(memory, stretchOf(spot)).map((byte) => `%${byte?.toString(16).padStart(2, '0')}`);
  try {
    return strValue(decodeURIComponent(escaped.join('')));
  } catch (thrown) {
    if (thrown instanceof URIError) return blank(spot.layout.type);
    throw thrown;
  }
}
