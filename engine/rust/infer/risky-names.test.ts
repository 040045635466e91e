import { expect, test } from 'vitest';
import { programOf, scopeHere } from '../../../tests/support/programs';
import { riskyNamesAt } from './risky-names';

test.each([
  ['static mut A: u8 = 0; static B: u8 = 0; extern "C" { static c: [u8; 2]; }', ['A', 'c']],
  ["struct S; impl S { fn f(&'static mut self) {} }", []],
  ['union U { a: u8, b: bool }', ['a', 'b']],
  ['enum E { A(u8, u16, bool), b, // Why\n c // Why\n }', ['b', 'c']],
  ['// enum E { a, b }', []],
  ['  /// enum E {\r\nenum F { c } enum G { d }', ['c', 'd']],
  ['macro_rules! m { ($f:ident) => { union U { $f: u8 } } } m!(a);', ['a']],
  ['static mut A: u8 = 0; use A as B; use B as C;', ['A', 'B', 'C']],
  ['#[cfg(any())] union U { a: u8 } const S: &str = "enum E { b }";', []],
  ['fn here() { enum E { a } mod m { union U { b: u8 } } } fn other() { enum F { c } }', ['a', 'b']],
])('the risky names in %j', (source, names) => {
  const program = programOf(source);
  expect([...riskyNamesAt(program, scopeHere(program))].sort()).toEqual(names);
});

test("a dependency's names are risky too", () => {
  const files = { 'lib.rs': '', 'other/lib.rs': 'pub union U { pub a: u8 }' };
  const program = programOf(files, { externs: { other: 'other' } });
  expect([...riskyNamesAt(program, scopeHere(program))]).toEqual(['a']);
});
