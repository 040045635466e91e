import path from 'node:path';
import { expect, test } from 'vitest';
import { Analysis } from '../../engine/analysis/analysis';
import { locate } from '../../main/services/projects/locate';
import { projectOf, readerOf } from '../../main/services/projects/workspace';
import { scratchFolder } from '../support/cli';
import { findingsOf } from '../support/verdicts';

const MANIFEST = { 'Cargo.toml': '[package]\nname = "lights"\nversion = "0.1.0"\nedition = "2021"\n' };

async function findingsIn(files: Record<string, string>, opened = '.') {
  const workspace = await locate(path.join(scratchFolder({ ...MANIFEST, ...files }), opened));
  const findings = new Analysis(projectOf(workspace), readerOf(workspace)).findings();
  return findings.map(({ level, code, span }) => `${path.basename(span.file)} ${level} ${code}`);
}

test("an example, a test and a module of unit tests each see the package's library", async () => {
  const incomplete = (light: string) => `fn f(l: ${light}) { match l { ${light}::Red => {} } }`;
  const files = {
    'src/lib.rs': 'pub enum Light { Red, Green } #[cfg(test)] mod tests;',
    'src/tests.rs': incomplete('crate::Light'),
    'examples/demo.rs': incomplete('lights::Light'),
    'tests/suite.rs': `#[test] fn t() { ${incomplete('lights::Light')} }`,
  };
  expect(await findingsIn(files)).toEqual([]);
  for (const file of Object.keys(files).slice(1)) {
    expect(await findingsIn(files, file)).toEqual([`${path.basename(file)} error E0004`]);
  }
});

test("std's own source raises no alarm where it meets the built-in std", () => {
  const core = '#![feature(no_core, staged_api)] #![no_core] pub trait Copy {} pub enum Option<T> { None, Some(T) }';
  const source = 'fn f<T: core::Copy>(o: core::Option<u8>) { if let Some(_) = o {} } fn g<T: core::Copy>(&_x: &T) {}';
  expect(findingsOf(source, { externs: { core } })).toEqual([]);
});

test('an option that a build script may set causes no error', async () => {
  const lib = `#[cfg_attr(fast, path = "fast.rs")] mod backend;
    fn f(b: bool) { match b { true => {} #[cfg(fast)] false => {} #[cfg(slow)] false => {} } }
    fn g(b: bool) { match b { true => {} #[cfg(windows)] false => {} } }`;
  const certain = ['lib.rs error E0583', 'lib.rs error E0004', 'lib.rs error E0004'];
  expect(await findingsIn({ 'src/lib.rs': lib })).toEqual(certain);
  expect(await findingsIn({ 'src/lib.rs': lib, 'build.rs': '' })).toEqual(['lib.rs note E0004', 'lib.rs error E0004']);
});
