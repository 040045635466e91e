/** Bytes, and how they are written as text. */
import type { Prose } from '../../base/finding';
import { quote } from '../../base/wording';
import type { Extent, Layout } from '../layout/layout';

/** Undefined where it is uninitialized. */
export type Byte = number | undefined;

export interface Allocation {
  /** The matched place has none: no pointer in these bytes leads back to it. */
  readonly address?: bigint | undefined;
  readonly bytes: readonly Byte[];
}

/** The matched place, and then whatever its pointers point to. There is nothing at any other address. */
export type Memory = readonly Allocation[];

/** Where a value lies. `block` counts the allocations. */
export interface Spot {
  readonly block: number;
  readonly offset: number;
  readonly layout: Layout;
}

/** Some bytes of one allocation. */
export interface Stretch extends Extent {
  readonly block: number;
}

export const MOST_BYTES = 65_536;

/** Thrown, or given back, where bytes cannot be tried. */
export class BytesRefused {
  constructor(readonly problem: Prose) {}
}

export function within({ block, offset }: Spot, part: { offset: number; layout: Layout }): Spot {
  return { block, offset: offset + part.offset, layout: part.layout };
}

export function stretchOf({ block, offset, layout }: Spot, part: Extent = { offset: 0, size: layout.size }): Stretch {
  return { block, offset: offset + part.offset, size: part.size };
}

export function bytesIn(memory: Memory, { block, offset, size }: Stretch): Byte[] {
  return Array.from({ length: size }, (_, at) => memory[block]?.bytes[offset + at]);
}

/** The lowest byte comes first. Undefined where any is uninitialized. */
export function numberIn(memory: Memory, stretch: Stretch): bigint | undefined {
  return bytesIn(memory, stretch).reduceRight<bigint | undefined>(
    (high, byte) => (high === undefined || byte === undefined ? undefined : (high << 8n) | BigInt(byte)),
    0n,
  );
}

export function bytesOfNumber(number: bigint, size: number): number[] {
  return Array.from({ length: size }, (_, at) => Number((number >> BigInt(8 * at)) & 0xffn));
}

export function overwritten(memory: Memory, { block, offset }: Omit<Stretch, 'size'>, bytes: readonly Byte[]): Memory {
  return memory.map((each, index) => {
    if (index !== block) return each;
    const isCovered = (at: number): boolean => at >= offset && at < offset + bytes.length;
    return { ...each, bytes: each.bytes.map((byte, at) => (isCovered(at) ? bytes[at - offset] : byte)) };
  });
}

export function printBytes(bytes: readonly Byte[]): string {
  return bytes.map((byte) => byte?.toString(16).padStart(2, '0') ?? '__').join(' ');
}

/** `00 20 00 00 00 00 00 00 @2000 01 __` is a pointer, and the two bytes that it points to. */
export function printMemory(memory: Memory): string {
  return memory
    .map(({ address, bytes }) =>
      `${address === undefined ? '' : `@${address.toString(16)}`} ${printBytes(bytes)}`.trim(),
    )
    .join(' ');
}

export function readMemory(text: string): Memory | BytesRefused {
  const memory: { address?: bigint; bytes: Byte[] }[] = [{ bytes: [] }];
  for (const word of text.split(/[\s,]+/).filter(Boolean)) {
    if (/^@[\da-f]{1,16}$/i.test(word)) memory.push({ address: BigInt(`0x${word.slice(1)}`), bytes: [] });
    else if (/^([\da-f]{2}|__)+$/i.test(word)) {
      for (const pair of word.match(/../g) ?? [])
        memory.at(-1)?.bytes.push(pair === '__' ? undefined : parseInt(pair, 16));
    } else if (word.startsWith('@')) {
      return new BytesRefused(`${quote(word)} is not an address. Write one in hexadecimal, such as \`@2000\`.`);
    } else {
      return new BytesRefused(
        `${quote(word)} is not a byte. Write two hexadecimal digits, such as \`0f\`, or \`__\` for an uninitialized byte.`,
      );
    }
  }
  return memory;
}
