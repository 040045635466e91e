/** Has Cargo check an opened folder in place. Unlike all else here this runs the crate's code, so the user is asked first. */
import { execFile } from 'node:child_process';
import { UserError } from '../base/user-error';
import type { Shell } from '../base/shell';
import { findTool } from './run-rustc';

const TIMEOUT_MINUTES = 10;

export interface CargoRun {
  readonly version: string;
  /** One JSON object a line. */
  readonly messages: string;
  /** Cargo's own reason, where it failed. */
  readonly failure: string | undefined;
}

export async function agreesToCargo(
  shell: Shell,
  folder: string,
  words: readonly string[],
  agreed: string | undefined,
): Promise<boolean> {
  const command = ['cargo', ...words].join(' ');
  const text = [
    `This runs "${command}" in ${folder}, as you would in a terminal.`,
    'Cargo runs the build scripts and procedural macros of the crate and its dependencies, which can do anything that you can.',
    'It downloads nothing, and it writes Cargo.lock and the target folder. Go on only if you trust this code.',
  ].join(' ');
  const choices = [{ label: 'Run cargo check', agreed: `${command} in ${folder}` }];
  return (await shell.confirm({ title: "Let Cargo run this crate's code?", text, choices }, agreed)) !== undefined;
}

export async function runCargo(folder: string, words: readonly string[], signal: AbortSignal): Promise<CargoRun> {
  const cargo = findTool('cargo');
  if (!cargo) throw new UserError('There is no cargo on the PATH.');
  const env = { ...process.env, RUSTUP_AUTO_INSTALL: '0', CARGO_TERM_COLOR: 'never' };
  const options = {
    cwd: folder,
    env,
    signal,
    timeout: TIMEOUT_MINUTES * 60_000,
    maxBuffer: 1 << 27,
    windowsHide: true,
  };
  const run = (args: readonly string[]): Promise<Omit<CargoRun, 'version'>> =>
    new Promise((resolve, reject) => {
      execFile(cargo, args, options, (error, messages, stderr) => {
        if (error?.killed) return reject(new UserError(`Cargo gave no answer in ${TIMEOUT_MINUTES} minutes.`));
        const said = stderr.slice(Math.max(0, stderr.search(/^error/m))).trim();
        resolve({ messages, failure: error ? said.slice(0, 600) || error.message : undefined });
      });
    });
  const version = (await run(['--version'])).messages.trim();
  return { version, ...(await run([...words, '--message-format=json'])) };
}
