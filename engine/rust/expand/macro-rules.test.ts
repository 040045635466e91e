import { expect, test } from 'vitest';
import { expandSnippet } from '../../../tests/syntax/expand-snippet';
import type { Edition } from '../../base/edition';
import { parseTrees } from '../syntax/fragments';
import { printTrees } from '../syntax/print-tokens';
import { ExpansionBudget } from './macro-rules';

const source = (rules: string, args: string) => `macro_rules! m { ${rules} } m!(${args});`;

function expand(rules: string, args: string, edition?: Edition) {
  const result = expandSnippet(source(rules, args), edition);
  return result?.kind === 'expanded' ? printTrees(result.trees) : result?.kind;
}

function parsed<Kind extends 'expr' | 'pattern'>(kind: Kind, text: string) {
  const result = expandSnippet(text);
  if (result?.kind !== 'expanded') throw new Error('no expansion');
  return { ...result, node: parseTrees(kind, result.trees, result.expansion.callSite, 2021).node };
}

test.each([
  [
    '($($a:ident: $($b:expr),*);* $(;)?) => { [$($(($a, $b),)*)*] }',
    'x: 1, 2; y: ; z: 3;',
    '[(x, 1), (x, 2), (z, 3),]',
  ],
  ['($a:expr) => { $a * 2 }', '1 + 1', '(1 + 1) * 2'],
  ['(<$t:ty>) => { $t }', '<Vec<u8>>', 'Vec<u8>'],
  ['($v:vis $n:ident $l:lifetime $x:literal) => { $v $n $l $x }', "a 'b -1", "a 'b -1"],
  ['($(#[$m:meta])+ $n:ident) => { $($m)+ }', '/** "a" */ b', 'doc = " \\"a\\" "'],
  ['($i:item $s:stmt; $b:block $p:path) => { $p }', 'struct A; let a = 1; {} a::B<u8>', 'a::B<u8>'],
  ['($a:ident) => { 1 }; ($a:tt) => { 2 }', '_', '2'],
  [
    '($($a:ident)*) => { [${count($a)} $(, ${concat($a, _x)}[${index()}] ${ignore($a)})*] }',
    'a b',
    '[2, a_x[0], b_x[1]]',
  ],
  ['() => { $crate::f($other) }', '', '$crate::f($other)'],
  ['($($a:tt)+) => {}', '', 'no-match'],
  ['($($a:tt)*) => { $a }', '1', 'malformed'],
])('%s turns `%s` into `%s`', (rules, args, expected) => {
  expect(expand(rules, args)).toBe(expected);
});

test('what `pat` and `expr` take depends on the edition', () => {
  const alternatives = '($p:pat) => { one }; ($p:pat_param | $q:pat) => { two }';
  expect([expand(alternatives, 'A | B', 2018), expand(alternatives, 'A | B', 2021)]).toEqual(['two', 'one']);
  expect([expand('($e:expr) => { $e }', '_', 2021), expand('($e:expr) => { $e }', '_', 2024)]).toEqual([
    'no-match',
    '_',
  ]);
});

test('the body’s names carry the call’s mark, and the arguments’ do not', () => {
  const { trees, expansion } = parsed('expr', source('($a:ident) => { x + $a }', 'x'));
  expect(trees.map(({ span }) => span.expansion)).toEqual([expansion, expansion, undefined]);
});

test.each([
  ['($p:pat) => { $p }', 'Some(1)', 'Some(1)'],
  ['($p:pat, $q:pat) => { $p | $q }', '1, 2', '$p | $q'],
  ['($v:ident) => { E::$v }', 'A', 'E::$v'],
  ['($v:tt) => { E::$v }', 'A', 'E::$v'],
  ['($($t:tt)*) => { $($t)* }', 'E::A', 'E::A'],
])('the pattern from %s with `%s` spans `%s`', (rules, args, expected) => {
  const text = source(rules, args);
  const { span } = parsed('pattern', text).node;
  expect(text.slice(span.lo, span.hi)).toBe(expected);
});

test('output beyond the budget passes a limit', () => {
  const text = source('($a:tt) => { $a $a $a }', '(1 2 3 4)');
  expect(expandSnippet(text, 2021, new ExpansionBudget(10))).toMatchObject({ kind: 'limit', limit: 'macro expansion' });
});

test('an expansion is laid out as Rust is', () => {
  const laidOut = `#[derive(Clone)]
enum E<T> { A(T), B }
impl<T> E<T> {
    fn f(&self, n: &mut u8) -> Option<u8> {
        match *self {
            E::A(_) if *n < 2 => g(|x| -x)?,
            _ => {
                panic!("no");
            }
        }
    }
}`;
  expect(expand(`() => { ${laidOut.replace(/\s+/g, ' ')} }`, '')).toBe(laidOut);
});
