import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Study } from '../../../renderer/contract/source';
import { UserError } from '../base/user-error';
import { parseStudy, printStudy } from './study-file';

const STUDY: Study = {
  source: {
    file: 'main.rs',
    texts: { 'main.rs': 'match "</script> 🦀" { "" => {} }', 'other.rs': 'pub enum Void {}' },
    externs: { other: 'other.rs' },
    crates: { 'other.rs': { edition: 2018, cfg: ['feature="std"'] } },
    edition: 2024,
    rules: 'pre-1.82',
    typeHints: [{ file: 'main.rs', offset: 6, type: '&str' }],
  },
  site: 'main.rs#0',
  diagram: 'witness',
  options: { witness: 1, guards: { 0: true } },
  step: 3,
  stepId: 'witness',
};
const SAVED = printStudy(STUDY);

test('a study reopens as it was saved', () => {
  expect(parseStudy(SAVED, 'a.matchscope')).toEqual(STUDY);
});

test('a study of version 1 opens as it was, with a step that has no id', () => {
  const data = { ...STUDY, stepId: undefined, source: { ...STUDY.source, crates: undefined } };
  expect(parseStudy(JSON.stringify({ format: 'matchscope study', version: 1, data }), 'a.matchscope')).toEqual(data);
});

test.each([
  ['"version": 2', '"version": 3', 'saved by a newer Matchscope'],
  ['"edition": 2024', '"edition": 2027', 'source.edition'],
  ['"step": 3', '"step": -1', 'step'],
  ['"file": "main.rs"', '"file": "absent.rs"', 'names a file whose text it does not hold'],
  ['other.rs', '/home/me/lib.rs', 'absolute path'],
  ['other.rs', 'C:/me/lib.rs', 'absolute path'],
  ['matchscope study', 'matchscope settings', 'not marked as study'],
])('with %s changed to %s, it is refused by name and cause', (before, after, cause) => {
  expect(() => parseStudy(SAVED.replaceAll(before, after), 'a.matchscope')).toThrow(
    new RegExp(`^a.matchscope .*${cause}`),
  );
});

test('any mutation gives a study that saves again, or a message', () => {
  const splices = fc
    .tuple(fc.nat(SAVED.length), fc.nat(12), fc.oneof(fc.string(), fc.json()))
    .map(([at, cut, text]) => {
      return SAVED.slice(0, at) + text + SAVED.slice(at + cut);
    });
  const keys = [...SAVED.matchAll(/"([^"]+)":/g)].map(([, key]) => key);
  const swaps = fc.tuple(fc.constantFrom(...keys), fc.jsonValue()).map(([swapped, other]) => {
    return JSON.stringify(JSON.parse(SAVED, (key, value) => (key === swapped ? other : value)));
  });
  const readsOrRefuses = (text: string) => {
    let study: Study;
    try {
      study = parseStudy(text, 'a.matchscope');
    } catch (error) {
      return void expect(error).toBeInstanceOf(UserError);
    }
    expect(parseStudy(printStudy(study), 'a.matchscope').source).toEqual(study.source);
  };
  fc.assert(fc.property(fc.oneof(splices, swaps), readsOrRefuses), { seed: 1, numRuns: 3000 });
});
