import { expect, test } from 'vitest';
import { isBytes, typedOver } from './BytesTyping';

test.each([
  ['01 ff', 0, 'A', 'a1 ff', 1],
  ['01 ff', 2, '3', '01 3f', 4],
  ['01 __', 4, '3', '01 03', 5],
  ['01 ff', 3, '_', '01 __', 4],
  ['01 ff', 5, '0', '01 0f', 4],
  ['01 ff', 1, 'x', '01 ff', 1],
])('in %s at %i, the key %s gives %s', (before, at, key, text, caret) => {
  expect(typedOver(before, at, key)).toEqual({ text, caret });
});

test('pasted text must be as many whole bytes as there were', () => {
  expect(['0aFF', '__ 01', '0a', '0a f', '0a _f'].map((text) => isBytes(text, '00 00'))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
