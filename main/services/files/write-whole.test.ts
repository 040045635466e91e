import { spawnSync } from 'node:child_process';
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../tests/support/cli';
import { writeAll } from './write-whole';

vi.mock('node:fs/promises', { spy: true });

function folderWith(files: Record<string, string>) {
  const folder = scratchFolder(files);
  const at = (name: string) => path.join(folder, name);
  const write = (...names: string[]) =>
    writeAll(
      names.map(at),
      names.map((name) => Buffer.from(`new ${name}`)),
    );
  return { at, write, names: () => readdirSync(folder).sort(), read: (name: string) => readFileSync(at(name), 'utf8') };
}

test('files are replaced, and nothing else is left', async () => {
  const { write, names, read } = folderWith({ a: 'old' });
  await write('a', 'b');
  expect(names().map(read)).toEqual(['new a', 'new b']);
});

test.skipIf(process.platform === 'win32')('a replaced file keeps its mode and the link to it', async () => {
  const { at, write, read } = folderWith({ real: 'old' });
  chmodSync(at('real'), 0o640);
  symlinkSync(at('real'), at('link'));
  await write('link');
  expect([lstatSync(at('link')).isSymbolicLink(), statSync(at('real')).mode & 0o777, read('real')]).toEqual([
    true,
    0o640,
    'new link',
  ]);
});

test('a file with a second name changes under both, and changes back where the set fails', async () => {
  const { at, write, names, read } = folderWith({ a: 'an old and longer text' });
  linkSync(at('a'), at('twin'));
  vi.mocked(rename).mockRejectedValueOnce(new Error('refused'));
  await expect(write('a', 'b')).rejects.toThrow('refused');
  expect(names().map(read)).toEqual(['an old and longer text', 'an old and longer text']);
  await write('a');
  expect(names().map(read)).toEqual(['new a', 'new a']);
});

test('the copies that a kill left go with the next write, but not those of a write under way', async () => {
  const [dead, live] = [spawnSync(process.execPath, ['-v']).pid, process.pid].map(
    (id) => `.matchscope-${id}-0123456789ab`,
  );
  const kept = [live!, 'a.tmp-mine', 'other.tmp-1234567890abcdef'];
  const { write, names } = folderWith(
    Object.fromEntries([dead, 'a.tmp-1234567890abcdef', ...kept].map((name) => [name, ''])),
  );
  await write('a');
  expect(names()).toEqual([...kept, 'a'].sort());
});

test('where one file cannot be written, none is', async () => {
  const { write, names, read } = folderWith({ a: 'old', 'c/inner': '' });
  await expect(write('a', 'b', 'c')).rejects.toThrow(/Could not write .*c: it is a folder/);
  expect([names(), read('a')]).toEqual([['a', 'c'], 'old']);
});

test('a failure while the files move in moves the old ones back', async () => {
  const { write, names, read } = folderWith({ a: 'old a', c: 'old c' });
  const real = await vi.importActual<typeof import('node:fs/promises')>('node:fs/promises');
  for (let move = 0; move < 4; move++) vi.mocked(rename).mockImplementationOnce(real.rename);
  vi.mocked(rename).mockRejectedValueOnce(Object.assign(new Error(), { code: 'ENOSPC' }));
  await expect(write('a', 'b', 'c')).rejects.toThrow('the disk is full');
  expect(names().map(read)).toEqual(['old a', 'old c']);
});
