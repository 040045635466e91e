import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { analyzeSource, explain, type View, type ViewOptions } from '../../../engine';
import { AWKWARD } from '../../../tests/diagrams/awkward';
import { geometryFaults } from '../../../tests/diagrams/geometry';
import { LIFE_SIZE, roomFaults, ROOMS } from '../../../tests/diagrams/rooms';
import { generateCrate } from '../../../tests/differential/generate';
import { ROOT } from '../../../tests/support/cli';
import { drawingOf } from '../draw';

function viewsOf(source: string, options: ViewOptions = {}): View[] {
  const analysis = analyzeSource(source, { edition: 2021 });
  const sites = analysis.report('main.rs').sites.filter(({ trivial }) => !trivial);
  return sites.map(({ id }) => explain(analysis, id, 'coverage', options)!);
}

const faultsOf = (view: View): string[] =>
  [...roomFaults(view), ...geometryFaults(view.steps.map((_, step) => drawingOf(view).whole(step)))]
    .slice(0, 1)
    .map((fault) => `${view.steps[0]?.text} ${fault}`);

const GALLERY = path.join(ROOT, 'renderer/state/examples');
const gallery = readdirSync(GALLERY)
  .filter((name) => name.endsWith('.rs'))
  .map((name) => readFileSync(path.join(GALLERY, name), 'utf8'));

test.each([
  ['life-size matches', Object.values(LIFE_SIZE)],
  ['the gallery', gallery],
  ['awkward text and sizes', AWKWARD],
  ['generated matches', [generateCrate(15, 100, { places: true })]],
])('every step of %s can be read in every room', (_, sources) => {
  const views = sources.flatMap((source) => viewsOf(source));
  expect(views.length).toBeGreaterThan(5);
  expect(views.flatMap(faultsOf)).toEqual([]);
});

test('a tried value is in view at every step, in every room', () => {
  const [view] = viewsOf(LIFE_SIZE['router.rs']!, { value: '(Method::Post, &["signup"], 201)' });
  expect(faultsOf(view!)).toEqual([]);
  for (const room of Object.values(ROOMS)) {
    const pinned = view!.steps.map((_, step) =>
      drawingOf(view!)
        .closeUp(step, room)
        .figures.some(({ id }) => id === 'pin'),
    );
    expect(pinned).not.toContain(false);
  }
});

test.each(Object.entries(LIFE_SIZE))(
  'in %s each arm shows its region at its step, and the verdict every hole',
  (_, source) => {
    const view = viewsOf(source)[0]!;
    for (const room of Object.values(ROOMS)) {
      view.steps.forEach(({ id, mark }, step) => {
        const { figures } = drawingOf(view).closeUp(step, room);
        const told = figures.flatMap(({ description, onMap }) => (onMap ? [] : (description ?? []))).join('\n');
        if (id.startsWith('arm-') && !mark)
          expect(told).toMatch(new RegExp(`(: |else |maybe )${id.replace('-', ' ')}\\b`));
        if (id !== 'verdict') return;
        expect(told).toContain('a hole');
        // Holes that are folded away are summed up.
        if (told.includes('with no arm')) expect(told).toContain('Not covered: ');
      });
    }
  },
);

test('a region lights the arm that takes it, and a click tries one of its values', () => {
  const view = viewsOf(LIFE_SIZE['connection.rs']!)[0]!;
  const { figures } = drawingOf(view).whole(view.steps.length - 1);
  const cell = figures.find(({ description }) => description === '(Open, Close): arm 9');
  expect(cell?.action).toEqual({ kind: 'try-value', value: '(Open, Close)' });
  expect(cell?.source).toEqual(view.steps[9]?.spans[0]);
});
