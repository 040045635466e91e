/** What a user can type into the Memory diagram. MATCHSCOPE_FUZZ_RUNS makes the seeded run longer. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeSource, explain } from '../../engine';
import { tryBytes } from '../../engine/values';
import { drawView } from '../../renderer/diagrams/draw';

const SETTINGS = { seed: 1, numRuns: Number(process.env.MATCHSCOPE_FUZZ_RUNS ?? 1500) };
const TYPES = `
pub enum Never {}
pub union Bits { n: u16, b: bool, r: &'static u8 }
pub struct List<'a>(Option<&'a List<'a>>);
pub fn a(x: Option<char>) { match x { Some('a'..='z') => {} _ => {} } }
pub fn b(x: &[u16]) { match x { [] => {} [1, .., 2] => {} _ => {} } }
pub fn c(x: &str) { match x { "a" => {} _ => {} } }
pub unsafe fn d(x: *const Result<bool, Never>) { match *x { Ok(true) => {} _ => {} } }
pub unsafe fn e(x: Bits) { match x { Bits { b: true } => {} Bits { r: &1 } => {} Bits { n } => {} } }
pub fn f(x: List) { match x { List(Some(List(None))) => {} _ => {} } }
pub fn g(x: (u8, f32), y: bool) { match x { (0, 1.5) if y => {} _ => {} } }
pub fn h<T>(x: Option<T>) { match x { None => {} _ => {} } }`;

const examples = ['niche', 'raw-pointer', 'union', 'void-reference', 'slices'].map((name) =>
  readFileSync(new URL(`../../renderer/state/examples/${name}.rs`, import.meta.url), 'utf8'),
);
const sites = [TYPES, ...examples].flatMap((source) => {
  const analysis = analyzeSource(source);
  return analysis.sites('main.rs').flatMap((checked) => (checked.site.kind === 'match' ? { analysis, checked } : []));
});

const byte = fc.constantFrom('00', '00', '01', '02', '20', '61', '80', 'd8', 'ff', '__');
const someBytes = fc
  .constantFrom(0, 1, 2, 3, 4, 8, 16)
  .chain((length) => fc.array(byte, { minLength: length, maxLength: length }))
  .map((bytes) => bytes.join(' '));
const POINTER = '00 20 00 00 00 00 00 00';
const word = fc.oneof(
  { weight: 4, arbitrary: someBytes },
  { weight: 4, arbitrary: fc.constantFrom(POINTER, `${POINTER} ${'ff'.repeat(8)}`, `@2000 ${POINTER}`, '@2000') },
  fc.constantFrom('@0', '@2001', '@', `@${'f'.repeat(16)}`, '0', '0x01', '`<b>', '🦀', '00'.repeat(5000)),
);

test('any text is run as bytes and drawn, or is refused in words', { timeout: 0 }, () => {
  const outcomes = new Set<string>();
  const property = fc.property(fc.noBias(fc.nat(sites.length - 1)), fc.array(word, { maxLength: 3 }), (site, words) => {
    const [{ analysis, checked }, bytes] = [sites[site]!, words.join(' ')];
    const attempt = tryBytes(checked, bytes);
    outcomes.add(attempt.kind === 'ran' ? attempt.verdict.outcome : attempt.kind);
    const told = attempt.kind === 'ran' ? attempt.story : [attempt.problem];
    for (const sentence of told) expect(sentence).toMatch(/^(?!.*(?:NaN|\[object|`undefined)).{10,600}$/);
    drawView(explain(analysis, checked.id, 'memory', { bytes })!, Infinity);
  });
  fc.assert(property, SETTINGS);
  expect([...outcomes]).toEqual(expect.arrayContaining(['refused', 'arm', 'unknown']));
});
