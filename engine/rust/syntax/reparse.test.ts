import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFile } from './parse';
import { canReparse, reparse } from './reparse';

const SOURCE = `#![allow(unused)]
use std::{fmt, io::Read};
/// A light.
#[derive(Clone)]
pub enum Light { Red = 1, Green(u8), Off { since: u64 } }
macro_rules! twice { ($e:expr) => { $e + $e }; }
impl<T: Copy> Shape for Wrapper<T> where T: Eq {
    const SIDES: [u8; 2] = [1, 2];
    #[inline]
    fn area(&self, Point { x, y }: Point) -> u32 {
        #![allow(dead_code)]
        match (x, y) { (0, _) | (_, 0) => 0, (1..=9, n) if n > 2 => twice!(n), _ => 1 } // Done.
    }
    fn name() -> &'static str { "shape" }
}
mod inner {
    #![deny(warnings)]
    pub trait Shape { type Unit; fn area(&self) -> u32 { let Some(n) = f(|a| a) else { return 0 }; n } }
    extern "C" { static COUNT: i32; }
    pub struct Pair(u8, u8);
}
static TABLE: [(u8, char); 60] = [${"(1, 'a'), ".repeat(60)}];
thread_local! { static DEPTH: u8 = 0; }
fn last() { for (a, b) in [] { while let [c, ..] = b"ab" { fn local() {} } } }
`;
const TYPED = [
  '',
  ' ',
  'x',
  '1',
  ';',
  ',',
  '.',
  '!',
  '#',
  '"',
  "'",
  '{',
  '}',
  '(',
  '[',
  '//',
  '/*',
  '// a\n',
  '//! a\n',
  '\n',
  '/** a */',
  '\n# ',
  '\n```\n',
  '} fn g() {',
  '; struct S',
  '#[a]',
  'pub ',
  'let ',
  '=>',
  '...',
  '🦀',
];

const base = { text: SOURCE, edition: 2021, parsed: parseFile('a.rs', SOURCE, 2021) } as const;
const inFull = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint') return String(part);
    const isNode = typeof part === 'object' && part !== null && !Array.isArray(part);
    return isNode ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  });

test('parsing the edited item alone gives what parsing the file gives', () => {
  expect(canReparse(base)).toBe(true);
  const edits = fc.tuple(fc.nat(SOURCE.length), fc.nat(3), fc.constantFrom(...TYPED));
  let reparses = 0;
  for (const [at, removed, typed] of fc.sample(edits, {
    seed: 1,
    numRuns: Number(process.env.MATCHSCOPE_FUZZ_RUNS ?? 800),
  })) {
    const text = SOURCE.slice(0, at) + typed + SOURCE.slice(at + removed);
    const reparsed = reparse(base, text);
    if (!reparsed) continue;
    reparses++;
    expect(inFull(reparsed), text).toBe(inFull(parseFile('a.rs', text, 2021)));
  }
  expect(reparses).toBeGreaterThan(100);
});

test('the items before an edit keep their identity, and with it their expanded macros', () => {
  const { items } = reparse(base, SOURCE.replace('"shape"', '"a shape"'))!;
  expect(items.map((item, index) => item === base.parsed.items[index]).slice(0, 5)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});
