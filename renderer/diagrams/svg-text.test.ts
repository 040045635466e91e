import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { testNeeding } from '../../tests/support/tools';
import { card, code, figure, LOOKS, sceneOf } from './kit';
import { svgText } from './svg-text';

function drawn(text: string): string {
  const content = card(code(text, { maxWidth: 2000 }), LOOKS.empty);
  return svgText(sceneOf(figure(content, { id: text, description: text })), 'light', text);
}

testNeeding('xmllint')('markup and control characters in a pattern stay text in well-formed XML', () => {
  const input = drawn('"</script><!-- <&> ]]> --> \'日本\' 🦀\x07"');
  const text = execFileSync('xmllint', ['--xpath', 'string(//*[local-name()="text"])', '-'], { input });
  expect(text.toString().trimEnd()).toBe('"</script><!-- <&> ]]> --> \'日本\' 🦀\\u{7}"');
});

test('signs that the font would join into a ligature are placed one by one', () => {
  const pieces = [...drawn('0..=9').matchAll(/<tspan[^>]*>([^<]*)/g)].map((found) => found[1]);
  expect(pieces).toEqual(['0.', '.', '=9']);
});

test('a drawing refers to nothing, so that many can share a page', () => {
  expect(drawn('Void')).not.toMatch(/url\(|href| id=|<style|<!--/);
});
