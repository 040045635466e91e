import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { enginePath } from '../base/paths';
import { loadCargoProject, type CargoOptions } from './load-cargo-project';

type Files = Record<string, string>;

/** Writes the files, and opens the folder `app` among them, with `home` as Cargo's. */
function open(files: Files, options: CargoOptions = {}, opened = 'app') {
  const top = mkdtempSync(join(tmpdir(), 'matchscope-'));
  onTestFinished(() => rmSync(top, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), text);
  }
  const project = loadCargoProject(join(top, opened), { cargoHome: join(top, 'home'), env: {}, ...options });
  const short = (path: string) => enginePath(relative(top, path));
  const crates = project.crates.map((crate) => ({ ...crate, root: short(crate.root) }));
  return { name: project.name, crates, roots: crates.map(({ root }) => root), files: project.files.map(short) };
}

function library(folder: string, name: string, rest = '', version = '1.0.0'): Files {
  const manifest = `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`;
  return { [`${folder}/Cargo.toml`]: manifest, [`${folder}/src/lib.rs`]: '' };
}

const cached = (name: string, version: string) =>
  library(`home/registry/src/index/${name}-${version}`, name, '', version);
const features = (crate: { cfg?: readonly string[] | undefined }) => crate.cfg!.map((spec) => spec.slice(9, -1)).sort();

describe('targets', () => {
  test('programs are discovered, and see the library', () => {
    const project = open({
      ...library('app', 'my-app', 'edition = "2021"'),
      'app/src/main.rs': '',
      'app/src/bin/one.rs': '',
      'app/src/bin/two/main.rs': '',
      'app/target/debug/built.rs': '',
    });
    expect(project.name).toBe('my-app');
    expect(project.crates.map(({ name }) => name)).toEqual(['my_app', 'my_app_2', 'one', 'two']);
    expect(project.crates[1]).toMatchObject({ root: 'app/src/main.rs', edition: 2021, externs: { my_app: 'my_app' } });
    expect(project.files.toSorted()).toEqual(project.roots.toSorted());
  });

  test('examples, tests and benchmarks come on request, with `cfg(test)` and the dev-dependencies', () => {
    const files = {
      ...library('app', 'app', 'edition = "2021"\n[dev-dependencies]\nmock = "1"\n[[bench]]\nname = "gone"'),
      ...cached('mock', '1.0.0'),
      'app/examples/demo.rs': '',
      'app/tests/suite/main.rs': '',
      'app/tests/shared/mod.rs': '',
    };
    expect(open(files).crates).toMatchObject([{ name: 'app', cfg: [] }]);
    expect(open(files, { allTargets: true }).crates).toMatchObject([
      { name: 'app', cfg: [] },
      { name: 'demo' },
      { name: 'suite', cfg: ['test'], externs: { app: 'app', mock: 'mock' } },
      { name: 'mock', cfg: [], dependency: true },
    ]);
  });

  test('the manifest may place them, and the edition is 2015 unless it says otherwise', () => {
    const rest = '[lib]\nname = "l"\npath = "l.rs"\n[[bin]]\nname = "b"\npath = "b.rs"\nrequired-features = ["cli"]';
    expect(open(library('app', 'app', rest)).crates).toMatchObject([{ name: 'l', root: 'app/l.rs', edition: 2015 }]);
  });
});

describe('workspaces', () => {
  const workspace = {
    'app/Cargo.toml': `[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]
      package.edition = "2024"\ndependencies.b = { path = "crates/b", features = ["x"] }`,
    ...library(
      'app/crates/a',
      'a',
      'edition.workspace = true\n[dependencies]\nb = { workspace = true, features = ["y"] }',
    ),
    ...library('app/crates/b', 'b', '[features]\nx = []\ny = []\nz = []'),
    ...library('app/crates/old', 'old'),
  };

  test('members are found by pattern, and inherit', () => {
    const { crates } = open(workspace);
    expect(crates).toMatchObject([
      { name: 'a', edition: 2024, externs: { b: 'b' }, dependency: false },
      { name: 'b', dependency: false },
    ]);
    expect(features(crates[1]!)).toEqual(['x', 'y']);
  });

  test('a member opened by itself has the others as dependencies', () => {
    expect(open(workspace, {}, 'app/crates/a').crates).toMatchObject([{ edition: 2024 }, { dependency: true }]);
  });
});

describe('features', () => {
  const withFeatures = (list: string, options?: CargoOptions) =>
    open(
      {
        ...library(
          'app',
          'app',
          `[dependencies]\nd = { path = "../d", optional = true, default-features = false }\n[features]\n${list}`,
        ),
        ...library('d', 'd', '[features]\ndefault = ["big"]\nbig = []\nx = ["y"]\ny = ["x"]'),
      },
      options,
    ).crates.map(features);

  test('an optional dependency is used only where a feature asks for it', () => {
    expect(withFeatures('default = ["a"]\na = []\nb = ["d"]')).toEqual([['a', 'default']]);
    expect(withFeatures('default = ["d"]')).toEqual([['d', 'default'], []]);
    expect(withFeatures('default = ["dep:d"]')).toEqual([['default'], []]);
  });

  test('`d/x` switches `d` on, and `d?/x` waits for it', () => {
    expect(withFeatures('default = ["d/x"]')).toEqual([
      ['d', 'default'],
      ['x', 'y'],
    ]);
    expect(withFeatures('default = ["d?/x"]')).toEqual([['default']]);
    expect(withFeatures('default = ["d?/x", "dep:d"]')).toEqual([['default'], ['x', 'y']]);
  });

  test('a feature given as a cfg brings what it implies', () => {
    expect(withFeatures('a = ["b"]\nb = []', { cfg: ['feature="a"'] })).toEqual([['a', 'b']]);
  });
});

describe('dependencies', () => {
  const needing = (lines: string) => library('app', 'app', `[dependencies]\n${lines}`);
  const versions = { ...cached('d', '0.1.5'), ...cached('d', '0.1.10'), ...cached('d', '0.2.0') };

  test("the newest fitting version in Cargo's cache is read, unless the lock file names another", () => {
    const lock = (version: string) => ({ 'app/Cargo.lock': `[[package]]\nname = "d"\nversion = "${version}"` });
    expect(open({ ...needing('d = "0.1.2"'), ...versions }).roots[1]).toContain('d-0.1.10');
    expect(open({ ...needing('d = ">= 0.1, < 0.1.7"'), ...versions }).roots[1]).toContain('d-0.1.5');
    expect(open({ ...needing('d = "0.1"'), ...versions, ...lock('0.1.5') }).roots[1]).toContain('d-0.1.5');
    expect(open({ ...needing('d = "0.1"'), ...versions, ...lock('0.1.6') }).roots).toHaveLength(1);
  });

  test('two versions of one package go by their new names', () => {
    const lines = 'd = "0.2"\nold-d = { package = "d", version = "0.1" }';
    expect(open({ ...needing(lines), ...versions }).crates[0]!.externs).toEqual({ d: 'd', old_d: 'd_2' });
  });

  test('vendored, patched and checked-out sources are found', () => {
    const { roots } = open({
      ...needing('v = "1"\np = "1"\ng = { git = "https://example.com/g" }\n[patch.crates-io]\np = { path = "../p" }'),
      'app/.cargo/config.toml': '[source.local]\ndirectory = "third-party"',
      'app/Cargo.lock': '[[package]]\nname = "g"\nversion = "1.0.0"\nsource = "git+https://example.com/g#abcdef0123"',
      ...library('app/third-party/v', 'v'),
      ...library('p', 'p'),
      ...library('home/git/checkouts/g-1/abcdef0/inner', 'g'),
    });
    expect(roots.slice(1).map((root) => root.replace('/src/lib.rs', ''))).toEqual([
      'app/third-party/v',
      'p',
      'home/git/checkouts/g-1/abcdef0/inner',
    ]);
  });

  test('absent, broken and procedural ones are unknown', () => {
    const { crates } = open({
      ...needing('absent = "1"\nbroken = "1"\nlost = { path = "../lost" }\nderive = { path = "../derive" }'),
      'home/registry/src/index/broken-1.0.0/Cargo.toml': '[',
      ...library('derive', 'derive', '[lib]\nproc-macro = true'),
    });
    expect(crates.map(({ externs }) => externs)).toEqual([{}]);
  });

  test('one for the target that is checked for is used, under its name', () => {
    const files = { ...needing('[target.x86_64-unknown-linux-gnu.dependencies]\na = "1"'), ...cached('a', '1.0.0') };
    expect(open(files).crates[0]!.externs).toEqual({ a: 'a' });
  });

  test('a member that is built apart keeps the features that it asks for to itself', () => {
    const files = {
      ...library('app', 'app', 'edition = "2021"\n[workspace]\nmembers = ["tool"]\n[dependencies]\nb = { path = "b" }'),
      ...library('app/tool', 'tool', '[dependencies]\nb = { path = "../b", features = ["x"] }'),
      ...library('app/b', 'b', '[features]\nx = []'),
    };
    expect(open(files, { otherMembers: 'apart' }).crates).toMatchObject([
      { name: 'app', externs: { b: 'b' } },
      { name: 'b', cfg: [], dependency: false },
      { name: 'tool', externs: { b: 'b_2' }, dependency: false },
      { name: 'b_2', cfg: ['feature="x"'], dependency: true },
    ]);
  });

  test('one for another platform is left out', () => {
    const on = (platform: string, name: string) => `[target.'${platform}'.dependencies]\n${name} = "1"\n`;
    const rest = on('cfg(not(windows))', 'a') + on('cfg(windows)', 'b') + on('wasm32-unknown-unknown', 'c');
    const files = {
      ...library('app', 'app', rest),
      ...cached('a', '1.0.0'),
      ...cached('b', '1.0.0'),
      ...cached('c', '1.0.0'),
    };
    expect(open(files).crates[0]!.externs).toEqual({ a: 'a' });
  });

  test('packages that need each other are each read once', () => {
    const other = library('b', 'b', '[dependencies]\napp = { path = "../app" }');
    expect(open({ ...needing('b = { path = "../b" }'), ...other }).roots).toHaveLength(2);
  });
});

test.each([
  [{ 'app/Cargo.toml': '[package]\nname = "a"\nversion = = 1' }, /Cargo\.toml:3:\d+: invalid TOML/],
  [{ 'app/Cargo.toml': '[package]' }, '`[package]` has no `name`'],
  [{ 'app/Cargo.toml': '[package]\nname = "a"' }, 'describes no library or program'],
  [library('app', 'app', 'edition = 2021'), '`edition` must be one of "2015"'],
  [{ 'app/lib.rs': '' }, 'has no Cargo.toml'],
])('a bad package is refused with the cause (%#)', (files, message) => {
  expect(() => open(files)).toThrow(message);
});
