/** Numbers, chars, strings and ranges of them, as Rust text. */
import { INTEGERS } from '../../rust/types/integers';
import type { Ty } from '../../rust/types/ty';
import { INFINITY, isSingleton, type ConstructorOf, type Interval } from '../../usefulness/constructors';

/** `rustc` writes `7_u8`, as its messages do. `plain` writes `7`, and is always a legal pattern. */
export type Spelling = 'rustc' | 'plain';

const ESCAPES: Readonly<Record<string, string>> = { '\0': '\\0', '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

/** Unicode's tables take a millisecond to load, so ASCII does without them. */
function isPrintable(character: string): boolean {
  return character < '\x7f' ? character >= ' ' : !/[\p{C}\p{Z}\p{Grapheme_Extend}]/u.test(character);
}

function escaped(character: string, quote: string): string {
  if (character === quote) return `\\${quote}`;
  if (!isPrintable(character)) {
    return ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`;
  }
  return ESCAPES[character] ?? character;
}

export function printString(value: string): string {
  return `"${Array.from(value, (character) => escaped(character, '"')).join('')}"`;
}

/** An integer, or a char by its code. */
export function printScalar(value: bigint, ty: Ty, spelling: Spelling): string {
  if (ty.kind === 'char') return `'${escaped(String.fromCodePoint(Number(value)), "'")}'`;
  if (ty.kind !== 'int') return String(value);
  const { min, max, signed, bits } = INTEGERS[ty.name];
  const named = spelling === 'rustc' || bits > 8;
  if (named && value === max) return `${ty.name}::MAX`;
  if (named && signed && value === min) return `${ty.name}::MIN`;
  return spelling === 'rustc' ? `${value}_${ty.name}` : String(value);
}

export function printInterval(interval: Interval, ty: Ty, spelling: Spelling): string {
  const print = (value: bigint): string => printScalar(value, ty, spelling);
  const { lo, hi } = interval;
  if (lo === -INFINITY && hi === INFINITY) return '_';
  if (isSingleton(interval)) return print(lo);
  const type = ty.kind === 'int' ? INTEGERS[ty.name] : undefined;
  // What lies beyond the ends of `usize` and `isize` has no name, so it is written from the nearest end.
  const start = lo === -INFINITY ? '' : print(type && lo > type.max ? type.max : lo);
  if (hi === INFINITY || (type?.bits === 128 && hi > type.max)) return `${start}..`;
  if (hi === type?.min) return `${spelling === 'rustc' ? '..' : '..='}${print(hi)}`;
  return `${start}..=${print(hi - 1n)}`;
}

export function printFloat(value: number, ty: Ty): string {
  const name = ty.kind === 'float' ? ty.name : 'f64';
  if (!Number.isFinite(value)) return `${name}::${value < 0 ? 'NEG_INFINITY' : 'INFINITY'}`;
  let shortest = value;
  // An `f32` is held as the nearest double, which has more digits than were ever written.
  for (let digits = 9; name === 'f32' && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  return /^-?\d+$/.test(String(shortest)) ? `${shortest}.0` : String(shortest);
}

export function printFloatRange({ lo, hi, inclusive }: ConstructorOf<'float'>, ty: Ty): string {
  if (lo === hi) return printFloat(lo, ty);
  const start = lo === -Infinity ? '' : printFloat(lo, ty);
  return hi === Infinity && !inclusive ? `${start}..` : `${start}${inclusive ? '..=' : '..'}${printFloat(hi, ty)}`;
}
