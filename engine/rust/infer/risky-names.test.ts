import { expect, test } from 'vitest';
import { programOf } from '../../../tests/support/programs';
import { riskyNamesIn } from './risky-names';

test.each([
  ['static mut A: u8 = 0; static B: u8 = 0; extern "C" { static c: [u8; 2]; }', ['A', 'c']],
  ["struct S; impl S { fn f(&'static mut self) {} }", []],
  ['union U { a: u8, b: bool }', ['a', 'b']],
  ['enum E { A(u8, u16, bool), b, // Why\n c // Why\n }', ['b', 'c']],
  ['// enum E { a, b }', []],
  ['  /// enum E {\r\nenum F { c } enum G { d }', ['c', 'd']],
])('the risky names in %j', (source, names) => {
  const program = programOf(source);
  expect([...riskyNamesIn(program, program.crates[0]!)!]).toEqual(names);
});
