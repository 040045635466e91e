import { expect, test } from 'vitest';
import { rustcSays } from '../../tests/differential/rustc';
import { testNeeding } from '../../tests/support/tools';
import { fixesOf } from '../../tests/support/verdicts';

const MACRO = `macro_rules! labelled {
    ($name:ident: $($variant:ident)*) => {
        enum $name { $($variant,)* }
        impl $name { fn label(&self) -> u8 { match self { $(Self::$variant => 0,)* } } }
    };
}
labelled!(Some2: A B);
labelled!(Nothing:);`;

/** A source, the title of a fix that it must be offered, and what the fix must write. */
const CASES = [
  [
    'fn f(x: (bool, bool)) { match x { (true, true) => {} } }',
    'Add the missing arms',
    '(_, false) => todo!(), (false, _) => todo!(),',
  ],
  ['fn f(x: &u8) { match x { &0 => {} } }', 'Add the missing arm', '&(1..=255) => todo!()'],
  ['fn f(x: &Option<u8>) -> u8 { match x { Some(n) => *n } }', 'Add the missing arm', '*n, None => todo!(),'],
  ['fn f(x: [usize; 1]) { match x { [0..=usize::MAX] => {} } }', 'Add the missing arm', '[(usize::MAX..)] =>'],
  [
    'mod m { pub enum E { A, B } }\nfn f(x: m::E) { use m::E::A; match x { A => {} } }',
    'Add the missing arm',
    'm::E::B =>',
  ],
  ['fn f(x: &str) {\n\tmatch x {\n\t\t"a" => {} // first\n\t}\n}', 'Add a `_` arm', '// first\n\t\t_ => todo!(),\n\t}'],
  ['enum Void {}\nfn f(a: &Void) { match a {} }', 'Write `match *a {}`', 'match *a {}'],
  ['enum Void {}\nfn f(a: &Void) { match a {} }', 'Add `!` (nightly)', '#![feature(never_patterns)]'],
  ['enum Void {}\nfn f(a: &Void) { match a {} }', 'Add a `_` arm', '_ => unreachable!(),'],
  [
    'enum Void {}\nfn f(r: &Result<u8, Void>) { match r { Ok(_) => {} } }',
    'Add `Err(e) => match *e {}`',
    'Err(e) => match *e {},',
  ],
  [
    'enum Void {}\nfn f(r: &Result<u8, Void>) { match *r { Ok(_) => {} } }',
    'Add `Err(ref e) => match *e {}`',
    'Err(ref e)',
  ],
  [
    'enum Void {}\nfn f(r: Result<u8, &Void>) { match r { Ok(_) => {} } }',
    'Add `Err(e) => match *e {}`',
    'Err(e) => match *e {},',
  ],
  ['enum Void {}\nfn f(a: &(u8, Void)) { match a {} }', 'Add `(_, e) => match *e {}`', '(_, e) => match *e {},'],
  ['enum Void {}\nfn f(a: Box<Void>) { match a {} }', 'Write `match *a {}`', 'match *a {}'],
  ['enum Void {}\nfn f(a: Option<Box<Void>>) { match a { None => {} } }', 'Add `Some(e) => match *e {}`', 'Some(e)'],
  ['enum Void {}\nfn f(a: &Option<&Void>) { match a { None => {} } }', 'Add `Some(e) => match **e {}`', 'Some(e)'],
  [
    'enum Void {} enum Two { A(Void), B([Void; 2]) }\nfn f(a: &Option<Two>) { match a { None => {} } }',
    'Match on each empty value',
    'Some(Two::A(e)) => match *e {}, Some(Two::B([e, ..])) => match *e {},',
  ],
  [
    'enum Void {}\nfn f(r: &Result<u8, Void>) { let Ok(_n) = *r; }',
    'Add `| Err(!)` (nightly)',
    'let (Ok(_n) | Err(!)) = *r;',
  ],
  [MACRO, 'Write `match *self {}`', 'match *self { $('],
  ['fn f(x: Option<u8>) { let Some(_n) = x; }', 'Add an `else`', '= x else { todo!() };'],
  ['fn f(x: (u8,)) { let (_n,) = x else { return }; }', 'Remove the `else`', '= x; }'],
  [
    'fn f(x: bool) {\n    match x {\n        _ => {}\n        true => {}\n    }\n}',
    'Remove this arm',
    '_ => {}\n    }',
  ],
  ['fn f(x: bool) -> u8 { match x { _ => 0, true => 1 } }', 'Move it above arm 1', '{ true => 1, _ => 0,'],
  ['fn f(x: u8) { match x { 1 | 2 | 1 => {} _ => {} } }', 'Remove this alternative', '1 | 2 =>'],
  ['fn f(x: u8) { match x { 0..5 => {} 6..=9 => {} _ => {} } }', 'Write `..=`', '0..=5 =>'],
  ['fn f(x: u8) { match x { 0..=5 => {} 5..=9 => {} _ => {} } }', 'End the lower range with `..`', '0..5 =>'],
] as const;

test.each(CASES)('%j is offered %s', (source, title, written) => {
  expect(fixesOf(source)).toHaveProperty([title], expect.stringContaining(written));
});

test('a fix that would not work is not offered', () => {
  const fixes = fixesOf('enum Void {}\nfn f(a: &(u8, Void)) { match a {} }');
  expect(Object.keys(fixes)).not.toContainEqual(expect.stringContaining('match *a {}'));
  expect(Object.keys(fixes)).toContain('Add a `_` arm');
});

testNeeding('rustc')('rustc has nothing to say after any of these fixes', () => {
  const fixed = CASES.flatMap(([source]) => Object.values(fixesOf(source)));
  const modules = fixed.map((text, index) => `mod m${index} {\n${text.replace(/^#!.*\n/, '')}\n}`);
  const said = rustcSays(['#![feature(never_patterns)]', ...modules].join('\n'), 2024);
  // A `_` arm in a macro is unreachable in the calls that do not need it.
  expect(said.filter((each) => each.level === 'error')).toEqual([]);
});
