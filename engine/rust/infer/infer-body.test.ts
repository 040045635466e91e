import { describe, expect, test } from 'vitest';
import { Analysis } from '../../analysis/analysis';
import { analyzeSource } from '../../analysis/analyze-source';
import type { Place } from '../patterns/place';
import { printType } from '../types/print-type';

const sitesOf = (source: string) => analyzeSource(source, { edition: 2024 }).sites('main.rs');

/** The site whose first pattern is written as `pattern`. */
function siteOf(source: string, pattern = 'it') {
  const found = sitesOf(source).find(
    ({ site, textOf }) => site.arms[0] && textOf(site.arms[0].written.span) === pattern,
  );
  return found!;
}

const typeOfIt = (source: string) => printType(siteOf(source).site.ty);
const errorsIn = (source: string) =>
  analyzeSource(source)
    .report('main.rs')
    .findings.filter(({ level }) => level === 'error');

describe('types as they are written', () => {
  test.each([
    ['type Two<T = u8> = (T, T); fn f(it: Two) {}', '(u8, u8)'],
    ['const N: usize = 1 << 2; fn f(it: [bool; N + 1]) {}', '[bool; 5]'],
    ['struct S<const N: usize>; const M: usize = 2; fn f(it: S<M>) {}', 'S<2>'],
    ['struct S<T>(T); impl S<char> { fn f(it: &mut Self) {} }', '&mut S<char>'],
    ['fn f(it: &(dyn Fn(u8) -> bool + Send)) {}', '&(dyn Fn(u8) -> bool + Send)'],
    ['fn f(it: std::collections::HashMap<u8, fn(u8)>) {}', 'HashMap<u8, fn(u8)>'],
    ['fn f<I: DoubleEndedIterator>(it: I::Item) {}', '<I as Iterator>::Item'],
    ['fn f<I: DoubleEndedIterator<Item = u8>>(it: I::Item) {}', 'u8'],
    ['fn f(it: <Vec<u8> as IntoIterator>::Item) {}', 'u8'],
    ['trait A { type Of<T>; } impl A for u8 { type Of<T> = Vec<T>; } fn f(it: <u8 as A>::Of<bool>) {}', 'Vec<bool>'],
  ])('%s', (source, type) => expect(typeOfIt(source)).toBe(type));

  test.each([
    'type A = B; type B = A; fn f(it: A) {}',
    'trait A: B {} trait B: A {} fn f<T: A>(it: T::X) {}',
    'trait A { type X; } impl A for u8 { type X = <u8 as A>::X; } fn f(it: <u8 as A>::X) {}',
    'trait A { type X; } impl<T> A for T where Vec<T>: A { type X = <Vec<T> as A>::X; } fn f(it: <u8 as A>::X) {}',
  ])('a cycle is unknown: %s', (source) => expect(typeOfIt(source)).toBe('_'));

  test('a type that doubles at every step meets the limit on size', () => {
    const aliases = Array.from({ length: 60 }, (_, i) => `type A${i + 1} = (A${i}, A${i});`).join('');
    const lets = 'let a = (a, a);'.repeat(60);
    for (const source of [`type A0 = u8; ${aliases} fn f(it: A60) {}`, `fn f(a: u8) { ${lets} }`]) {
      expect(errorsIn(source).map(({ headline }) => headline)).toEqual([expect.stringContaining('type size')]);
    }
  });
});

describe('what is unknown is never guessed', () => {
  test.each([
    ['a call that is not there', 'let it = missing();'],
    [
      'a later use, which might be a coercion',
      'let mut v = None; fill(&mut v); v = Some(&String::new()); let it = v.unwrap();',
    ],
    ['a branch that another might coerce', 'let it = if true { missing() } else { &String::new() };'],
    [
      'a method of some other unknown type',
      'impl other::A { fn get(&self) -> u8 {} } fn f(b: Box<other::B>) { let it = b.get(); }',
    ],
    [
      'an impl for a reference to some other type',
      'struct S; impl IntoIterator for &S { type Item = u8; } fn f() { for it in &missing() {} }',
    ],
    ['a block that might not end', 'let it = { give_up!(); };'],
    ['an operator of an unknown type', 'let it = 2u8 * missing();'],
    ['a closure for an unknown bound', 'fn g<F: other::Handler>(f: F) {} fn f() { g(|it| ()) }'],
    ['a clone that a derive might supply', '#[derive(other::Duplicate)] struct S; fn f(s: &S) { let it = s.clone(); }'],
    ['a variable that a macro might declare anew', 'fn f(a: u8) { other::pin_mut!(a); let it = a; }'],
    ['a variable of an assumed site', 'enum E { A(u8) } fn f() { let E::A(n) = missing(); let it = n; }'],
  ])('%s', (_, source) => expect(typeOfIt(source)).toBe('_'));

  test('a branch of unknown type takes the type of one that cannot be coerced', () => {
    expect(typeOfIt('let it = if true { missing() } else { Some(1u8) };')).toBe('Option<u8>');
  });

  test('branches meet at the type that one is known to dereference to', () => {
    const source = `#[derive(other::Any)] struct Code; struct Handle;
      impl std::ops::Deref for Handle { type Target = Code; }
      fn f(handle: &Handle, code: &Code) { let it = if true { handle } else { code }; }`;
    expect(typeOfIt(source)).toBe('&Code');
  });

  test('a number that met something unknown is only assumed to be an i32', () => {
    expect(siteOf('let n = 1; match n { 0 => {} }', '0').status).toBe('checked');
    expect(siteOf('let n = 1; missing(n); match n { 0 => {} }', '0').status).toBe('assumed');
    expect(siteOf('let n = 1; missing(n + 1); match n { 0 => {} }', '0').status).toBe('assumed');
  });

  test('patterns suggest the type of an unknown value, and cause no error', () => {
    const source = 'match missing() { Some(true) => {} &None => {} }';
    const { status, site } = siteOf(source, 'Some(true)');
    expect([status, printType(site.ty), site.assumed]).toEqual([
      'assumed',
      '&Option<bool>',
      expect.stringContaining('missing'),
    ]);
    expect(errorsIn(source)).toEqual([]);
  });

  test('a match among the arguments of an unknown macro is seen, and causes no error', () => {
    const source = 'fn f(b: bool) { other::log!(match b { true => 1 }); }';
    expect(siteOf(source, 'true').status).toBe('assumed');
    expect(errorsIn(source)).toEqual([]);
  });

  test('the user can supply the type', () => {
    const source = 'match missing() { Some(_) => {} }';
    const typeHints = [{ file: 'a.rs', offset: source.indexOf('missing'), type: '&Option<u8>' }];
    const analysis = new Analysis({ crates: [{ name: 'a', root: 'a.rs', edition: 2021 }], typeHints }, () => source);
    expect(analysis.findings().map(({ headline }) => headline)).toEqual([
      'non-exhaustive patterns: `&None` not covered',
    ]);
  });
});

describe('sites', () => {
  test('every position of a pattern is one', () => {
    const source = `fn f(p: Option<u8>) {
      let a; let Some(_) = p else { return }; if let None = p {} while let None = p {} if let None = p && true {}
      match p { _ if let None = p => {} _ => {} } for _ in 0..1 {} |_: u8| (); (a, _) = (1, 2);
    }`;
    expect(
      sitesOf(source)
        .map(({ site }) => site.kind)
        .join(' '),
    ).toBe('parameter let let-else if-let while-let let-chain match if-let-guard for closure-parameter assignment');
  });

  const hops = (place: Place): string[] =>
    'base' in place ? [...hops(place.base), place.kind === 'deref' ? place.pointer : place.kind] : [place.kind];

  test.each([
    ['&Box<(u8,)>', 'x.0', 'local reference box field'],
    ['*const [u8; 1]', '(*x)[0]', 'local raw index'],
    ['Vec<U>', 'x[0].a', 'local smart union-field'],
    ['std::rc::Rc<u8>', '*x.clone()', 'temporary smart'],
  ])('the place of a scrutinee includes implicit dereferences: %s, %s', (type, scrutinee, expected) => {
    const { site } = siteOf(`union U { a: u8 } fn f(x: ${type}) { match ${scrutinee} { it => {} } }`);
    expect(hops(site.scrutinee!).join(' ')).toBe(expected);
  });

  test('a variable in capitals may get its type from a later use', () => {
    expect(typeOfIt('fn f() { let T0 = Default::default(); let it = T0; let _: u8 = T0; }')).toBe('u8');
  });

  test('a conversion that is not declared is not taken for one that cannot fail', () => {
    const source = `use std::num::*; fn f(n: NonZeroU32) { let it = NonZeroU8::try_from(n); }`;
    expect(typeOfIt(source)).toBe('Result<NonZero<u8>, _>');
    expect(typeOfIt('fn f(n: u8) { let it = u32::try_from(n); }')).toBe('Result<u32, Infallible>');
  });

  test('a bound that each of many impls asks again waits for its type, and does not search', () => {
    const impls = Array.from({ length: 40 }, (_, n) => `impl<T> Make<[T; ${n}]> for S where S: Make<T> {}`).join(' ');
    const source = `struct S; trait Make<T> {} ${impls} impl Make<bool> for S {}
      fn make<T>() -> T where S: Make<T> { loop {} }
      fn f() { let it = make(); let _: [bool; 3] = it; }`;
    expect(typeOfIt(source)).toBe('[bool; 3]');
  });

  test('a value that never arrives falls back to `()` before edition 2024, and to `!` since', () => {
    const typeIn = (edition: 2021 | 2024) =>
      printType(analyzeSource('fn f() { let it = panic!(); }', { edition }).sites('main.rs')[0]!.site.ty);
    expect([typeIn(2021), typeIn(2024)]).toEqual(['()', '!']);
  });
});
