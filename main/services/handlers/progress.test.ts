import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { NO_PROGRESS, NO_WORK, type Work } from '../../../renderer/contract/progress';
import { ROOT, scratchFolder } from '../../../tests/support/cli';
import { testNeeding } from '../../../tests/support/tools';
import { JsonStore } from '../store/json-store';
import { progressHandlers } from './progress';

const SOLVED: Work = { ...NO_WORK, answer: 'None', outcome: 'solved' };
const NEWER = '{"format":"matchscope progress","version":2,"data":{"stars":5}}';

function launch(home = scratchFolder()) {
  const notices: string[] = [];
  const calls = progressHandlers({
    shell: {
      mode: 'browser',
      emit() {},
      chooseToOpen: async (_, typed) => typed,
      chooseToSave: async (_, __, typed) => ({ path: typed!, mayReplace: false }),
      confirm: async () => undefined,
    },
    openStore: (name, format, initial) =>
      new JsonStore(path.join(home, name), format, initial, (notice) => notices.push(notice)),
  });
  const steps = async () => (await calls.progress(null)).steps;
  return { ...calls, home, file: path.join(home, 'progress.json'), notices, steps };
}

/** The format names the engine's topics, and the engine loads only when bundled. */
let bundledFormat: string;

beforeAll(async () => {
  const outDir = mkdtempSync(path.join(tmpdir(), 'matchscope-format-'));
  const ssr = path.join(import.meta.dirname, '../store/progress-format.ts');
  const output = { entryFileNames: 'format.mjs' };
  const options = { ssr, outDir, rolldownOptions: { output } };
  await build({ configFile: false, logLevel: 'error', ssr: { noExternal: true }, build: options });
  bundledFormat = path.join(outDir, output.entryFileNames);
  return () => rmSync(outDir, { recursive: true });
});

/** The arguments with which Node runs `body` in another process, where `save(key, answer)` saves to `home`. */
function elsewhere(home: string, body: string): string[] {
  const url = (file: string) => pathToFileURL(path.join(import.meta.dirname, file));
  const script = `
    import { JsonStore } from '${url('../store/json-store.ts')}';
    import { PROGRESS_FORMAT } from '${pathToFileURL(bundledFormat)}';
    import { NO_PROGRESS, NO_WORK, withChange } from '${url('../../../renderer/contract/progress.ts')}';
    const store = new JsonStore(${JSON.stringify(path.join(home, 'progress.json'))}, PROGRESS_FORMAT, NO_PROGRESS, console.error);
    const save = (key, answer) => store.update((old) => withChange(old, { steps: { [key]: { ...NO_WORK, answer } } }));
    ${body}`;
  return ['--import=tsx', '--input-type=module', '-e', script];
}

test('answers, drafts and the place are there at the next launch', async () => {
  const first = launch();
  const steps = { 'constructor/__proto__': { ...SOLVED, texts: { 'a.rs': 'match "</script>🦀" {}' } } };
  const place = { page: 'lesson', bookmark: { lesson: 'constructor', step: '__proto__' } };
  await first.saveProgress({ steps });
  await first.saveProgress(place);
  expect(await launch(first.home).progress(null)).toEqual({ ...NO_PROGRESS, ...place, steps });
});

test("a second instance keeps the first one's steps, and cannot take back what was solved", async () => {
  const one = launch();
  const two = launch(one.home);
  await Promise.all([one.saveProgress({ steps: { 'a/1': SOLVED } }), two.saveProgress({ steps: { 'b/1': SOLVED } })]);
  await two.saveProgress({ seen: ['a/1', 'a/2'] });
  expect(await one.steps()).toEqual({ 'a/1': SOLVED, 'a/2': NO_WORK, 'b/1': SOLVED });
  await two.saveProgress({ steps: { 'a/1': { ...NO_WORK, answer: 'Some' } } });
  expect(await one.steps()).toMatchObject({ 'a/1': { answer: 'Some', best: 'solved' } });
});

test('a kill during a write loses no step that was saved', async () => {
  const { home, steps, saveProgress, notices } = launch();
  const body = `for (let n = 1; ; n++) { await save('a/' + n, 'x'.repeat(200000)); console.log(n); }`;
  const child = spawn(process.execPath, elsewhere(home, body), { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk).includes('4') && setTimeout(() => child.kill('SIGKILL'), 5));
  await once(child, 'close');
  await saveProgress({ steps: { 'b/1': SOLVED } });
  const saved = printed
    .trim()
    .split('\n')
    .map((n) => `a/${n}`);
  expect(Object.keys(await steps())).toEqual(expect.arrayContaining([...saved, 'a/4', 'b/1']));
  expect(notices).toEqual([]);
});

testNeeding('sh')('a disk that takes no more leaves the saved progress whole', async () => {
  const { home, file, steps, saveProgress } = launch();
  await saveProgress({ steps: { 'a/1': SOLVED } });
  const body = `process.on('SIGXFSZ', () => {}); await save('a/2', 'x'.repeat(8e6)).catch((error) => console.log(error.message));`;
  const limited = ['-c', 'ulimit -f 2000 && exec "$@"', 'sh', process.execPath, ...elsewhere(home, body)];
  const child = spawn('sh', limited, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  await once(child, 'close');
  expect(printed).toContain(`Could not write ${file}`);
  expect(await steps()).toEqual({ 'a/1': SOLVED });
});

test('a damaged file is set aside, even by a reset', async () => {
  const damaged = '{"format":"matchscope progress","version":1,"data":{"page":"map","ste';
  const { home, resetProgress, notices } = launch(scratchFolder({ 'progress.json': damaged }));
  await resetProgress(null);
  const aside = readdirSync(home).find((name) => name.includes('damaged'))!;
  expect(readFileSync(path.join(home, aside), 'utf8')).toBe(damaged);
  expect(notices).toEqual([expect.stringContaining(aside)]);
});

test("a newer version's file outlasts saving and resetting", async () => {
  const { file, saveProgress, resetProgress, steps, notices } = launch(scratchFolder({ 'progress.json': NEWER }));
  await saveProgress({ steps: { 'a/1': SOLVED } });
  expect(await steps()).toEqual({ 'a/1': SOLVED });
  await resetProgress(null);
  expect(readFileSync(file, 'utf8')).toBe(NEWER);
  expect(notices).toEqual([expect.stringContaining('newer Matchscope')]);
});

test('an import adds to what is here, and keeps whichever has come further', async () => {
  const [here, there] = [launch(), launch()];
  const draft = { ...NO_WORK, answer: 'Some(' };
  const tally = (tried: number) => ({ tried, clean: 1, owed: 0 });
  await here.saveProgress({
    steps: { 'a/1': SOLVED, 'a/2': draft, 'a/3': draft },
    tallies: { slices: tally(9), guards: tally(1) },
  });
  await there.saveProgress({
    steps: { 'a/1': draft, 'a/2': SOLVED, 'a/3': NO_WORK, 'b/1': draft },
    tallies: { slices: tally(2), guards: tally(3) },
  });
  const exported = await there.exportProgress({ path: path.join(there.home, 'out.json') });
  const sum = await here.importProgress({ path: exported });
  expect(sum?.steps).toEqual({ 'a/1': SOLVED, 'a/2': SOLVED, 'a/3': draft, 'b/1': draft });
  expect(sum?.tallies).toEqual({ slices: tally(9), guards: tally(3) });
  expect(await here.importProgress({ path: exported })).toEqual(sum);
});

test('an import brings Practice and the bookmark, but leaves an answer that is being written', async () => {
  const [here, there] = [launch(), launch()];
  const problem = (seed: number, answer = '') => ({
    ticket: { topic: 'slices', difficulty: 'hard', seed },
    work: { ...NO_WORK, answer },
  });
  const theirs = {
    bookmark: { lesson: 'b', step: '4' },
    practice: { choice: 'slices', difficulty: 'hard', current: problem(7, '[_') },
  };
  await there.saveProgress(theirs);
  const exported = { path: await there.exportProgress({ path: path.join(there.home, 'out.json') }) };
  await here.saveProgress({
    bookmark: { lesson: 'a', step: '1' },
    practice: { ...NO_PROGRESS.practice, current: problem(1) },
  });
  expect(await here.importProgress(exported)).toMatchObject(theirs);
  await here.saveProgress({ practice: { ...NO_PROGRESS.practice, current: problem(2, 'mine') } });
  expect((await here.importProgress(exported))?.practice).toEqual({ ...theirs.practice, current: problem(2, 'mine') });
});

test("a tab that has not heard of another's score adds to it", async () => {
  const { saveProgress } = launch();
  const tallies = (count: number) => ({ slices: { tried: count, clean: count, owed: 0 } });
  await saveProgress({ tallies: tallies(3), talliesBefore: {} });
  expect(await saveProgress({ tallies: tallies(1), talliesBefore: {} })).toEqual(tallies(4));
});

test.each([
  [NEWER, 'newer Matchscope'],
  ['{"format":"matchscope settings","version":1,"data":{}}', 'not marked as progress'],
  ['{"format":"matchscope progress","version":1,"data":{"page":"map","steps":{"a/1":7}}}', 'steps.a/1'],
  ['', 'not a file of progress'],
])('importing %j is refused, and changes nothing', async (text, why) => {
  const { home, saveProgress, importProgress, steps } = launch();
  await saveProgress({ steps: { 'a/1': SOLVED } });
  writeFileSync(path.join(home, 'in.json'), text);
  await expect(importProgress({ path: path.join(home, 'in.json') })).rejects.toThrow(why);
  expect(await steps()).toEqual({ 'a/1': SOLVED });
});
