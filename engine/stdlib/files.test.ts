import { describe, expect, test } from 'vitest';
import { programOf } from '../../tests/support/programs';
import type { FnDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { deferItemBodies } from '../syntax/deferral';
import { parseExpr, parseFile } from '../syntax/parse';
import { readStdFile } from './files';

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

test('reading the bodies of items later gives the same syntax', () => {
  // The mark says only when a group is read.
  const syntaxOf = (file: object): unknown =>
    JSON.parse(
      JSON.stringify(file, (key, value) =>
        key === 'deferred' ? undefined : typeof value === 'bigint' ? `${value}` : value,
      ),
    );
  for (const file of FILES)
    expect(syntaxOf(parseFile(file, readStdFile(file)!, 2021, deferItemBodies)), file).toEqual(syntaxOf(parsed(file)));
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
