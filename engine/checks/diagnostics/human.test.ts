import { expect, test } from 'vitest';
import type { Finding } from '../../base/finding';
import { LineIndex } from '../../base/lines';
import { renderFinding, summaryOf } from './human';

const FINDING = { level: 'error', code: 'E0004', headline: 'headline', topic: 'missing-case', title: '' } as const;

/** Renders a finding on the first `marked` in `text`. */
function render(text: string, marked: string, more: Partial<Finding> = {}): string[] {
  const span = { file: 'a.rs', lo: text.indexOf(marked), hi: text.indexOf(marked) + marked.length };
  const file = { name: 'a.rs', lines: new LineIndex(text), byteOffsetOf: (offset: number) => offset };
  const finding = { ...FINDING, span, label: 'here', explanation: 'Why.', ...more };
  return renderFinding(finding, (name) => (name === 'a.rs' ? file : undefined))
    .trimEnd()
    .split('\n');
}

test('a finding shows its place, its labels and its explanation', () => {
  const related = [
    { span: { file: 'a.rs', lo: 5, hi: 6 }, label: 'defined here' },
    { span: { file: '<std>/option.rs', lo: 0, hi: 1 }, label: 'not shown' },
  ];
  expect(render(`enum E {}${'\n'.repeat(9)}match value {}`, 'value', { related })).toEqual([
    'error[E0004]: headline',
    '  --> a.rs:10:7',
    '   |',
    ' 1 | enum E {}',
    '   |      - defined here',
    '...',
    '10 | match value {}',
    '   |       ^^^^^ here',
    '   |',
    '   = note: Why.',
  ]);
});

test('the underline allows for tabs, wide characters and combining marks', () => {
  expect(render('\t"漢e\u0301" 字', '字').slice(3, 5)).toEqual(['1 |     "漢e\u0301" 字', '  |           ^^ here']);
});

test('a span of several lines is marked where it starts and ends', () => {
  expect(render('x = f(\n  1,\n  );', 'f(\n  1,\n  )').slice(3, 8)).toEqual([
    '1 | x = f(',
    '  |     ^^',
    '...',
    '3 |   );',
    '  |   ^ here',
  ]);
});

test('of a very long line, only the part around the span is shown', () => {
  const [line, underline] = render(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 'X').slice(3);
  expect(line).toMatch(/^1 \| \.\.\.a{35}Xb{104}\.\.\.$/);
  expect(underline!.indexOf('^')).toBe(line!.indexOf('X'));
});

test('control characters in the source never reach the terminal', () => {
  const shown = render('"\x1b[2J\u202e" => x', 'x', { headline: '\x07' }).join('\n');
  expect(shown).toContain('"␛[2J\ufffd" => x');
  expect(shown).toContain(': ␇');
});

test('a lint is named in a note, and the summary counts as rustc does', () => {
  const lint = { level: 'warning', code: 'unreachable_patterns', lint: true } as const;
  expect(render('x', 'x', lint)).toEqual(
    expect.arrayContaining(['warning: headline', '  = note: this is the `unreachable_patterns` lint']),
  );
  const levels = (...all: Finding['level'][]) => summaryOf(all.map((level) => ({ level }) as Finding))?.message;
  expect(levels('note')).toBeUndefined();
  expect(levels('warning', 'warning')).toBe('2 warnings emitted');
  expect(levels('error', 'warning')).toBe('aborting due to 1 previous error; 1 warning emitted');
});
