/** In browser mode no dialog of the system's asks before a file is replaced, so the host does. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { studyOf } from '../../renderer/contract/studies';
import { matchscope, scratchFolder } from '../support/cli';
import { LACKS_NONE, snippet } from './samples';
import { start } from './start-services';

const source = snippet(LACKS_NONE);
const style = { theme: 'light', shape: '16:9', transparent: false, code: true, caption: true, legend: true } as const;
const figure = {
  source,
  site: 'snippet.rs#1',
  diagram: 'specialization',
  options: {},
  format: 'svg',
  style,
  scale: 1,
  seconds: 2,
} as const;

test.each([
  ['a.rs', 'save', { file: 'snippet.rs', text: '// Ours.', as: true }],
  ['a.matchscope', 'saveStudy', { study: studyOf(source) }],
  ['a.json', 'exportProgress', {}],
  ['a.svg', 'exportFiles', { ...figure, steps: [0, 0] }],
] as const)('%s is replaced only on a yes, whoever wrote it and however often', async (name, action, request) => {
  const file = path.join(scratchFolder({ [name]: 'theirs' }), name);
  const { call, asked, answers } = start();
  const write = (more = {}) => call(action, { ...request, path: file, ...more } as never);
  expect([await write(), readFileSync(file, 'utf8')]).toEqual([null, 'theirs']);
  answers.push('Replace');
  expect(await write()).not.toBeNull();
  expect(readFileSync(file, 'utf8')).not.toBe('theirs');
  // The earlier yes was about another version of the file.
  expect(await write({ agreed: asked[0]!.choices[0]!.agreed })).toBeNull();
  expect(asked.map(({ text }) => text)).toEqual(Array(3).fill(expect.stringContaining(`${name} already exists`)));
});

test("a shorter series asks what is to become of the old one's tail", async () => {
  const folder = scratchFolder({ 'a-02.svg': 'old', 'a-03.svg': 'old', 'a-04.svg': 'old', 'a-2024.svg': 'other' });
  const { call, asked, answers } = start();
  const after = async (answer: string) => {
    answers.push(answer);
    await call('exportFiles', { ...figure, steps: [0, 1], path: path.join(folder, 'a.svg') });
    return readdirSync(folder).sort().join(' ').replaceAll('.svg', '');
  };
  expect(await after('Cancel')).toBe('a-02 a-03 a-04 a-2024');
  expect(asked[0]!.text).toMatch(/a-02.svg already exists.* a-03.svg and a-04.svg/);
  expect(await after('Keep the others')).toBe('a-01 a-02 a-03 a-04 a-2024');
  expect(await after('Remove the others')).toBe('a-01 a-02 a-2024');
});

test("on the command line a whole series takes the old one's tail with it, and a range does not", () => {
  const old = Array.from({ length: 30 }, (_, index) => [`a-${String(index + 1).padStart(2, '0')}.svg`, 'old']);
  const cwd = scratchFolder({ ...Object.fromEntries(old), 'a.rs': LACKS_NONE });
  const exported = (...flags: string[]) => matchscope(['export', 'a.rs', ...flags, '--out', 'a.svg'], { cwd });
  const series = () => readdirSync(cwd).filter((name) => name.endsWith('.svg'));
  exported('--to', '2');
  expect(series()).toHaveLength(30);
  const { stdout, stderr } = exported('--steps');
  expect(series().sort()).toEqual(stdout.trim().split('\n'));
  expect(stderr).toContain('a-30.svg');
});

test('a launch clears away the copies that a kill left in the data folder', async () => {
  const home = scratchFolder();
  writeFileSync(path.join(home, 'draft.json.tmp-1234567890abcdef'), '{');
  await start(home).call('startup', null);
  expect(readdirSync(home)).toEqual([]);
});
