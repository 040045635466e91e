/** What users stored with the release opens whole, and means what it meant. */
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { launchApp, testIn } from '../support/app';
import { matchscope } from '../support/cli';
import { digestOf, meaningOfProgress, stepsByKey, type Course, type Problem, type Progress } from './course-meaning';
import { copyOfFixtures, FIXTURES, meant, startHost, withSlashes, type Call } from './host';
import { meaningOfStudy, promisedOf, type Study, type StudyMeaning } from './study-meaning';

interface Startup {
  readonly settings: object;
  readonly recent: readonly string[];
  readonly draft: Study;
  readonly reopened: object;
  readonly notices: readonly string[];
}

interface DataFolder extends Pick<Startup, 'settings' | 'recent' | 'reopened'> {
  readonly draft: StudyMeaning;
  readonly folders: readonly string[];
  readonly progress: Progress;
  readonly answers: object;
  readonly problem: Problem;
  readonly window: object;
}

async function expectDataFolder(call: Call, folder: string): Promise<void> {
  const was = meant<DataFolder>('data', folder);
  const startup = await call<Startup>('startup');
  expect(startup).toMatchObject({ settings: was.settings, reopened: was.reopened, notices: [] });
  expect(startup.recent.map(withSlashes)).toEqual(was.recent);
  expect(await meaningOfStudy(call, startup.draft)).toMatchObject(promisedOf(was.draft));
  const course = await call<Course>('course');
  expect(course.folders.map(withSlashes)).toEqual(was.folders);
  expect(course.faults).toEqual([]);
  const progress = await call<Progress>('progress');
  expect(progress).toMatchObject(was.progress);
  expect(await meaningOfProgress(call, progress)).toEqual(was.answers);
  expect(await call('practiceProblem', progress.practice.current.ticket)).toMatchObject(was.problem);
}

describe('the data folder', () => {
  test('opens whole, and again once it has been written to', async () => {
    const folder = copyOfFixtures();
    const first = await startHost(`${folder}/data`);
    await expectDataFolder(first.call, folder);
    await first.call('saveSettings', {});
    await first.call('saveProgress', {});
    await first.call('saveDraft', (await first.call<Startup>('startup')).draft);
    await first.close();
    await expectDataFolder((await startHost(`${folder}/data`)).call, folder);
    expect(readdirSync(`${folder}/data`).filter((name) => name.includes('damaged'))).toEqual([]);
  });

  test('knows the text on disk that the unsaved edits started from', async () => {
    const folder = copyOfFixtures();
    appendFileSync(`${folder}/rust/snippet.rs`, '// Changed meanwhile.\n');
    const { call } = await startHost(`${folder}/data`);
    const { notices, draft } = await call<Startup>('startup');
    expect(notices).toEqual([expect.stringContaining('snippet.rs')]);
    expect(draft.source.texts).toEqual(meant<DataFolder>('data', folder).draft.source.texts);
  });

  testIn('desktop')('gives the window its size, its zoom and the unsaved text', async () => {
    const { electron, page, errors } = await launchApp('desktop', { home: `${copyOfFixtures()}/data` });
    await page.locator('.cm-content', { hasText: 'Not saved yet' }).waitFor();
    const found = await electron!.evaluate(({ BrowserWindow }) => {
      const window = BrowserWindow.getAllWindows()[0]!;
      return { ...window.getBounds(), zoom: window.webContents.getZoomLevel() };
    });
    expect(found).toMatchObject(meant<DataFolder>('data').window);
    expect(errors).toEqual([]);
  });
});

describe('a study', () => {
  const studies = meant<Record<string, StudyMeaning>>('studies');

  test('opens on the same source, site, diagram, choices and step', async () => {
    const folder = copyOfFixtures();
    const { call } = await startHost();
    expect(Object.keys(studies).sort()).toEqual(readdirSync(`${folder}/studies`).sort());
    for (const [name, was] of Object.entries(studies)) {
      const { study } = await call<{ study: Study }>('open', { what: 'file', path: `${folder}/studies/${name}` });
      expect.soft(await meaningOfStudy(call, study), name).toMatchObject(promisedOf(was));
    }
  });

  test.each(['specialization.matchscope', 'crate.matchscope'])(
    'gives the command line its site and step: %s',
    (name) => {
      const cwd = copyOfFixtures();
      const { site, step } = studies[name]!;
      const exported = (out: string, ...more: string[]): string => {
        expect(matchscope(['export', `studies/${name}`, '--out', out, ...more], { cwd }).status).toBe(0);
        return readFileSync(`${cwd}/${out}`, 'utf8');
      };
      expect(exported('own.svg') === exported('named.svg', '--step', step.id!)).toBe(true);
      const { stdout } = matchscope(['explain', `studies/${name}`], { cwd });
      expect(stdout.split('\n')[0]).toContain(`${site.file}:${site.line}:${site.column}`);
    },
  );
});

describe('exported progress', () => {
  test('is imported whole', async () => {
    const { call } = await startHost();
    const { steps, tallies, bookmark } = meant<DataFolder>('data').progress;
    const imported = await call('importProgress', { path: `${copyOfFixtures()}/exported/progress.json` });
    expect(imported).toMatchObject({ steps, tallies, bookmark });
  });

  // Each entry's `misses` is its place in the recorded list, which finds it even where a migration renames its key.
  test('finds every step of the course, with the same kind of exercise', async () => {
    const { call } = await startHost();
    const steps = stepsByKey(await call<Course>('course'));
    const imported = await call<Progress>('importProgress', { path: `${copyOfFixtures()}/exported/every-step.json` });
    const keys = new Map(Object.entries(imported.steps).map(([key, { misses }]) => [misses, key]));
    const was = meant<Record<string, string>>('course');
    const found = Object.keys(was).map((key, index) => {
      const step = steps.get(keys.get(index) ?? '');
      return [key, step ? (step.exercise?.kind ?? 'reading') : 'gone'];
    });
    expect(Object.fromEntries(found)).toEqual(was);
  });
});

test('a Practice ticket gives the same problem', async () => {
  const { call } = await startHost();
  const was = meant<Record<string, string>>('tickets');
  const found: Record<string, string> = {};
  for (const key of Object.keys(was)) {
    const [topic, difficulty, seed] = key.split(' ');
    found[key] = digestOf(await call<Problem>('practiceProblem', { topic, difficulty, seed: Number(seed) }));
  }
  expect(found).toEqual(was);
});

describe("a user's own lessons", () => {
  test('pass `lessons verify`', () => {
    expect(matchscope(['lessons', 'verify', `${FIXTURES}/my-course`])).toMatchObject({ status: 0, stderr: '' });
  });

  test('join the course with their steps, code, text and terms', async () => {
    const { call } = await startHost();
    const course = await call<Course>('addLessonFolder', { path: `${copyOfFixtures()}/my-course` });
    const was = meant<Pick<Course, 'lessons' | 'glossary'>>('my-course');
    expect(course.faults).toEqual([]);
    expect(course.lessons.filter(({ id }) => id.startsWith('my-'))).toMatchObject(was.lessons);
    expect(course.glossary.filter(({ name }) => name === 'house rule')).toMatchObject(was.glossary);
  });
});
