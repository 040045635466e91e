import { expect, test } from 'vitest';
import { matchOn } from '../diagrams/views';
import { matchscope } from '../support/cli';

test('`explain --value` follows a value to its arm', () => {
  const input = matchOn('Option<i8>', ['Some(n) if n < 0', '_']);
  const told = (...args: string[]) => matchscope(['explain', '-', ...args], { input }).stdout.replace(/\s+/g, ' ');
  expect(told('--value', 'Some(-2)')).toContain('`Some(-2)` goes to arm 1');
  expect(told('--value', 'None', '--diagram', 'coverage')).toContain('The marked value `None` goes to arm 2');
  expect(told('--value', 'Some(200)')).toContain('`200` is not a value of type `i8`');
});
