import { expect, test } from 'vitest';
import { analyzeSource } from '../../../analysis/analyze-source';

const DECLARATIONS = 'enum E { A, B(u8, u8, u8), C { x: u8, y: u8 } } struct P { x: u8 } const K: u8 = 7;';

/** The value of a `u8` constant as a pattern sees it. */
function valueOf(expression: string): bigint | undefined {
  const source = `${DECLARATIONS} const V: u8 = ${expression}; fn f(x: u8) { if let V = x {} }`;
  const { pattern } = analyzeSource(source).sites('main.rs').at(-1)!.site.arms[0]!;
  return pattern.kind === 'range' ? pattern.lo : undefined;
}

test.each([
  ['match 7u8 { 0..7 => 1, K => 2, _ => 3 }', 2n],
  ['match 7u8 { ..=6 => 1, 8.. => 2, n @ 7..=7 => n }', 7n],
  ["match 'q' { 'a'..'q' => 1, 'q'..='z' => 2, _ => 3 }", 2n],
  ['match 0.1f32 { ..0.1 => 1, 0.1 => 2, _ => 3 }', 2n],
  ['match f64::INFINITY { ..0.0 => 1, 0.0.. => 2, _ => 3 }', 2n],
  ['match f64::NAN { ..0.0 => 1, 0.0.. => 2, _ => 3 }', 3n],
  ['match &(true, 4u8) { (false, _) => 1, &(true, n) => n }', 4n],
  ['match (1u8, 2u8) { (n, 0) | (1, n) => n, _ => 9 }', 2n],
  ['match E::B(1, 2, 3) { E::A => 0, E::C { x, .. } => x, E::B(a, .., c) => a + c }', 4n],
  ['match (E::C { x: 1, y: 5 }) { E::B(..) => 0, E::C { y, x: 1 } => y, _ => 9 }', 5n],
  ['{ let P { x } = P { x: 6 }; x }', 6n],
])('in a constant, `%s` is %s', (expression, value) => {
  expect(valueOf(expression)).toBe(value);
});
