import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/cli';

test('a program written against the release compiles, and runs by `import` and by `require`', () => {
  const program = readFileSync(path.join(import.meta.dirname, 'library-program.ts'), 'utf8');
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2023'],
    module: 'nodenext',
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [path.join(ROOT, 'node_modules/@types')],
  };
  const cwd = scratchFolder({
    'by-import.mts': program,
    'by-require.cts': program,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['by-import.mts', 'by-require.cts'] }),
    'node_modules/.keep': '',
  });
  symlinkSync(ROOT, path.join(cwd, 'node_modules/matchscope'), 'junction');
  const node = (file: string) => spawnSync(process.execPath, [file], { cwd, encoding: 'utf8' });
  expect(node(path.join(ROOT, 'node_modules/typescript/bin/tsc'))).toMatchObject({ status: 0, stdout: '' });
  for (const file of ['by-import.mjs', 'by-require.cjs']) {
    const { stdout, stderr } = node(file);
    expect(stdout, stderr).toBe('Every call held.\n');
  }
});
