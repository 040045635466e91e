import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keptLines } from './kept-lines';

function longestCommon(a: string[], b: string[]): number {
  let row = Array<number>(b.length + 1).fill(0);
  for (const line of a) {
    const above = row;
    row = [0];
    b.forEach((other, at) => row.push(line === other ? above[at]! + 1 : Math.max(above[at + 1]!, row[at]!)));
  }
  return row.at(-1)!;
}

test('the kept lines are equal, in order, and as many as can be', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 12 });
  const holds = (before: string[], after: string[]) => {
    const kept = keptLines(before, after);
    const from = kept.filter((line) => line !== undefined);
    expect(kept.map((line, at) => (line === undefined ? after[at] : before[line]))).toEqual(after);
    expect(from).toEqual([...new Set(from)].sort((a, b) => a - b));
    expect(from).toHaveLength(longestCommon(before, after));
  };
  fc.assert(fc.property(lines, lines, holds), { seed: 1, numRuns: 1000 });
});
