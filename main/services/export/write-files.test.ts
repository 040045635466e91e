import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../tests/support/cli';
import { numberedPaths, restOfSeries } from './write-files';

test('numbers are as wide as the last step needs, so that the files sort', () => {
  expect(numberedPaths('a.b.png', [0, 9], 12)).toEqual(['a.b-01.png', 'a.b-10.png']);
  expect(numberedPaths('a.svg', [6], 120)).toEqual(['a-007.svg']);
});

test("the rest of a series is its old tail and its wider numbers, and nobody else's file", () => {
  const rest = ['a-001.png', 'a-03.png', 'a-04.png'];
  const others = ['a-01.png', 'a-02.png', 'a-2024.png', 'a-03.svg', 'a-b-03.png', 'a-3.png', 'a.png', 'a-00.png'];
  const series = path.join(scratchFolder(Object.fromEntries([...rest, ...others].map((name) => [name, '']))), 'a.png');
  expect(restOfSeries(series, numberedPaths(series, [0, 1], 2), 2).map((file) => path.basename(file))).toEqual(rest);
});
