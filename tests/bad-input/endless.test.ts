import { describe, expect, test } from 'vitest';
import { runWhole } from './whole-run';

const SOUND = '\nfn sound(x: bool) { match x { true => {} } }';
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join('');

describe('a cycle raises no false alarm, and the next function is still checked', () => {
  test.each([
    ['aliases', 'type A = B; type B = Option<A>; fn f(x: A) { match x { None => {} Some(_) => {} } }'],
    ['imports', 'mod a { pub use super::b::E; } mod b { pub use super::a::E; } fn f(x: a::E) { let a::E::V = x; }'],
    [
      'globs',
      'mod a { pub use super::b::*; } mod b { pub use super::a::*; pub enum E { V } } fn f(x: a::E) { let a::E::V = x; }',
    ],
    ['constants', 'const A: u8 = B; const B: u8 = A; fn f(x: u8) { match x { A => {} } }'],
    ['an array length', 'const N: usize = [0; N].len(); fn f(x: [u8; N]) { let [_] = x; }'],
    ['an infinitely sized struct', 'struct S(S); fn f(x: Option<S>) { match x { None => {} Some(S(S(_))) => {} } }'],
    ['an ever growing type', 'enum E<T> { A(E<(T, T)>), B } fn f(x: E<u8>) { match x { E::A(_) => {} E::B => {} } }'],
    ['supertraits', 'trait A: B { type T; } trait B: A {} fn f<X: A>(x: Option<X::T>) { if let None = x {} }'],
    [
      'associated types',
      'trait A { type T; } impl A for u8 { type T = <u8 as A>::T; } fn f(x: <u8 as A>::T) { let 1 = x; }',
    ],
    ['`Deref`', 'struct S; impl std::ops::Deref for S { type Target = S; } fn f(s: S) { let Some(_) = s.field; }'],
    ['inference', 'fn f() { let mut x = None; x = Some(x); if let Some(_) = x {} }'],
  ])('%s', (_name, source) => {
    const errors = runWhole(source + SOUND).filter(({ level }) => level === 'error');
    expect(errors.map(({ label }) => label)).toEqual(['pattern `false` not covered']);
  });
});

describe('a limit is named, and the next function is still checked', () => {
  test.each([
    ['nesting', `fn f() { let ${'('.repeat(5000)}_${',)'.repeat(5000)}; }`],
    ['nesting', `fn f(x: u8) { let ${'& '.repeat(5000)}_ = x; }`],
    ['chain length', `fn f(x: u8) { match x${' + x'.repeat(5000)} {} }`],
    ['macro recursion', 'macro_rules! m { () => { m!(); } } m!();'],
    ['macro expansion', 'macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*); } } m!(a);'],
    ['constant evaluation', 'const A: u8 = loop {}; fn f(x: u8) { match x { A => {} } }'],
    ['constant evaluation', 'const N: usize = loop {}; fn f(x: [u8; N]) { match x { [] => {} } }'],
    ['constant depth', 'const fn g() -> u8 { g() } const A: u8 = g(); fn f(x: u8) { match x { A => {} } }'],
    ['constant size', 'const A: [u8; 300_000] = [0; 300_000]; fn f(x: [u8; 300_000]) { match x { A => {} } }'],
    ['type size', `fn f(a0: u8) { ${times(40, (i) => `let a${i + 1} = (a${i}, a${i});`)} match a40 {} }`],
  ])('%s', (limit, source) => {
    const findings = runWhole(source + SOUND);
    expect(findings.map(({ topic }) => topic)).toEqual(['limit', 'missing-case']);
    expect(findings[0]!.headline).toContain(`limit on ${limit}`);
  });
});
