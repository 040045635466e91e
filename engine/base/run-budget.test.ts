import { expect, test } from 'vitest';
import { LIMITS } from './limits';
import { RunBudget } from './run-budget';

const EACH = LIMITS['macro expansion'].most;
const macroBudget = (): RunBudget<number> => new RunBudget('macro expansion', 'macro expansion in one run', 10);

test('pieces that run away use up the run, and later ones keep their free units', () => {
  const budget = macroBudget();
  for (const piece of [1, 2, 3]) budget.charge(piece, Infinity);
  expect([budget.mostFor(1), budget.passedBy(1).limit]).toEqual([EACH, 'macro expansion']);
  expect([budget.mostFor(4), budget.passedBy(4).limit]).toEqual([10, 'macro expansion in one run']);
});

test('a piece that is done again is charged once', () => {
  const budget = macroBudget();
  for (let round = 0; round < 9; round++) budget.charge(1, 110);
  expect(budget.spent).toBe(100);
});
