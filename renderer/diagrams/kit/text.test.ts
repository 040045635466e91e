import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Block } from './block';
import { code, paragraph, splitProse } from './text';

const linesOf = (block: Block) =>
  block.marks.flatMap((mark) => (mark.kind === 'text' ? [mark.runs.map((run) => run.text).join('')] : []));

test('what stands between backticks is code, and a longer fence holds a backtick', () => {
  expect(splitProse("Is `x` ``'`'``?")).toEqual([
    { text: 'Is ', code: false },
    { text: 'x', code: true },
    { text: ' ', code: false },
    { text: "'`'", code: true },
    { text: '?', code: false },
  ]);
  expect(splitProse('a lone ` is text')).toEqual([{ text: 'a lone ` is text', code: false }]);
});

test('a long name is shortened, with the whole on hover', () => {
  const name = 'Name'.repeat(50);
  const shortened = code(name, { size: 10, maxWidth: 60 });
  expect(linesOf(shortened)).toEqual(['NameNameN…']);
  expect(shortened.marks[0]).toMatchObject({ whole: name });
});

test('a short piece of code stays on one line with its punctuation', () => {
  const lines = linesOf(paragraph('No arm at all takes `(a, b)`, so it fails.', { maxWidth: 150 }));
  expect(lines).toEqual(['No arm at all takes', '(a, b), so it fails.']);
});

test('wrapping loses no letter and keeps to its width', () => {
  const words = fc.array(fc.constantFrom('a', 'word ', ' ', '日本語', '🦀', 'W'.repeat(40)), { maxLength: 30 });
  fc.assert(
    fc.property(words, fc.integer({ min: 30, max: 300 }), (parts, maxWidth) => {
      const block = paragraph(parts.join(''), { maxWidth, maxLines: Infinity });
      expect(block.width).toBeLessThanOrEqual(maxWidth + 0.01);
      expect(linesOf(block).join('').replaceAll(' ', '')).toBe(parts.join('').replaceAll(' ', ''));
    }),
    { seed: 1 },
  );
});
