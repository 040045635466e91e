import { describe, expect, test } from 'vitest';
import { meaning, programOf } from '../../../tests/support/programs';
import type { FnDef } from './definitions';
import { ParseCache } from './load-program';
import type { Program } from './program';

const MAKE = 'macro_rules! make { ($name:ident) => { pub struct $name; } }';

const bodyNames = (program: Program) => program.bodies(program.crates[0]!).map(({ name }) => name);

function openFirst(program: Program) {
  const body = program.bodies(program.crates[0]!)[0] as FnDef;
  return program.openBlock(body.scope, body.item.body!, body);
}

describe('the scope of a macro', () => {
  test('it runs from the definition on, into later modules', () => {
    expect(meaning(`${MAKE} mod a { make!(S); }`, 'a::S')).toBe('app::a::S');
    expect(meaning(`make!(S); ${MAKE}`, 'S')).toBe('unknown');
  });

  test('it leaves a module only under `#[macro_use]`', () => {
    expect(meaning(`mod a { ${MAKE} } make!(S);`, 'S')).toBe('unknown');
    expect(meaning(`#[macro_use] mod a { ${MAKE} } make!(S);`, 'S')).toBe('app::S');
    expect(meaning({ 'lib.rs': 'mod a; make!(S);', 'a.rs': `#![macro_use] ${MAKE}` }, 'S')).toBe('app::S');
  });

  test('`#[macro_export]` and `use` give it a path', () => {
    expect(meaning(`crate::make!(S); mod a { #[macro_export] ${MAKE} }`, 'S')).toBe('app::S');
    expect(meaning(`use a::make; make!(S); mod a { ${MAKE} pub(crate) use make; }`, 'S')).toBe('app::S');
  });

  test('a later definition hides an earlier one', () => {
    const define = (name: string) => `macro_rules! m { () => { fn ${name}() {} } } m!();`;
    expect(bodyNames(programOf(define('a') + define('b')))).toEqual(['a', 'b']);
  });

  test('a definition in a block is not seen by the code above it', () => {
    const program = programOf('macro_rules! m { () => { 1 } } fn f() { let x = m!(); macro_rules! m { () => { x } } }');
    const { scope, statements } = openFirst(program);
    const call = statements[0]!.kind === 'let' && statements[0]!.init!.kind === 'macro' && statements[0]!.init!.call;
    expect(call && program.expand(scope, call, 'expr')).toMatchObject({ node: { kind: 'literal' } });
  });

  test('a macro may write a macro that an earlier call names', () => {
    const outer = 'macro_rules! outer { () => { macro_rules! m { () => { struct S; } } use m as inner; } }';
    expect(meaning(`${outer} self::inner!(); outer!();`, 'S')).toBe('app::S');
  });

  test.each(['dep::alias!();', 'use dep::alias; alias!();', '#[macro_use] extern crate dep; alias!();'])(
    "`%s` reaches another crate's macro, whose `$crate` is that crate",
    (source) => {
      const dep = 'pub struct D; mod m { #[macro_export] macro_rules! alias { () => { use $crate::D as S; } } }';
      expect(meaning(programOf({ 'lib.rs': source, 'dep/lib.rs': dep }, { externs: { dep: 'dep' } }), 'S')).toBe(
        'dep::D',
      );
    },
  );
});

describe('what a macro makes', () => {
  test('members of impls, traits and extern blocks', () => {
    const program = programOf(`macro_rules! m { ($f:ident $b:tt) => { fn $f() $b } }
      impl S { m!(a {}); } trait T { m!(b {}); } extern "C" { m!(c;); } impl S { lost!(); }`);
    expect(bodyNames(program)).toEqual(['a', 'b']);
    expect(meaning(program, 'c', 'value')).toBe('app::c');
    expect(program.userImpls().map((impl) => impl.membersKnown())).toEqual([true, false]);
  });

  test("statements, the last of which takes the call's semicolon", () => {
    const { statements, bodies } = openFirst(
      programOf('macro_rules! m { () => { let x = 1; fn inner() {} x } } fn f() { m!(); m!() }'),
    );
    expect(statements.map((statement) => (statement.kind === 'expr' ? statement.semicolon : statement.kind))).toEqual([
      ...['let', 'item', true],
      ...['let', 'item', false],
    ]);
    expect(bodies).toHaveLength(2);
  });

  test('paths that mean what they do where a `macro` item stands, even one that a macro wrote', () => {
    const source = `mod a { macro_rules! outer { ($t:ident) => { pub struct $t; pub macro inner() { use $t as S; } } } outer!(T); }
      a::inner!();`;
    expect(meaning(source, 'S')).toBe('app::a::T');
  });

  test('`cfg_select!` keeps the first arm that holds', () => {
    const source = 'cfg_select! { off => { fn a() {} } not(off) => { fn b() {} } _ => { fn c() {} } }';
    expect(bodyNames(programOf(source))).toEqual(['b']);
  });

  test('impls inside `const _`', () => {
    const program = programOf('const _: () = { impl S {} };');
    bodyNames(program);
    expect(program.userImpls()).toHaveLength(1);
  });

  test('a call that fits no rule is an error, and what it would declare is unknown', () => {
    const program = programOf(`${MAKE} make!(1);`);
    expect(meaning(program, 'S')).toBe('unknown');
    expect(program.hasUnknownItems(program.crates[0]!)).toBe(true);
    expect(program.findings(program.crates[0]!)).toMatchObject([{ headline: 'no rules expected `1`' }]);
  });
});

test.each([
  ['itself', 'macro_rules! m { () => { m!(); } } m!();'],
  ['itself twice', 'macro_rules! m { () => { m!(); m!(); } } m!();'],
  ['itself in a module', 'macro_rules! m { () => { mod a { m!(); } } } m!();'],
  ['itself in an impl', 'macro_rules! m { () => { m!(); } } impl S { m!(); }'],
  ['its argument', 'macro_rules! m { ($($t:tt)*) => { $($t)* ! { $($t)* } } } m! { m }'],
])('a macro that calls %s passes a limit each time, and the rest is read', (_, source) => {
  const cache = new ParseCache();
  for (const program of [0, 1].map(() => programOf(`${source} fn f() {}`, {}, cache))) {
    expect(bodyNames(program)).toEqual(['f']);
    expect(program.findings(program.crates[0]!)).toMatchObject([{ topic: 'limit', level: 'error' }]);
  }
});
