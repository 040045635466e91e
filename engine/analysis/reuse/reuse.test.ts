import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ParseCache } from '../../rust/resolve/parse-cache';
import { Analysis } from '../analysis';

const PROJECT = { crates: [{ name: 'edited', root: 'lib.rs', edition: 2021 }] } as const;

/** Analyses each version as the editor does, expects what a first look at it finds, and gives the last. */
function afterVersions(...versions: (string | Record<string, string>)[]): Analysis {
  const cache = new ParseCache();
  const analyses = versions.map((version) => {
    const files: Record<string, string> = typeof version === 'string' ? { 'lib.rs': version } : version;
    const [analysis, fresh] = [cache, undefined].map((each) => new Analysis(PROJECT, (file) => files[file], each));
    expect(analysis!.report('lib.rs')).toEqual(fresh!.report('lib.rs'));
    return analysis!;
  });
  return analyses.at(-1)!;
}

const headlines = (analysis: Analysis) => analysis.report('lib.rs').findings.map(({ headline }) => headline);

/** The names of the functions whose blocks are opened while `work` runs. */
function checkedDuring(analysis: Analysis, work: () => unknown): string[] {
  const names = new Set<string>();
  const { program } = analysis;
  const openBlock = program.openBlock.bind(program);
  program.openBlock = (scope, block, owner) => (names.add(owner.name), openBlock(scope, block, owner));
  work();
  return [...names];
}

describe('after an edit inside one function', () => {
  const source = (arm: string) => `fn a(x: bool) { match x { true => {} _ => {} } }
    fn b(x: u8) { match x { 0 => {} ${arm} } } fn c(x: Option<u8>) -> bool { matches!(x, Some(1)) }`;
  const edited = () => afterVersions(source('_ => {}')).withTexts(new Map([['lib.rs', source('\n\n1 => {}')]]));

  test('only that function is checked', () => {
    const analysis = edited();
    expect(checkedDuring(analysis, () => analysis.report('lib.rs'))).toEqual(['b']);
    expect(headlines(analysis)).toEqual(['non-exhaustive patterns: `2_u8..=u8::MAX` not covered']);
  });

  test('another is checked when its site is opened', () => {
    const analysis = edited();
    const { id, span } = analysis.report('lib.rs').sites.at(-1)!;
    expect(checkedDuring(analysis, () => analysis.site(id))).toEqual(['c']);
    expect(analysis.site(id)).toMatchObject({ id, status: 'checked' });
    expect(analysis.sitesAround('lib.rs', span.lo).map((site) => site.site.environment.owner.name)).toEqual(['c', 'c']);
  });

  test('the sites after it move', () => {
    afterVersions(source('_ => {}'), source('\n\n_ => {}'), source(''), source('_ =>'), source('_ => {'));
  });
});

describe('after an edit between items', () => {
  const source = (gap: string) => `enum E { A, B }${gap}impl E { fn a(self) { match self { E::A | E::B => {} } }
    fn b(self) { let (E::A | E::B) = self; } }`;

  test.each([' ', '\n\n', ' // A note.\n', '/* fn c() {} */'])('no function is checked for %j', (gap) => {
    for (const text of [source(gap), source('\n').replace('fn b', `${gap}fn b`), source('\n') + gap]) {
      const analysis = afterVersions(source('\n')).withTexts(new Map([['lib.rs', text]]));
      expect(checkedDuring(analysis, () => analysis.report('lib.rs'))).toEqual([]);
      afterVersions(source('\n'), text);
    }
  });

  test('a comment can hide the next item, and an attribute can remove it', () => {
    for (const gap of ['//', '\n/*\n', '#[cfg(no)]']) afterVersions(source('\n'), source(gap), source('\n'));
  });
});

describe('a site that is looked at before the others', () => {
  const source = (rest: string) => `struct S; fn f(x: bool) { impl S { fn get(self) -> bool { true } } match x {} }
    fn g() { match S.get() { true => {} _ => {} } ${rest} }`;
  const at = source('').indexOf('match x');

  test('needs its function alone', () => {
    const analysis = new Analysis(PROJECT, () => source(''));
    expect(checkedDuring(analysis, () => analysis.siteStartingAt('lib.rs', at))).toEqual(['f', 'get']);
    expect(analysis.siteStartingAt('lib.rs', at)?.findings).toMatchObject([{ code: 'E0004' }]);
    expect([0, at + 1].map((offset) => analysis.siteStartingAt('lib.rs', offset))).toEqual([undefined, undefined]);
  });

  test('still declares its impls after the next edit', () => {
    const sound = (rest: string) => source(rest).replace('x {}', 'x { _ => {} }');
    const cache = new ParseCache();
    const first = new Analysis(PROJECT, () => sound(''), cache);
    first.siteStartingAt('lib.rs', at);
    first.report('lib.rs');
    expect(new Analysis(PROJECT, () => sound('1;'), cache).report('lib.rs').sites.at(-1)?.status).toBe('checked');
  });
});

describe('the other functions see', () => {
  test('a new result of a `const fn`, even after edits elsewhere', () => {
    const source = (value: string, other: string) => `const fn f() -> bool { ${value} } const C: bool = f();
      fn g(x: bool) { match x { C => {} false => {} } } fn h() { ${other} }`;
    const last = afterVersions(source('true', ''), source('true', '1;'), source('false', '1;'));
    expect(headlines(last)).toContain('non-exhaustive patterns: `true` not covered');
  });

  test('an impl that comes and goes inside a function', () => {
    const source = (item: string) => `struct S; fn f() { ${item} } fn g() { match S.get() { true => {} _ => {} } }`;
    const impl = 'impl S { fn get(self) -> bool { true } }';
    const statusAfter = (...items: string[]) =>
      afterVersions(...items.map(source))
        .report('lib.rs')
        .sites.at(-1)!.status;
    expect([statusAfter('', impl), statusAfter(impl, '')]).toEqual(['checked', 'assumed']);
  });

  test('a block that a macro also makes a constant of', () => {
    const source = (value: string) => `
      macro_rules! twice { (fn $f:ident() -> bool $b:block) => { const D: bool = $b; fn $f() -> bool $b } }
      twice! { fn f() -> bool { ${value} } } fn g(x: bool) { match x { D => {} false => {} } }`;
    expect(headlines(afterVersions(source('true'), source('false')))).toHaveLength(2);
  });

  test('a change to another file, and a file that appears', () => {
    const lib = (code: string) => `mod e; fn f() { ${code} } fn g(x: e::E) { match x { e::E::A => {} } }`;
    const last = afterVersions(
      { 'lib.rs': lib('') },
      { 'lib.rs': lib('1;'), 'e.rs': 'pub enum E { A }' },
      { 'lib.rs': lib('2;'), 'e.rs': 'pub enum E { A, B }' },
    );
    expect(headlines(last)).toEqual(['non-exhaustive patterns: `E::B` not covered']);
  });
});

test('any run of edits gives what a fresh analysis gives', () => {
  const sources = ['tests/bench/small.rs', 'build/warm-up.rs'].map((file) => readFileSync(file, 'utf8'));
  const pieces = [
    '',
    ' ',
    '\n',
    '{',
    '}',
    '(',
    '"',
    '/*',
    '//',
    ';',
    '_ => {}',
    'fn x() {}',
    '#![cfg(no)]',
    'é',
    '\n```\n',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...pieces));
  fc.assert(
    fc.property(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 4 }), (source, edits) => {
      const versions = [source];
      for (const [seed, length, piece] of edits) {
        const text = versions.at(-1)!;
        const at = seed % text.length;
        versions.push(text.slice(0, at) + piece + text.slice(at + (length > 6 ? length - 6 : 0)));
      }
      afterVersions(...versions, source);
    }),
    { seed: 8, numRuns: Number(process.env.MATCHSCOPE_FUZZ_ROUNDS ?? 30) },
  );
});
