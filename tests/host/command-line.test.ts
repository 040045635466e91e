import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, existsSync, openSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { JsonDiagnostic } from '../../engine/checks/diagnostics/json';
import { printStudy } from '../../main/services/store/study-file';
import { version } from '../../package.json';
import { HARD_INPUTS } from '../bench/hard-inputs';
import { builtCli, matchscope, scratchFolder } from '../support/cli';
import { testNeeding } from '../support/tools';
import { EXHAUSTIVE, LACKS_NONE, PACKAGE, PACKAGE_ERROR, snippet } from './samples';

const inFolder = (files: Parameters<typeof scratchFolder>[0], ...args: string[]) =>
  matchscope(args, { cwd: scratchFolder(files) });

const diagnostics = (stream: string): JsonDiagnostic[] =>
  stream
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('check', () => {
  test('is silent, with status 0, where all is well', () => {
    expect(inFolder({ 'a.rs': EXHAUSTIVE }, 'check', 'a.rs')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(inFolder({ 'a.rs': '' }, 'check', 'a.rs')).toMatchObject({ status: 0, stderr: '' });
  });

  test('writes an error to standard error, with status 1', () => {
    const { status, stdout, stderr } = matchscope(['check', '-'], { input: LACKS_NONE });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('error[E0004]: non-exhaustive patterns: `None` not covered\n --> <anon>:2:11\n');
    expect(stderr).toMatch(/aborting due to 1 previous error\n$/);
  });

  testNeeding('rustc')("gives rustc's span, byte for byte, after a byte-order mark, CRLF and emoji", () => {
    const cwd = scratchFolder({
      'a.rs': `\ufeff// é\n${LACKS_NONE.replace('match', '/* 🦀 */ match')}`.replaceAll('\n', '\r\n'),
    });
    const args = ['--error-format=json', '--edition', '2021', 'a.rs'];
    const rustc = spawnSync('rustc', ['--crate-type=lib', '--emit=metadata', ...args], { cwd, encoding: 'utf8' });
    const [theirs] = diagnostics(rustc.stderr);
    const [ours] = diagnostics(matchscope(['check', ...args], { cwd }).stderr);
    expect(Object.keys(ours!)).toEqual(Object.keys(theirs!));
    expect(ours!.spans[0]).toEqual(theirs!.spans[0]);
    expect(ours!.rendered).toContain(theirs!.message);
  });

  test('names the call of the macro that wrote a pattern', () => {
    const input = 'macro_rules! m { () => { let Some(_) = Some(1); } }\nfn f() {\n    m!();\n}\n';
    const [first] = diagnostics(matchscope(['check', '-', '--error-format', 'json'], { input }).stderr);
    expect(first!.spans[0]).toMatchObject({
      line_start: 1,
      expansion: { macro_decl_name: 'm!', span: { line_start: 3 } },
    });
  });

  test.each(['app', 'app/Cargo.toml', 'app/src/lib.rs', 'app/src/paint.rs'])('reads %s as Cargo would', (target) => {
    expect(inFolder(PACKAGE, 'check', target).stderr).toContain(`${PACKAGE_ERROR}\n --> app/src/paint.rs:2:11`);
  });

  test("reads a crate's root as rustc would, once it is given the edition", () => {
    const args = ['check', 'app/src/lib.rs', '--edition=2021', '--extern', 'sides=sides/src/lib.rs'];
    expect(inFolder(PACKAGE, ...args).status).toBe(0);
    expect(inFolder(PACKAGE, ...args, '--cfg', 'feature="dim"').stderr).toContain(PACKAGE_ERROR);
  });

  test('follows the rule set, whether an option or a study names it', () => {
    const text = 'pub enum Void {}\npub fn f(r: Result<u8, Void>) { let Ok(_) = r; }';
    const study = printStudy({
      source: { ...snippet(text), rules: 'pre-1.82' },
      diagram: 'witness',
      options: {},
      step: 0,
    });
    const files = { 'a.rs': text, 'a.matchscope': study };
    expect(inFolder(files, 'check', 'a.rs').status).toBe(0);
    expect(inFolder(files, 'check', 'a.rs', '--rules=pre-1.82').status).toBe(1);
    expect(inFolder(files, 'check', 'a.matchscope').status).toBe(1);
  });

  test('names a limit that is passed, with status 2, and still checks the rest', () => {
    const input = `fn deep() { let _ = ${'('.repeat(5000)}1${')'.repeat(5000)}; }\n${LACKS_NONE}`;
    const { status, stderr } = matchscope(['check', '-'], { input });
    expect(status).toBe(2);
    expect(stderr).toContain('limit on nesting');
    expect(stderr).toContain('`None` not covered');
  });

  test('has the stack for a match of thousands of columns', () => {
    const input = `pub fn f(bytes: &[u8]) { match bytes { b"${'a'.repeat(6000)}" => {} } }`;
    expect(matchscope(['check', '-'], { input })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('E0004'),
    });
  });

  test('ends quietly when its reader goes away', async () => {
    const many = Array.from({ length: 2000 }, (_, index) => LACKS_NONE.replace('fn f', `fn f${index}`)).join('');
    const child = spawn(process.execPath, [builtCli(), 'check', 'a.rs'], { cwd: scratchFolder({ 'a.rs': many }) });
    child.stderr.once('data', () => child.stderr.destroy());
    expect(await once(child, 'exit')).toEqual([1, null]);
  });

  test('names a path that leads through a file, and a command that is misspelt', () => {
    expect(inFolder({ 'a.rs': '' }, 'check', 'a.rs/b.rs').stderr).toBe('error: a.rs/b.rs does not exist\n');
    expect(inFolder({ 'a.rs': '' }, 'chek', 'a.rs').stderr).toContain('`chek` is neither a command');
  });

  test.skipIf(!existsSync('/dev/full'))('says so when its output meets a full disk', () => {
    const full = openSync('/dev/full', 'w');
    onTestFinished(() => closeSync(full));
    expect(matchscope(['sites', '-'], { input: LACKS_NONE, stdio: ['pipe', full, 'pipe'] })).toMatchObject({
      status: 2,
      stderr: 'error: the output cannot be written: the disk is full\n',
    });
    expect(matchscope(['check', '-'], { input: LACKS_NONE, stdio: ['pipe', 'pipe', full] }).status).toBe(2);
  });

  test('uses colour only when asked to, and never under NO_COLOR', () => {
    const coloured = (env: object) =>
      matchscope(['check', '-'], { input: LACKS_NONE, env: { ...env } }).stderr.includes('\x1b[');
    expect([{}, { CLICOLOR_FORCE: '1' }, { CLICOLOR_FORCE: '1', NO_COLOR: '1' }].map(coloured)).toEqual([
      false,
      true,
      false,
    ]);
  });

  test.each([
    ['the build', undefined],
    ['a small check', LACKS_NONE],
    ['a large check', `${LACKS_NONE}\n// ${'long '.repeat(10_000)}`],
  ])('accepts the code cache that %s left', (_, input) => {
    const copy = scratchFolder();
    cpSync(path.dirname(builtCli()), copy, { recursive: true });
    const cache = path.join(copy, 'cache');
    const check = (source: string) =>
      spawnSync(process.execPath, [path.join(copy, 'matchscope.cjs'), 'check', '-'], { input: source });
    if (input) {
      rmSync(cache, { recursive: true });
      check(input);
    }
    // A cache that is refused is replaced by a new file.
    const files = () => readdirSync(cache).map((name) => statSync(path.join(cache, name)).ino);
    const before = files();
    check(LACKS_NONE);
    expect(readdirSync(cache)).toContainEqual(expect.stringMatching(/^program-/));
    expect(files()).toEqual(before);
  });

  test('leaves the usual code cache alone when Node has other flags', () => {
    const copy = scratchFolder();
    cpSync(path.dirname(builtCli()), copy, { recursive: true });
    const usual = readdirSync(path.join(copy, 'cache')).find((name) => /^program-.*(?<!\.other)$/.test(name))!;
    const identity = () => statSync(path.join(copy, 'cache', usual)).ino;
    const before = identity();
    const command = ['--max-old-space-size=777', path.join(copy, 'matchscope.cjs'), 'check', '-'];
    expect(spawnSync(process.execPath, command, { input: LACKS_NONE }).status).toBe(1);
    expect(identity()).toBe(before);
    expect(existsSync(path.join(copy, 'cache', `${usual}.other`))).toBe(true);
  });

  test('gives the same with a code cache that is damaged or cannot be written', () => {
    const copy = scratchFolder();
    cpSync(path.dirname(builtCli()), copy, { recursive: true });
    const check = () =>
      spawnSync(process.execPath, [path.join(copy, 'matchscope.cjs'), 'check', '-'], { input: LACKS_NONE });
    const expected = { status: 1, stderr: check().stderr };
    const cache = path.join(copy, 'cache');
    for (const name of readdirSync(cache)) writeFileSync(path.join(cache, name), 'not a cache');
    expect(check()).toMatchObject(expected);
    rmSync(cache, { recursive: true });
    writeFileSync(cache, 'a file where the folder should be');
    expect(check()).toMatchObject(expected);
  });
});

test('sites lists each site with its type and status', () => {
  const { stdout } = inFolder({ 'a.rs': EXHAUSTIVE }, 'sites', 'a.rs', '--json');
  expect(JSON.parse(stdout)).toEqual([
    { file: 'a.rs', line: 1, column: 10, kind: 'parameter', type: 'bool', status: 'checked', reason: null },
    { file: 'a.rs', line: 2, column: 5, kind: 'match', type: 'bool', status: 'checked', reason: null },
  ]);
  expect(inFolder({ 'a.rs': EXHAUSTIVE }, 'sites', 'a.rs').stdout).toMatch(/^a\.rs:2:5 +match +checked +bool$/m);
});

test.each([
  ['a.rs', 'match level'],
  ['a.rs:2', 'match flag'],
  ['a.rs:4', 'match flag'],
  ['a.rs:8:11', 'match level'],
])('explain %s tells the steps of `%s`', (place, title) => {
  const { stdout } = inFolder({ 'a.rs': EXHAUSTIVE + LACKS_NONE.replace('fn f', 'fn g') }, 'explain', place);
  expect(stdout.startsWith(title)).toBe(true);
  expect(stdout).toMatch(/^ *2\. /m);
});

test.each([
  ['check', 'expected TARGET'],
  ['check a.rs b.rs', 'unexpected argument `b.rs`'],
  ['check a.rs --colour', 'unknown option `--colour`'],
  ['check a.rs --edition', '`--edition` needs a YEAR'],
  ['check a.rs --edition=2020', 'must be one of 2015, 2018, 2021, 2024'],
  ['check a.rs --extern other', 'takes NAME=FILE.rs'],
  ['check a.rs --extern other=absent.rs', 'absent.rs does not exist'],
  ['check absent.rs', 'absent.rs does not exist'],
  ['check binary.rs', 'binary.rs is a binary file'],
  ['check .', 'has no Cargo.toml'],
  ['check bad.matchscope', 'bad.matchscope is not a study'],
  ['explain a.rs:99', 'no pattern on line 99 of a.rs; the nearest is on line 2'],
  ['chekc', '`chekc` is neither a command nor a file'],
])('`matchscope %s` ends with status 2 and says why', (line, cause) => {
  const files = { 'a.rs': EXHAUSTIVE, 'binary.rs': Buffer.from([0x7f, 0, 1, 2, 0xff, 0, 0, 3]), 'bad.matchscope': '{' };
  const { status, stderr } = inFolder(files, ...line.split(' '));
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain('bug');
});

test('--help shows examples, and --version the version', () => {
  expect(matchscope(['--help']).stdout).toMatch(/Examples:[^]*matchscope check [^]*Exit status:/);
  expect(matchscope(['sites', '--help']).stdout).toMatch(/--json[^]*--edition YEAR[^]*Examples:/);
  expect(matchscope(['--version'])).toMatchObject({ status: 0, stdout: `matchscope ${version}\n` });
});

test('explain gives the verdict and the steps before it tries a fix', () => {
  const { stdout } = inFolder({ 'a.rs': LACKS_NONE }, 'explain', 'a.rs');
  expect(stdout).toMatch(
    /error\[E0004\][^]*\n *1\. [^]*\nFixes: One case is not handled\n {2}help: Add the missing arm\n/,
  );
  expect(stdout.match(/Add the missing arm/g)).toHaveLength(1);
});

test('explain says so where there was no time to try a fix', () => {
  const { stdout } = inFolder({ 'a.rs': HARD_INPUTS['runaway-macros'](2) }, 'explain', 'a.rs:3');
  expect(stdout).toMatch(/\nFixes: One case is not handled\n {2}No fix was tried/);
  expect(stdout).not.toContain('help: Add');
});
