import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { errorsAmong, offeredFixes } from './offered-fixes';
import { testNeeding } from '../support/tools';
import { findingsOf } from '../support/verdicts';

const read = (name: string): string =>
  readFileSync(path.join(import.meta.dirname, `samples/advice/${name}.rs`), 'utf8');

const TYPES = `use std::{cell::RefCell, rc::Rc, sync::Mutex};
enum Term { Zero, Num(u8), Next(Box<Term>), Name(String), List(Vec<u8>) } struct Size { wide: u32, tall: u32 }
const TOP: u8 = 9; static LEVEL: u8 = 3; fn limit(n: u8) -> u8 { n } fn keep(_: String) {}`;
const fn = (signature: string, body: string): string => `${TYPES}\nfn f(${signature}) { ${body} }`;
const on = (type: string, pattern: string, matched = 'x'): string =>
  fn(`x: ${type}, n: u8`, `match ${matched} { ${pattern} => {} _ => {} }`);

/** A source with one mistake, and what each fix that it is offered writes, in order. */
const FIXES: readonly (readonly [string, ...string[]])[] = [
  [
    read('as-str-fix-incomplete'),
    'match answer.as_str() {\n        "on" => true,\n        "off" => false,\n        _ => todo!(),',
  ],
  [read('check-hides-shadowing'), 'value if value == limit =>'],
  [read('expression-as-pattern'), 'value if value == Opcode::Jump as u8 =>', 'const JUMP: u8 = Opcode::Jump as u8;\n'],
  [read('mut-resets-mode-unexplained'), 'let (text, _) = pair;'],
  [read('nested-shadowing'), 'Some(value) if value == wanted => 2,\n        Some(_) => 1'],
  [read('nested-vec-no-fix'), 'match words.as_deref()'],
  [read('option-string-no-fix'), 'match unit.as_deref()'],
  [read('ref-fix-breaks-body'), 'for name in names {\n        out.push(name.clone());'],
  [read('smart-pointer-no-fix'), 'match &**inner'],
  [read('struct-fix-drops-bindings'), 'let Size { wide, tall } = size;'],
  [on('&String', '"a"'), 'match x.as_str()'],
  [on('String', '"a"', '&x'), 'match x.as_str()'],
  [on('&Option<String>', 'Some("a")'), 'match x.as_deref()'],
  [on('Option<&String>', 'Some("a")'), 'x.map(|text| text.as_str())'],
  [on('Option<&Vec<u8>>', 'Some([1])'), 'x.map(|inner| &**inner)'],
  [on('Result<String, u8>', 'Ok("a")'), 'match x.as_deref()'],
  [on('Option<Box<Term>>', 'Some(Term::Zero)'), 'match x.as_deref()'],
  [on('String', '("a", 1)', '(x, n)'), '(x.as_str(), n)'],
  [on('Box<Term>', 'Term::Zero'), 'match *x {'],
  [on('Rc<Term>', 'Term::Zero'), 'match &*x {'],
  [on('&Rc<Box<Term>>', 'Term::Zero'), 'match &***x {'],
  [on('&mut Box<Term>', 'Term::Zero'), 'match &mut **x {'],
  [on('Rc<String>', '"a"'), 'match x.as_str() {'],
  [on("std::borrow::Cow<'_, str>", '"a"'), 'match &*x {'],
  [on('Mutex<Term>', 'Term::Zero', 'x.lock().unwrap()'), 'match &*x.lock().unwrap() {'],
  [on('RefCell<Option<u8>>', 'Some(_)', 'x.borrow()'), 'match &*x.borrow() {'],
  [fn('x: Rc<Term>', 'if let Term::Num(n) = x { limit(n); }'), '= *x {'],
  [fn('x: Option<String>', 'let _ = matches!(x, Some("a"));'), 'matches!(x.as_deref(), Some("a"))'],
  [fn('x: Option<String>', 'let Some("a") = x else { return };'), '= x.as_deref() else'],
  [
    fn('x: Option<String>', 'match x { Some("a") => {} Some(s) => keep(s), None => {} }'),
    'Some(ref value) if value == "a"',
  ],
  [on('Term', 'Term::Name("a")'), 'Term::Name(ref value) if value == "a" =>'],
  [on('&Term', 'Term::Name("a") if n > 1 || n == 0'), 'Term::Name(value) if value == "a" && (n > 1 || n == 0) =>'],
  [on('&Term', 'Term::Next(Term::Zero)'), 'Term::Next(value) if matches!(**value, Term::Zero) =>'],
  [on('&Term', 'Term::List([1, ..])'), 'if matches!(**value, [1, ..]) =>'],
  [on('u8', 'TOP - 1'), 'value if value == TOP - 1 =>', 'const VALUE: u8 = TOP - 1;'],
  [on('u8', 'n + 1'), 'value if value == n + 1 =>'],
  [on('&Option<u8>', 'Some(n + 1)'), 'Some(value) if *value == n + 1 =>'],
  [on('u8', '0..=TOP - 1'), 'if (0..=TOP - 1).contains(&value) =>', '0..=VALUE =>'],
  [on('u8', 'TOP + 1..=20'), 'if (TOP + 1..=20).contains(&value) =>', 'VALUE..=20 =>'],
  [on('u8', '0..=n'), 'if (0..=n).contains(&value) =>'],
  [on('u8', 'limit(n)'), 'value if value == limit(n) =>'],
  [on('u8', 'LEVEL'), 'value if value == LEVEL =>', 'level => {}'],
  [on('String', 'String::from("a")'), 'ref value if *value == String::from("a") =>'],
  [fn('x: Vec<u8>', 'match x { vec![_one] => {} }'), 'match x.as_slice() { [_one] => {} []'],
  [fn('x: (u8, u8), n: &u8', 'match x { (n, _) => {} _ => {} }'), '(value, _) if value == *n =>'],
  [fn('x: &mut (String, u8)', "let (mut text, _) = x; text.push('a');"), 'let (text, _) = x;'],
  [fn('x: &[String]', 'for &name in x { println!("{}", name); }'), 'for name in x', 'for &ref name in x'],
  [fn('x: Size', 'let Size(w, h) = x; let _ = w * h;'), 'Size { wide: w, tall: h }'],
  [fn('x: Size', 'let Size(tall, wide) = x; let _ = wide * tall;'), 'Size { tall, wide }'],
  [fn('x: Size', 'let Size(.., h) = x; let _ = h;'), 'Size { tall: h, .. }'],
];

describe('a fix for an error in a pattern', () => {
  test.each(FIXES)('is what an experienced programmer would write: %#', (source, ...written) => {
    expect(Object.values(offeredFixes(source)), source).toEqual(written.map((text) => expect.stringContaining(text)));
  });

  testNeeding('rustc')('compiles', () => {
    expect(errorsAmong(FIXES.flatMap(([source]) => Object.values(offeredFixes(source))))).toEqual([]);
  });

  test("says where it changes a variable's type", () => {
    const source = fn('x: Option<String>', 'match x { Some("a") => {} Some(s) => println!("{s}"), None => {} }');
    expect(Object.keys(offeredFixes(source))).toEqual(['Match on `x.as_deref()` (`s` becomes `&str`)']);
  });

  test('is not offered where it would drop a variable that the code uses', () => {
    expect(offeredFixes(fn('x: Size', 'let Size(a, b, c) = x; let _ = a * b * c;'))).toEqual({});
  });

  test('is the same in `check` as in the window', () => {
    const [finding] = findingsOf(read('ref-fix-breaks-body'));
    expect(finding!.fixes!.map(({ title }) => title)).toEqual(Object.keys(offeredFixes(read('ref-fix-breaks-body'))));
  });
});

describe('`check` answers the question behind the error', () => {
  test.each([
    [read('check-hides-shadowing'), '`limit` here does not compare with the earlier variable'],
    [read('nested-shadowing'), '`wanted` here does not compare with the earlier variable'],
    [fn('x: u8, n: u8', 'if let n = x {}'), '`n` here does not compare'],
    [fn('x: Option<u8>, n: u8', 'if let Some(n) = x {}'), '`n` here does not compare'],
    [read('expression-as-pattern'), 'runs no code'],
    [read('mut-resets-mode-unexplained'), '`mut` turns that default back into a move'],
    [read('remainder-unexplained'), 'goes by the type `u32`, and does not know that `% 2` gives only 0 or 1.'],
    [fn('x: i8', 'match x % 2 { 0 => {} 1 => {} }'), 'gives only -1, 0 or 1. The remainder of a negative'],
    [fn('x: u8', 'let low = x & 7; match low { 0..=7 => {} }'), '`& 7` gives only values from 0 to 7'],
    [fn('x: u8', 'match (x >> 7, true) { (0 | 1, _) => {} }'), '`>> 7` gives only 0 or 1'],
    [read('nested-vec-no-fix'), '`.as_deref()` on the `Option`'],
    [read('smart-pointer-no-fix'), 'put `&**` before'],
    [on('&Term', 'Term::Next(Term::Zero)'), 'test that in a guard or in a second `match`'],
    [read('flags-or-pattern'), '`|` lists alternatives and combines no bits'],
    [read('unimported-variant-binds'), '`Timeout` is written like a constant or a variant'],
  ])('%#', (source, said) => {
    expect(findingsOf(source, { edition: 2021 }).map(({ explanation }) => explanation)).toEqual([
      expect.stringContaining(said),
    ]);
  });

  test('what rustc accepts gets a note at most', () => {
    const levels = ['flags-or-pattern', 'unimported-variant-binds'].flatMap((name) => findingsOf(read(name)));
    expect(levels.map(({ level }) => level)).toEqual(['note', 'note']);
  });

  test.each([
    fn('x: Option<u8>, n: u8', 'if let Some(n) = x { limit(n); }'),
    fn('x: Option<u8>, n: u8', 'match x { Some(n) => println!("{n}"), None => {} }'),
    fn('x: Option<u8>, n: bool', 'if let Some(n) = x {}'),
    fn('x: u8', 'const A: u8 = 1; const B: u8 = 2; match x { A | B => {} _ => {} }'),
  ])('ordinary code gets none: %#', (source) => {
    expect(findingsOf(source)).toEqual([]);
  });
});
