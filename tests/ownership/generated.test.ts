/** MATCHSCOPE_FUNCTIONS=5000 gives the full run, and prints its figures. */
import { expect } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { ownershipFixes } from '../../engine/analysis/ownership-fixes';
import { applyEdits } from '../../engine/base/edits';
import { disagreements, matchscopeSays, rustcSays, type Said } from '../differential/rustc';
import { testNeeding } from '../support/tools';
import { generateFunction, PRELUDE } from './generate';

const FUNCTIONS = Number(process.env.MATCHSCOPE_FUNCTIONS ?? 250);
const FIRST_SEED = Number(process.env.MATCHSCOPE_SEED ?? 1);
const PER_CRATE = 250;
const NO_TIMEOUT = 0;

const functions = Array.from({ length: FUNCTIONS }, (_, index) => generateFunction(FIRST_SEED + index));
const crateOf = (lines: readonly string[]) => [PRELUDE, ...lines].join('\n');
const errors = (said: Said[]) => said.filter(({ level }) => level === 'error');
const codeAndSpan = ({ text }: Said) => text.slice(0, text.indexOf(']'));
const report = (line: string) => process.env.MATCHSCOPE_FUNCTIONS && process.stderr.write(`${line}\n`);

function crates(lines: readonly string[]): string[] {
  return Array.from({ length: Math.ceil(lines.length / PER_CRATE) }, (_, index) =>
    crateOf(lines.slice(index * PER_CRATE, (index + 1) * PER_CRATE)),
  );
}

testNeeding('rustc')(
  'the generated functions that rustc rejects are rejected, nearly always with the same errors at the same spans',
  () => {
    let rejected = 0;
    const misjudged: string[] = [];
    const differences = crates(functions).flatMap((source) => {
      const expected = errors(rustcSays(source));
      const ours = errors(matchscopeSays(analyzeSource(source, { edition: 2021 })));
      rejected += new Set(expected.map(({ line }) => line)).size;
      misjudged.push(...disagreements(source, expected, ours, ({ line }) => String(line)));
      return disagreements(source, expected, ours, codeAndSpan);
    });
    // Where several parts of a value have moved, rustc may pick other uses to report.
    const differing = new Set(differences.map((each) => each.split('\n')[1])).size;
    report(
      `${FUNCTIONS} functions, ${rejected} rejected, ${misjudged.length} misjudged, ${differing} with other errors`,
    );
    report(differences.join('\n'));
    expect(rejected).toBeGreaterThan(FUNCTIONS / 4);
    expect(rejected).toBeLessThan((3 * FUNCTIONS) / 4);
    expect(misjudged).toEqual([]);
    expect(differing).toBeLessThan(FUNCTIONS / 200);
  },
  NO_TIMEOUT,
);

testNeeding('rustc')(
  'a function with one error compiles after any fix that is offered',
  () => {
    let faulty = 0;
    const offers = functions.flatMap((written) => {
      const source = crateOf([written]);
      const analysis = analyzeSource(source, { edition: 2021 });
      if (analysis.report('main.rs').findings.filter(({ level }) => level === 'error').length !== 1) return [];
      faulty++;
      const tried = analysis
        .sites('main.rs')
        .flatMap((site) => site.findings.flatMap((each) => ownershipFixes(analysis, site, each) ?? []));
      return tried.length > 0 ? [tried.map(({ fix }) => applyEdits(source, fix.edits).slice(PRELUDE.length + 1))] : [];
    });
    const fixed = offers.flat().map((text, index) => text.replace(/^pub fn (f\d+)/, `pub fn $1_${index}`));
    const failures = crates(fixed).flatMap((source) => disagreements(source, errors(rustcSays(source)), []));
    report(
      `${faulty} functions with one error, ${offers.length} with a fix, ${fixed.length} fixes, ${failures.length} errors after them`,
    );
    expect(offers.length).toBeGreaterThan(faulty / 2);
    expect(failures).toEqual([]);
  },
  NO_TIMEOUT,
);
