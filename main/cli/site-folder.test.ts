import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../tests/support/cli';
import { digestOfBytes, writeSite } from './site-folder';

const siteOf = (version: string) =>
  new Map([`assets/${version}.js`, 'index.html'].map((name) => [name, Buffer.from(version)]));

function contentsOf(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
  return Object.fromEntries(
    files.map((name) => [name.replace('\\', '/'), readFileSync(path.join(folder, name), 'utf8')]),
  );
}

test('a second site replaces the first, and leaves every other file', async () => {
  const foreign = { 'notes.txt': 'mine', 'assets/logo.svg': 'mine too' };
  const folder = scratchFolder(foreign);
  await writeSite(folder, siteOf('one'));
  await writeSite(folder, siteOf('two'));
  const own = { 'assets/two.js': 'two', 'index.html': 'two', 'matchscope-site.json': expect.any(String) };
  expect(contentsOf(folder)).toEqual({ ...foreign, ...own });
});

test.each(['index.html', 'matchscope-site.json'])('a foreign %s stops it before anything is written', async (name) => {
  const folder = scratchFolder({ [name]: 'mine' });
  await expect(writeSite(folder, siteOf('one'))).rejects.toThrow(name);
  expect(contentsOf(folder)).toEqual({ [name]: 'mine' });
});

test('a file of the site that was edited is neither removed nor replaced', async () => {
  const folder = scratchFolder();
  await writeSite(folder, siteOf('one'));
  writeFileSync(path.join(folder, 'assets/one.js'), 'edited');
  await writeSite(folder, siteOf('two'));
  writeFileSync(path.join(folder, 'index.html'), 'edited');
  await expect(writeSite(folder, siteOf('three'))).rejects.toThrow('is in the way');
  expect(contentsOf(folder)).toMatchObject({ 'assets/one.js': 'edited', 'index.html': 'edited' });
});

test('neither the list nor a link leads it out of the folder', async () => {
  const data = { '../notes.txt': digestOfBytes(Buffer.from('mine')) };
  const list = JSON.stringify({ format: 'matchscope site', version: 1, data });
  const root = scratchFolder({ 'notes.txt': 'mine', 'listed/matchscope-site.json': list, 'linked/a.txt': '' });
  symlinkSync('../notes.txt', path.join(root, 'linked/index.html'));
  await expect(writeSite(path.join(root, 'listed'), siteOf('one'))).rejects.toThrow('matchscope-site.json');
  await expect(writeSite(path.join(root, 'linked'), siteOf('one'))).rejects.toThrow('is in the way');
  expect(readFileSync(path.join(root, 'notes.txt'), 'utf8')).toBe('mine');
});
