import { expect, test } from 'vitest';
import { analyzeSource, explain } from '../../engine';
import { drawView } from '../../renderer/diagrams/draw';
import { geometryFaults } from '../diagrams/geometry';
import { generateCrate } from '../differential/generate';

const analysis = analyzeSource(generateCrate(5, 40, { places: true }), { edition: 2021 });

test.each(['coverage', 'decision'] as const)(
  'with a value marked, every step of the %s diagram is sound',
  (diagram) => {
    const faults = analysis.sites('main.rs').flatMap(({ id }) => {
      const view = explain(analysis, id, diagram, { value: '_' })!;
      return geometryFaults(view.steps.map((_, step) => drawView(view, step))).map((fault) => `${id}, ${fault}`);
    });
    expect(faults).toEqual([]);
  },
);
