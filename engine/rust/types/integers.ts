import type { IntName } from './ty';

export interface IntegerType {
  readonly bits: number;
  readonly signed: boolean;
  readonly min: bigint;
  readonly max: bigint;
}

function integer(bits: number, signed: boolean): IntegerType {
  const count = 1n << BigInt(bits);
  const min = signed ? -count / 2n : 0n;
  return { bits, signed, min, max: min + count - 1n };
}

/** `usize` and `isize` are as on a 64-bit target. */
export const INTEGERS: Readonly<Record<IntName, IntegerType>> = {
  u8: integer(8, false),
  u16: integer(16, false),
  u32: integer(32, false),
  u64: integer(64, false),
  u128: integer(128, false),
  usize: integer(64, false),
  i8: integer(8, true),
  i16: integer(16, true),
  i32: integer(32, true),
  i64: integer(64, true),
  i128: integer(128, true),
  isize: integer(64, true),
};

export function isIntName(name: string): name is IntName {
  return Object.hasOwn(INTEGERS, name);
}
