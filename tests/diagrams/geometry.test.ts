import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyzeSource, DIAGRAM_NAMES, explain, type Analysis, type DiagramName, type View } from '../../engine';
import type { SiteSummary } from '../../engine/analysis/report';
import { subjectOf } from '../../main/services/engine/export-subject';
import { readCourse } from '../../main/services/lessons/read-course';
import { settingOf } from '../../main/services/lessons/setting';
import type { Subject } from '../../renderer/contract/export';
import { SHAPES } from '../../renderer/contract/export-choices';
import { drawView } from '../../renderer/diagrams/draw';
import { layOutSlides } from '../../renderer/diagrams/slides/slides';
import { generateCrate } from '../differential/generate';
import { ROOT } from '../support/cli';
import { AWKWARD } from './awkward';
import { geometryFaults, sceneFaults } from './geometry';
import { roomFaults, ROOMS } from './rooms';

/** MATCHSCOPE_EVERY_STEP=1 leaves nothing out: it draws every step of every diagram of every site. */
const THOROUGH = process.env.MATCHSCOPE_EVERY_STEP !== undefined;

interface Site {
  readonly name: string;
  readonly analysis: Analysis;
  readonly summary: SiteSummary;
}

function sitesIn(name: string, source: string): Site[] {
  const analysis = analyzeSource(source, { edition: 2021 });
  return analysis
    .report('main.rs')
    .sites.filter(({ trivial }) => !trivial)
    .map((summary) => ({ name: `${name}:${summary.line}`, analysis, summary }));
}

function sitesUnder(folder: string): Site[] {
  return readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.rs'))
    .sort()
    .flatMap((file) => sitesIn(file, readFileSync(path.join(ROOT, folder, file), 'utf8')));
}

function someSteps({ steps }: View, all = THOROUGH): number[] {
  return all ? [...steps.keys()] : [...new Set([0, steps.length >> 1, steps.length - 1])];
}

/** The first fault, if there is any. */
function faultsOf(name: string, view: View, steps = someSteps(view)): string[] {
  const broken = view.steps.filter(({ title, text }) =>
    /\bundefined\b(?! behaviour)|\[object /.test(`${title} ${text}`),
  );
  const faults = [
    ...(new Set(view.steps.map(({ id }) => id)).size < view.steps.length ? ['two steps have one id'] : []),
    ...broken.map((step) => `the words of ${step.id} are broken`),
    ...geometryFaults(steps.map((step) => drawView(view, step))),
  ];
  return faults.slice(0, 1).map((fault) => `${name}, ${fault}`);
}

/** `turn` picks the slide's shape, so that a list of subjects tries each. */
function slideFaultsOf(name: string, subject: Subject, turn: number): string[] {
  const shape = SHAPES[turn % SHAPES.length]!;
  const style = { shape, theme: 'light', transparent: false, code: true, caption: true, legend: true } as const;
  const slides = layOutSlides(subject, style, [0, subject.view.steps.length - 1]);
  const scenes = someSteps(subject.view).map(slides.sceneAt);
  // A cropped picture is the poster, where nothing may move. In a close-up things do.
  const faults = shape === 'cropped' ? geometryFaults(scenes) : scenes.flatMap(sceneFaults);
  return faults.slice(0, 1).map((fault) => `${name}, ${shape}, ${fault}`);
}

function faultsAt({ name, analysis, summary }: Site, diagram: DiagramName): string[] {
  const why =
    diagram === 'specialization' ? summary.findings.slice(0, THOROUGH ? 4 : 1).map((_, finding) => ({ finding })) : [];
  return [{}, ...why].flatMap((options) => faultsOf(name, explain(analysis, summary.id, diagram, options)!));
}

describe('the course', () => {
  const steps = readCourse([path.join(ROOT, 'lessons')]).lessons.flatMap(({ lesson }) =>
    lesson.steps.flatMap((step) => {
      const { analysis, checked } = settingOf(step);
      return checked ? { ...step, name: `${lesson.id}, "${step.title}"`, analysis, site: checked.id } : [];
    }),
  );
  const distinct = (keyOf: (step: (typeof steps)[number]) => unknown) => [
    ...new Map(steps.map((step) => [JSON.stringify([step.source, step.site, keyOf(step)]), step])).values(),
  ];

  test('each picture that a lesson shows is sound at every step, and on a slide', () => {
    const pictures = distinct(({ diagram, options }) => [diagram, options]);
    expect(pictures.length).toBeGreaterThan(100);
    const faults = pictures.flatMap(({ name, analysis, site, diagram, options }, turn) => {
      const subject = subjectOf(analysis, site, diagram, options)!;
      const small = roomFaults(subject.view, someSteps(subject.view), { lesson: ROOMS.lesson }).slice(0, 1);
      return [
        ...faultsOf(name, subject.view, someSteps(subject.view, true)),
        ...slideFaultsOf(name, subject, turn),
        ...small.map((fault) => `${name}, ${fault}`),
      ];
    });
    expect(faults).toEqual([]);
  });

  test.each(DIAGRAM_NAMES)('so is the %s diagram, where a learner turns to it', (diagram) => {
    const sites = distinct(() => null);
    expect(sites.flatMap(({ name, analysis, site }) => faultsOf(name, explain(analysis, site, diagram)!))).toEqual([]);
  });
});

describe('nothing overlaps, overflows or jumps', () => {
  const generated = [false, true].flatMap((places, seed) =>
    sitesIn(`seed ${seed}`, generateCrate(seed, 120, { places })),
  );
  const awkward = AWKWARD.flatMap((source, index) => sitesIn(`source ${index}`, source));
  const samples = sitesUnder('tests/cases');

  test.each(DIAGRAM_NAMES)('in the %s diagram of generated matches', (diagram) => {
    expect(generated.length).toBeGreaterThan(200);
    expect(generated.flatMap((site) => faultsAt(site, diagram))).toEqual([]);
  });

  test.each(DIAGRAM_NAMES)('in the %s diagram of awkward text and sizes, or on its slides', (diagram) => {
    const faults = awkward.flatMap(({ name, analysis, summary }, turn) => {
      const subject = subjectOf(analysis, summary.id, diagram, {})!;
      return [...faultsOf(name, subject.view), ...slideFaultsOf(name, subject, turn + DIAGRAM_NAMES.indexOf(diagram))];
    });
    expect(faults).toEqual([]);
  });

  // Neighbouring samples are much alike, so they take the diagrams in turn.
  test.each(DIAGRAM_NAMES)('in the %s diagram of the samples', (diagram) => {
    const own = samples.filter((_, index) => THOROUGH || (index + DIAGRAM_NAMES.indexOf(diagram)) % 4 === 0);
    expect(own.flatMap((site) => faultsAt(site, diagram))).toEqual([]);
  });
});

test('the check sees an overlap, an overflow and a jump', () => {
  const node = (id: string, x: number) =>
    ({ id, role: 'node', box: { x, y: 0, width: 10, height: 10 }, marks: [] }) as const;
  const sceneWith = (x: number) => ({ width: 30, height: 10, figures: [node('a', 0), node('b', x)], legend: [] });
  expect(geometryFaults([sceneWith(5), sceneWith(25)])).toEqual([
    'step 0: a overlaps b',
    'step 1: b jumps',
    'step 1: b leaves the canvas',
  ]);
});
