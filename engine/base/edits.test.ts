import { expect, test } from 'vitest';
import { applyEdits, replacing } from './edits';

const edit = (lo: number, hi: number, text: string) => replacing('main.rs', lo, hi, text);

test('insertions at one offset keep their order, and come before a replacement there', () => {
  expect(applyEdits('x', [edit(0, 0, 'deref!('), edit(0, 0, 'ref '), edit(1, 1, ')')])).toBe('deref!(ref x)');
  expect(applyEdits('(a, b)', [edit(4, 4, '&'), edit(4, 5, 'y'), edit(1, 2, 'x'), edit(1, 1, '&')])).toBe('(&x, &y)');
});
