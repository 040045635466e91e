import { expect, test } from 'vitest';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import { analyzeSource } from '../../analysis/analyze-source';
import { applyEdits } from '../../base/edits';
import { bindingAt } from './binding-at';
import type { BindingsData } from './data';

const dataOf = (type: string, pattern: string) =>
  viewOf(matchOn(type, [pattern, '_']), 'bindings', { arm: 0 }).data as BindingsData;
const modes = (type: string, pattern: string) => dataOf(type, pattern).rows.map(({ after }) => after);
const variables = (type: string, pattern: string) =>
  dataOf(type, pattern).variables.map(({ name, type, action }) => `${name}: ${type} ${action}`);
const verdicts = (type: string, pattern: string) => dataOf(type, pattern).editions.map(({ verdict }) => verdict);
const writtenOut = (type: string, pattern: string) =>
  dataOf(type, pattern)
    .explicit?.pieces.map(({ text }) => text)
    .join('');

test('looking through a reference makes the variables within borrow', () => {
  expect(variables('&Option<String>', 'Some(s)')).toEqual(['s: &String borrows']);
  expect(variables('&mut Option<String>', 'Some(s)')).toEqual(['s: &mut String borrows mutably']);
  expect(variables('(u8, String)', '(n, s)')).toEqual(['n: u8 copies', 's: String moves']);
});

test('after a shared reference the default stays `ref`, whatever follows', () => {
  expect(modes('&mut &&mut (u8,)', '(n,)')).toEqual(['ref mut', 'ref', 'ref', 'ref', 'ref']);
});

test('an `&` in the pattern resets the default, which only edition 2021 allows', () => {
  expect(modes('&(&u8,)', '(&n,)')).toEqual(['ref', 'ref', 'move', 'move']);
  expect(verdicts('&(&u8,)', '(&n,)')).toEqual(['accepted', 'rejected']);
});

test('a move out of a borrow is rejected in both editions, at the variable', () => {
  expect(verdicts('&(String,)', '(mut s,)')).toEqual(['rejected', 'rejected']);
  expect(dataOf('&(String,)', '&(s,)').variables[0]!.refused).toBe(true);
});

test('the explicit form has every `&` and `ref`, and parentheses around a range', () => {
  expect(writtenOut('&(&u8, &mut [u8])', '(1..=5, [a, rest @ ..])')).toBe('&(&(1..=5), &mut [ref a, ref rest @ ..])');
  expect(writtenOut('&(u8,)', '(&n,)')).toBeUndefined();
});

test('the button writes the explicit form into the source', () => {
  const source = 'fn f(x: &Option<u8>) { if let Some(n) = x {} }';
  const button = viewOf(source, 'bindings').controls.find(({ kind }) => kind === 'button');
  const edits = button?.kind === 'button' && button.action.kind === 'edit' ? button.action.edits : [];
  expect(applyEdits(source, edits)).toContain('if let &Some(ref n) = x');
});

test('the alternatives of an or-pattern declare one variable', () => {
  expect(variables('&Result<u8, u8>', 'Ok(n) | Err(n)')).toEqual(['n: &u8 borrows']);
});

test('a very large pattern is cut short, and says so', () => {
  const { rows, omitted } = dataOf('u16', Array.from({ length: 500 }, (_, index) => index).join(' | '));
  expect(rows.length + omitted).toBe(501);
  expect(rows.length).toBeLessThan(50);
});

test('a variable’s type is found at its name, and only where it is known', () => {
  const source = 'fn f(x: &(u8,)) { let (known,) = x; let (assumed,) = other::get(); let unknown = other::get(); }';
  const at = (name: string) => bindingAt(analyzeSource(source), 'main.rs', source.indexOf(name) + 1);
  expect(at('known')).toMatchObject({ name: 'known', type: '&u8', action: 'borrows' });
  expect([at('assumed'), at('unknown'), at('let')]).toEqual([undefined, undefined, undefined]);
});
