import { expect, test } from 'vitest';
import { colouredRuns } from './highlight';

test('a block comment ends where its outermost level closes', () => {
  expect(colouredRuns('/* a /* b */ if */ if /* open')).toEqual([
    { text: '/* a /* b */ if */', colour: 'muted' },
    { text: ' ' },
    { text: 'if', colour: 'code-keyword' },
    { text: ' ' },
    { text: '/* open', colour: 'muted' },
  ]);
});

test('the runs hold the whole text', () => {
  const text = "  match x {\n    Some('a') => 1,\n  }\n";
  expect(colouredRuns(text).reduce((whole, run) => whole + run.text, '')).toBe(text);
});
