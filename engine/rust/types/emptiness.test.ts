import { describe, expect, test } from 'vitest';
import { matchOn } from '../../../tests/diagrams/views';
import { rustcSays } from '../../../tests/differential/rustc';
import { testNeeding } from '../../../tests/support/tools';
import { findingsOf, missing } from '../../../tests/support/verdicts';
import type { RuleSetName } from '../../base/rules';

const DECLARATIONS = `
  struct Open { pub void: Void }
  enum AllEmpty { A(Void), B { x: u8, y: (Void,) } }
  enum List { Cons(Void, Box<List>) }
  union Overlaid { void: std::mem::ManuallyDrop<Void> }
  mod m { pub struct Secret(super::Void); }
  trait Phase { type Extra; } struct Early; impl Phase for Early { type Extra = Void; }`;

const EMPTY = [
  'Void',
  'std::convert::Infallible',
  '(u8, Void)',
  '[Void; 1]',
  'Open',
  'AllEmpty',
  'List',
  '<Early as Phase>::Extra',
];
const INHABITED = [
  '&Void',
  '*const Void',
  'Box<Void>',
  '[Void; 0]',
  'Option<Void>',
  'Overlaid',
  'm::Secret',
  'std::pin::Pin<Void>',
];

describe('a visibly empty type', () => {
  const needsArm = (type: string) => missing(`Option<${type}>`, ['None'], { declarations: DECLARATIONS }).length > 0;
  test.each(EMPTY)('%s is one', (type) => expect(needsArm(type)).toBe(false));
  test.each(INHABITED)('%s is not', (type) => expect(needsArm(type)).toBe(true));

  testNeeding('rustc')('is what rustc takes it to be', () => {
    const functions = [...EMPTY, ...INHABITED].map(
      (type, index) => `fn f${index}(x: Option<${type}>) { let None = x; }`,
    );
    const lines = rustcSays([...functions, 'enum Void {}', DECLARATIONS].join('\n')).map((each) => each.line);
    expect(lines).toEqual(INHABITED.map((_, index) => EMPTY.length + index + 1));
  });

  test('may be so only at home', () => {
    const upstream = '#[non_exhaustive] pub enum Growing {}';
    expect(missing('Option<Growing>', ['None'], { declarations: upstream })).toEqual([]);
    expect(missing('Option<up::Growing>', ['None'], { externs: { up: upstream } })).toEqual(['Some(_)']);
  });
});

/** The examples of the report that stabilised `min_exhaustive_patterns`, each without its arm for the empty case. */
describe.each<[string, string, RuleSetName[]]>([
  ['x: Result<u32, !>', 'match x { Ok(_) => {} }', ['stable', 'exhaustive-patterns', 'auto-never']],
  ['x: Result<u32, Void>', 'let Ok(_) = x;', ['stable', 'exhaustive-patterns', 'auto-never']],
  ['x: Result<u32, &!>', 'match x { Ok(_) => {} }', ['auto-never']],
  ['x: Result<u32, &Void>', 'let Ok(_) = x;', ['auto-never']],
  ['x: &!', 'match x {}', ['auto-never']],
  ['x: (u32, !)', 'match x {}', ['stable', 'exhaustive-patterns', 'auto-never']],
  ['x: *const !', 'match *x {}', ['pre-1.82', 'stable', 'exhaustive-patterns', 'auto-never']],
  ['x: *const (u32, !)', 'match *x {}', ['exhaustive-patterns']],
  ['x: *const Result<u32, !>', 'match *x { Ok(_) => {} }', ['exhaustive-patterns']],
  ['x: &Result<u32, Void>', 'match x { Ok(_) => {} }', ['exhaustive-patterns', 'auto-never']],
])('with %s, %s', (parameter, body, acceptedBy) => {
  const source = `#![feature(never_type)] enum Void {} fn f(${parameter}) { unsafe { ${body} } }`;
  const accepts = (text: string, rules: RuleSetName) =>
    findingsOf(text, { rules }).every((each) => each.level !== 'error');
  const all: RuleSetName[] = ['pre-1.82', 'stable', 'exhaustive-patterns', 'auto-never'];

  test(`compiles under ${acceptedBy.join(', ')} alone`, () => {
    expect(all.filter((rules) => accepts(source, rules))).toEqual(acceptedBy);
  });

  test('compiles under all once the empty case has its arm', () => {
    const completed = source
      .replace(/\{ Ok\(_\) => \{\} \}/, '{ Ok(_) => {} Err(_) => {} }')
      .replace(/x \{\}/, 'x { _ => {} }')
      .replace('let Ok(_)', 'let (Ok(_) | Err(_))');
    expect(all.filter((rules) => accepts(completed, rules))).toEqual(all);
  });
});

describe('a reference to an empty enum', () => {
  test('is not empty', () => {
    const [finding] = findingsOf(matchOn('&Void', []));
    expect(finding).toMatchObject({
      headline: 'non-exhaustive patterns: type `&Void` is non-empty',
      topic: 'reference-to-empty',
    });
    expect(finding!.explanation).toContain('references are always considered inhabited');
  });

  test('breaks a macro only in the call that gives it no variants', () => {
    const source = `macro_rules! named { ($name:ident [$($variant:ident => $text:expr),* $(,)?]) => {
      enum $name { $($variant,)* }
      impl $name { fn text(&self) -> &'static str { match self { $(Self::$variant => $text,)* } } }
    } }
    named!(Full [A => "a", B => "b"]);
    named!(Bare []);`;
    expect(findingsOf(source).map((each) => each.headline)).toEqual([
      'non-exhaustive patterns: type `&Bare` is non-empty',
    ]);
  });

  test('hides that a type argument switched a variant off', () => {
    const declarations = `trait Phase { type Extra; } struct Early; impl Phase for Early { type Extra = Void; }
      enum Tree<P: Phase> { Name(u8), Extra(P::Extra) }`;
    expect(missing('Tree<Early>', ['Tree::Name(_)'], { declarations })).toEqual([]);
    expect(missing('&Tree<Early>', ['Tree::Name(_)'], { declarations })).toEqual(['&Tree::Extra(_)']);
  });

  test('needs its switched-off variant named for a `!` to cover it', () => {
    const codes = (arm: string) =>
      findingsOf(`#![feature(never_patterns)] enum Void {} enum Tree { Name(u8), Extra(Void) }
        fn f(tree: Tree) { match &tree { Tree::Name(_) => {} ${arm} } }`).map((each) => each.headline);
    expect(codes('Tree::Extra(!)')).toEqual([]);
    expect(codes('!')).toEqual(['mismatched types']);
  });

  test('can be dereferenced in the scrutinee, even from a constant', () => {
    expect(findingsOf('enum Void {} const VOID: &Void = todo!(); fn f() { match *VOID {} }')).toEqual([]);
  });
});

test.each([
  ['match *VOID {}', ['E0133']],
  ['let _ = *VOID;', ['E0133']],
  ['unsafe { match *VOID {} }', []],
  ['unsafe { match *VOID { _ => {} } }', []],
  ['let _ = &raw const *VOID;', []],
  ['unsafe { let Ok(_n) = *RESULT; }', ['E0005']],
  ['unsafe { let (Ok(_n) | Err(!)) = *RESULT; }', []],
])('through a raw pointer to an empty type, `%s` gives %j', (body, codes) => {
  const source = `#![feature(never_patterns)] enum Void {}
    const VOID: *const Void = std::ptr::dangling(); const RESULT: *const Result<u8, Void> = std::ptr::dangling();
    fn f() { ${body} }`;
  expect(findingsOf(source).map((each) => each.code)).toEqual(codes);
});

test.each([
  ['a: Box<Result<u8, Void>>', 'match *a { Ok(_) => {} }', 'behind a box'],
  ['a: Vec<Result<u8, Void>>', 'match a[0] { Ok(_) => {} }', '`Index`'],
  ['a: *const Void', 'match a {}', 'only an address'],
])('with %s, the explanation of `%s` names the pointer', (parameter, body, words) => {
  expect(findingsOf(`enum Void {} fn f(${parameter}) { ${body} }`)[0]!.explanation).toContain(words);
});

test('the auto-never proposal warns of a bare match through a raw pointer, but not of a `!` arm', () => {
  const codes = (arms: string) =>
    findingsOf(`enum Void {} fn f(p: *const Void) { unsafe { match *p { ${arms} } } }`, { rules: 'auto-never' }).map(
      (each) => each.code,
    );
  expect(codes('')).toEqual(['implicit_never_patterns']);
  expect(codes('!')).toEqual([]);
});
