import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { findingToJson, type JsonDiagnostic } from '../../engine/checks/diagnostics/json';
import { disagreements, matchscopeSays, rustcSays } from '../differential/rustc';
import { testNeeding } from '../support/tools';
import { findingsOf } from '../support/verdicts';

const PAIR = 'macro_rules! pair { ($a:pat => $b:expr) => { 1 }; ([$a:expr, $b:expr]) => { 2 }; }';
const INCOMPLETE = 'pub fn g(b: bool) { match b { true => {} } }';

testNeeding('rustc')('a call that no rule fits is blamed as rustc blames it, and no match is checked', () => {
  const source = `${PAIR}
    macro_rules! word { (a) => { 1 }; }
    macro_rules! relay { ($e:expr) => { word!($e) }; }
    word! { b }
    pub fn f() {
      pair!(Some(x) if x => 1);
      pair!(x);
      pair!();
      let _ = (pair!([1]), word!({ a }), word!(_), word!("a"), word!(abstract), word!(r#a), word!(a a));
      relay!(a);
    }
    ${INCOMPLETE}`;
  const expected = rustcSays(source);
  expect(expected).toHaveLength(12);
  expect(disagreements(source, expected, matchscopeSays(analyzeSource(source, { edition: 2021 })))).toEqual([]);
});

testNeeding('rustc')('a function with a syntax error has no verdict, but the next one has', () => {
  const guards = ['b && b', 'b.clone()', '1 > 2', 's.b'];
  const source = `pub struct S { b: bool }
    ${guards.map((guard, n) => `pub fn f${n}(b: bool, s: S) { match b { _ if ${guard} if b => {} } match b { true => {} } }`).join('\n')}
    ${INCOMPLETE}`;
  expect(disagreements(source, rustcSays(source), matchscopeSays(analyzeSource(source, { edition: 2021 })))).toEqual(
    [],
  );
});

test('the same goes for a macro call with a malformed argument, though the match is still explained', () => {
  const analysis = analyzeSource(`${PAIR} fn f(b: bool) { pair!(x => 1 +); match b { true => {} } }`);
  expect(analysis.findings()).toEqual([]);
  expect(analysis.report('main.rs').findings).toMatchObject([{ code: 'E0004' }]);
});

test.each([
  ['within an unknown macro', 'quote!({ pair!(#x); });'],
  ['with its arguments left out', 'pair!(...);'],
  ["of one of std's macros", 'assert_eq!();'],
])('a call %s is not blamed', (_, call) => {
  expect(findingsOf(`${PAIR} fn f() { ${call} } ${INCOMPLETE}`).map(({ code }) => code)).toEqual(['E0004']);
});

testNeeding('rustc')("a scrutinee that a macro puts together has rustc's span", () => {
  const source = readFileSync(new URL('macro-spans.rs', import.meta.url), 'utf8');
  const expected = rustcSays(source);
  expect(expected.length).toBeGreaterThan(25);
  expect(disagreements(source, expected, matchscopeSays(analyzeSource(source, { edition: 2021 })))).toEqual([]);
});

testNeeding('rustc')("in JSON, a scrutinee that is a call of std's points into the macro", () => {
  const calls = ['r#try!(r)', 'matches!(b, true)', 'write!(s, "")', 'writeln!(s)', 'writeln!(s, "")', 'dbg!(b)'];
  calls.push('dbg!(b, b)', 'format!("")', 'vec![b]', 'vec![b; 2]', 'cfg!(unix)', '!matches!(b, true)');
  const source = `use std::fmt::Write;
    pub fn f(b: bool, r: Result<u8, ()>, s: &mut String) -> Result<(), ()> {
      ${calls.map((call) => `match ${call} { _ if b => {} }`).join('\n')}
      Ok(())
    }`;
  const primaries = (diagnostics: JsonDiagnostic[]) =>
    diagnostics
      .filter(({ code }) => code?.code === 'E0004')
      .flatMap(({ spans }) => spans.filter((span) => span.is_primary))
      .map((span) => [span.file_name.replace(/.*library/, ''), span.line_start, span.column_end, span.byte_end]);

  const flags = ['--crate-type=lib', '--edition=2021', '--error-format=json', '--emit=metadata=-', '-'];
  const lines = spawnSync('rustc', flags, { input: source, encoding: 'utf8' }).stderr.trim().split('\n');
  const analysis = analyzeSource(source, { file: '<anon>', edition: 2021 });
  const findings = analysis.findings();
  const file = { name: '<anon>', lines: analysis.lines('<anon>'), byteOffsetOf: (offset: number) => offset };
  const ours = findings.map((each) => findingToJson(each, (name) => (name === file.name ? file : undefined)));
  expect(ours).toHaveLength(calls.length);
  expect(primaries(ours)).toEqual(primaries(lines.map((line) => JSON.parse(line))));
});
