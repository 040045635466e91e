import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { hasRustc, testNeeding } from '../support/tools';
import { snippet } from './samples';
import { start } from './start-services';

const withCargo = testNeeding('cargo', hasRustc());
const YES = 'Run cargo check';
const HOLE = 'pub fn f(b: bool) {\n    match b { true => {} }\n}\n';

/** rustc alone cannot build it, and its build script leaves a trace. */
const crateWith = (more: Record<string, string> = {}): string =>
  scratchFolder({
    'Cargo.toml': '[package]\nname = "app"\nedition = "2021"',
    'build.rs': 'fn main() { std::fs::write("ran", "").unwrap(); println!("cargo:rustc-env=MADE=1"); }',
    'src/lib.rs': `#[cfg(not(feature = "x"))] pub const MADE: &str = env!("MADE");\n${HOLE}`,
    ...more,
  });

withCargo(
  'Cargo is offered where rustc alone fails, and runs only once the user agrees',
  async () => {
    const folder = crateWith();
    const { call, open, asked, answers } = start();
    const source = await open(folder);
    const reach = await call('askRustc', source);
    const alone = 'wouldRead' in reach ? await call('askRustc', { ...source, mayRead: reach.wouldRead }) : reach;
    expect(alone).toMatchObject({ mayAskCargo: true, unrelated: [{ line: 1 }] });

    expect(await call('askCargo', source)).toBeNull();
    expect(asked[0]!.text).toMatch(/cargo check --offline.*build scripts/);
    expect(existsSync(path.join(folder, 'ran'))).toBe(false);

    answers.push(YES);
    expect(await call('askCargo', source)).toMatchObject({
      agreed: 1,
      onlyRustc: [],
      onlyMatchscope: [],
      unrelated: [],
    });
    expect(existsSync(path.join(folder, 'ran'))).toBe(true);
  },
  120_000,
);

withCargo(
  'a file of a test is compiled, and a crate that Cargo never came to is not said to agree',
  async () => {
    const { call, open, answers } = start();
    answers.push(YES, YES);
    const tested = crateWith({ 'src/lib.rs': '', 'tests/it.rs': HOLE });
    expect(await call('askCargo', await open(path.join(tested, 'tests/it.rs')))).toMatchObject({ agreed: 1 });
    const broken = await open(crateWith({ 'build.rs': 'fn main() { panic!() }' }));
    await expect(call('askCargo', broken)).rejects.toThrow(/stopped before it came to lib\.rs[^]*build command/);
  },
  120_000,
);

test('Cargo is run neither for a study, even one saved from the open crate, nor over unsaved edits', async () => {
  const folder = crateWith();
  const { call, open, asked } = start();
  const source = await open(folder);
  const study = { source, diagram: 'specialization', options: {}, step: 0 } as const;
  const saved = await call('saveStudy', { study, path: path.join(folder, 'talk.matchscope') });
  for (const other of [await open(saved!), snippet(HOLE)])
    await expect(call('askCargo', other)).rejects.toThrow('only in a Cargo folder');
  await expect(call('askCargo', { ...source, texts: { [source.file]: HOLE } })).rejects.toThrow('save lib.rs first');
  expect(asked).toEqual([]);
});
