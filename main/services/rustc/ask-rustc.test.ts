import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../tests/support/cli';
import { writeCopy } from './ask-rustc';

test('the copy for rustc stays in its folder, and holds nothing that would choose a toolchain', async () => {
  const scratch = scratchFolder();
  const names = ['lib.rs', '../../dep.rs', 'rust-toolchain.toml', '../rust-toolchain', 'rust-toolchain.toml/.'];
  await writeCopy(Object.fromEntries(names.map((name) => [name, ''])), scratch);
  const written = readdirSync(scratch, { recursive: true, encoding: 'utf8' }).map((path) => basename(path));
  expect(written.filter((name) => name !== 'up').sort()).toEqual(['dep.rs', 'lib.rs']);
});
