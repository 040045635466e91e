/**
 * Where the rules of std's macros stand in the source of Rust 1.95. When a call of one is a match's scrutinee or an arm's value,
 * rustc's JSON points there, and gives the call as the span's `expansion`.
 */
import type { Expansion } from '../../base/span';

type Point = readonly [line: number, column: number, byte: number];

export interface MacroOrigin {
  readonly file: string;
  readonly start: Point;
  readonly end: Point;
}

/** One call within a rule, which rustc points at where the macro stands as a pattern. */
interface CallInMacro extends Expansion {
  readonly part?: string | undefined;
}

const CORE = 'library/core/src/macros/mod.rs';
const ALLOC = 'library/alloc/src/macros.rs';
const STD = 'library/std/src/macros.rs';

/** By the macro's name, and the number of the rule in rust/macros.rs. With no number, it is the block around the call. */
const ORIGINS: Readonly<Record<string, MacroOrigin>> = {
  'matches 0': { file: CORE, start: [433, 9, 16005], end: [436, 10, 16101] },
  'try 0': { file: CORE, start: [508, 9, 18502], end: [513, 10, 18727] },
  'write 0': { file: CORE, start: [608, 9, 21678], end: [608, 55, 21724] },
  'writeln 1': { file: CORE, start: [649, 9, 22882], end: [649, 58, 22931] },
  'vec 1': { file: ALLOC, start: [47, 9, 1540], end: [47, 42, 1573] },
  'vec 2': { file: ALLOC, start: [58, 9, 2269], end: [60, 10, 2422] },
  'vec new': { file: ALLOC, start: [44, 9, 1470], end: [44, 32, 1493] },
  'vec from_elem': { file: ALLOC, start: [47, 9, 1540], end: [47, 31, 1562] },
  'vec into_vec': { file: ALLOC, start: [58, 9, 2269], end: [58, 55, 2315] },
  'vec write_box': { file: ALLOC, start: [59, 13, 2329], end: [59, 51, 2367] },
  'vec new_uninit': { file: ALLOC, start: [59, 52, 2368], end: [59, 84, 2400] },
  'format 0': { file: ALLOC, start: [113, 9, 4423], end: [115, 11, 4536] },
  'print 0': { file: STD, start: [84, 9, 2536], end: [84, 60, 2587] },
  'println 1': { file: STD, start: [143, 9, 4388], end: [143, 63, 4442] },
  'eprintln 1': { file: STD, start: [221, 9, 6618], end: [221, 64, 6673] },
  'println block': { file: STD, start: [142, 23, 4388], end: [144, 6, 4442] },
  'eprintln block': { file: STD, start: [220, 23, 6608], end: [222, 6, 6679] },
  'dbg 1': { file: STD, start: [363, 9, 11041], end: [376, 10, 11587] },
  'dbg 2': { file: STD, start: [379, 9, 11635], end: [379, 35, 11661] },
};

/** The folder that rustc names for its own source: the commit of Rust 1.95.0. */
export const RUST_SOURCE = '/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860';

export function originOf({ crate, macroName, rule, part }: CallInMacro): MacroOrigin | undefined {
  return crate === 'std' ? ORIGINS[`${macroName} ${part ?? rule ?? 'block'}`] : undefined;
}
