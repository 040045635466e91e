/** From a value to bytes. */
import { ordinalOf } from '../../rust/types/constants/operands';
import type { Value } from '../../rust/types/constants/value';
import { POINTER_SIZE, UnknownLayout, type Layout, type ShapeOf } from '../layout/layout';
import type { Layouts } from '../layout/layout-of';
import { bytesOfNumber, MOST_BYTES, within, type Byte, type Memory, type Spot } from './memory';
import { partsIn, targetLayout } from './validity';

/** Targets are given round addresses, which suit any alignment and are easy to find among the bytes. */
const ADDRESS_STEP = 0x1000;
const MOST_TARGETS = 64;

export interface Encoded {
  /** Padding is uninitialized. */
  readonly memory: Memory;
  /** Some bytes are not fixed by the value: an address, or a part that it leaves open. */
  readonly madeUp: boolean;
}

/** What the value leaves open gets the plainest valid bytes or, where `onlyCertain`, none. */
export function encode(layouts: Layouts, layout: Layout, value: Value | undefined, onlyCertain = false): Encoded {
  const memory: { address?: bigint; bytes: Byte[] }[] = [{ bytes: unwritten(layout.size) }];
  let [madeUp, free] = [false, ADDRESS_STEP];

  function put({ block, offset }: Spot, at: number, number: bigint, size: number): void {
    memory[block]?.bytes.splice(offset + at, size, ...bytesOfNumber(number, size));
  }

  function allocate(size: number): { block: number; address: bigint } {
    const address = BigInt(free);
    free += ADDRESS_STEP * Math.ceil((size + 1) / ADDRESS_STEP);
    return { block: memory.push({ address, bytes: unwritten(size) }) - 1, address };
  }

  function write(spot: Spot, given: Value | undefined): void {
    const { shape, size, niche, type } = spot.layout;
    if (size === 0) return;
    const known = given?.ctor.kind === 'wildcard' || (shape.kind === 'struct' && shape.sealed) ? undefined : given;
    if (!known || shape.kind === 'pointer') {
      madeUp = true;
      if (onlyCertain) return;
    }
    const writeParts = (variant?: number): void =>
      partsIn(spot, variant).forEach((part, index) => write(part, known?.fields[index]));
    switch (shape.kind) {
      case 'never':
        return;
      case 'number':
        return put(spot, 0, (known && bitsOf(known, size)) ?? niche?.first ?? 0n, size);
      case 'pointer':
        return writePointer(spot, shape, known?.fields[0]);
      case 'array':
        if (type.kind !== 'str') return writeParts();
        return textBytes(known).forEach((byte, at) => put(spot, at, BigInt(byte), 1));
      case 'struct':
        return writeParts();
      case 'union': {
        const named = known?.fields.findIndex(({ ctor }) => ctor.kind !== 'wildcard') ?? -1;
        const index = named < 0 ? shape.fields.findIndex((field) => !field.layout.empty) : named;
        const field = shape.fields[index];
        return field && write(within(spot, field), known?.fields[index]);
      }
      case 'enum': {
        const named = known?.ctor.kind === 'variant' ? shape.variants[known.ctor.index] : undefined;
        const possible = shape.variants.filter(({ empty }) => !empty);
        const chosen = named ?? possible.find(({ fields }) => fields.length === 0) ?? possible[0];
        if (chosen) writeParts(chosen.variant.index);
        if (shape.tag && chosen?.tag !== undefined) put(spot, shape.tag.offset, chosen.tag, shape.tag.size);
      }
    }
  }

  function writePointer(spot: Spot, { pointer, metadata }: ShapeOf<'pointer'>, target: Value | undefined): void {
    const length = target?.ctor.kind === 'str' ? textBytes(target).length : (target?.fields.length ?? 0);
    if (metadata) put(spot, POINTER_SIZE, metadata === 'length' ? BigInt(length) : allocate(0).address, POINTER_SIZE);
    // Nothing here follows such a pointer, so it needs no target.
    if (pointer === 'raw' || pointer === 'function') return put(spot, 0, 1n, POINTER_SIZE);
    const layout = layoutBehind(spot.layout, length);
    const { block, address } = allocate(layout?.size ?? 0);
    put(spot, 0, address, POINTER_SIZE);
    if (layout && memory.length <= MOST_TARGETS) write({ block, offset: 0, layout }, target);
  }

  function layoutBehind(pointer: Layout, length: number): Layout | undefined {
    try {
      const found = targetLayout(layouts, pointer, length);
      return found.size <= MOST_BYTES ? found : undefined;
    } catch (thrown) {
      if (thrown instanceof UnknownLayout) return undefined;
      throw thrown;
    }
  }

  write({ block: 0, offset: 0, layout }, value);
  return { memory, madeUp };
}

function unwritten(size: number): Byte[] {
  return Array.from({ length: size }, () => undefined);
}

function bitsOf(value: Value, size: number): bigint | undefined {
  if (value.ctor.kind !== 'float') return ordinalOf(value);
  const view = new DataView(new ArrayBuffer(8));
  if (size === 4) view.setFloat32(0, value.ctor.lo, true);
  else view.setFloat64(0, value.ctor.lo, true);
  return view.getBigUint64(0, true);
}

function textBytes(value: Value | undefined): number[] {
  return value?.ctor.kind === 'str' ? utf8Of(value.ctor.value) : [];
}

export function utf8Of(text: string): number[] {
  const units = encodeURIComponent(text).match(/%..|./g) ?? [];
  return units.map((unit) => (unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0)));
}
