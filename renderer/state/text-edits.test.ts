import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeBetween, offsetAfter } from './text-edits';

test('the change between two texts turns one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n') });
  const property = fc.property(text, text, (before, after) => {
    const { from, to, insert } = changeBetween(before, after);
    return from <= to && before.slice(0, from) + insert + before.slice(to) === after;
  });
  fc.assert(property, { seed: 1 });
});

test('an offset follows its character, and is lost with it', () => {
  const change = changeBetween('match a {}', 'match foo() {}');
  expect([0, 6, 8].map((offset) => offsetAfter(offset, change))).toEqual([0, undefined, 12]);
});
