import { describe, expect, test } from 'vitest';
import { programOf } from '../../../tests/support/programs';
import type { FnDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { parseExpr, parseFile } from '../syntax/parse';
import { readStdFile } from './files';
import { Outline, outlineOfMembers } from './outline';

const FILES = Object.keys(import.meta.glob('./rust/**/*.rs')).map((file) => file.slice('./rust/'.length));

const parsed = (file: string) => parseFile(file, readStdFile(file) ?? '', 2021);

function filesUnder(file: string): string[] {
  const folder = file === 'lib.rs' ? '' : file.replace(/\.rs$/, '/');
  const modules = parsed(file).items.flatMap((item) => (item.kind === 'mod' && !item.items ? [item.name.name] : []));
  return [file, ...modules.flatMap((name) => filesUnder(`${folder}${name}.rs`))];
}

function importedPaths(tree: ast.UseTree): string[][] {
  const prefix = tree.prefix.segments.map(({ name }) => name);
  if (tree.kind === 'group') return tree.trees.flatMap(importedPaths).map((rest) => [...prefix, ...rest]);
  return [tree.kind === 'glob' ? [...prefix, '*'] : prefix];
}

test('a file that is not declared has no text', () => {
  expect(readStdFile('simd.rs')).toBeUndefined();
});

test('the files are exactly the modules of lib.rs, and all parse', () => {
  expect(filesUnder('lib.rs').sort()).toEqual([...FILES].sort());
  expect(FILES.flatMap((file) => parsed(file).problems)).toEqual([]);
});

function keysOf(item: ast.Item): string[] {
  if (item.kind === 'impl') return [`impl ${item.trait?.segments.at(-1)?.name ?? ''}`];
  if (item.kind === 'use') return importedPaths(item.tree).map((path) => path.at(-1)!);
  return 'name' in item ? [item.name!.name] : [];
}

/** Every item of an outline in source order, with its members. Each must be filed under just its own names. */
function readWhole(outline: Outline): ast.Item[] {
  const filed = [...outline.named, ...[...outline.impls].map(([trait, all]) => [`impl ${trait}`, all] as const)];
  const stretches = [...new Set(filed.flatMap(([, all]) => all))].sort((a, b) => a.lo - b.lo);
  return stretches.flatMap((stretch) => {
    const items = outline.parse(stretch);
    const keys = filed.filter(([, all]) => all.includes(stretch)).map(([key]) => key);
    expect(items.flatMap(keysOf).sort()).toEqual(keys.sort());
    return items.map((item) => {
      const members = outlineOfMembers(item);
      return members ? { ...item, items: readWhole(members) } : item;
    });
  });
}

test('reading item by item gives the same syntax as reading whole files', () => {
  for (const file of FILES) expect(readWhole(new Outline(file, readStdFile(file)!)), file).toEqual(parsed(file).items);
});

test('every import names one thing that is declared', () => {
  const program = programOf('');
  const unresolved = FILES.flatMap((file) => {
    const module = file === 'lib.rs' ? [] : file.replace(/\.rs$/, '').split('/');
    const starts: Record<string, string[]> = { crate: [], self: module, super: module.slice(0, -1) };
    return parsed(file)
      .items.flatMap((item) => (item.kind === 'use' ? importedPaths(item.tree) : []))
      .map(([first = '', ...rest]) => [...(starts[first] ?? [first]), ...rest].join('::'))
      .filter((path) => !(['type', 'value', 'macro'] as const).some((namespace) => program.stdItem(path, namespace)))
      .map((path) => `${file}: ${path}`);
  });
  expect(unresolved).toEqual([]);
});

describe("std's macros accept each form of call", () => {
  const program = programOf('fn main() {}');
  const { scope } = program.crates.flatMap((crate) => program.bodies(crate))[0] as FnDef;

  test.each([
    'matches!(x, | Some(1 | 2) | None if y,)',
    'assert_matches!(x, Some(_) | None if y, "{}", z)',
    'r#try!(f())',
    'vec![]',
    'vec![0; n]',
    'vec![1, 2,]',
    'panic!()',
    'panic!(payload)',
    'panic!("{x}", x = 1)',
    'unreachable!("{}", x)',
    'assert!(x)',
    'assert!(x,)',
    'assert_eq!(a, b, "{}", c)',
    'debug_assert_ne!(a, b)',
    'format!("{}", x)',
    'println!()',
    'eprintln!("{}", x)',
    'writeln!(f)',
    'writeln!(f, "{}", x)',
    'dbg!(a, b)',
    'std::task::ready!(poll)',
    'core::pin::pin!(future)',
  ])('%s', (call) => {
    const { node } = parseExpr('call.rs', call, 2021);
    expect(node.kind === 'macro' && program.expand(scope, node.call, 'expr')).toMatchObject({ kind: 'expanded' });
  });

  test('`thread_local!` declares each of its keys', () => {
    const keys = programOf('thread_local! { static A: u8 = 1; pub static B: u8 = const { 2 }; static C: u8 = 3 }');
    expect(keys.crates.flatMap((crate) => keys.bodies(crate)).map(({ name }) => name)).toEqual(['A', 'B', 'C']);
  });
});
