import { describe, expect, test } from 'vitest';
import { meaning, programOf, resolveHere, scopeHere } from '../../../tests/support/programs';
import type { AdtDef, Def, TraitDef } from './definitions';
import type { Program } from './program';

function defOf(program: Program, path: string): Def {
  const resolution = resolveHere(program, path);
  if (resolution.kind !== 'found') throw new Error(`\`${path}\` is ${resolution.kind}`);
  return resolution.def;
}

describe('imports', () => {
  test('a tree brings in renames, `self` and variants', () => {
    const source = 'mod a { pub mod b { pub enum E { X, Y } } } use a::b::{self, E::{X as Z}};';
    expect(meaning(source, 'b')).toBe('app::a::b');
    expect(meaning(source, 'Z', 'value')).toBe('app::a::b::E::X');
    expect(meaning(source, 'Y', 'value')).toBe('missing');
  });

  test('types and values of one name are apart', () => {
    const source = 'mod a { pub mod x {} } mod b { pub fn x() {} } use a::x; use b::x;';
    expect(meaning(source, 'x')).toBe('app::a::x');
    expect(meaning(source, 'x', 'value')).toBe('app::b::x');
  });

  test('a variant with braces is a type, and no value', () => {
    const source = 'enum E { V { x: u8 }, W {} } use E::V; use E::*;';
    expect(meaning(source, 'V')).toBe('app::E::V');
    expect(['V', 'W'].map((name) => meaning(source, name, 'value'))).toEqual(['missing', 'missing']);
  });

  test('an item hides a glob, which hides the prelude', () => {
    const source = 'enum E { None, A } use E::*; const A: u8 = 0;';
    expect(meaning(source, 'A', 'value')).toBe('app::A');
    expect(meaning(source, 'None', 'value')).toBe('app::E::None');
    expect(meaning(source, 'Some', 'value')).toBe('std::option::Option::Some');
  });

  test('a glob brings in only what is visible', () => {
    const source = `mod a { struct Private; pub(super) struct Near; pub(in crate::a) struct Far; use crate::b::*; }
      mod b { pub struct B; } use a::*;`;
    expect(['Private', 'Near', 'Far', 'B'].map((name) => meaning(source, name))).toEqual([
      'missing',
      'app::a::Near',
      'missing',
      'missing',
    ]);
  });

  test('`use super::*` sees private items and imports', () => {
    expect(meaning('use std::cmp::Ordering as O; mod t { use super::*; fn here() {} }', 'O')).toBe(
      'std::cmp::Ordering',
    );
  });

  test('a private item hides what its module re-exports by glob', () => {
    expect(meaning('mod a { pub struct S; } mod b { pub use crate::a::*; struct S; } use b::*;', 'S')).toBe('missing');
  });

  test('globs may depend on one another in any order', () => {
    const source = `mod m { pub mod a { pub enum B { V } } }
      mod n { use a::*; use B::*; use crate::m::*; fn here() {} }`;
    expect(meaning(source, 'V', 'value')).toBe('app::m::a::B::V');
  });

  test('modules may all import one another', () => {
    const range = [...Array(30).keys()];
    const globs = range.map((n) => `pub use crate::m${n}::*; use lost${n}::*;`).join(' ');
    const program = programOf(range.map((n) => `mod m${n} { ${globs} pub struct S${n}; }`).join('\n'));
    expect(meaning(program, 'm0::S29')).toBe('app::m29::S29');
    expect(meaning(program, 'm0::Other')).toBe('unknown');
  });

  test('imports in a circle, or in an endless row, are unknown', () => {
    expect(meaning('use self::A as B; use self::B as A;', 'A')).toBe('unknown');
    const row = Array.from({ length: 5000 }, (_, n) => `use self::A${n + 1} as A${n};`).join('');
    expect(meaning(row, 'A0')).toBe('unknown');
  });

  test('imports of edition 2015 start at the root', () => {
    const source = 'struct S; mod a { use S as T; use std::cmp; fn here() {} }';
    const program = programOf(source, { edition: 2015 });
    expect(['T', '::S', 'S', 'cmp', '::std::cmp'].map((path) => meaning(program, path))).toEqual([
      'app::S',
      'app::S',
      'missing',
      'std::cmp',
      'std::cmp',
    ]);
  });

  test('`extern crate` at the root is seen from every module', () => {
    const source = 'extern crate dep as d; extern crate self as me; struct S; mod a { fn here() {} }';
    const program = programOf({ 'lib.rs': source, 'dep/lib.rs': 'pub struct D;' }, { externs: { dep: 'dep' } });
    expect(['d::D', '::dep::D', 'me::S'].map((path) => meaning(program, path))).toEqual(['dep::D', 'dep::D', 'app::S']);
  });
});

describe('preludes', () => {
  test('the prelude follows the edition, and can be switched off', () => {
    expect(meaning('', 'TryFrom')).toBe('std::convert::TryFrom');
    expect(meaning(programOf('', { edition: 2018 }), 'TryFrom')).toBe('missing');
    expect(meaning('#[no_implicit_prelude] mod a { mod b { fn here() {} } }', 'Option')).toBe('missing');
    expect(meaning('#![no_std]', 'core::option::Option')).toBe('std::option::Option');
  });

  test('a module named after a primitive does not hide it', () => {
    expect(meaning('use std::u8;', 'u8')).toBe('u8');
    expect(meaning('use std::u8;', 'u8::from_str_radix', 'value')).toBe('u8');
    expect(meaning('use std::u8;', 'u8::MAX', 'value')).toMatch(/^std::.*u8::MAX$/);
    expect(meaning('struct u8;', 'u8')).toBe('app::u8');
    expect(meaning('', 'std::primitive::str')).toBe('str');
  });

  test('what follows a type is left to the caller', () => {
    expect(resolveHere(programOf('enum E { A }'), 'E::new', 'value')).toMatchObject({ kind: 'found', consumed: 1 });
  });
});

describe('blocks', () => {
  test("a block's items hide the module's, wherever they stand in it", () => {
    const program = programOf('struct S; fn here() { let x = 1; enum S {} }');
    expect((defOf(program, 'S') as AdtDef).flavor).toBe('enum');
    expect((defOf(program, 'self::S') as AdtDef).flavor).toBe('struct');
  });

  test("an import may start from a block's item", () => {
    expect(meaning('fn here() { use E::*; enum E { A } }', 'A', 'value')).toBe('app::E::A');
  });
});

describe('honesty', () => {
  test.each([
    ['an unknown glob', 'use other::*;'],
    ['an unresolved import', 'mod a {} use a::X;'],
    ['an unknown macro', 'make!(X);'],
    ['an unknown statement macro', 'fn here() { make!(X); }'],
    ['a glob of a module with an unknown macro', 'mod a { make!(); } use a::*;'],
    ['a glob of std', 'use std::io::*;'],
    ['a custom derive', '#[derive(Builder)] struct S;'],
    ['an attribute macro', '#[make] fn f() {}'],
    ['a broken item', 'const X: = ;'],
    ['a module with no file', 'mod lost; use lost::*;'],
    ['a generated file', 'include!(concat!(env!("OUT_DIR"), "/x.rs"));'],
  ])('%s may declare a name', (_, source) => {
    expect(meaning(source, 'X', 'value')).toBe('unknown');
    expect(meaning(source, 'Some', 'value')).toBe('std::option::Option::Some');
  });

  test.each([
    '#[derive(Clone, std::fmt::Debug)] #[rustfmt::skip] #[repr(u8)] enum E { A }',
    'use std::cmp::Ordering::*;',
    'fn here() { println!("hello"); }',
    'use other::Y;',
    '#[::core::prelude::v1::derive(Clone)] struct S;',
  ])('`%s` declares no other name', (source) => {
    expect(meaning(source, 'X', 'value')).toBe('missing');
  });

  test('other crates, and the rest of std, are unknown', () => {
    expect(meaning('', 'serde_json::Value')).toBe('unknown');
    expect(meaning('', 'std::simd::Simd')).toBe('unknown');
    expect(meaning('use anyhow::Result;', 'Result')).toBe('unknown');
  });

  test('an imported module casts no doubt on a variable of its name', () => {
    expect(meaning('use std::fmt;', 'fmt', 'value')).toBe('missing');
  });

  test('an import brings in an unknown type along with a function of its name', () => {
    expect(meaning('mod c { #[change] pub struct stat {} pub fn stat() {} } use c::stat;', 'stat')).toBe('unknown');
  });

  test("an attribute macro may change a type, but a derive's helper may not", () => {
    expect(meaning('#[add_variants] enum E { A }', 'E')).toBe('unknown');
    expect(meaning('#[derive(Serialize)] #[serde(untagged)] enum E { A }', 'E')).toBe('app::E');
    expect(meaning('#[pin_project] enum E { A(#[pin] u8) }', 'E')).toBe('app::E');
  });
});

describe('traits in scope', () => {
  const traits = 'mod a { pub trait T { fn go(&self); } }';
  const withGo = (source: string) => {
    const program = programOf(`${traits} ${source}`);
    const { traits: found, complete } = program.traitsWithMember(scopeHere(program), 'go');
    expect(program.isTraitInScope(scopeHere(program), defOf(program, 'a::T') as TraitDef)).toBe(found.length > 0);
    return [found.length, complete];
  };

  test('a trait counts once imported, even as `_`, and inside its own impl', () => {
    expect(withGo('')).toEqual([0, true]);
    expect(withGo('use a::T as _;')).toEqual([1, true]);
    expect(withGo('mod p { pub use crate::a::T as _; } use p::*;')).toEqual([1, true]);
    expect(withGo('impl a::T for u8 { fn here() {} }')).toEqual([1, true]);
  });

  test('every member of every trait in the prelude is found', () => {
    const program = programOf('', { edition: 2024 });
    const scope = scopeHere(program);
    const prelude = [...program.namesInScope(scope, 'type').values()].filter((def) => def.kind === 'trait');
    expect(prelude.length).toBeGreaterThan(30);
    for (const trait of prelude) {
      for (const { name } of trait.members()) expect(program.traitsWithMember(scope, name).traits).toContain(trait);
    }
  });

  test('an unknown import may be a trait', () => {
    expect(withGo('use itertools::Itertools;')).toEqual([0, false]);
  });
});

describe('spelling a path', () => {
  const spell = (source: string, path: string) => {
    const program = programOf(source);
    const def = path.startsWith('std::') ? program.stdItem(path.slice(5))! : defOf(program, `crate::${path}`);
    return program.pathTo(scopeHere(program), def);
  };

  test('it is as short as the imports allow', () => {
    const source = 'mod a { pub enum E { r#type } }';
    expect(spell(source, 'a::E::r#type')).toBe('a::E::r#type');
    expect(spell(`${source} use a::E as F;`, 'a::E::r#type')).toBe('F::r#type');
    expect(spell(`${source} use a::E::*;`, 'a::E::r#type')).toBe('r#type');
    expect(spell(`${source} mod b { fn here() {} }`, 'a::E')).toBe('crate::a::E');
  });

  test('it goes round private modules and hidden names', () => {
    expect(spell('mod a { mod b { pub struct S; } pub mod c { pub use super::b::S as T; } }', 'a::b::S')).toBe(
      'crate::a::c::T',
    );
    expect(spell('mod a { struct S; }', 'a::S')).toBeUndefined();
    expect(spell('', 'std::ops::Range')).toBe('std::ops::Range');
    expect(spell('const None: u8 = 0;', 'std::option::Option::None')).toBe('Option::None');
    expect(spell('#![no_std]', 'std::cmp::Ordering')).toBe('core::cmp::Ordering');
  });

  test('suggestions come from every scope around', () => {
    const program = programOf('enum E { A } use E::*; fn here() { const B: u8 = 0; }');
    expect([...program.namesInScope(scopeHere(program), 'value').keys()]).toEqual(
      expect.arrayContaining(['A', 'B', 'None', 'here']),
    );
  });
});
