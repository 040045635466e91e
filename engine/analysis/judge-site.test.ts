import { describe, expect, test } from 'vitest';
import { matchOn } from '../../tests/diagrams/views';
import { findingsOf, missing } from '../../tests/support/verdicts';
import { analyzeSource } from './analyze-source';

describe('witnesses', () => {
  test.each([
    ['(Option<bool>, bool)', ['(Some(true), _)', '(None, true)', '(_, false)'], ['(Some(false), true)']],
    ['(bool,)', ['_ if f()'], ['(_,)']],
    ['bool', ['_ if f()'], ['true', 'false']],
    ['i8', ['-5..=5'], ['i8::MIN..=-6_i8', '6_i8..=i8::MAX']],
    ['u128', ['0..=9'], ['10_u128..']],
    ['usize', ['0..=usize::MAX'], ['usize::MAX..']],
    ['isize', ['isize::MIN..'], ['..isize::MIN']],
    ['char', ["'\\u{1}'..='\\u{d7ff}'", "'\\u{e001}'.."], ["'\\0'", "'\\u{e000}'"]],
    ['&[u8]', ['[_]', '[.., 0, _, _]'], ['&[]', '&[_, _]']],
    ['[bool; 9]', ['[true, .., _]'], ['[false, ..]']],
    ['&str', ['"a"'], ['&_']],
  ])('%s with %j lacks %j', (type, arms, witnesses) => expect(missing(type, arms)).toEqual(witnesses));

  test('a hundred million are counted without being built', () => {
    const variants = Array.from({ length: 10_000 }, (_, index) => `V${index}`);
    const arms = variants.map((variant) => `(E::${variant}, E::${variant})`);
    const [finding] = findingsOf(matchOn('(E, E)', arms, `enum E { ${variants.join(', ')} }`));
    expect(finding!.headline).toMatch(/and 99989997 more not covered$/);
  });
});

describe('unreachable patterns', () => {
  const covers = (type: string, arms: string[]) =>
    findingsOf(matchOn(type, arms)).flatMap(({ subject }) =>
      subject?.kind === 'unreachable' ? [[subject.arm, subject.coveredBy]] : [],
    );

  test('name the arms that take their values', () => {
    expect(covers('Option<bool>', ['Some(true)', 'None', 'Some(false)', 'Some(_)'])).toEqual([[3, [0, 2]]]);
    expect(covers('u8', ['1', '2 | 1 | 2', '_'])).toEqual([
      [1, [0]],
      [1, [1]],
    ]);
  });

  test('a guarded arm hides nothing', () => expect(covers('bool', ['_ if f()', '_'])).toEqual([]));

  test.each([
    ['#[allow(unreachable_patterns)]', []],
    ['#[allow(unused)]', []],
    ['#[deny(warnings)]', ['error']],
    ['#[cfg_attr(all(), deny(unreachable_patterns))]', ['error']],
    ['#[deny(unreachable_patterns)] #[warn(unreachable_patterns)]', ['warning']],
  ])('%s leaves %j', (attribute, levels) => {
    expect(
      findingsOf(`${attribute} fn f(x: bool) { match x { _ => {} true => {} } }`).map((each) => each.level),
    ).toEqual(levels);
  });
});

describe('what is not known', () => {
  test('a type that might be empty gives a note, never an error', () => {
    const source = 'fn f(r: Result<u8, other::Failure>) { let Ok(_) = r; }';
    expect(findingsOf(source).map((each) => each.level)).toEqual(['note']);
    expect(analyzeSource(source).sites('main.rs').at(-1)!.status).toBe('assumed');
  });

  test('a case that is missing whatever the unknown type is stays an error', () => {
    expect(missing('Option<other::Thing>', ['Some(_)'])).toEqual(['None']);
  });
});

test('a match that passes the limit on work gets no verdict, and the others still do', () => {
  // Pigeonhole clauses take exponentially many steps in any order.
  const [pigeons, holes] = [11, 10];
  const arm = (set: Record<number, boolean>) =>
    `[${Array.from({ length: pigeons * holes }, (_, index) => set[index] ?? '_')}]`;
  const upTo = (length: number) => Array.from({ length }, (_, index) => index);
  const homeless = upTo(pigeons).map((p) => arm(Object.fromEntries(upTo(holes).map((h) => [p * holes + h, false]))));
  const crowded = upTo(holes).flatMap((h) =>
    upTo(pigeons).flatMap((p) => upTo(p).map((q) => arm({ [p * holes + h]: true, [q * holes + h]: true }))),
  );
  const source = `${matchOn(`[bool; ${pigeons * holes}]`, [...homeless, ...crowded])} fn g(x: bool) { match x { true => {} } }`;
  const findings = analyzeSource(source).findings();
  expect(findings.map((each) => each.topic)).toEqual(['limit', 'missing-case']);
});
