import { expect, test } from 'vitest';
import { matchOn } from '../../tests/diagrams/views';
import { matchesIn, ran } from '../../tests/values/trying';
import { analyzeSource } from '../analysis/analyze-source';
import { printWitness, rustcStyle } from '../checks/matching/print-pattern';
import { witnessesOf } from '../checks/matching/rust-match';
import { tryValue } from './try-value';

const TYPES = `enum Light { Red, Green } struct Point { x: u8, y: u8 } const LIMIT: u8 = 9;
const ORIGIN: Point = Point { x: 0, y: 0 }; enum List { Cons(u8, Box<List>), Nil } union Bits { n: u8, b: bool, f: f32 }`;

const siteOn = (type: string, arms = ['_']) => matchesIn(matchOn(type, arms, TYPES))[0]!;

test.each([
  ['Option<Light>', 'Some(Red)', 'Some(Red)'],
  ['Option<Light>', 'Option::Some(Light::Green)', 'Some(Green)'],
  ['&&u8', 'LIMIT + 1', '&&10'],
  ['&u8', '&3..=9', '&3'],
  ['Point', 'ORIGIN', 'Point { x: 0, y: 0 }'],
  ['Point', 'Point { y: 2, .. }', 'Point { x: 0, y: 2 }'],
  ['(u8, bool, char)', '(1, ..)', "(1, false, 'a')"],
  ['[u8; 3]', '[.., 7]', '[0, 0, 7]'],
  ['[u8; 4096]', '_', '[0; 4096]'],
  ['&[u8]', 'b"a"', '&[97]'],
  ['&str', '"box vec! !"', '"box vec! !"'],
  ['String', '"a"', 'String::from("a")'],
  ['Vec<u8>', 'vec![1, 2]', 'vec![1, 2]'],
  ['List', 'Cons(1, Box::new(_))', 'Cons(1, Box::new(Nil))'],
  ['f64', '2', '2.0'],
  ['i8', '-128', '-128'],
])('for a %s, %s is read as %s', (type, text, value) => {
  expect(ran(siteOn(type), text).value).toBe(value);
});

test.each([
  ['Option<u8>', 'Some(300)', '300', 'from 0 to 255'],
  ['(Light, u8)', '(Blue, 1)', 'Blue', 'Write `Red` or `Green`.'],
  ['Option<u8>', '5', '5', 'Write `None` or `Some(_)`.'],
  ['Option<u8>', 'Some', 'Some', 'is written `Some(_)`'],
  ['(u8, u8)', '(1, 2, 3)', '(1, 2, 3)', 'has two fields, but this has 3'],
  ['Point', 'Point { x: 1, z: 2 }', 'z', 'no field `z`'],
  ['Point', 'Point { x: 1 }', 'Point { x: 1 }', '`y` is missing'],
  ['[u8; 2]', '[1]', '[1]', 'has two elements'],
  ['&str', 'hello', 'hello', 'double quotes'],
  ['u8', '&1', '&1', 'not a reference'],
  ['u8', '1 / 0', '1 / 0', 'divides by zero'],
  ['u8', '9..3', '9..3', 'holds no value'],
  ['&[u8]', '[0; 1000000000]', '1000000000', 'at most 65,536 elements'],
  ['&Result<u8, Void>', '&Err(_)', '&Err(_)', '`Void` has no values'],
])('for a %s, %s is refused at %s', (type, value, part, words) => {
  const outcome = tryValue(siteOn(type), { value, guards: {} });
  expect(outcome).toMatchObject({ kind: 'unreadable', problem: expect.stringContaining(words) });
  expect(outcome.kind === 'unreadable' && value.slice(outcome.at?.lo, outcome.at?.hi)).toBe(part);
});

test('whatever is typed on the way to a value gets an answer', () => {
  const site = siteOn('(Option<Point>, &[char], &str)');
  const text = `(Some(Point { x: 1, .. }), &['\\'', ..], "é🦀")`;
  const kinds = Array.from(text, (_, end) => tryValue(site, { value: text.slice(0, end), guards: {} }).kind);
  expect(new Set(kinds)).toEqual(new Set(['unreadable']));
  expect(tryValue(site, { value: '('.repeat(4000) + ')'.repeat(4000), guards: {} }).kind).toBe('unreadable');
});

test.each([
  ['&str', ['""', '"other"']],
  ['f32', ['..=5.0']],
  ['usize', ['0..=usize::MAX']],
  ['isize', ['isize::MIN..=isize::MAX']],
  ['&[usize]', ['[]', '[0..=usize::MAX, ..]']],
  ['&i8', ['0']],
  ['(char, Light)', ["('a'..='z', _)", '(_, Light::Red)']],
  ['std::io::ErrorKind', ['std::io::ErrorKind::NotFound']],
])('no arm takes a witness of a %s, as rustc spells it', (type, arms) => {
  const site = siteOn(type, arms);
  const witnesses = witnessesOf(site.run!.verdict).map((each) => printWitness(each, rustcStyle(site.site, site.rules)));
  expect(witnesses).not.toEqual([]);
  expect(witnesses.filter((witness) => ran(site, witness).winner !== undefined)).toEqual([]);
});

test('each arm says where it fails, and the winner what it binds', () => {
  const site = siteOn('(Option<u8>, &[u8])', ['(None, _)', '(Some(0..=4), _)', '(_, [])', '(Some(n), [_, rest @ ..])']);
  const { trials, winner } = ran(site, '(Some(5), [1, 2, 3])');
  expect(trials.map(({ text, span }) => `${site.textOf(span)}: ${text}`)).toEqual([
    'None: `x.0` is `Some(5)`, not `None`.',
    '0..=4: `0..=4` does not hold `x.0.0`, which is `5`.',
    '[]: The pattern asks for no elements, but `*x.1` has 3.',
    '(Some(n), [_, rest @ ..]): The pattern matches.',
  ]);
  expect(winner).toBe(3);
  expect(trials[3]!.bindings).toEqual([
    { name: 'n', value: '5' },
    { name: 'rest', value: '&[2, 3]' },
  ]);
});

test('a guard runs again for each alternative that matches', () => {
  const { trials } = ran(siteOn('(u8, u8)', ['(n, _) | (_, n) if n > 5']), '(1, 9)');
  expect(trials.map(({ result, bindings }) => `${result} ${bindings[0]?.value}`)).toEqual(['guard-false 1', 'taken 9']);
});

test.each([
  ['n if n > limit', 'the value of `limit` is not known'],
  ['n if n + 250 > 3', 'it overflows'],
  ['n if ready(n)', '`ready` is not known'],
])('the user chooses how `%s` turns out', (arm, reason) => {
  const site = siteOn('u8', [arm, '_']);
  expect(ran(site, '9').trials).toMatchObject([{ result: 'guard-undecided', text: expect.stringContaining(reason) }]);
  expect([true, false].map((holds) => ran(site, '9', { 0: holds }).winner)).toEqual([0, 1]);
});

test('an `if let` guard binds names for the rest of the guard', () => {
  const site = siteOn('Option<Option<u8>>', ['Some(o) if let Some(n) = o && n > 1', '_']);
  expect(['Some(Some(2))', 'Some(Some(1))', 'Some(None)'].map((value) => ran(site, value).winner)).toEqual([0, 1, 1]);
});

test('a union is read through another field by way of its bytes', () => {
  expect(ran(siteOn('Bits', ['Bits { n: 0 }', 'Bits { n: 1 }']), 'Bits { b: true }').winner).toBe(1);
  const outcome = tryValue(siteOn('Bits', ['Bits { f: 0.0 }']), { value: 'Bits { n: 1 }', guards: {} });
  expect(outcome).toMatchObject({ kind: 'unreadable', problem: expect.stringContaining('byte 1 is uninitialized: undefined behaviour') });
  expect(ran(siteOn('Bits', ['Bits { n: 1 }', 'Bits { n: 0 }']), 'Bits { f: 1.0 }').winner).toBe(1);
});

test('of a long run only the end is listed', () => {
  const site = siteOn(
    'u16',
    Array.from({ length: 500 }, (_, arm) => String(arm)),
  );
  expect(ran(site, '400')).toMatchObject({ winner: 400, skipped: 393, trials: { length: 8 } });
});

test('a closure that hides a function is not taken for it', () => {
  const outcomeOf = (before: string) => {
    const source = `fn ok(_: u8) -> bool { true } fn f(x: u8) { ${before} match x { n if ok(n) => {} _ => {} } }`;
    return ran(analyzeSource(source).sites('main.rs').at(-1)!, '1').trials[0]!.result;
  };
  expect(outcomeOf('')).toBe('taken');
  expect(outcomeOf('let ok = |_| false;')).toBe('guard-undecided');
});
