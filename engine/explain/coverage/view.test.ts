import { expect, test } from 'vitest';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import type { ViewOptions } from '../view';
import { leavesOf, type CoverageData } from './data';

const leaves = (source: string, options: ViewOptions = {}) =>
  leavesOf((viewOf(source, 'coverage', options).data as CoverageData).root);

/** Each region with its fate: `?1` for an arm with a guard, then the arm that takes it. */
function regions(type: string, arms: string[], declarations = ''): string[] {
  return leaves(matchOn(type, arms, declarations)).map((leaf) => {
    if (leaf.kind === 'folded') return leaf.label;
    const fate = leaf.hole ? 'hole' : leaf.taker === undefined ? 'spared' : leaf.taker + 1;
    return [leaf.pattern, ...(leaf.empty ? ['empty'] : []), ...leaf.maybe.map((arm) => `?${arm + 1}`), fate].join(' ');
  });
}

test('variants stand in their own order, named or not', () => {
  expect(regions('E', ['E::C', 'E::A'], 'enum E { A, B(u8), C }')).toEqual(['A 2', 'B(_) hole', 'C 1']);
  expect(regions('&bool', ['_'])).toEqual(['&true 1', '&false 1']);
});

test('a guard leaves its regions open', () => {
  expect(regions('i32', ['n if n < 0', '0'])).toEqual(['..=-1 ?1 hole', '0 ?1 2', '1.. ?1 hole']);
});

test('slices divide by length, and strings into those listed and all others', () => {
  expect(regions('&[bool]', ['[]', '[true, ..]'])).toEqual(['&[] 1', '&[true, ..] 2', '&[false, ..] hole']);
  expect(regions('&str', ['"a"', '_'])).toEqual(['"a" 1', '&_ 2']);
});

test('byte strings divide into those listed and all others of their length', () => {
  const shown = leaves(matchOn('&[u8; 3]', ['b"GET"', 'b"PUT"']));
  expect(shown).toMatchObject([
    { gloss: '`b"GET"`', taker: 0 },
    { gloss: '`b"PUT"`', taker: 1 },
    { note: 'any other of this length', hole: true, action: { value: '&[97, 0, 0]' } },
  ]);
});

test('float ranges that overlap are cut', () => {
  expect(regions('f64', ['0.0..2.0', '1.0..=3.0'])).toEqual(['0.0..1.0 1', '1.0..2.0 1', '2.0..=3.0 2', '_ hole']);
});

test('an empty case needs an arm only behind a reference', () => {
  expect(regions('Result<u8, Void>', ['Ok(_)'])).toEqual(['Ok(_) 1', 'Err(_) empty spared']);
  expect(regions('&Result<u8, Void>', ['Ok(_)'])).toEqual(['&Ok(_) 1', '&Err(_) empty hole']);
});

test('what no pattern can name is said in words', () => {
  expect(leaves(matchOn('usize', ['0..=usize::MAX'])).at(-1)).toMatchObject({ hole: true, note: 'past `usize::MAX`' });
  const foreign = matchOn('std::sync::atomic::Ordering', ['std::sync::atomic::Ordering::SeqCst']);
  expect(leaves(foreign).at(-1)).toMatchObject({ hole: true, note: 'any variant added later' });
});

test('the steps are the start, each arm and the verdict', () => {
  const { steps } = viewOf(matchOn('Option<bool>', ['Some(_)', 'Some(true)']), 'coverage');
  expect(steps.map(({ id, title, mark }) => [id, title, mark])).toEqual([
    ['start', 'Every value that `x` could be', undefined],
    ['arm-1', 'Arm 1 takes two regions', undefined],
    ['arm-2', 'Arm 2 never runs', 'warning'],
    ['verdict', 'The map has one hole', 'error'],
  ]);
});

test('what an `if let` leaves out is no error', () => {
  const verdict = viewOf('fn f(x: Option<u8>) { if let Some(n) = x {} }', 'coverage').steps.at(-1);
  expect(verdict?.text).toContain('`None`. That is no error');
  expect(verdict?.mark).toBeUndefined();
});

test('a long match keeps its hole and the tried value in sight, and folds the rest', () => {
  const arms = Array.from({ length: 5000 }, (_, arm) => (arm === 3000 ? '5000..' : String(arm)));
  const source = matchOn('u16', arms);
  const shown = leaves(source, { value: '4000' });
  expect(shown.length).toBeLessThan(25);
  expect(shown.filter(({ hole }) => hole)).toMatchObject([{ pattern: '3000' }]);
  expect(shown).toContainEqual(expect.objectContaining({ pattern: '4000', taker: 4000 }));
  const { action } = shown.find(({ kind }) => kind === 'folded')!;
  expect(leaves(source, { value: '4000', ...(action?.kind === 'options' && action.set) })).toHaveLength(
    shown.length + 10,
  );
});
