/** Small programs on which the work could grow faster than the text. Each has one match that lacks a case, or many. */
import { crate, sequence } from './heavy-matches';

const LACKS_A_CASE = crate('', 'bool', ['true']);
const lines = (count: number, make: (index: number) => string): string => sequence(count, make).join('\n');
const listOf = (count: number, part: string): string => sequence(count, () => part).join(', ');

export const HARD_INPUTS = {
  'from-impls': (size) =>
    `${LACKS_A_CASE}pub enum Error { Early, Late }\n${lines(
      size,
      (n) =>
        `pub struct E${n}; impl From<E${n}> for Error { fn from(_: E${n}) -> Error { Error::Late } } ` +
        `pub fn raise${n}(e: E${n}) { match Error::from(e) { Error::Early => {} Error::Late => {} } }`,
    )}`,
  'inherent-impls': (size) =>
    `${LACKS_A_CASE}pub struct Id<T>(T);\n${lines(
      size,
      (n) =>
        `pub struct K${n}; impl Id<K${n}> { fn find(&self) -> Option<u8> { None } } ` +
        `pub fn look${n}(id: Id<K${n}>) { match id.find() { Some(_) => {} None => {} } }`,
    )}`,
  'errors-on-one-line': (size) =>
    sequence(size, (n) => `pub fn take${n}(x: Option<u8>) -> u8 { match x { Some(n) => n } }`).join(' '),
  'wide-tuple': (size) => crate('', `(${listOf(size, 'bool')})`, [`(${listOf(size, 'true')})`]),
  'constant-array': (size) => crate(`const ZEROS: [u8; ${size}] = [0; ${size}];`, `[u8; ${size}]`, ['ZEROS']),
  'deep-option': (size) =>
    crate('', `${'Option<'.repeat(size)}bool${'>'.repeat(size)}`, [`${'Some('.repeat(size)}true${')'.repeat(size)}`]),
  'doubling-struct': (size) =>
    crate(
      `pub struct D0(pub u8);\n${lines(size, (n) => `pub struct D${n + 1}(pub D${n}, pub D${n});`)}`,
      `Option<D${size}>`,
      ['None'],
    ),
  'runaway-macros': (size) =>
    `${LACKS_A_CASE}macro_rules! grow { ($($t:tt)*) => { grow! { $($t)* $($t)* } } }\n${lines(size, () => 'grow! { x }')}`,
  'constant-loop': (size) =>
    crate(`const SUM: u64 = { let (mut n, mut sum) = (0, 0); while n < ${size} { sum += n; n += 1; } sum };`, 'u64', [
      'SUM',
    ]),
  'constant-chain': (size) =>
    crate(`const K0: u32 = 0;\n${lines(size, (n) => `const K${n + 1}: u32 = K${n} + 1;`)}`, 'u32', [`K${size}`]),
  'endless-constants': (size) =>
    crate(
      `const fn count(mut n: u64) -> u64 { while n < 100_000_000 { n += 1; } n }\n${lines(size, (n) => `const K${n}: u64 = count(${n});`)}`,
      'u64',
      sequence(size, (n) => `K${n}`),
    ),
} satisfies Record<string, (size: number) => string>;

/** An ordinary file: an enum, then functions of ten lines that each match on it. */
export function ordinaryFile(length: number): string {
  const each = (n: number): string => `pub fn area${n}(shape: &Shape, scale: Option<u32>) -> u32 {
    let factor = if let Some(factor) = scale { factor } else { ${n} };
    match shape {
        Shape::Dot => 0,
        Shape::Square(side) => side * side * factor,
        Shape::Oblong { width: 0, .. } => 0,
        Shape::Oblong { width, height } => width * height * factor,
    }
}
`;
  return `pub enum Shape { Dot, Square(u32), Oblong { width: u32, height: u32 } }\n${lines(length / 10, each)}`;
}
