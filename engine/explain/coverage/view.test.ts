import { expect, test } from 'vitest';
import { LIFE_SIZE } from '../../../tests/diagrams/rooms';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import type { ViewOptions } from '../view';
import { regionsOf, type CoverageData } from './data';

const mapOf = (source: string, options: ViewOptions = {}) => viewOf(source, 'coverage', options).data as CoverageData;
const leaves = (source: string, options: ViewOptions = {}) => regionsOf(mapOf(source, options).sheets[0]);

/** Each region with its fate: `?1` for an arm with a guard, then the arm that takes it. */
function regions(type: string, arms: string[], declarations = ''): string[] {
  return leaves(matchOn(type, arms, declarations)).map((leaf) => {
    if (leaf.kind === 'folded') return leaf.words;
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
    ['arm-1', 'Arm 1 takes `Some(_)`', undefined],
    ['arm-2', 'Arm 2 never runs', 'warning'],
    ['verdict', 'One case is not handled', 'error'],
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
  expect(shown.filter((leaf) => leaf.kind === 'tile' && leaf.hole)).toMatchObject([{ pattern: '3000' }]);
  expect(shown).toContainEqual(expect.objectContaining({ pattern: '4000', taker: 4000 }));
  const { action } = shown.find(({ kind }) => kind === 'folded')!;
  expect(leaves(source, { value: '4000', ...(action?.kind === 'options' && action.set) })).toHaveLength(
    shown.length + 10,
  );
});

test('two places make a table, whose rows are refined by a payload, with a note on each finding', () => {
  const { sheets, notes } = mapOf(LIFE_SIZE['connection.rs']!);
  const rows = ['Closed', 'Listening', 'Opening 0..=2', 'Opening 3', 'Opening 4..', 'Open', 'Draining', 'Failed'];
  const columns = ['Listen', 'Connect', 'Accepted', 'Data', 'Timeout', 'Close', 'Reset'];
  expect(sheets[0]).toMatchObject({
    down: ['state'],
    across: 'event',
    rows: rows.map((label) => ({ labels: [label] })),
    columns: columns.map((label) => ({ label })),
  });
  expect(notes).toMatchObject([
    { label: '`(Opening 3, Timeout)`', gap: { below: { arm: 4, end: '2' }, above: { arm: 5, start: '4' } } },
    { label: '`(Listening | Opening | Open, Data)`', guarded: [7] },
    { kind: 'idle', arm: 13, earlier: [12] },
  ]);
});

test('a title names what its own arm takes, however large the map', () => {
  const titles = viewOf(LIFE_SIZE['router.rs']!, 'coverage').steps.map(({ title }) => title);
  expect(titles[10]).toBe('Arm 10 may take `(_, _, 500..=599)`');
  expect(titles.slice(1, -1).filter((title) => !/ (takes|may take) .*`/.test(title))).toEqual([]);
});

test('in a map too large to work out, each arm with a step still has a region', () => {
  const arms = Array.from({ length: 12 }, (_, arm) => `(${'_, '.repeat(2 * arm)}true, true, ..)`);
  const shown = leaves(matchOn(`(${'bool, '.repeat(24)})`, arms));
  expect(shown.some(({ kind }) => kind === 'folded')).toBe(true);
  expect(new Set(shown.flatMap((leaf) => (leaf.kind === 'tile' ? (leaf.taker ?? 'hole') : [])))).toEqual(
    new Set([...arms.keys(), 'hole']),
  );
});

test('each of sixty arms has a step, and a study still counts the steps that it knows', () => {
  const { steps } = viewOf(
    matchOn(
      'u8',
      Array.from({ length: 60 }, (_, arm) => String(arm)),
    ),
    'coverage',
  );
  expect(steps.find(({ id }) => id === 'arm-30')?.title).toBe('Arm 30 takes `29`');
  expect(steps.flatMap(({ id, added }) => (added ? [] : id)).slice(10)).toEqual([
    'arm-10',
    'arms-11-59',
    'arm-60',
    'verdict',
  ]);
});

test('the rows of a table over two bytes are named', () => {
  const tables = mapOf(matchOn('[u8; 2]', ['[0, _]', '[1, 0]', '[1, 1]', '[2, _]', '_'])).sheets.filter(
    (sheet) => sheet.kind === 'table',
  );
  expect(tables[0]!.rows.map(({ labels }) => labels.join())).toEqual(['0', '1', '2', '3..']);
});

test('bytes that the arms write as letters are glossed as letters', () => {
  const glosses = (arms: string[]) => leaves(matchOn('u8', arms)).map((leaf) => 'gloss' in leaf && leaf.gloss);
  expect(glosses(["b'0'..=b'9'", "b':'"])).toEqual(['48 values', "`b'0'..=b'9'`", "`b':'`", '197 values']);
  expect(glosses(['48..=57'])[1]).toBe('10 values');
});
