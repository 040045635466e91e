/** Cargo is the judge of which code a folder's build takes, with which features, options and lint levels. */
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { JsonDiagnostic } from '../../engine/checks';
import { locate } from '../../main/services/projects/locate';
import { selfContained } from '../../main/services/projects/self-contained';
import { printStudy } from '../../main/services/store/study-file';
import { studyOf } from '../../renderer/contract/studies';
import { matchscope, scratchFolder } from '../support/cli';
import { hasRustc, testNeeding } from '../support/tools';

const withCargo = testNeeding('cargo', hasRustc());
const CASES = join(import.meta.dirname, 'cases');
type Files = Record<string, string>;

function summary(status: number | null, diagnostics: readonly JsonDiagnostic[]): string[] {
  const found = diagnostics.flatMap(({ level, code, spans: [span] }) =>
    span && /^(E000\d|unreachable_patterns)$/.test(code?.code ?? '')
      ? [`${level} ${code?.code} ${span.line_start}`]
      : [],
  );
  return [status === 0 ? 'passes' : 'fails', ...found.sort()];
}

function expectAgreement(cwd: string, options: readonly string[] = []): void {
  const objects = (text: string) =>
    text.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  const ours = matchscope(['check', '--error-format=json', '.', ...options], { cwd });
  const words = ['check', '--offline', '--quiet', '--message-format=json', ...options];
  const cargo = spawnSync('cargo', words, { cwd, encoding: 'utf8' });
  const theirs = objects(cargo.stdout).flatMap(({ message }) => message ?? []);
  expect(summary(ours.status, objects(ours.stderr)), cargo.stderr + ours.stderr).toEqual(summary(cargo.status, theirs));
}

for (const name of readdirSync(CASES)) {
  withCargo(
    `the folder ${name} gets Cargo's result`,
    () => {
      const copy = scratchFolder();
      cpSync(join(CASES, name), copy, { recursive: true });
      expectAgreement(copy);
    },
    120_000,
  );
}

function pkg(folder: string, rest: string, code: string, edition = 2021): Files {
  const manifest = `[package]\nname = "${folder === '.' ? 'app' : folder.replace(/.*\//, '')}"\nedition = "${edition}"\n${rest}`;
  return { [`${folder}/Cargo.toml`]: manifest, [`${folder}/src/lib.rs`]: code };
}

const CODECS = pkg('codecs', '[features]\nzip = []', 'pub enum Codec { Plain, #[cfg(feature = "zip")] Zip }');
const PLAIN = 'pub fn f(codec: codecs::Codec) { match codec { codecs::Codec::Plain => {} } }';
const NEEDS = '[dependencies]\ncodecs = { path = "codecs" }\n';
const ZIP = 'codecs = { path = "codecs", features = ["zip"] }';
const MISSING = 'pub fn f(flag: bool) { match flag { true => {} } }';
const UNREACHABLE = 'pub fn f(flag: bool) { match flag { _ => {} true => {} } }';
const GATED = 'pub fn f(flag: bool) { match flag { true => {} #[cfg(preview)] false => {} } }';
const config = (text: string): Files => ({ '.cargo/config.toml': text });
const WITH_TOOL = { ...pkg('.', '[workspace]\nmembers = ["tool"]', ''), ...pkg('tool', '', MISSING) };

const FOLDERS: Record<string, Files> = {
  'a member that the root package does not use is left out': WITH_TOOL,
  'a package that is used by path is checked': { ...pkg('.', NEEDS, ''), ...pkg('codecs', '', MISSING) },
  "the first resolver takes a test's features": {
    ...pkg('.', `${NEEDS}[dev-dependencies]\n${ZIP}`, PLAIN, 2018),
    ...CODECS,
  },
  "the second resolver does not take a build script's": {
    ...pkg('.', `${NEEDS}[build-dependencies]\n${ZIP}`, PLAIN),
    ...CODECS,
  },
  'a workspace with no package has the first resolver': {
    'Cargo.toml': '[workspace]\nmembers = ["app"]',
    ...pkg('app', `${NEEDS}[build-dependencies]\n${ZIP}`.replaceAll('"codecs"', '"../codecs"'), PLAIN),
    ...CODECS,
  },
  'a program is found by its name': {
    'Cargo.toml': '[package]\nname = "app"\n[[bin]]\nname = "tool"',
    'src/tool.rs': `${MISSING} fn main() {}`,
  },
  'a program that has no file is named': pkg('.', '[[bin]]\nname = "tool"', ''),
  'lints are inherited, in order of priority': pkg(
    '.',
    '[lints]\nworkspace = true\n[workspace.lints.rust]\nunused = { level = "deny", priority = 1 }\nunreachable-patterns = "allow"',
    UNREACHABLE,
  ),
  'an attribute counts over [lints]': pkg(
    '.',
    '[lints.rust]\nunused = "deny"',
    `#![warn(unreachable_patterns)]\n${UNREACHABLE}`,
  ),
  'rustflags may deny warnings': { ...pkg('.', '', UNREACHABLE), ...config('build.rustflags = "-D warnings"') },
  "a target's rustflags hide the general ones": {
    ...pkg('.', '', GATED),
    ...config(`build.rustflags = ["--cfg=preview"]\ntarget.'cfg(all())'.rustflags = ["--cfg=other"]`),
  },
  'a pattern of members that matches a stray folder': {
    'Cargo.toml': '[workspace]\nresolver = "2"\nmembers = ["crates/*"]',
    'crates/notes/a.txt': '',
    'crates/README': '',
    ...pkg('crates/a', '', ''),
  },
  'an empty manifest fails': { 'Cargo.toml': '', 'src/lib.rs': '' },
  "a member's empty manifest fails": { ...WITH_TOOL, 'tool/Cargo.toml': '' },
  'a broken config.toml fails': { ...pkg('.', '', ''), ...config('[') },
};

for (const [name, files] of Object.entries(FOLDERS))
  withCargo(name, () => expectAgreement(scratchFolder(files)), 120_000);

withCargo(
  '`--workspace` takes every member',
  () => expectAgreement(scratchFolder(WITH_TOOL), ['--workspace']),
  120_000,
);

test('a missing member is named, and the others are checked', () => {
  const cwd = scratchFolder({ 'Cargo.toml': '[workspace]\nmembers = ["app", "gone"]', ...pkg('app', '', MISSING) });
  const { status, stderr } = matchscope(['check', '.'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/the member `gone` does not exist[^]*E0004/);
});

test('a file under a broken manifest is read by itself, with a warning', () => {
  const cwd = scratchFolder({ 'Cargo.toml': '[package', 'src/lib.rs': MISSING });
  const { status, stderr } = matchscope(['check', 'src/lib.rs'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^warning: .*Cargo\.toml:1:\d+: invalid TOML.*read by itself[^]*E0004/);
});

test('a study keeps the levels of [lints]', async () => {
  const folder = scratchFolder(pkg('.', '[lints.rust]\nunreachable_patterns = "deny"', UNREACHABLE));
  const located = await locate(folder);
  const { source } = selfContained(studyOf(located.source), located.disk);
  const cwd = scratchFolder({ 'a.matchscope': printStudy(studyOf(source)) });
  expect(matchscope(['check', 'a.matchscope'], { cwd }).stderr).toMatch(/^error: unreachable pattern/);
});

test('one unreadable module does not stop the rest', () => {
  const cwd = scratchFolder({ ...pkg('.', '', 'mod a; mod b;'), 'src/a.rs': '\x01\x02\x03\x04', 'src/b.rs': MISSING });
  const { status, stderr } = matchscope(['check', '.'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/src\/a\.rs is a binary file[^]*E0004/);
  expect(stderr).not.toContain('E0583');
});
