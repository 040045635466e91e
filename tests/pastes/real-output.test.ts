/** What the installed rustc and Cargo print is pasted, in each of their formats. */
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { placeIn, readOutput, rebuild, type CompilerMessage } from '../../engine/messages';
import { matchscope, scratchFolder } from '../support/cli';
import { hasRustc, testNeeding } from '../support/tools';
import { FAULTS } from './faults';

const MANIFEST = '[package]\nname = "app"\nedition = "2021"';
const QUIET = '#![allow(unused_variables, unused_assignments, dead_code, non_snake_case, dropping_copy_types)]\n';

function printed(program: 'rustc' | 'cargo', cwd: string, ...options: string[]): string {
  const words =
    program === 'cargo'
      ? ['check', '--offline']
      : ['--crate-type=lib', '--edition=2021', '--emit=metadata', 'src/lib.rs'];
  const { stdout, stderr } = spawnSync(program, [...words, ...options], { cwd, encoding: 'utf8' });
  return stderr + stdout;
}

function messageIn(text: string): CompilerMessage {
  const output = readOutput(text);
  if (output?.kind !== 'pattern') throw new Error(`No message about a pattern was read in:\n${text}`);
  return output.message;
}

const crateOf = (code: string): string => scratchFolder({ 'Cargo.toml': MANIFEST, 'src/lib.rs': QUIET + code });
const verdictsOn = (text: string): string[] =>
  analyzeSource(text, { edition: 2021 })
    .findings()
    .map(({ level, code }) => `${level} ${code}`);

for (const [kind, name, code] of FAULTS) {
  testNeeding('cargo', hasRustc())(
    `${kind}, ${name}: the message is found, rebuilt, and passed over beside its code`,
    () => {
      const folder = crateOf(code);
      const text = printed('rustc', folder);
      const message = messageIn(text);
      expect(message.code ?? kind).toBe(kind);
      expect(messageIn(printed('cargo', folder, '--color=always'))).toEqual(message);
      expect(placeIn(`\n\n${QUIET}${code}`, message, true)?.line).toBe(message.place!.line + 2);
      expect(verdictsOn(`${QUIET}${code}\n${text}`)).toEqual(verdictsOn(QUIET + code));

      const rebuilt = rebuild(message);
      expect(verdictsOn(rebuilt.text), `${text}\n${rebuilt.text}`).toContain(`note ${kind}`);
      expect(verdictsOn(rebuilt.text).filter((verdict) => !verdict.startsWith('note'))).toEqual([]);
      // rustc is the judge of the rebuilt code too.
      expect(printed('rustc', crateOf(rebuilt.text)), rebuilt.text).toContain(
        message.code ? `[${kind}]` : message.headline,
      );
    },
    60_000,
  );
}

const [, , MISSING = ''] = FAULTS[0] ?? [];

testNeeding('cargo', hasRustc())(
  'every format gives the same message',
  () => {
    const folder = crateOf(MISSING);
    const text = printed('rustc', folder);
    const json = printed('rustc', folder, '--error-format=json');
    const first = JSON.parse(json.split('\n')[0]!);
    const whole = [
      json,
      JSON.stringify(first, null, 2),
      printed('cargo', folder, '--message-format=json'),
      printed('cargo', folder, '--message-format=json-diagnostic-rendered-ansi'),
      printed('rustc', folder, '--color=always').replaceAll('\x1b', ''),
      text.replaceAll('\n', '\r\n'),
      text.replace(/^/gm, '> '),
      text.replace(/^/gm, '2025-01-02T03:04:05.1234567Z '),
      `Why do I get this?\n\n\`\`\`text\n$ cargo build\n${text}\`\`\`\nThanks`,
    ];
    for (const form of whole) expect(messageIn(form), form).toEqual(messageIn(text));
    const { code, headline, place } = messageIn(text);
    for (const form of [
      printed('cargo', folder, '--message-format=short'),
      JSON.stringify({ ...first, rendered: null }),
    ]) {
      expect(messageIn(form), form).toMatchObject({ code, headline, place });
      expect(verdictsOn(rebuild(messageIn(form)).text)).toEqual(['note E0004']);
    }
  },
  120_000,
);

testNeeding('cargo', hasRustc())(
  'piped into a command, it leads to the file where that is at hand, and else is rebuilt',
  () => {
    const cwd = crateOf(`pub fn other(b: bool) { match b { _ => {} true => {} } }\n${MISSING}`);
    const input = printed('cargo', cwd);
    const here = matchscope(['explain', '-'], { cwd: `${cwd}/src`, input });
    expect(here.stdout).toMatch(/^match light +lib\.rs:9:5/);
    expect(here.status).toBe(1);

    const away = matchscope(['check', '-'], { cwd: scratchFolder({ 'src/lib.rs': 'fn main() {}' }), input });
    expect(away.stderr).toMatch(
      /^note: the compiler reports "error\[E0004\].*rebuilt[^]*\/\/ Assumed: [^]*^note.*Light::Amber/m,
    );
    expect(away.stderr).not.toMatch(/^error/m);
    expect(away.status).toBe(1);
  },
  120_000,
);

testNeeding('cargo', hasRustc())(
  'output with nothing about a pattern is said to be so',
  () => {
    for (const code of ['', 'pub fn f(s: String) { drop(s); drop(s); }', 'pub fn f() -> u8 { "a" }']) {
      const cwd = crateOf(code);
      const { status, stderr } = matchscope(['check', '-'], { cwd, input: printed('cargo', cwd) });
      expect(stderr).toContain("nothing in the compiler's output is about a pattern");
      expect(status).toBe(2);
    }
  },
  120_000,
);
