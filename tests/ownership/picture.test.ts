import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyzeSource, explain, type ViewOptions } from '../../engine';
import type { BindingsData } from '../../engine/explain/bindings/data';
import { diagramFor } from '../../renderer/contract/diagram-list';
import { drawView } from '../../renderer/diagrams/draw';
import { AWKWARD } from '../diagrams/awkward';
import { geometryFaults } from '../diagrams/geometry';
import { LIFE_SIZE, roomFaults } from '../diagrams/rooms';
import { viewOf } from '../diagrams/views';
import { generateFunction, PRELUDE } from './generate';

const PARCEL = `struct Parcel { label: String, weight: u32, notes: Vec<String> }
fn f(parcel: Parcel) -> Parcel {
    let Parcel { label, weight, .. } = parcel;
    println!("{label} {weight}");
    parcel
}`;

function pictureOf(source: string, options: ViewOptions = {}) {
  const view = viewOf(source, 'bindings', options);
  const picture = (view.data as BindingsData).picture!;
  const parts = picture.parts.map(({ name, variable }) => (variable ? `${name} ${variable.action}` : name));
  return { ...picture, parts, steps: view.steps.map(({ id }) => id) };
}

test('the picture has every field, what each variable takes, and the use that fails', () => {
  const { parts, lines } = pictureOf(PARCEL);
  expect(parts).toEqual(['parcel', 'label moves', 'weight copies', 'notes']);
  expect(lines.map(({ number, note }) => `${number} ${note?.words}`)).toEqual([
    '3 moves one part and copies one',
    '5 needs what has moved out',
  ]);
});

test('“Show me why” opens Bindings, and goes from the variable to the use', () => {
  expect(analyzeSource(PARCEL).findings().map(diagramFor)).toEqual(['bindings']);
  expect(pictureOf(PARCEL, { finding: 0 }).steps).toEqual(['start', 'rule-2', 'use-1']);
});

test('the picture keeps the steps of the table, in their order', () => {
  const kept = viewOf(PARCEL, 'bindings').steps.filter(({ added }) => !added);
  expect(kept).toEqual(viewOf(PARCEL, 'bindings', { mode: 'rules' }).steps);
});

test('a previewed fix shows the mended pattern', () => {
  const { parts, pointer, fix } = pictureOf(PARCEL, { finding: 0, fix: 0 });
  expect([pointer, ...parts]).toEqual(['&parcel: &Parcel', 'parcel', 'label borrows', 'weight borrows', 'notes']);
  expect(fix?.title).toBe('Match on `&parcel` (`label` becomes `&String` and `weight` becomes `&u32`)');
});

test('a borrow reaches to the last use of its variable', () => {
  const source = 'fn f(x: Option<String>) {\nif let Some(s) = &x {\ns.len();\ns.len();\nx.is_some();\n} }';
  expect(pictureOf(source).extent).toEqual({ name: 's', first: 2, last: 4 });
});

const folder = new URL('../cases/ownership/', import.meta.url);
const SOURCES = {
  'the cases': readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8')),
  'life-size matches': Object.values(LIFE_SIZE),
  'awkward matches': AWKWARD,
  'generated functions': Array.from({ length: 12 }, (_, seed) => `${PRELUDE}\n${generateFunction(seed)}`),
};

test.each(Object.entries(SOURCES))('both modes can be read in every room: %s', { timeout: 0 }, (_, sources) => {
  for (const source of sources) {
    const analysis = analyzeSource(source, { edition: 2021 });
    for (const { id, line, findings } of analysis.report('main.rs').sites.filter(({ trivial }) => !trivial)) {
      const previews = findings.some(({ topic }) => topic === 'ownership') ? [{ fix: 0 }] : [];
      for (const options of [{}, { mode: 'rules' }, ...previews]) {
        const view = explain(analysis, id, 'bindings', options)!;
        const faults = [...roomFaults(view), ...geometryFaults(view.steps.map((_, step) => drawView(view, step)))];
        expect(faults, `line ${line} of ${source.slice(0, 200)}`).toEqual([]);
      }
    }
  }
});
