import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvOf } from './csv';

test('text is quoted, and numbers are not', () => {
  expect(
    csvOf([
      ['a "b", c', 3],
      ['=1+1', 0],
    ]),
  ).toBe('"a ""b"", c",3\r\n"\'=1+1",0\r\n');
});

test('no cell starts a formula, whichever separator the spreadsheet splits at', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@＝",; \t\r\na') });
  const isInert = (row: string[]) => {
    for (const cell of csvOf([row]).split(/[,;\t\r\n]/)) expect(cell).not.toMatch(/^[\s"]*[=+\-@＝]/);
  };
  fc.assert(fc.property(fc.array(text), isInert), { seed: 19, numRuns: 1000 });
});
