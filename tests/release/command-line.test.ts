/** What a script written against the release's commands could rely on. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { stop, waitForOutput } from '../support/app';
import { builtCli, matchscope, scratchFolder } from '../support/cli';
import { callerOf, FIXTURES, meant } from './host';

const PLAIN = { ...process.env, NO_COLOR: undefined, CLICOLOR_FORCE: undefined, FORCE_COLOR: undefined };
const LACKS_FALSE = 'fn f(x: bool) { match x { true => {} } }';
const RUST_FLAGS = '--edition --rules --cfg --extern';

/** `line` is split at its spaces. */
const run = (line: string, input = '', env = {}) =>
  matchscope(line.split(' '), { cwd: FIXTURES, input, env: { ...PLAIN, ...env } });

const objectsIn = (lines: string): unknown[] =>
  lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('help', () => {
  test('names each command, and `--version` the version', () => {
    for (const flag of ['-h', '--help']) {
      const { status, stdout } = run(flag);
      expect(status).toBe(0);
      for (const command of ['check', 'sites', 'explain', 'export', 'lessons']) expect(stdout).toContain(command);
    }
    for (const flag of ['-V', '--version']) {
      expect(run(flag)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^matchscope \d+\.\d+\.\d+\S*\n$/) });
    }
  });

  test.each([
    ['check', `--error-format ${RUST_FLAGS}`],
    ['sites', `--json ${RUST_FLAGS}`],
    ['explain', `--diagram --why --value ${RUST_FLAGS}`],
    ['export', `--out --diagram --subtree --steps --theme ${RUST_FLAGS}`],
    ['lessons', '--json'],
  ])('lists the options of %s', (command, flags) => {
    const { status, stdout } = run(`${command} --help`);
    expect(status).toBe(0);
    expect(stdout.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(flags.split(' ')));
  });
});

describe('check', () => {
  test("writes rustc's words to standard error", () => {
    const { status, stdout, stderr } = run('check - --error-format human', LACKS_FALSE);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('error[E0004]: non-exhaustive patterns: `false` not covered\n --> <anon>:1:23\n');
  });

  test("writes rustc's JSON, one object a line, ending with the count", () => {
    const { status, stdout, stderr } = run('check rust/snippet.rs --error-format=json');
    expect([status, stdout]).toEqual([1, '']);
    expect(objectsIn(stderr)).toMatchObject(meant('check'));
    for (const each of objectsIn(stderr)) {
      expect(each).toMatchObject({ children: expect.any(Array), rendered: expect.stringMatching(/^(error|warning)/) });
    }
  });

  test.each([
    ['rust/shop', 'price.rs:6:11'],
    ['rust/shop/Cargo.toml', 'price.rs:6:11'],
    ['rust/shop/src/price.rs', 'price.rs:6:11'],
    ['studies/crate.matchscope', 'price.rs:6:11'],
    ['my-course/02-directives/other.rs', 'other.rs:6:11'],
  ])('reads the target %s', (target, place) => {
    expect(run(`check ${target}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(place) });
  });

  test("follows `mod` files, and reads a package's tests with the package", () => {
    const cwd = scratchFolder({
      'lone/root.rs': 'mod part;',
      'lone/part.rs': LACKS_FALSE,
      'p/Cargo.toml': '[package]\nname = "p"\nversion = "0.1.0"\nedition = "2021"\n',
      'p/src/lib.rs': 'pub enum E { A, B }',
      'p/tests/t.rs': 'fn f(e: p::E) { match e { p::E::A => {} } }',
    });
    expect(matchscope(['check', 'lone/root.rs'], { cwd }).stderr).toContain('part.rs:1:23');
    expect(matchscope(['check', 'p/tests/t.rs'], { cwd }).stderr).toContain('`E::B` not covered');
  });

  const EXPLICIT_REF = 'fn f(x: &(u8,)) { let (ref _n,) = x; }';
  const POINTER = 'enum V {} unsafe fn f(p: *const Result<u8, V>) { match *p { Ok(_) => {} } }';
  const REFERENCE = 'enum V {} fn f(r: &Result<u8, V>) { match r { Ok(_) => {} } }';
  const GATED = `#[cfg(all(test, feature = "std"))] ${LACKS_FALSE}`;

  test.each([
    [0, '-', 'fn f(x: bool) { match x { _ => {} true => {} } }'],
    [0, '-', 'fn f() { match other::load() { Some(true) => {} } }'],
    [0, '-', EXPLICIT_REF],
    [0, '- --edition 2015', 'fn f(async: u8) {}'],
    [1, '- --edition 2018', 'fn f(async: u8) {}'],
    [1, '- --edition=2024', EXPLICIT_REF],
    [1, '-', `//@ edition: 2024\n${EXPLICIT_REF}`],
    [0, 'my-course/02-directives/void.rs', ''],
    [1, 'my-course/02-directives/void.rs --rules pre-1.82', ''],
    [1, '- --rules stable', REFERENCE],
    [0, '- --rules auto-never', REFERENCE],
    [0, '- --rules exhaustive-patterns', POINTER],
    [0, '- --cfg test', GATED],
    [1, '- --cfg test --cfg feature="std"', GATED],
    [1, '- --extern up=rust/shapes/src/lib.rs', 'fn f(s: up::Shape) { match s { up::Shape::Round => {} } }'],
    [2, 'absent.rs', ''],
    [2, '- --no-such-option', ''],
    [2, '- --edition 1999', ''],
  ])('gives status %i for `%s` %s', (status, line, input) => {
    expect(run(`check ${line}`, input).status).toBe(status);
  });

  test('gives status 2 past a limit, and without a target', () => {
    expect(run('check -', `fn f() { let ${'('.repeat(20_000)}x${')'.repeat(20_000)} = 1; }`).status).toBe(2);
    expect(run('check').status).toBe(2);
  });

  test('colours a pipe only where it is told to', () => {
    const isColoured = (env: object) => run('check -', LACKS_FALSE, env).stderr.includes('\u001b[');
    expect([{}, { CLICOLOR_FORCE: '1' }, { NO_COLOR: '1' }].map(isColoured)).toEqual([false, true, false]);
  });
});

describe('sites', () => {
  test('lists every kind of site, as JSON or as a line each', () => {
    const was = meant<object[]>('sites');
    const { status, stdout } = run('sites - --edition 2024 --json', readFileSync(`${FIXTURES}/rust/kinds.rs`, 'utf8'));
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject(was);
    expect(run('sites rust/kinds.rs --edition 2024').stdout.match(/kinds\.rs:\d+:\d+/g)).toHaveLength(was.length);
  });

  test('says why a site is not checked', () => {
    const source = 'fn f() { match other::a() { Some(_) => {} None => {} } match other::b() { other::X => {} } }';
    expect(JSON.parse(run('sites - --json', source).stdout)).toMatchObject([
      { status: 'assumed', reason: expect.any(String) },
      { status: 'unchecked', reason: expect.any(String) },
    ]);
  });

  test('takes a closed pipe as no error', async () => {
    const child = spawn(process.execPath, [builtCli(), 'sites', 'rust/kinds.rs', '--edition=2024'], { cwd: FIXTURES });
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

describe('explain', () => {
  test.each([
    ['', '9:5', 1],
    [':21', '21:5', 0],
    [':23', '21:5', 0],
    [':8:19', '8:19', 0],
  ])('picks the site of FILE%s, and gives its status', (place, picked, status) => {
    const found = run(`explain rust/snippet.rs${place}`);
    expect(found.status).toBe(status);
    expect(found.stdout.split('\n')[0]).toContain(`snippet.rs:${picked}`);
  });

  test('numbers the steps, and narrows them by `--why` and `--value`', () => {
    const count = (flags: string) => run(`explain rust/snippet.rs ${flags}`).stdout.match(/^ *\d+\. /gm)!.length;
    expect(count('--diagram specialization --why')).toBeLessThan(count('--diagram specialization'));
    expect(count('--value (Some(false),12)')).toBeLessThan(count('--diagram decision'));
    expect(run('explain rust/snippet.rs --diagram coverage --value (None,77)').stdout).toContain('77');
    expect(run('explain rust/snippet.rs --diagram no-such').status).toBe(2);
  });
});

describe('lessons', () => {
  test('lists the course', () => {
    const ids = new Set(Object.keys(meant('course')).map((key) => key.split('/')[0]));
    const listed = JSON.parse(run('lessons list --json').stdout) as { id: string }[];
    expect(listed.map(({ id }) => id)).toEqual(expect.arrayContaining([...ids]));
    expect(run('lessons list my-course')).toMatchObject({ status: 0, stdout: expect.stringContaining('my-kinds') });
    expect(JSON.parse(run('lessons list my-course --json').stdout)).toMatchObject([
      { id: 'my-kinds', title: 'Every kind of exercise', chapter: 'algorithm', minutes: 5, rust: '1.95', exercises: 8 },
      { id: 'my-directives', rust: '1.95 nightly', exercises: 0 },
    ]);
  });

  test('gives status 1 for a broken lesson, with its file and line', () => {
    const cwd = scratchFolder({ 'one/lesson.md': '---\nformat: 1\n---\n' });
    for (const action of ['list', 'verify']) {
      const found = matchscope(['lessons', action, 'one'], { cwd });
      expect(found).toMatchObject({ status: 1, stderr: expect.stringMatching(/lesson\.md:\d+/) });
    }
  });
});

test('`--browser --port` serves a TARGET, which an option for reading Rust makes a study', async () => {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const args = [builtCli(), '--browser', '--port', String(port), 'rust/snippet.rs', '--rules', 'pre-1.82'];
  const child = spawn(process.execPath, args, { cwd: FIXTURES, env: { ...PLAIN, MATCHSCOPE_HOME: scratchFolder() } });
  onTestFinished(() => stop(child));
  const url = await waitForOutput(child, /http:\S+/);
  expect(new URL(url).host).toBe(`127.0.0.1:${port}`);
  const opened = { kind: 'study', study: { source: { file: 'snippet.rs', rules: 'pre-1.82' } } };
  expect(await callerOf(url)('startup')).toMatchObject({ opened });
});
