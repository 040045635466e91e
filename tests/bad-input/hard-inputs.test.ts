import { expect, test } from 'vitest';
import { analyzeSource, explain, LIMITS, siteDetail } from '../../engine';
import { LineIndex } from '../../engine/base/lines';
import { findingToJson } from '../../engine/checks';
import { HARD_INPUTS } from '../bench/hard-inputs';
import { runWhole } from './whole-run';

test.each([
  ['from-impls', 50],
  ['inherent-impls', 50],
  ['wide-tuple', 60],
  ['constant-array', 60],
  ['deep-option', 30],
  ['doubling-struct', 13],
  ['constant-loop', 100_000],
  ['constant-chain', 1000],
] as const)('%s %i gets its verdict, its fixes and every diagram', (name, size) => {
  expect(runWhole(HARD_INPUTS[name](size)).map(({ code }) => code)).toEqual(['E0004']);
});

test.each(['from-impls', 'inherent-impls'] as const)('among many %s, each call finds its own', (name) => {
  const { sites } = analyzeSource(HARD_INPUTS[name](300)).report('main.rs');
  expect(sites.filter(({ kind, status }) => kind === 'match' && status === 'checked')).toHaveLength(301);
});

test('runaway macros share one budget, and ordinary ones are expanded after them', () => {
  const ordinary = 'macro_rules! g { () => { fn g(x: Option<u8>) { match x { None => {} } } } } g!();';
  const analysis = analyzeSource(`${HARD_INPUTS['runaway-macros'](80)}\n${ordinary}`);
  const topics = analysis.findings().map(({ topic }) => topic);
  expect(topics.filter((topic) => topic === 'limit')).toHaveLength(80);
  expect(topics.filter((topic) => topic === 'missing-case')).toHaveLength(2);
  expect(analysis.program.budgets.spent).toBe(LIMITS['macro expansion in one run'].most);

  const [finding] = siteDetail(analysis, 'main.rs#1')!.findings;
  expect(finding!.explanation).toContain('No fix was tried');
});

test('endless constants share one budget, and their site says so once', () => {
  const analysis = analyzeSource(HARD_INPUTS['endless-constants'](300));
  expect(analysis.findings().map(({ headline }) => headline)).toEqual([expect.stringContaining('constant evaluation')]);
  expect(analysis.program.budgets.spent).toBe(LIMITS['constant evaluation in one run'].most);
});

test('a limit that only a diagram or a fix passes is a message there, and the verdict stands', () => {
  const generic = HARD_INPUTS['doubling-struct'](14)
    .replace(/D\d+/g, '$&<T>')
    .replace('pub u8', 'pub T')
    .replace('fn f', 'fn f<T>');
  const source = generic.replace(/Option<(.*)>\)/, 'Option<&$1>)');
  const analysis = analyzeSource(source.replace('None =>', 'Some(_) =>'));
  expect(analysis.findings().map(({ code }) => code)).toEqual(['E0004']);
  const { steps } = explain(analysis, 'main.rs#1', 'rules')!;
  expect(steps.map(({ text }) => text)).toEqual([expect.stringContaining('limit on type size')]);
  expect(() => runWhole(source)).not.toThrow();
});

test('a finding on a very long line does not repeat the line', () => {
  const source = HARD_INPUTS['errors-on-one-line'](200);
  const shown = { name: 'main.rs', lines: new LineIndex(source), byteOffsetOf: (offset: number) => offset };
  const { spans, rendered } = findingToJson(analyzeSource(source).findings().at(-1)!, () => shown);
  expect(spans[0]!.text).toEqual([{ text: 'x', highlight_start: 1, highlight_end: 2 }]);
  expect(rendered).toContain('match x { Some(n) => n } }');
  expect(rendered!.length).toBeLessThan(1000);
});
