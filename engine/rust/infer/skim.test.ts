import { expect, test } from 'vitest';
import { analyzeSource } from '../../analysis/analyze-source';

test.each([
  ['a variable that was shadowed since', 'fn f(a: bool) { let b = a; let a = 1u8; match b { true => {} } }'],
  ['a type that a later use decides', 'fn f() { let mut a = None; match a { None => {} } a = Some(true); }'],
  ['a number that a skipped call decides', 'fn g(_: u8) {} fn f() { let n = 1; g(n); match n { 0 => {} } }'],
  ["a closure's parameter", 'fn f(v: Vec<bool>) { v.iter().any(|b| match b { true => true }); }'],
  ["a loop's variable", 'fn f(v: Vec<bool>) { for b in v { println!("{}", match b { true => 1 }); } }'],
  ['a match within a variable that is used', 'fn f(a: bool) { let b = match a { true => a }; match b { _ => {} } }'],
  ['a function within a variable that is used', 'fn f() { let b = { fn g(true: bool) {} 1u8 }; match b { _ => {} } }'],
  ['a move out of a field', 'struct S(String); fn f(s: &S) { let t = s.0; }'],
  ['a raw pointer outside any pattern', 'fn f(p: *const u8) -> u8 { *p + 1 }'],
  ['a union outside any pattern', 'union U { a: u8 } fn f(u: U) -> u8 { u.a }'],
  [
    'a union that a macro declares',
    'macro_rules! m { ($f:ident) => { union U { $f: u8 } } } m!(a); fn f(u: U) -> u8 { u.a }',
  ],
  ['a union that leaves its block', 'fn f() -> u8 { let u = { union U { a: u8 } U { a: 1 } }; u.a }'],
  ['a union of the function around', 'fn f() { union U { a: u8 } fn g(u: U) -> u8 { u.a } }'],
  ['a static that a block renames', 'static mut N: u8 = 0; fn f() -> u8 { use N as M; M + 1 }'],
  ['a static in a module in a block', 'fn f() -> u8 { mod m { pub static mut N: u8 = 0; } m::N + 1 }'],
  ['a mutable static', 'static mut N: u8 = 0; fn f() -> u8 { N + 1 }'],
  ['a mutable static under another name', 'static mut N: u8 = 0; use N as M; fn f() -> u8 { M + 1 }'],
  ['an extern static', 'extern "C" { static n: u8; } fn f() -> u8 { n + 1 }'],
  ['a variable that is named like a later variant', 'enum E {\n A { x: u8 },\n /// Doc\n b\n} fn f(b: E) {}'],
  ['a constant with a lowercase name', 'const zero: u8 = 0; fn f(n: u8) { let zero = n; }'],
  ['a variable that is named like a variant', 'enum E { a, b } fn f(a: E) {}'],
  ['a parameter that is named twice', 'fn f(a: u8, a: u8) {}'],
  ['a long chain of variables', `fn f(a: bool) { ${'let a = !a;\n'.repeat(1000)} match a { true => {} } }`],
])('a skim finds what full inference does: %s', (_, source) => {
  const skimmed = analyzeSource(source).findings();
  expect(skimmed).toHaveLength(1);
  expect(skimmed).toEqual(analyzeSource(source).report('main.rs').findings);
});
