import { expect, test } from 'vitest';
import { compareFindings } from './compare-findings';

const missing = (line: number, headline = 'non-exhaustive patterns') => ({ line, code: 'E0004', headline });

test('findings agree by line and code, however they are worded', () => {
  expect(compareFindings([missing(3), missing(9)], [missing(3, 'older wording'), missing(5)])).toEqual({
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
  expect(compareFindings([], theirs)).toEqual({
    agreed: 0,
    onlyRustc: [],
    onlyMatchscope: [],
    unrelated: [{ line: 1, headline: 'cannot find function `f` in this scope' }],
  });
});
