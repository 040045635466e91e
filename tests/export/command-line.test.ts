import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { printStudy } from '../../main/services/store/study-file';
import { sourceOf } from '../../renderer/contract/studies';
import { matchOn } from '../diagrams/views';
import { matchscope, scratchFolder } from '../support/cli';
import { testNeeding } from '../support/tools';
import { example, pagesOf, sizeOfPng, subjectIn, testReading } from './files';

const STEPS = subjectIn(example('route')).view.steps;

/** A folder with some sources, and a way to export in it. */
function desk(files: Record<string, string> = {}) {
  const sources = { 'route.rs': example('route'), 'void.rs': example('void-reference'), ...files };
  const cwd = scratchFolder(sources);
  const run = (line: string) => matchscope(['export', ...line.split(' ')], { cwd });
  const read = (name: string) => readFileSync(path.join(cwd, name));
  return {
    cwd,
    run,
    read,
    written: () =>
      readdirSync(cwd, { recursive: true, encoding: 'utf8' })
        .filter((name) => !(name in sources))
        .sort(),
    /** The words of the SVG that these arguments give. */
    words(line: string) {
      expect(run(`${line} --out words.svg`)).toMatchObject({ status: 0, stderr: '' });
      return read('words.svg')
        .toString()
        .replace(/<title>.*?<\/title>|<style>[^]*|<[^>]*>/g, '');
    },
  };
}

test('it succeeds on Rust that rustc rejects, makes the folder, and gives the same bytes from anywhere', () => {
  const [one, other] = [desk(), desk()];
  expect(one.run('route.rs --diagram witness --out figures/a.svg')).toMatchObject({
    status: 0,
    stdout: 'figures/a.svg\n',
    stderr: '',
  });
  other.run(`${path.join(other.cwd, 'route.rs')}:2 --diagram=witness --out=b.SVG`);
  expect(other.read('b.SVG').equals(one.read('figures/a.svg'))).toBe(true);
});

test('steps are numbered files on one canvas, and a range keeps their numbers', () => {
  const { run, read, written } = desk();
  run('route.rs --steps --out all.svg');
  expect(written()).toEqual(STEPS.map((_, index) => `all-${String(index + 1).padStart(2, '0')}.svg`));
  expect(new Set(written().map((name) => /viewBox="[^"]*"/.exec(read(name).toString())![0])).size).toBe(1);
  expect(run(`route.rs --from 9 --to 10 --shape 4:3 --scale 0.5 --out some.png`).stdout).toBe(
    'some-09.png\nsome-10.png\n',
  );
  expect(sizeOfPng(read('some-10.png'))).toEqual([480, 360]);
});

testReading('a PDF has one page, or one for each step on the path to a finding', () => {
  const { run, cwd } = desk();
  run('route.rs --out one.pdf');
  run('route.rs --finding 2 --steps --out why.pdf');
  expect(pagesOf(path.join(cwd, 'one.pdf'))).toHaveLength(1);
  const pages = pagesOf(path.join(cwd, 'why.pdf'));
  expect(pages).toHaveLength(subjectIn(example('route'), 'specialization', { finding: 1 }).view.steps.length);
  expect(pages.at(-1)).toContain('Arm 3 never runs');
});

test.each([
  ['pptx', 'PK'],
  ['gif', 'GIF89a'],
  ['html', '<!doctype html>'],
])('the bundle has what .%s needs', (format, start) => {
  const { run, read } = desk();
  expect(run(`void.rs --scale 0.25 --out a.${format}`)).toMatchObject({ status: 0, stderr: '' });
  expect(read(`a.${format}`).toString('latin1', 0, start.length)).toBe(start);
});

test("the diagram's own choices are options", () => {
  const { words } = desk();
  expect(words('route.rs --no-code --no-caption --subtree (None,_)')).not.toContain('Some');
  expect(words('route.rs --value (None,true)')).toContain('goes to arm');
  expect(words('void.rs --mode ways')).toMatch(/raw pointer.*union/is);
  expect(words('void.rs --invalid *a')).toContain('Safety and validity');
});

test('a study gives its rules, diagram and step', () => {
  const source = { ...sourceOf('talk.rs', matchOn('Result<u8, Void>', ['Ok(_)'])), rules: 'pre-1.82' } as const;
  const { words } = desk({ 'talk.matchscope': printStudy({ source, diagram: 'witness', options: {}, step: 0 }) });
  expect(words('talk.matchscope')).toMatch(/^\s*No row is left.*Err/s);
  expect(words('talk.matchscope --step 2')).not.toMatch(/^\s*No row is left/);
});

const systemHas = (codePoint: string) => spawnSync('fc-list', [`:charset=${codePoint}`]).stdout?.length > 0;

testNeeding('Linux with CJK and emoji fonts', process.platform === 'linux' && systemHas('65e5') && systemHas('1f980'))(
  "CJK and emoji come from the system's fonts, and without those take the same room",
  () => {
    const { cwd, run, read } = desk({ 'text.rs': matchOn('&str', ['"日本 🦀"']) });
    expect(run('text.rs --scale 1 --out fonts.png')).toMatchObject({ status: 0, stderr: '' });
    const env = { ...process.env, HOME: cwd, XDG_DATA_HOME: cwd, XDG_DATA_DIRS: cwd };
    const bare = matchscope(['export', 'text.rs', '--scale=1', '--out=boxes.png'], { cwd, env });
    expect(bare).toMatchObject({ status: 0, stderr: expect.stringContaining('has 日 本 🦀, so') });
    expect(sizeOfPng(read('fonts.png'))).toEqual(sizeOfPng(read('boxes.png')));
    expect(read('fonts.png').equals(read('boxes.png'))).toBe(false);
  },
);

test('a whole picture that is too small for a slide draws a warning, and its close-up does not', () => {
  const { run } = desk({ 'wide.rs': matchOn(`(${'bool, '.repeat(9)})`, [`(${'true, '.repeat(9)})`]) });
  expect(run('wide.rs --shape 16:9 --out a.svg')).toMatchObject({ status: 0, stderr: '' });
  expect(run('wide.rs --shape 16:9 --whole --out a.svg')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('too small'),
  });
});

test.each([
  ['route.rs', 'expected `--out PATH`'],
  ['route.rs --out a.jpg', 'must end in one of .png, .svg'],
  ['absent.rs --out a.svg', 'absent.rs'],
  ['route.rs --step 99 --out a.svg', `steps are 1 to ${STEPS.length}`],
  ['route.rs --from 5 --to 2 --out a.svg', 'comes after `--to`'],
  ['route.rs --scale big --out a.png', 'must be a number from 0.25 to 16'],
  ['route.rs --subtree Ok --out a.svg', '`(None, _)`'],
  ['route.rs --value Ok( --out a.svg', 'does not read as a value'],
  ['route.rs --value (None,true) --diagram places --out a.svg', 'goes with the decision or coverage diagram'],
  ['route.rs --finding 3 --out a.svg', 'this site has 1 to 2'],
  ['route.rs --scale 16 --out new/a.png', 'limit on picture size'],
  ['route.rs --out route.rs/a.svg', 'part of the path is not a folder'],
])('`%s` is refused, and writes nothing', (line, message) => {
  const { run, written } = desk();
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(written()).toEqual([]);
});
