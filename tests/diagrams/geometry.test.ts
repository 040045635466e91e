import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyzeSource, DIAGRAM_NAMES, explain, type Analysis, type DiagramName, type View } from '../../engine';
import { drawView } from '../../renderer/diagrams/draw';
import { generateCrate } from '../differential/generate';
import { geometryFaults } from './geometry';
import { matchOn } from './views';

/** MATCHSCOPE_EVERY_STEP=1 draws every step of every view, not only the first, a middle one and the last. */
const EVERY_STEP = process.env.MATCHSCOPE_EVERY_STEP !== undefined;
const LONG_NAME = 'Name'.repeat(50);

function rustFilesIn(folder: string): [string, string][] {
  const root = path.join(import.meta.dirname, '../..', folder);
  const files = existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [];
  return files
    .filter((file) => file.endsWith('.rs'))
    .map((file) => [file, readFileSync(path.join(root, file), 'utf8')]);
}

const AWKWARD = [
  matchOn('(&str, char)', [
    '("</script><&>", _)',
    `("日本語 🦀 👨‍👩‍👧", '\`')`,
    '("\\0\\n\\"", \'𝄞\'..)',
    `("${LONG_NAME}", _)`,
  ]),
  matchOn(
    `Option<${LONG_NAME}>`,
    [`Some(${LONG_NAME}::A${LONG_NAME} { f${LONG_NAME}: 1 })`, `Some(v${LONG_NAME}) if g${LONG_NAME}()`],
    `enum ${LONG_NAME} { A${LONG_NAME} { f${LONG_NAME}: u128 }, B${LONG_NAME}(bool) }`,
  ),
  matchOn('色', ['色::赤', '色::青(0)'], 'enum 色 { 赤, 青(u8), 緑 }'),
  matchOn(`(${'bool, '.repeat(60)})`, [`(${'true, '.repeat(60)})`, '(false, ..)']),
  matchOn(`${'Option<'.repeat(40)}bool${'>'.repeat(40)}`, [`${'Some('.repeat(40)}true${')'.repeat(40)}`]),
  matchOn(
    'i128',
    Array.from({ length: 1200 }, (_, arm) => `${arm * 3}..=${arm * 3 + (arm % 4)}`),
  ),
];

const SOURCES: Record<string, [string, string][]> = {
  'the samples': rustFilesIn('tests/cases'),
  'the lessons': rustFilesIn('lessons'),
  'generated matches': [false, true].map((places, seed) => [`seed ${seed}`, generateCrate(seed, 120, { places })]),
  'awkward text and sizes': AWKWARD.map((source, index) => [`source ${index}`, source]),
};

function faultsOf(view: View): string[] {
  const ids = view.steps.map((step) => step.id);
  const steps = EVERY_STEP ? [...ids.keys()] : [...new Set([0, ids.length >> 1, ids.length - 1])];
  const broken = view.steps.filter(({ title, text }) =>
    /\bundefined\b(?! behaviour)|\[object /.test(`${title} ${text}`),
  );
  return [
    ...(new Set(ids).size < ids.length ? ['two steps have one id'] : []),
    ...broken.map((step) => `the words of ${step.id} are broken`),
    ...geometryFaults(steps.map((step) => drawView(view, step))),
  ];
}

function faultsIn(analysis: Analysis, diagram: DiagramName): string[] {
  const sites = analysis.report('main.rs').sites;
  // Lone names are all alike, so one stands for the rest.
  const firstTrivial = sites.find((site) => site.trivial);
  return sites
    .filter((site) => !site.trivial || site === firstTrivial)
    .flatMap((site) => {
      const why = diagram === 'specialization' ? site.findings.slice(0, 2).map((_, finding) => ({ finding })) : [];
      return [{}, ...why]
        .flatMap((options) => faultsOf(explain(analysis, site.id, diagram, options)!).slice(0, 1))
        .map((fault) => `line ${site.line}, ${fault}`);
    });
}

describe.each(Object.entries(SOURCES))('in %s', (_, sources) => {
  const analyses = sources.map(([name, source]) => ({ name, analysis: analyzeSource(source, { edition: 2021 }) }));
  test.each(DIAGRAM_NAMES)('nothing in the %s diagram overlaps, overflows or jumps', (diagram) => {
    const faults = analyses.flatMap(({ name, analysis }) =>
      faultsIn(analysis, diagram).map((fault) => `${name}, ${fault}`),
    );
    expect(faults).toEqual([]);
  });
});
