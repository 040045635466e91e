/** `check` skims, and the window infers everything. `matchscopeSays` compares the two on the generated sites too. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { agreedFindings } from '../support/agreed-findings';
import { testNeeding } from '../support/tools';
import { disagreements, matchscopeSays, rustcSays } from './rustc';

const ROOT = new URL('../../', import.meta.url);
const read = (file: string) => readFileSync(new URL(file, ROOT), 'utf8');

test.each(['tests/cases', 'tests/patterns/cases', 'tests/crates', 'lessons', 'renderer/state/examples'])(
  'a skim finds what full inference does in each Rust file of %s',
  { timeout: 0 },
  (folder) => {
    const names = readdirSync(new URL(folder, ROOT), { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => name.endsWith('.rs')).map((name) => `${folder}/${name}`);
    expect(files).not.toEqual([]);
    for (const file of files) {
      for (const edition of [2021, 2024] as const) {
        expect(() => agreedFindings(analyzeSource(read(file), { edition })), file).not.toThrow();
      }
    }
  },
);

for (const [name, code] of [
  ['braces-in-a-doc-comment', 'E0133'],
  ['comment-before-a-variant', 'E0170'],
]) {
  const source = read(`tests/cases/mistakes/${name}.rs`);

  test(`the comment in ${name}.rs hides no error`, () => {
    expect(agreedFindings(analyzeSource(source)).map((finding) => finding.code)).toEqual([code]);
  });

  testNeeding('rustc')(`${name}.rs gets the same findings as from rustc`, () => {
    const ours = matchscopeSays(analyzeSource(source, { edition: 2021 }));
    expect(disagreements(source, rustcSays(source, 2021), ours)).toEqual([]);
  });
}
