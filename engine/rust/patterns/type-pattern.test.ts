import { expect, test } from 'vitest';
import { analyzeSource, type SourceOptions } from '../../analysis/analyze-source';

function codes(source: string, options?: SourceOptions): string[] {
  return analyzeSource(source, options)
    .findings()
    .filter(({ level }) => level !== 'note')
    .map(({ code, headline }) => code ?? headline);
}

function statusOfMatch(source: string): string | undefined {
  const { sites } = analyzeSource(source).report('main.rs');
  return sites.find(({ kind }) => kind === 'match')?.status;
}

test.each([
  ['Option<u8>', 'Some(_, _)', 'E0023'],
  ['P', 'P { x: _, x: _ }', 'E0025'],
  ['P', 'P { y: _, .. }', 'E0026'],
  ['P', 'P {}', 'E0027'],
  ['&str', '"a"..="z"', 'E0029'],
  ['u8', '9..=1', 'E0030'],
  ['u8', '1..1', 'E0579'],
  ['u8', '-1', 'E0277'],
  ['Option<u8>', 'Ok(_)', 'E0308'],
  ['Option<u8>', 'Some(_n @ 0) | None', 'E0408'],
  ['(u8, u8)', '(_n, _n @ 0)', 'E0416'],
  ['[u8; 2]', '[_]', 'E0527'],
  ['[u8; 0]', '[_, ..]', 'E0528'],
  ['Vec<u8>', '[_]', 'E0529'],
  ['Option<u8>', 'None(_)', 'E0532'],
  ['Box<u8>', 'box 0', 'E0658'],
  ['&Option<String>', '&Some(_s)', 'E0507'],
  ['&Option<u8>', '&Some(ref mut _n)', 'E0596'],
])('against `%s`, `%s` is %s', (type, pattern, code) => {
  expect(codes(`struct P { x: u8 } fn f(x: ${type}) { if let ${pattern} = x {} }`)).toEqual([code]);
});

test('a type error calls off every match in its function, and a bad range only its own', () => {
  expect(codes('fn f(b: bool) { match b { true => {} } if let 1 = b {} }')).toEqual(['E0308']);
  expect(codes('fn f(b: bool) { match b { true => {} } match 0 { 2..=1 => {} } }')).toEqual(['E0004', 'E0030']);
});

test('`mut` under an implicit borrow is allowed in edition 2021, and not in 2024', () => {
  const source = 'fn f(x: &(u8,)) { let (mut _n,) = x; }';
  expect(codes(source, { edition: 2021 })).toEqual([]);
  expect(codes(source, { edition: 2024 })).toEqual([
    'cannot mutably bind by value within an implicitly-borrowing pattern',
  ]);
});

test('another crate’s non-exhaustive struct needs `..`, and its constructor is private', () => {
  const externs = { other: '#[non_exhaustive] pub struct S(pub u8);' };
  expect(codes('fn f(s: other::S) { let other::S { 0: _ } = s; }', { externs })).toEqual(['E0638']);
  expect(codes('fn f(s: other::S) { let other::S(_) = s; }', { externs })).toEqual(['E0603']);
});

test('a capitalised name that an unknown glob may define is no catch-all', () => {
  const source = 'use other::*; fn f(n: u8) { match n { LIMIT => {} _ => {} } }';
  expect(codes(source)).toEqual([]);
  expect(statusOfMatch(source)).toBe('unchecked');
  expect(codes(source.replace('LIMIT', 'limit'))).toEqual(['unreachable_patterns']);
  expect(codes(source.replace(/LIMIT|\*/g, 'limit'))).toEqual([]);
});

test('an alternative that could not be read may bind anything', () => {
  expect(codes('fn f(x: Option<u8>) { match x { Some(_n) | other::pattern!(_n) => {} } }')).toEqual([]);
});

test('in a snippet, an enum or a constant that is not there is no error', () => {
  for (const source of [
    'match color { Color::Red => 1, Color::Green(_) | Color::Blue { .. } => 2 }',
    'match color { Red => 1, Green => 2 }',
    'let n: u8 = 3; match n { LIMIT => 1, 0..=OTHER => 2, _ => 3 }',
    'fn f() { match color() { Color::Red => {} } }',
  ]) {
    expect(codes(source), source).toEqual([]);
    expect(statusOfMatch(source), source).toBe('unchecked');
  }
});

test('no error rests on an assumed type', () => {
  for (const arms of ['Some(_) => {} Ok(_) => {}', '"a" => {} 1 => {}', '-1 => {} 300u8 => {}', '&Some(_s) => {}']) {
    expect(codes(`fn f() { match other::get() { ${arms} } }`), arms).toEqual([]);
  }
});

test('a wrong number of fields is an error whatever is matched', () => {
  expect(codes('fn f() { match other::get() { Some(_, _) => {} } }')).toEqual(['E0023']);
});
