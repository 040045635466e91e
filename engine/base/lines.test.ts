import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineIndex } from './lines';

test('lines and columns agree with splitting the text into code points', () => {
  const agrees = (text: string): void => {
    const index = new LineIndex(text);
    for (const [before, content] of text.split(/\r?\n/).entries()) {
      const [line, points] = [before + 1, [...content]];
      expect([index.lineText(line), index.lengthOf(line)]).toEqual([content, points.length]);
      for (let from = 0; from <= points.length; from++) {
        const position = { line, column: from + 1 };
        expect(index.positionOf(index.offsetOf(position))).toEqual(position);
        expect(index.columns(line, from, from + 3)).toBe(points.slice(from, from + 3).join(''));
      }
    }
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom('a', 'é', '🦀', '\n', '\r\n') }), agrees), { seed: 1 });
});
