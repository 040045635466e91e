import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../../../tests/support/cli';
import { testNeeding } from '../../../tests/support/tools';
import { serialize, type Format } from './format';
import { JsonStore } from './json-store';

const FORMAT: Format<string[]> = {
  name: 'notes',
  version: 2,
  schema: v.array(v.string()),
  migrations: { 1: (text) => String(text).split(',') },
};

function storeWith(contents?: string) {
  const folder = scratchFolder(contents === undefined ? {} : { 'notes.json': contents });
  const file = path.join(folder, 'notes.json');
  const notices: string[] = [];
  const open = () => new JsonStore(file, FORMAT, [], (notice) => notices.push(notice));
  return { folder, file, notices, open };
}

/** The arguments with which Node runs `body` in another process, where `store` is open on `file`. */
function elsewhere(file: string, body: string): string[] {
  const script = `
    import * as v from 'valibot';
    import { JsonStore } from '${pathToFileURL(path.join(import.meta.dirname, 'json-store.ts'))}';
    const store = new JsonStore(${JSON.stringify(file)}, { name: 'notes', version: 2, schema: v.array(v.string()) }, [], console.error);
    ${body}`;
  return ['--import=tsx', '--input-type=module', '-e', script];
}

test('what is saved is there for the next launch', async () => {
  const { open, notices } = storeWith();
  expect(open().read()).toEqual([]);
  await open().update(() => ['a']);
  expect(open().read()).toEqual(['a']);
  expect(notices).toEqual([]);
});

test('an older version is migrated', () => {
  expect(storeWith('{"format":"matchscope notes","version":1,"data":"a,b"}').open().read()).toEqual(['a', 'b']);
});

test.each(['', '{"format":', '[]', serialize({ ...FORMAT, name: 'draft' }, []), serialize(FORMAT, [1] as never)])(
  'the damaged file %j is set aside, and the user is told',
  async (contents) => {
    const { folder, open, notices } = storeWith(contents);
    expect(await open().update((notes) => [...notes, 'new'])).toEqual(['new']);
    const aside = readdirSync(folder).find((name) => name.includes('damaged'))!;
    expect(readFileSync(path.join(folder, aside), 'utf8')).toBe(contents);
    expect(notices).toEqual([expect.stringContaining(aside)]);
  },
);

test("a newer version's file is left untouched, and changes last until exit", async () => {
  const newer = '{"format":"matchscope notes","version":3,"data":{"unknown":true}}';
  const { file, open, notices } = storeWith(newer);
  const store = open();
  await store.update(() => ['a']);
  expect(store.read()).toEqual(['a']);
  expect(readFileSync(file, 'utf8')).toBe(newer);
  expect(notices).toEqual([expect.stringContaining('newer Matchscope')]);
});

test('a file that cannot be read is not taken for an empty one', async () => {
  const { file, open, notices } = storeWith();
  mkdirSync(file);
  await open().update(() => ['a']);
  expect(notices).toEqual([expect.stringContaining('could not be read (it is a folder)')]);
});

test("two instances keep each other's changes", async () => {
  const { open } = storeWith();
  const names = Array.from({ length: 20 }, (_, index) => `note ${index}`);
  const stores = [open(), open()];
  await Promise.all(names.map((name, index) => stores[index % 2]!.update((notes) => [...notes, name])));
  expect(open().read().sort()).toEqual(names.sort());
});

test('a kill during a write loses nothing already saved, and leaves the store usable', async () => {
  const { file, open, notices } = storeWith();
  const body = `for (let n = 1; ; n++) { await store.update((all) => [...all, 'x'.repeat(200000)]); console.log(n); }`;
  const child = spawn(process.execPath, elsewhere(file, body), { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk).includes('5') && setTimeout(() => child.kill('SIGKILL'), 5));
  await once(child, 'close');
  const saved = Number(printed.trim().split('\n').at(-1));
  expect((await open().update((notes) => [...notes, 'after'])).length).toBeGreaterThan(saved);
  expect(notices).toEqual([]);
});

testNeeding('sh')('a write that the disk refuses is reported, and leaves the old file whole', async () => {
  const { folder, file, open } = storeWith(serialize(FORMAT, ['kept']));
  const body = `process.on('SIGXFSZ', () => {});
    await store.update(() => ['x'.repeat(8e6)]).catch((error) => console.log(error.message));`;
  const limited = ['-c', 'ulimit -f 2000 && exec "$@"', 'sh', process.execPath, ...elsewhere(file, body)];
  const child = spawn('sh', limited, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  await once(child, 'close');
  expect(printed).toContain(`Could not write ${file}`);
  expect(open().read()).toEqual(['kept']);
  expect(readdirSync(folder)).toEqual(['notes.json']);
});
