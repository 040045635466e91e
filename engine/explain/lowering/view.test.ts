import { expect, test } from 'vitest';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import type { LoweringData } from './data';

const DECLARATIONS =
  'const ORIGIN: (u8, u8) = (0, 0); struct P { x: u8, y: bool } macro_rules! small { () => { 0..10 } }';

const lowered = (type: string, pattern: string) =>
  viewOf(matchOn(type, [pattern, '_'], DECLARATIONS), 'lowering', { arm: 0 });
const texts = (type: string, pattern: string) =>
  (lowered(type, pattern).data as LoweringData).stages.map(({ text }) => text);
const stepIds = (type: string, pattern: string) => lowered(type, pattern).steps.map(({ id }) => id);

test('THIR writes in the dereferences and borrows, and the match checker forgets the variables', () => {
  expect(texts('&Option<u8>', 'Some(n)')).toEqual(['Some(n)', 'Option::Some(n)', '&Option::Some(ref n)', '&Some(_)']);
  expect(stepIds('&Option<u8>', 'Some(n)')).toEqual([
    'syntax',
    'hir',
    'names',
    'thir',
    'derefs',
    'modes',
    'constructors',
    'bindings',
  ]);
});

test('a constant is an `Ident` to the parser, a path in HIR, and its value in THIR', () => {
  const [root] = (lowered('(u8, u8)', 'ORIGIN').data as LoweringData).rows;
  expect(Object.values(root!.cells).map(({ kind }) => kind)).toEqual(['Ident', 'Path', 'Leaf', 'Struct']);
  expect(texts('(u8, u8)', 'ORIGIN')[2]).toBe('(0, 0)');
});

test('macros and parentheses are gone in HIR, and a range includes its end only as a constructor', () => {
  expect(texts('u8', '(small!())')).toEqual(['(small!())', '0..10', '0..10', '0..=9']);
});

test('`..` is filled in with a wildcard for each field', () => {
  expect(texts('(u8, u8, bool)', '(.., true)')).toEqual(['(.., true)', '(.., true)', '(.., true)', '(_, _, true)']);
  const { rows } = lowered('P', 'P { y: true, .. }').data as LoweringData;
  expect(rows.map(({ cells }) => cells.constructors?.field)).toEqual([undefined, 'y', 'x']);
});

test('the rest of a slice is a slot until only its length is left', () => {
  expect(texts('&[u8]', '[a, b @ .., 0]').slice(2)).toEqual(['&[ref a, ref b @ .., 0]', '&[_, .., 0]']);
});

test('a pattern with an error never becomes constructors, and the last step tells the error', () => {
  const { steps, data } = lowered('Option<u8>', 'Some(9..=1)');
  expect((data as LoweringData).stages[3]!.text).toBe('');
  expect(steps.at(-1)).toMatchObject({ mark: 'error', title: '`9..=1` holds no value' });
});

test('`for` and `while let` are loops around the pattern', () => {
  const listing = (body: string) =>
    (viewOf(`fn f(mut v: Vec<(u8, u8)>) { ${body} }`, 'lowering').data as LoweringData).desugaring?.lowered
      .map((line) =>
        line
          .map(({ text }) => text)
          .join('')
          .trim(),
      )
      .join(' ');
  expect(listing('for (a, b) in v {}')).toContain('None => break, Some((a, b)) =>');
  expect(listing('while let Some(p) = v.pop() {}')).toBe('loop { if let Some(p) = v.pop() { … } else { break } }');
  expect(listing('if let Some(p) = v.pop() {}')).toBeUndefined();
});
