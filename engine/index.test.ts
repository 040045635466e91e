import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as engine from './index';

const manual = readFileSync(new URL('../docs/engine.md', import.meta.url), 'utf8');

test("the manual's example prints what its comments say", () => {
  const example = /```js\n[^\n]*\n([^]*?)```/.exec(manual)![1]!;
  const printed: string[] = [];
  const console = { log: (value: unknown) => printed.push(String(value)) };
  new Function(...Object.keys(engine), 'console', example)(...Object.values(engine), console);
  expect(printed).toEqual([...example.matchAll(/^\/\/ (.*)/gm)].map(([, said]) => said));
});

test('the manual names every export', () => {
  expect(Object.keys(engine).filter((name) => !manual.includes(name))).toEqual([]);
});
