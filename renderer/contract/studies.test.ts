import { expect, test } from 'vitest';
import { indexOfStep, LAST_STEP } from './studies';

const STEPS = [
  { id: 'new', added: true },
  { id: 'a' },
  { id: 'newer', added: true },
  { id: 'b' },
  { id: 'end', added: true },
];
const shown = (step: number, stepId?: string) => STEPS[indexOfStep(STEPS, { step, stepId })]!.id;

test("the first release's number counts only its own steps, and past them means the last", () => {
  expect([0, 1, 2, LAST_STEP].map((step) => shown(step))).toEqual(['a', 'b', 'end', 'end']);
});

test('an id counts over the number, which serves where the id is gone', () => {
  expect([shown(0, 'b'), shown(2, 'gone'), shown(9, 'gone'), shown(LAST_STEP, 'a')]).toEqual([
    'b',
    'newer',
    'end',
    'end',
  ]);
});
