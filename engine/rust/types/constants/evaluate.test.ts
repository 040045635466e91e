import { expect, test } from 'vitest';
import { analyzeSource } from '../../../analysis/analyze-source';

/** The value of an integer constant as a pattern sees it, or why its site is unchecked. */
function valueOf(type: string, expression: string, declarations = ''): bigint | string | undefined {
  const source = `${declarations} const C: ${type} = ${expression}; fn f(x: ${type}) { if let C = x {} }`;
  const { site } = analyzeSource(source).sites('main.rs').at(-1)!;
  const { pattern } = site.arms[0]!;
  return pattern.kind === 'range' ? pattern.lo : pattern.kind === 'unknown' ? pattern.reason : undefined;
}

test('an unsuffixed literal takes its width from its context', () => {
  expect(valueOf('u8', '!0')).toBe(255n);
  expect(valueOf('u8', '0xF0 << 2 >> 2')).toBe(0x30n);
  expect(valueOf('u64', '(1 << 31) as u64')).toBe(0xffff_ffff_8000_0000n);
});

test('integers are exact to 128 bits', () => {
  expect(valueOf('u128', 'u128::MAX - 1')).toBe(2n ** 128n - 2n);
  expect(valueOf('i128', '-170141183460469231731687303715884105728')).toBe(-(2n ** 127n));
});

test('a cast from a float stops at the ends of the type, and one from an integer wraps', () => {
  expect(valueOf('u8', '1e9 as u8')).toBe(255n);
  expect(valueOf('u8', '300u32 as u8')).toBe(44n);
});

test('a discriminant counts up from the last one that is written', () => {
  expect(valueOf('i8', 'E::C as i8', 'enum E { A, B = -4, C }')).toBe(-3n);
});

test('a const fn may branch, loop and call itself', () => {
  const gcd = 'const fn gcd(a: u32, b: u32) -> u32 { if b == 0 { a } else { gcd(b, a % b) } }';
  const bits = 'const fn bits(mut n: u32) -> u32 { let mut k = 0; while n > 0 { n >>= 1; k += 1; } k }';
  expect(valueOf('u32', 'gcd(84, 36) + bits(8)', gcd + bits)).toBe(16n);
});

test.each([
  ['255 + 1', '', 'overflows'],
  ['1 / 0', '', 'divides by zero'],
  ['D', 'const D: u8 = C;', 'depends on itself'],
  ['loop {}', '', 'limit on constant evaluation'],
  ['down(0)', 'const fn down(n: u8) -> u8 { down(n) }', 'limit on constant depth'],
  ['[0; 1 << 40][0]', '', 'limit on constant evaluation'],
  ['other::VALUE', '', 'other'],
  ['{ let x = !0; x >> 1 }', '', 'width'],
  ['{ let mut a = [0]; a[0] = 1; a[0] }', '', 'assigns to part of a value'],
])('`%s` is unknown, not guessed', (expression, declarations, reason) => {
  expect(valueOf('u8', expression, declarations)).toContain(reason);
});

test('a long chain of constants does not exhaust the stack', () => {
  const chain = Array.from({ length: 3000 }, (_, index) => `const K${index + 1}: u32 = K${index} + 1;`);
  expect(valueOf('u32', 'K3000', `const K0: u32 = 0; ${chain.join(' ')}`)).toBe(3000n);
});

test('a long circle of constants depends on itself', () => {
  const chain = Array.from({ length: 500 }, (_, index) => `const K${index + 1}: u32 = K${index} + 1;`);
  expect(valueOf('u32', 'K500', `const K0: u32 = K400; ${chain.join(' ')}`)).toContain('depends on itself');
});
