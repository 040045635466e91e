import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { NO_PROGRESS, NO_WORK, type Work } from '../../renderer/contract/progress';
import { matchscope, ROOT, scratchFolder } from '../support/cli';
import { SAMPLE_LESSON } from '../support/lessons';

function progressOf(steps: Record<string, Partial<Work>>) {
  const works = Object.entries(steps).map(([title, work]) => [`sample/${title}`, { ...NO_WORK, ...work }]);
  const tallies = { 'missing-case': { tried: 4, clean: 3, owed: 0 } };
  const data = { ...NO_PROGRESS, steps: Object.fromEntries(works), tallies };
  return JSON.stringify({ format: 'matchscope progress', version: 1, data });
}

const CLASS = {
  'one.json': progressOf({ Predict: { outcome: 'solved' }, Name: { outcome: 'solved', misses: 2 }, Pick: {} }),
  '=1+1.json': progressOf({ Predict: { outcome: 'missed' }, Name: { outcome: 'shown' } }),
  'cut.json': progressOf({}).slice(0, 40),
};

const report = (...options: string[]) =>
  matchscope(['lessons', 'report', ...Object.keys(CLASS), ...options], { cwd: scratchFolder(CLASS) });

test('a report counts each student’s work, leads with the most missed, and names a damaged file', () => {
  const { status, stdout, stderr } = report('--lessons', scratchFolder(SAMPLE_LESSON));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: cut\.json .* It is skipped\.\n$/)]);
  expect(stdout).toMatch(/\none +0 of \d+ +2 +1 +3 of 4\n=1\+1 +0 of \d+ +0 +2 +3 of 4\n/);
  expect(stdout).toMatch(/Exercise\n2 of 2 +sample +Name\n1 of 2 +sample +Predict\n$/);
});

test('as CSV it has a column for each student, whose name is no formula', () => {
  expect(report('--csv', '--lessons', scratchFolder(SAMPLE_LESSON)).stdout.split('\r\n')).toEqual([
    `"Lesson","Exercise","Missed by","Tried by","one","'=1+1"`,
    '"sample","Name",2,2,"solved after a miss","answer shown"',
    '"sample","Predict",1,2,"solved","wrong"',
    '',
  ]);
});

test('a report says which lessons it does not know', () => {
  expect(report().stderr).toContain('`--lessons` names their folder: sample');
});

test('a site holds no path of the machine that wrote it', () => {
  const [lessons, out] = [scratchFolder(SAMPLE_LESSON), scratchFolder()];
  expect(matchscope(['site', lessons, '--out', out]).status).toBe(0);
  const names = readdirSync(out, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(js|json|html)$/.test(name),
  );
  const all = names.map((name) => readFileSync(path.join(out, name), 'utf8')).join();
  expect(['Every kind', lessons, out, `${ROOT}/`].map((text) => all.includes(text))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('a lesson with a false claim is named, and no site is written', () => {
  const lesson = SAMPLE_LESSON['lesson.md'].replace('unreachable: [3]', 'unreachable: [2]');
  const out = path.join(scratchFolder(), 'site');
  const { status, stderr } = matchscope([
    'site',
    scratchFolder({ ...SAMPLE_LESSON, 'lesson.md': lesson }),
    '--out',
    out,
  ]);
  expect([status, stderr, existsSync(out)]).toEqual([2, expect.stringMatching(/lesson\.md:\d+: /), false]);
});
