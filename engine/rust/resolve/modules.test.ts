import { describe, expect, test } from 'vitest';
import { meaning, programOf, resolveHere, scopeHere } from '../../../tests/support/programs';
import { LIMITS } from '../../base/limits';
import type { AdtDef, FnDef } from './definitions';
import { ParseCache } from './load-program';
import type { Program } from './program';

const findings = (program: Program) => program.findings(program.crates[0]!);
const bodies = (program: Program) => program.bodies(program.crates[0]!);

describe('module files', () => {
  test("a module's modules stand in a folder of its name", () => {
    const files = {
      'lib.rs': 'mod a; mod c; mod inline { mod e; }',
      'a.rs': 'mod b;',
      'a/b.rs': '',
      'c/mod.rs': 'mod d;',
      'c/d.rs': '',
      'inline/e.rs': '',
    };
    const program = programOf(files);
    expect(program.files(program.crates[0]!).toSorted()).toEqual(Object.keys(files).toSorted());
    expect(findings(program)).toEqual([]);
    expect(program.text('a.rs')).toBe('mod b;');
    expect(program.crateOf('a/b.rs')).toBe(program.crates[0]);
  });

  test('`#[path]` starts beside the file, or inside an inline module', () => {
    const program = programOf({
      'lib.rs': 'mod a;',
      'a.rs':
        '#[cfg_attr(all(), path = "x/../y/p.rs")] mod b; mod i { #[path = "q.rs"] mod c; } #[path = "z"] mod j { mod d; }',
      'y/p.rs': 'mod beside;',
      'y/beside.rs': '',
      'a/i/q.rs': '',
      'z/d.rs': '',
    });
    expect(findings(program)).toEqual([]);
  });

  test('one file of a larger crate finds its modules, and does not know its parents', () => {
    const program = programOf({ 'ast.rs': 'mod parse;', 'ast/parse.rs': '' }, { root: 'ast.rs' });
    expect(findings(program)).toEqual([]);
    expect(meaning(program, 'super::Error')).toBe('unknown');
  });

  test('a module needs exactly one file', () => {
    expect(findings(programOf('mod lost;'))).toMatchObject([
      { code: 'E0583', headline: 'file not found for module `lost`', span: { lo: 0, hi: 9 } },
    ]);
    expect(findings(programOf({ 'lib.rs': 'mod a;', 'a.rs': '', 'a/mod.rs': '' }))).toMatchObject([{ code: 'E0761' }]);
    expect(findings(programOf('#[cfg(windows)] mod lost;'))).toEqual([]);
  });

  test('`include!` reads items from a file', () => {
    expect(meaning({ 'lib.rs': 'mod a { include!("x/items.rs"); }', 'x/items.rs': 'pub struct S;' }, 'a::S')).toBe(
      'app::a::S',
    );
  });

  test.each(['#[path = "lib.rs"] mod again;', 'include!("./lib.rs");'])('`%s` is a circle', (source) => {
    expect(findings(programOf(source))).toMatchObject([{ headline: 'circular modules: lib.rs -> lib.rs' }]);
  });

  test('modules that double with every file pass a limit', () => {
    const twice = (n: number) => `#[path = "${n}.rs"] mod a; #[path = "${n}.rs"] mod b;`;
    const files = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`${n}.rs`, twice(n + 1)]));
    expect(findings(programOf({ ...files, 'lib.rs': twice(0), '40.rs': '' }))).toMatchObject([{ topic: 'limit' }]);
  });

  test('a file that is too large is reported, and the rest is read', () => {
    const program = programOf({ 'lib.rs': 'mod big; fn f() {}', 'big.rs': ' '.repeat(LIMITS['file size'].most + 1) });
    expect(findings(program)).toMatchObject([{ topic: 'limit', level: 'error', span: { file: 'big.rs' } }]);
    expect(bodies(program)).toMatchObject([{ name: 'f' }]);
  });

  test('a syntax error comes with its fix', () => {
    expect(findings(programOf('const\u00a0A: u8 = 0;'))).toMatchObject([
      { topic: 'syntax', fixes: [{ edits: [{ text: ' ', span: { lo: 5, hi: 6 } }] }] },
    ]);
  });
});

describe('cfg', () => {
  test('it removes variants and fields, and the rest are numbered anew', () => {
    const source = `#[cfg_attr(on, non_exhaustive)] enum E { #[cfg(off)] A, B(#[cfg(off)] u8, u16), #[cfg(on)] #[doc(hidden)] C }`;
    const { def } = resolveHere(programOf(source, { cfg: ['on'] }), 'E') as { def: AdtDef };
    expect(def.nonExhaustive).toBe(true);
    expect(def.variants.map(({ name, index, docHidden }) => [name, index, docHidden])).toEqual([
      ['B', 0, false],
      ['C', 1, true],
    ]);
    expect(def.variants[0]!.fields.map(({ name }) => name)).toEqual(['0']);
  });

  test('it removes items, members and statements, and leaves of a test only its body', () => {
    const program = programOf(`#[cfg(off)] fn a() {} #[test] fn b() {}
      impl S { #[cfg(off)] fn c() {} fn d() { #[cfg(off)] let x = 1; #[cfg(off)] { 1 } 2 } }`);
    const [b, d, ...others] = bodies(program) as FnDef[];
    expect([b!.name, d!.name, others]).toEqual(['b', 'd', []]);
    expect(meaning(program, 'b', 'value')).toBe('missing');
    expect(program.openBlock(d!.scope, d!.item.body!, d!).statements).toHaveLength(1);
  });
});

test('a body has the attributes of everything around it, innermost first', () => {
  const files = { 'lib.rs': '#![deny(a)] #[warn(b)] mod m;', 'm.rs': '#![allow(c)] #[forbid(d)] impl S { fn f() {} }' };
  const levels = bodies(programOf(files))[0]!.enclosingAttributes();
  expect(levels.map((level) => level.map(({ path }) => path))).toEqual([['forbid'], ['warn', 'allow'], ['deny']]);
});

test("loose statements are the body of a function that sees the file's items", () => {
  const program = programOf('let x = E::A;\nenum E { A }\nmatch x { E::A => {} }');
  const [snippet] = bodies(program) as FnDef[];
  expect(snippet!.name).toBe('snippet');
  expect(snippet!.item.body!.statements.map(({ kind }) => kind)).toEqual(['let', 'expr']);
  expect(meaning(program, 'snippet', 'value')).toBe('missing');
});

describe('laziness', () => {
  test('a dependency is read once a path enters it, and then its impls count', () => {
    const files = { 'lib.rs': 'use dep::D;', 'dep/lib.rs': 'pub struct D; mod a;', 'dep/a.rs': 'impl crate::D {}' };
    const program = programOf(files, { externs: { dep: 'dep' } });
    bodies(program);
    expect([program.userImpls().length, program.text('dep/lib.rs')]).toEqual([0, undefined]);
    expect(meaning(program, 'D')).toBe('dep::D');
    expect(program.userImpls()).toHaveLength(1);
  });

  test("using a prelude item reads that item's module of std and no other", () => {
    const program = programOf('');
    expect(meaning(program, 'Some', 'value')).toBe('std::option::Option::Some');
    expect(meaning(program, 'x', 'value')).toBe('missing');
    expect(program.traitsWithMember(scopeHere(program), 'clone').traits).toMatchObject([{ name: 'Clone' }]);
    expect(program.text('<std>/option.rs')).toBeDefined();
    expect(program.text('<std>/vec.rs')).toBeUndefined();
  });

  test('a cache keeps the trees of unchanged files, and what their macros made', () => {
    const cache = new ParseCache();
    const files = { 'lib.rs': 'macro_rules! m { () => { fn made() {} } } m!(); mod a;', 'a.rs': 'fn old() {}' };
    const before = bodies(programOf(files, {}, cache));
    const after = bodies(programOf({ ...files, 'a.rs': 'fn new() {}' }, {}, cache));
    expect(after.map(({ name }) => name)).toEqual(['made', 'new']);
    expect(after[0]!.item).toBe(before[0]!.item);
  });
});
