import { createRequire } from 'node:module';
import { openSync } from 'fontkit';
import { expect, test } from 'vitest';
import { FONT_WEIGHTS } from '../svg';
import { printable, runWidth } from './measure';
import { codeRun } from './text';

const LATIN_1 = Array.from({ length: 0xe0 }, (_, index) => String.fromCharCode(0x20 + index));
const CHARACTERS = [...LATIN_1.filter((each) => !/[\p{Cc}\p{Cf}]/u.test(each)), ...'–—‘’“”•…−'];

function advances(family: string, weight: number): Record<string, number> {
  const file = `@fontsource/${family}/files/${family}-latin-${weight}-normal.woff`;
  const font = openSync(createRequire(import.meta.url).resolve(file));
  const advance = (each: string) => font.glyphForCodePoint(each.codePointAt(0)).advanceWidth / font.unitsPerEm;
  expect(CHARACTERS.filter((each) => !font.hasGlyphForCodePoint(each.codePointAt(0)))).toEqual([]);
  return Object.fromEntries(CHARACTERS.map((each) => [each, Math.round(1000 * advance(each))]));
}

// `vitest run --update` writes the table anew.
test('the table of widths is that of the bundled Inter', async () => {
  const table = { regular: advances('inter', FONT_WEIGHTS.regular), bold: advances('inter', FONT_WEIGHTS.bold) };
  await expect(`${JSON.stringify(table)}\n`).toMatchFileSnapshot('inter-widths.json');
});

test.each(Object.values(FONT_WEIGHTS))(
  'code of weight %i is as wide as the bundled JetBrains Mono draws it',
  (weight) => {
    for (const [text, width] of Object.entries(advances('jetbrains-mono', weight))) {
      expect(runWidth(codeRun(text, { size: 1000 }))).toBeCloseTo(width);
    }
  },
);

test('East Asian characters and emoji get more room, and a joined emoji counts once', () => {
  const width = (text: string) => runWidth(codeRun(text, { size: 10 }));
  expect(width('日本')).toBeGreaterThanOrEqual(20);
  expect(width('🦀')).toBeGreaterThanOrEqual(12.5);
  expect(width('👨‍👩‍👧')).toBe(width('🦀'));
  expect(width('e\u0301')).toBe(width('e'));
});

test('what XML cannot hold is written as an escape', () => {
  expect(printable('a\0\n\x1b\ud800\uffff\u202e<🦀>')).toBe('a\\0\\n\\u{1b}\\u{d800}\\u{ffff}\\u{202e}<🦀>');
});
