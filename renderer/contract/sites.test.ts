import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { firstSite, siteAtCursor, standingOf } from './sites';

function reportOf(text: string) {
  const analysis = analyzeSource(text);
  return analysis.report(analysis.files()[0]!);
}

const NESTED = `fn f(a: bool, b: Option<u8>) {
    match a {
        true => { let x = 1; }
        false => match b { None => {} },
    }
}`;

test('the cursor picks the innermost site that has something to explain', () => {
  const titleAt = (mark: string) => siteAtCursor(reportOf(NESTED), NESTED, NESTED.indexOf(mark))?.title;
  expect(titleAt('None')).toBe('match b');
  expect(titleAt('x = 1')).toBe('match a');
  expect(titleAt('    match a')).toBe('match a');
  expect(titleAt('fn f')).toBeUndefined();
});

test('a site that a macro wrote is picked at the call', () => {
  const text = 'macro_rules! m { ($e:expr) => { match $e { true => {} } } }\nfn f(a: bool) { m!(a); }';
  expect(siteAtCursor(reportOf(text), text, text.indexOf('m!(a)'))?.kind).toBe('match');
});

test('a file opens on its first finding', () => {
  const site = firstSite(reportOf(NESTED))!;
  expect([site.title, standingOf(site)]).toEqual(['match b', 'error']);
});
