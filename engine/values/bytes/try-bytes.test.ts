import { expect, test } from 'vitest';
import { analyzeSource } from '../../analysis/analyze-source';
import { siteDetail } from '../../analysis/site-detail';
import { tryWritten } from '../try-written';
import { ByteSite } from './byte-site';
import { printMemory } from './memory';
import { tryBytes, type Attempt } from './try-bytes';
import { ByteWords } from './words';
import { Tried } from '../tried';

const TYPES = `#[derive(Clone, Copy)] enum Void {}
#[repr(C)] union U { n: u8, on: bool, wide: f32, raw: [u8; 4] } #[repr(C)] struct Tagged { u: U, tag: u8 }`;

function matchOn(type: string, arms: readonly string[]) {
  const body = arms.map((arm) => `${arm} => {}`).join(' ');
  const analysis = analyzeSource(`${TYPES} unsafe fn f<T>(p: *const ${type}, limit: u8) { match *p { ${body} } }`);
  return { analysis, checked: analysis.sites('main.rs').find(({ site }) => site.kind === 'match')! };
}

function summary(attempt: Attempt): string {
  if (attempt.kind === 'refused') return attempt.problem;
  const { arm, outcome, dependsOnOrder } = attempt.verdict;
  return `${arm ? `arm ${arm}` : outcome}${dependsOnOrder ? ', in this order' : ''}`;
}

test.each([
  ['bool', ['_'], '03', 'arm 1'],
  ['bool', ['ref x'], '03', 'arm 1'],
  ['bool', ['x'], '03', 'undefined'],
  ['Option<bool>', ['None', 'Some(_)'], '03', 'arm 2'],
  ['Option<bool>', ['None', 'Some(_)'], '__', 'undefined'],
  ['Option<bool>', ['Some(true)'], '02', 'no-arm'],
  ['Result<u8, Void>', ['Ok(7)', '_'], '07', 'arm 1'],
  ['Tagged', ['Tagged { tag: 1, u: U { on: true } }', '_'], '07 __ __ __ 00 __ __ __', 'arm 2, in this order'],
  ['Tagged', ['Tagged { tag: 1, u: U { on: true } }', '_'], '07 __ __ __ 01 __ __ __', 'undefined'],
  ['(u8, u8)', ['(n, _) | (_, n) if n > 5', '_'], '01 09', 'arm 1'],
  ['bool', ['on if on', '_'], '02', 'undefined'],
  ['u8', ['n if n > limit', '_'], '01', 'unknown'],
  ['&str', ['"é"', '_'], '00 10 00 00 00 00 00 00 02 00 00 00 00 00 00 00 @1000 c3 a9', 'arm 1'],
  ['&u16', ['&1', '_'], '00 10 00 00 00 00 00 00', 'undefined'],
  ['Option<T>', ['_'], '00', 'unknown'],
  ['u16', ['_'], '00', '`u16` takes 2 bytes, but 1 was given.'],
  ['u8', ['_'], '0x1', expect.stringContaining('`0x1` is not a byte')],
])('a %s matched by %j on the bytes %s gives %s', (type, arms, bytes, expected) => {
  expect(summary(tryBytes(matchOn(type, arms).checked, bytes))).toEqual(expected);
});

test.each([
  ['U { raw: [0, 0, 128, 63] }', 'arm 1'],
  ['U { wide: 2.0 }', 'arm 2'],
  ['U { raw: [7, 0, 0, 0] }', 'undefined'],
])('the union %s is read through its bytes', (value, expected) => {
  expect(summary(tryWritten(matchOn('U', ['U { wide: 1.0 }', 'U { on: false }']).checked, value))).toBe(expected);
});

test.each([
  ['Option<Option<bool>>', 'Some(None)', '02'],
  ['Option<i16>', 'Some(-2)', '01 00 fe ff'],
  ['(u8, char)', "(1, 'a')", '01 __ __ __ 61 00 00 00'],
  ['Option<Box<u8>>', 'Some(Box::new(5))', '00 10 00 00 00 00 00 00 @1000 05'],
])('the %s %s is the bytes %s, and reads back', (type, value, bytes) => {
  const { checked } = matchOn(type, ['_']);
  const site = ByteSite.of(checked) as ByteSite;
  const memory = site.bytesOf((Tried.read(checked.site, checked.run!.match, { value, guards: {} }) as Tried).sample);
  expect([printMemory(memory), new ByteWords(site, memory).value(site.spot)]).toEqual([bytes, value]);
});

test('the verdict on a match without arms behind a raw pointer warns of undefined behaviour', () => {
  const { analysis, checked } = matchOn('Void', []);
  expect(siteDetail(analysis, checked.id)?.verdict?.title).toContain('undefined behaviour if it is ever reached');
});
