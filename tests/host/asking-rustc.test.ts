import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { enginePath } from '../../main/services/base/paths';
import { printStudy } from '../../main/services/store/study-file';
import { studyOf } from '../../renderer/contract/studies';
import { matchscope, scratchFolder } from '../support/cli';
import { testNeeding } from '../support/tools';
import { EXHAUSTIVE, LACKS_NONE, snippet } from './samples';
import { start } from './start-services';

const withRustc = testNeeding('rustc');

withRustc('rustc is not said to have checked a match that an earlier error hid from it', async () => {
  const { call } = start();
  for (const text of ['match x {\n    Some(_) => ...,\n}', 'fn f(c: Colour) { match c { Colour::Red => {} } }']) {
    expect(await call('askRustc', snippet(text))).toMatchObject({ checked: [], unchecked: [{ line: 1 }] });
  }
});

withRustc('a stable rustc is said to refuse a feature, and is then asked with it unlocked', async () => {
  const opinion = await start().call('askRustc', snippet(`#![feature(never_type)]\n${LACKS_NONE}`));
  expect(opinion).toMatchObject({ agreed: 1, unrelated: [], needsNightly: !/nightly/.test(JSON.stringify(opinion)) });
});

withRustc("a study and Ask rustc keep each dependency's features, edition and own dependencies", async () => {
  const manifest = (name: string, edition: number, rest = '') =>
    `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n${rest}`;
  const folder = scratchFolder({
    'app/Cargo.toml': manifest('app', 2021, '[dependencies]\nsides = { path = "../sides", features = ["up"] }'),
    'app/src/lib.rs': 'use sides::Side;\npub fn f(s: Side) { match s { Side::Left => {} Side::Up => {} } }',
    'sides/Cargo.toml': manifest(
      'sides',
      2018,
      '[features]\nup = []\n[dependencies]\nsmall = { path = "../deep", package = "deep" }',
    ),
    'sides/src/lib.rs': 'pub enum Side { Left, #[cfg(feature = "up")] Up }\npub fn g() { small::r#async() }',
    'deep/Cargo.toml': manifest('deep', 2015),
    'deep/src/lib.rs': 'pub fn async() {}',
  });
  const { call, open, headlines } = start();
  const crate = await open(path.join(folder, 'app'));
  const study = await open(
    (await call('saveStudy', { study: studyOf(crate), path: path.join(folder, 'a.matchscope') }))!,
  );
  expect(await headlines(study)).toEqual([]);
  for (const source of [crate, study]) {
    expect(await call('askRustc', source)).toMatchObject({ checked: [{ line: 2 }], onlyRustc: [], unrelated: [] });
  }
});

withRustc('rustc quotes a file outside the source only once the user has agreed to it by name', async () => {
  const file = `${enginePath(scratchFolder({ 'notes.txt': 'private words' }))}/notes.txt`;
  const { call } = start();
  const plain = `compile_error!(include_str!("${file}"));`;
  const assembled = `macro_rules! m { ($m:ident) => { compile_error!($m!("${file}")); } }\nm!(include_str);`;
  const variable = snippet(assembled.replace(file, 'NOT_SET').replace('include_str', 'env'));
  expect(await call('askRustc', variable)).toEqual({ wouldRead: ['the environment variable NOT_SET'] });
  for (const text of [plain, assembled]) {
    expect(await call('askRustc', snippet(text))).toEqual({ wouldRead: [file] });
    expect(await call('askRustc', { ...snippet(text), mayRead: [file] })).toMatchObject({
      unrelated: [{ headline: 'private words' }],
    });
  }
});

test('with --extern a study reaches that crate and its modules, and no other file', () => {
  const cwd = scratchFolder({ 'd.rs': 'mod e;\npub use e::E;', 'e.rs': 'pub enum E { A, B }', 'mine.rs': EXHAUSTIVE });
  const text = `#[path = "${enginePath(cwd)}/mine.rs"] mod a;\nmod mine;\ninclude!("mine.rs");\nfn g(e: d::E) { match e { d::E::A => {} } }`;
  writeFileSync(path.join(cwd, 'x.matchscope'), printStudy(studyOf(snippet(text, 'lib.rs'))));
  const sites = matchscope(['sites', 'x.matchscope', '--extern', 'd=d.rs'], { cwd }).stdout;
  expect(sites.match(/^\S+/gm)).toEqual(['lib.rs:4:6', 'lib.rs:4:17']);
  writeFileSync(path.join(cwd, 'x.matchscope'), printStudy(studyOf(snippet(text.split('\n').at(-1)!, 'lib.rs'))));
  const { stdout, stderr } = matchscope(['check', 'x.matchscope', '--extern', 'd=d.rs'], { cwd });
  expect(stdout + stderr).toContain('E::B` not covered');
});
