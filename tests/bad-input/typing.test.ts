/** What the editor sends while someone types. MATCHSCOPE_FUZZ_RUNS makes the seeded runs longer. */
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIAGRAM_NAMES } from '../../engine';
import { runWhole } from './whole-run';

const SETTINGS = { seed: 1, numRuns: Number(process.env.MATCHSCOPE_FUZZ_RUNS ?? 300), endOnFailure: true };

function sourcesIn(folder: string): string[] {
  const url = new URL(`../../${folder}/`, import.meta.url);
  const names = readdirSync(url, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.rs'));
  return names.sort().map((name) => readFileSync(new URL(name, url), 'utf8'));
}

const examples = sourcesIn('renderer/state/examples');
const samples = [
  ...examples,
  ...sourcesIn('lessons'),
  ...sourcesIn('tests/cases'),
  ...sourcesIn('tests/patterns/cases'),
];

test('every prefix of every example gives findings and a diagram', { timeout: 0 }, () => {
  let withFindings = 0;
  for (const example of examples) {
    for (let end = 0; end <= example.length; end++) {
      // Each of the diagrams in turn, at every third key.
      const diagrams = end % 3 === 0 ? [DIAGRAM_NAMES[end % DIAGRAM_NAMES.length]!] : [];
      const prefix = example.slice(0, end);
      expect(() => (withFindings += Math.sign(runWhole(prefix, diagrams).length)), prefix).not.toThrow();
    }
  }
  expect(withFindings).toBeGreaterThan(1000);
});

// Whole words and brackets, so that most results still parse and reach the later stages.
const PIECE = /\w+|\.\.=?|=>|::|\([^()]*\)|\[[^[\]]*\]|[&|@!*]/g;
const edit = fc.record({ at: fc.noBias(fc.nat()), from: fc.noBias(fc.nat()), keeps: fc.boolean() });

test('a sample with some words exchanged gives findings and every diagram', { timeout: 0 }, () => {
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.noBias(fc.nat(samples.length - 1)), edits, (sample, changes) => {
    const source = changes.reduce((text, { at, from, keeps }) => {
      const pieces = [...text.matchAll(PIECE)];
      const [target, donor] = [at, from].map((index) => pieces[index % pieces.length]!);
      return text.slice(0, target!.index) + donor![0] + text.slice(target!.index + (keeps ? 0 : target![0].length));
    }, samples[sample]!);
    expect(() => runWhole(source, DIAGRAM_NAMES, changes[0]!.at), source).not.toThrow();
  });
  fc.assert(property, SETTINGS);
});
