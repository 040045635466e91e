import { describe, expect } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { testNeeding } from '../support/tools';
import { generateCrate, type Flavor } from './generate';
import { disagreements, matchscopeSays, rustcSays, type Said } from './rustc';

const SITES_PER_CRATE = 250;
/** MATCHSCOPE_SITES=10000 gives the full run. MATCHSCOPE_OLD_RUSTC names a rustc from before 1.82. */
const SITES = Number(process.env.MATCHSCOPE_SITES ?? 500);
const FIRST_SEED = Number(process.env.MATCHSCOPE_SEED ?? 1);
const OLD_RUSTC = process.env.MATCHSCOPE_OLD_RUSTC;
const NO_TIMEOUT = 0;

function crates(flavor: Flavor): string[] {
  const count = Math.ceil(SITES / SITES_PER_CRATE);
  return Array.from({ length: count }, (_, index) => generateCrate(FIRST_SEED + index, SITES_PER_CRATE, flavor));
}

describe.each<[string, Flavor]>([
  ['ordinary types', {}],
  ['empty types, unions and pointers', { places: true }],
  ['exhaustive_patterns', { places: true, feature: 'exhaustive_patterns' }],
  ['never_patterns', { places: true, feature: 'never_patterns' }],
])('%s', (_, flavor) => {
  testNeeding('rustc')(
    'generated sites get the findings that rustc gives',
    () => {
      for (const source of crates(flavor)) {
        const expected = rustcSays(source);
        expect(expected.filter((each) => each.code === 'E0004').length).toBeGreaterThan(SITES_PER_CRATE / 10);
        expect(disagreements(source, expected, matchscopeSays(analyzeSource(source, { edition: 2021 })))).toEqual([]);
      }
    },
    NO_TIMEOUT,
  );
});

testNeeding('a rustc from before 1.82, named by MATCHSCOPE_OLD_RUSTC', OLD_RUSTC !== undefined)(
  'under pre-1.82, errors fall on the lines where the old compiler puts them',
  () => {
    const errors = (all: Said[]) => all.filter((each) => each.level === 'error');
    const differences = crates({ places: true, old: true }).flatMap((source) => {
      const expected = errors(rustcSays(source, 2021, OLD_RUSTC));
      const ours = errors(matchscopeSays(analyzeSource(source, { edition: 2021, rules: 'pre-1.82' })));
      expect(expected.length).toBeGreaterThan(SITES_PER_CRATE / 10);
      return disagreements(source, expected, ours, ({ line, code }) => `${line} ${code}`);
    });
    expect(differences).toEqual([]);
  },
  NO_TIMEOUT,
);
