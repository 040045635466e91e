import { expect, test } from 'vitest';
import { matchscope } from '../support/cli';

const NICHE = 'unsafe fn f(p: *const Option<bool>) { match *p { None => {} Some(true) => {} _ => {} } }';
const run = (input: string, command: string, ...args: string[]) => matchscope([command, '-', ...args], { input });

test('`try --json` answers each `--bytes` and `--value`, in the order given', () => {
  const { stdout, status } = run(NICHE, 'try', '--bytes', '03', '--value', 'Some(false)', '--bytes', '02', '--json');
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    [
      { valid: false, outcome: 'undefined', arm: null, dependsOnOrder: false },
      { valid: true, outcome: 'arm', arm: 3, dependsOnOrder: false },
      { valid: true, outcome: 'arm', arm: 1, dependsOnOrder: false },
    ],
  ]);
});

test('an empty `--bytes` is a place of size 0', () => {
  const { stdout } = run('enum Void {} unsafe fn f(p: *const Void) { match *p {} }', 'try', '--bytes', '', '--json');
  expect(JSON.parse(stdout)).toMatchObject([{ valid: false, outcome: 'undefined' }]);
});

test.each(['try', 'explain'])('`%s` refuses bytes of the wrong length, and names the size', (command) => {
  const { stdout, stderr, status } = run(NICHE, command, '--bytes', '01 00');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('`Option<bool>` takes 1 byte, but 2 were given');
});

test('`explain --bytes` tells the steps of the Memory diagram', () => {
  expect(run(NICHE, 'explain', '--bytes', '03').stdout).toContain('The byte `03` makes this match undefined behaviour');
});
