import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import type { Edition } from '../../engine/base/edition';
import { applyEdits } from '../../engine/base/edits';
import { outermostCall } from '../../engine/base/span';
import { disagreements, matchscopeSays, rustcSays } from '../differential/rustc';
import { testNeeding } from '../support/tools';

const FOLDER = path.join(import.meta.dirname, 'cases');

for (const name of readdirSync(FOLDER)) {
  const source = readFileSync(path.join(FOLDER, name), 'utf8');
  const edition = Number(/^\/\/@ edition: (\d+)/.exec(source)?.[1] ?? 2021) as Edition;

  testNeeding('rustc')(`${name} gets the same findings as from rustc`, () => {
    const expected = rustcSays(source, edition);
    expect(expected).not.toEqual([]);
    expect(disagreements(source, expected, matchscopeSays(analyzeSource(source, { edition })))).toEqual([]);
  });

  test(`each fix offered in ${name} is valid Rust and removes a finding of its kind`, () => {
    const findings = analyzeSource(source, { edition }).findings();
    const lines = source.split('\n');
    for (const { headline, span, fixes = [] } of findings) {
      const own = source.slice(0, outermostCall(span).lo).split('\n').length - 1;
      // The other functions are blanked, which keeps each trial small and the offsets as they are.
      const alone = lines
        .map((line, index) => (index !== own && /^(pub )?fn \w+.*\(\w/.test(line) ? ' '.repeat(line.length) : line))
        .join('\n');
      const countIn = (text: string) =>
        analyzeSource(text, { edition })
          .around({ file: 'main.rs', lo: 0, hi: Infinity })
          .findings.filter((each) => each.headline === headline || each.topic === 'syntax').length;
      for (const { title, edits } of fixes) {
        expect(countIn(applyEdits(alone, edits)), `${title} in ${lines[own]}`).toBeLessThan(countIn(alone));
      }
    }
  });
}
