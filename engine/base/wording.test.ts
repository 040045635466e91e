import { expect, test } from 'vitest';
import { shortened } from './wording';

test('text is shortened by whole characters, and only where it is too long', () => {
  expect(['abc', 'abcd', '🦀🦀🦀', '🦀🦀🦀🦀', 'a🦀bc'].map((text) => shortened(text, 3))).toEqual([
    'abc',
    'ab…',
    '🦀🦀🦀',
    '🦀🦀…',
    'a🦀…',
  ]);
});
