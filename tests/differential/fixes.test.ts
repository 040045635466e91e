import { expect } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { siteDetail } from '../../engine/analysis/site-detail';
import { applyEdits } from '../../engine/base/edits';
import { testNeeding } from '../support/tools';
import { generateCrate, type Flavor } from './generate';
import { rustcSays } from './rustc';

const SITES = Number(process.env.MATCHSCOPE_SITES ?? 500) / 5;

for (const flavor of [{}, { places: true }, { places: true, feature: 'never_patterns' }] satisfies Flavor[]) {
  testNeeding('rustc')(`every fix for a missing case compiles: ${JSON.stringify(flavor)}`, () => {
    const fixed = Array.from({ length: SITES }, (_, seed) => generateCrate(seed, 1, flavor)).flatMap((source) => {
      const analysis = analyzeSource(source, { edition: 2021 });
      const site = analysis
        .sites('main.rs')
        .find((each) => each.findings.some(({ subject }) => subject?.kind === 'missing'));
      if (!site) return [];
      const { fixes = [] } = siteDetail(analysis, site.id)!.findings.find(
        ({ subject }) => subject?.kind === 'missing',
      )!;
      expect(fixes, source).not.toEqual([]);
      return fixes.map((fix) => applyEdits(source, fix.edits).replace(/^#!.*\n/gm, ''));
    });
    expect(fixed.length).toBeGreaterThan(SITES / 4);
    const all = [
      '#![feature(never_type, never_patterns)]',
      ...fixed.map((text, index) => `mod m${index} {\n${text}}`),
    ].join('\n');
    const errors = rustcSays(all).filter((each) => each.level === 'error');
    expect(errors.map(({ text, line }) => `${text}\n${all.split('\n')[line - 1]}`)).toEqual([]);
  });
}
