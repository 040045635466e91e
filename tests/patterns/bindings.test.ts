import { expect } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import type { BindingsData } from '../../engine/explain/bindings/data';
import { explainBindings } from '../../engine/explain/bindings/view';
import { Dice } from '../../engine/tutor/dice';
import { disagreements, matchscopeSays, rustcSays } from '../differential/rustc';
import { testNeeding } from '../support/tools';
import { DECLARATIONS, generateCase } from './generate-bindings';

const COUNT = Number(process.env.MATCHSCOPE_SITES ?? 200);
const FIRST_LINE = DECLARATIONS.split('\n').length + 1;

const dice = new Dice(7);
const cases = Array.from({ length: COUNT }, () => generateCase(dice));

function crateOf(sites: readonly { type: string; pattern: string; body?: string }[]): string {
  const functions = sites.map(
    ({ type, pattern, body = '' }, index) =>
      `pub fn site${index}<'a>(mut x: ${type.replaceAll('&', "&'a ")}) { if let ${pattern} = x { ${body} } }`,
  );
  return [DECLARATIONS, ...functions].join('\n');
}

const source = crateOf(cases);
const errorsIn = (text: string, edition: number) => rustcSays(text, edition).filter(({ level }) => level === 'error');

function views(): BindingsData[] {
  const sites = analyzeSource(source, { edition: 2021 }).sites('main.rs');
  return sites
    .filter(({ site }) => site.kind === 'if-let')
    .map((site) => explainBindings(site, {}).data as BindingsData);
}

for (const edition of [2021, 2024] as const) {
  testNeeding('rustc')(
    `generated patterns get rustc's findings in edition ${edition}, and the Bindings view says so`,
    () => {
      // Lifetimes are not modelled, so our headlines leave them out.
      const expected = rustcSays(source, edition).map((each) => ({ ...each, text: each.text.replaceAll("'a ", '') }));
      expect(disagreements(source, expected, matchscopeSays(analyzeSource(source, { edition })))).toEqual([]);
      const rejected = new Set(expected.filter(({ level }) => level === 'error').map(({ line }) => line - FIRST_LINE));
      const told = views().map(({ editions }) => editions.find((each) => each.edition === edition)!.verdict);
      expect(cases.filter((_, index) => told[index] !== (rejected.has(index) ? 'rejected' : 'accepted'))).toEqual([]);
      expect(rejected.size).toBeGreaterThan(COUNT / 10);
    },
    120_000,
  );
}

testNeeding('rustc')(
  'rustc confirms each binding’s type, as written in 2021 and written out in both editions',
  () => {
    const sound = views().flatMap(({ editions, variables, explicit }, index) => {
      if (editions[0]!.verdict !== 'accepted') return [];
      const claims = variables.map(
        ({ name, type, action }) =>
          `let _: std::marker::PhantomData<*mut ${type}> = type_of(&${name});${action === 'copies' ? ` must_copy(&${name});` : ''}`,
      );
      return [
        { ...cases[index]!, body: claims.join(' '), explicit: explicit!.pieces.map(({ text }) => text).join('') },
      ];
    });
    const writtenOut = crateOf(sound.map((each) => ({ ...each, pattern: each.explicit })));
    expect(sound.filter(({ pattern, explicit }) => pattern !== explicit).length).toBeGreaterThan(COUNT / 10);
    expect(errorsIn(crateOf(sound), 2021)).toEqual([]);
    expect(errorsIn(writtenOut, 2021)).toEqual([]);
    expect(errorsIn(writtenOut, 2024)).toEqual([]);
  },
  120_000,
);
