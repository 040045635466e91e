/** Asks rustc about many small crates in one run. */
import { spawnSync } from 'node:child_process';
import { scratchFolder } from '../support/cli';

/** Those of the crates that rustc rejects, with its words. Each is a module on a line of its own. */
export function rejected(crates: readonly string[], edition: number): Map<string, string> {
  const lines = crates.map(
    (text, at) => `pub mod m${at} { ${text.replace(/#!\[.*\]|\/\/.*/g, '').replaceAll('\n', ' ')} }`,
  );
  // The short form places an error inside a macro of std at the macro's call.
  const flags = ['--crate-type=lib', '--emit=metadata', '--error-format=short', `--edition=${edition}`, '-Awarnings'];
  const { stderr, status } = spawnSync('rustc', [...flags, '--out-dir', scratchFolder(), '-'], {
    input: `#![feature(never_patterns)] ${lines.join('\n')}`,
    env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const errors = [...stderr.matchAll(/^<anon>:(\d+):\d+: (error.*)/gm)];
  if (status !== 0 && errors.length === 0) throw new Error(`rustc failed: ${stderr.slice(0, 2000)}`);
  return new Map(errors.map(([, line, text]) => [crates[Number(line) - 1]!, text!]));
}

/** An error of an early stage hides those of the later ones, so the rest are compiled again. */
export function compiling(crates: readonly string[], edition: number): readonly string[] {
  const faults = rejected(crates, edition);
  const rest = crates.filter((each) => !faults.has(each));
  return rest.length === crates.length ? crates : compiling(rest, edition);
}
