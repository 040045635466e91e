import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyzeSource, DIAGRAM_NAMES, type DiagramName } from '../../engine';
import { subjectOf } from '../../main/services/engine/export-subject';
import type { Subject } from '../../renderer/contract/export';
import { firstSite } from '../../renderer/contract/sites';
import { POINTS_PER_UNIT } from '../../renderer/diagrams/slides/slides';
import { generateCrate } from '../differential/generate';
import { ROOT } from '../support/cli';
import { AWKWARD } from './awkward';
import { letterSizes, LIFE_SIZE, roomFaults } from './rooms';
import { slideFaults, slidesOf } from './slides';

const EXAMPLES = path.join(ROOT, 'renderer/state/examples');
// The one that is left out is another example's second crate.
const GALLERY = readdirSync(EXAMPLES)
  .filter((name) => name !== 'http.rs')
  .map((name) => [name, readFileSync(path.join(EXAMPLES, name), 'utf8')] as const);

function subjectIn(source: string, diagram: DiagramName): Subject {
  const analysis = analyzeSource(source, { edition: 2021 });
  return subjectOf(analysis, firstSite(analysis.report('main.rs'))!.id, diagram, {})!;
}

const someSteps = ({ view: { steps } }: Subject) => [...new Set([0, steps.length >> 1, steps.length - 1])];
/** MATCHSCOPE_EVERY_STEP=1 leaves no step out. */
const manySteps = ({ view: { steps } }: Subject) =>
  [...steps.keys()].filter(
    (step) => process.env.MATCHSCOPE_EVERY_STEP || (steps.length - 1 - step) % Math.ceil(steps.length / 8) === 0,
  );
const named = (name: string, faults: string[]) => faults.slice(0, 1).map((fault) => `${name}, ${fault}`);

describe.each(DIAGRAM_NAMES)('the %s diagram', (diagram) => {
  test('of a life-size match can be read in every room and on a slide', () => {
    const faults = Object.entries(LIFE_SIZE).flatMap(([name, source]) => {
      const subject = subjectIn(source, diagram);
      const steps = manySteps(subject);
      const slides = [...slideFaults(subject, '16:9', steps), ...slideFaults(subject, '4:3', steps.slice(-1))];
      return named(name, [...roomFaults(subject.view, steps), ...slides]);
    });
    expect(faults).toEqual([]);
  });

  test("of the gallery's examples, and of awkward text and sizes, can be read", () => {
    const faults = [...GALLERY, ...AWKWARD.entries()].flatMap(([name, source]) => {
      const subject = subjectIn(source, diagram);
      const steps = someSteps(subject);
      return named(`${name}`, [...roomFaults(subject.view, steps), ...slideFaults(subject, '16:9', steps)]);
    });
    expect(faults).toEqual([]);
  });

  test('of generated matches fits every room', () => {
    const analysis = analyzeSource(generateCrate(DIAGRAM_NAMES.indexOf(diagram), 40, { places: true }));
    const sites = analysis.report('main.rs').sites.filter(({ trivial }) => !trivial);
    expect(sites.length).toBeGreaterThan(30);
    const faults = sites.flatMap(({ id, line }) => {
      const subject = subjectOf(analysis, id, diagram, {})!;
      return named(`line ${line}`, roomFaults(subject.view, someSteps(subject)));
    });
    expect(faults).toEqual([]);
  });
});

test('a short match fills its slide at 18 points', () => {
  const source = 'fn f(x: Option<bool>) {\n    match x {\n        Some(true) => {}\n        None => {}\n    }\n}\n';
  for (const diagram of ['specialization', 'witness', 'coverage', 'decision'] as const) {
    const scene = slidesOf(subjectIn(source, diagram), '16:9').sceneAt(2);
    const sizes = letterSizes({ ...scene, figures: scene.figures.filter(({ id }) => !id.startsWith('slide')) });
    expect(POINTS_PER_UNIT * sizes.sort((a, b) => a - b)[sizes.length >> 1]!, diagram).toBeGreaterThanOrEqual(18);
  }
});

test('the code on a slide is never cut, and holds the arm that the step speaks of', () => {
  const subject = subjectIn(LIFE_SIZE['keys.rs']!, 'specialization');
  const slides = slidesOf(subject, '16:9');
  const squeezed = (text: string) => text.replace(/\s/g, '');
  for (const [step, { spans }] of subject.view.steps.entries()) {
    const { marks } = slides.sceneAt(step).figures.find(({ id }) => id === 'slide code text')!;
    const lines = marks.flatMap((mark) => (mark.kind === 'text' && mark.runs[0]!.code ? mark : []));
    expect(lines.filter(({ whole }) => whole !== undefined)).toEqual([]);
    const shown = squeezed(lines.flatMap(({ runs }) => runs.map(({ text }) => text)).join(''));
    expect(shown).toContain(squeezed(LIFE_SIZE['keys.rs']!.slice(spans[0]!.lo, spans[0]!.hi)));
  }
});

test('the check sees a poster that is too small for its slide', () => {
  const subject = subjectIn(LIFE_SIZE['fold.rs']!, 'specialization');
  expect(slideFaults(subject, '16:9', [0], true)).toEqual([
    expect.stringMatching(/its smallest text has \d\.\d points/),
  ]);
});
