import { expect, test } from 'vitest';
import { compareFindings } from './compare-findings';

const missing = (line: number, headline = 'non-exhaustive patterns') => ({ line, code: 'E0004', headline });

test('findings agree by line and code, however they are worded', () => {
  expect(compareFindings([missing(3), missing(9)], [missing(3, 'older wording'), missing(5)], [])).toMatchObject({
    agreed: 1,
    onlyRustc: [{ line: 5, headline: 'non-exhaustive patterns' }],
    onlyMatchscope: [{ line: 9, headline: 'non-exhaustive patterns' }],
    unrelated: [],
  });
});

test("rustc's other errors are no disagreement, and its other warnings are dropped", () => {
  const theirs = [
    { line: 1, code: 'E0425', headline: 'cannot find function `f` in this scope' },
    { line: 2, code: 'dead_code', headline: 'enum `E` is never used', warning: true },
    { ...missing(4), elsewhere: true },
  ];
  expect(compareFindings([], theirs, [])).toEqual({
    checked: [],
    unchecked: [],
    agreed: 0,
    onlyRustc: [],
    onlyMatchscope: [],
    unrelated: [{ line: 1, headline: 'cannot find function `f` in this scope' }],
  });
});

test('after an early error, only a site where rustc found something counts as checked', () => {
  const sites = [3, 9].map((line) => ({ line, lastLine: line + 2, headline: `match ${line}` }));
  const after = (code: string) =>
    compareFindings([missing(3), missing(9)], [{ line: 1, code, headline: 'error' }, missing(3)], sites);
  expect(after('E0433')).toMatchObject({ checked: [{ line: 3 }], unchecked: [{ line: 9 }], onlyMatchscope: [] });
  expect(after('E0382')).toMatchObject({ unchecked: [], onlyMatchscope: [{ line: 9 }] });
});
