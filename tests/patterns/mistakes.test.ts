import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Analysis, analyzeSource, type Edition } from '../../engine';
import { disagreements, matchscopeSays, rustcSays } from '../differential/rustc';
import { testNeeding } from '../support/tools';
import { findingsOf } from '../support/verdicts';
import { errorsAmong, offeredFixes } from './offered-fixes';
import { SLIP_HEAD, SLIPS } from './slips';

const CASES = path.join(import.meta.dirname, 'samples');
const read = (name: string): string => readFileSync(path.join(CASES, name), 'utf8');
const said = (source: string, options = {}): string[] =>
  findingsOf(source, { edition: 2021, ...options }).map(({ level, code }) => `${level} ${code ?? ''}`.trim());

function differences(source: string): string[] {
  const edition = Number(/^\/\/@ edition: (\d+)/m.exec(source)?.[1] ?? 2021) as Edition;
  // What rustc finds within `vec!` lies in a file of std, so only its wording is compared here.
  const key = ({ text }: { text: string }): string => (/vec!\[\w*\] =>/.test(source) ? text.replace(/^\S+/, '') : text);
  return disagreements(source, rustcSays(source, edition), matchscopeSays(analyzeSource(source, { edition })), key);
}

for (const name of readdirSync(path.join(CASES, 'mistakes')).filter((each) => each.endsWith('.rs'))) {
  const source = read(`mistakes/${name}`);
  if (source.startsWith('//@ extern')) continue;
  testNeeding('rustc')(`${name} gets what rustc says`, () => expect(differences(source)).toEqual([]));
}

describe('a slip', () => {
  const sourceOf = (statements: string): string => `${SLIP_HEAD}${statements}\n}`;
  const fixed = (statements: string): string[] => Object.values(offeredFixes(sourceOf(statements)));

  for (const [statements, ...written] of SLIPS) {
    testNeeding('rustc')(`${statements} gets what rustc says`, () =>
      expect(differences(sourceOf(statements))).toEqual([]),
    );

    test(`${statements} is explained and mended`, () => {
      expect(findingsOf(sourceOf(statements), { edition: 2021 })).not.toEqual([]);
      expect(fixed(statements)).toEqual(written.map((text) => expect.stringContaining(text)));
    });
  }

  testNeeding('rustc')('compiles after each fix', () => {
    expect(errorsAmong(SLIPS.flatMap(([statements]) => fixed(statements)))).toEqual([]);
  });
});

describe('valid code gets no error', () => {
  test('where a glob import that cannot be read may hide the prelude', () => {
    expect(said(read('pastes/glob-from-an-unknown-crate.rs'))).toEqual([]);
    expect(said('use other::*; fn f(n: u8) { match n { None => {} Some(_, _) => {} _ => {} } }')).toEqual([]);
  });

  test('where a macro or an unknown trait may change what a call returns', () => {
    const tracked =
      '#[db::tracked(returns(ref))] fn pair() -> (u8, u8) { (1, 2) } fn f() -> u8 { let (a, _) = pair(); *a }';
    const byValue =
      'use other::SliceLike; fn f() -> u8 { if let Some((_, b)) = [(1, 2u8)].iter().next() { return b; } 0 }';
    expect([said(tracked), said(byValue)]).toEqual([[], []]);
  });

  test('but the prelude still counts where it fits', () => {
    expect(said('use other::*; fn f(n: Option<u8>) { match n { Some(_) => {} } }')).toEqual(['error E0004']);
  });

  test('where an unstable field is empty and its feature is on', () => {
    const source = read('mistakes/enabled-unstable-items.rs');
    const externs = { gated: read('mistakes/extern/gated.rs') };
    expect(said(source, { externs })).toEqual([]);
    expect(said(source.replace('#![feature(inner_view)]', ''), { externs })).toEqual(['error E0004']);
  });

  test('under a feature that is not modelled, which the site names', () => {
    const { sites } = analyzeSource(read('mistakes/experimental-ergonomics-features.rs')).report('main.rs');
    expect(sites.at(-1)).toMatchObject({
      status: 'unchecked',
      reason: expect.stringContaining('ref_pat_eat_one_layer_2024'),
    });
  });

  test('in a documentation example whose hidden lines reach into a macro', () => {
    expect(said('# macro_rules! one {\n# () => { 1 };\n# }\nmatch one!() { 1 => {} _ => {} }')).toEqual([]);
  });
});

describe('the lint on omitted patterns', () => {
  const externs = {
    far: '#[non_exhaustive] pub enum E { A, B } #[non_exhaustive] pub struct S { pub a: u8, pub b: u8 }',
  };
  const under = (level: string, body: string): string[] =>
    said(`#![feature(non_exhaustive_omitted_patterns_lint)] ${level} fn f(e: Option<far::E>, s: far::S) { ${body} }`, {
      externs,
    });
  const DENY = '#[deny(non_exhaustive_omitted_patterns)]';

  test('names variants and fields that a wildcard takes', () => {
    for (const body of ['match e { Some(far::E::A) => {} _ => {} }', 'let far::S { a, .. } = s;']) {
      expect(under(DENY, body)).toEqual(['error non_exhaustive_omitted_patterns']);
      expect(under('', body)).toEqual([]);
    }
  });

  test('is silent where all are written, or none', () => {
    expect(under(DENY, 'match e { Some(far::E::A | far::E::B) => {} _ => {} } match e { _ => {} }')).toEqual([]);
  });
});

describe('code that rustc would not compile as it stands', () => {
  test('a match in a test gets its verdict as a note, with the option that makes it an error', () => {
    const source = read('pastes/match-in-test-function.rs');
    expect(findingsOf(source)).toMatchObject([
      { level: 'note', code: 'E0004', explanation: expect.stringContaining('--cfg test') },
    ]);
    const crates = [{ name: 'a', root: 'a.rs', edition: 2021, cfg: ['test'] }] as const;
    expect(new Analysis({ crates }, () => source).findings()).toMatchObject([{ level: 'error', code: 'E0004' }]);
  });

  test('a pasted module of tests is said to be passed over', () => {
    const findings = findingsOf('#[cfg(test)] mod tests { fn f(b: bool) { match b {} } }');
    expect(findings).toMatchObject([{ level: 'note', explanation: expect.stringContaining('--cfg test') }]);
  });

  test("a test's call of a macro that is different in tests is no error", () => {
    expect(said('macro_rules! m { () => {} } #[test] fn t() { let _ = m!(1); }')).toEqual([]);
  });

  test('a match in an unknown macro is found', () => {
    expect(said(read('pastes/match-in-unknown-macro.rs'))).toEqual(['note E0004']);
  });

  test('such sites are numbered after the others, as stored studies expect', () => {
    const source = `#[test] fn t() { match 1 { _ => {} } }
      enum E { A = match 2 { _ => 0 } }
      fn f() { select! { _ = a => match 3 { _ => {} } } match 4 { _ => {} } }`;
    const analysis = analyzeSource(source);
    const { sites } = analysis.report('main.rs');
    expect(sites.map(({ title, id }) => `${title} ${id.slice(-2)}`)).toEqual([
      'match 1 #1',
      'match 2 #2',
      'match 3 #3',
      'match 4 #0',
    ]);
    expect(sites.map(({ id }) => analysis.site(id)?.id)).toEqual(analysis.sites('main.rs').map(({ id }) => id));
  });

  test('a let chain in edition 2021 says how to get 2024', () => {
    expect(findingsOf(read('pastes/let-chain-edition.rs'), { edition: 2021 })).toMatchObject([
      { title: 'This needs edition 2024', explanation: expect.stringContaining('one `if` inside another') },
    ]);
  });
});
