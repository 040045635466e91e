import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../base/find-program';
import { UserError } from '../base/user-error';

const TIMEOUT_SECONDS = 25;

/** A desktop launcher's PATH often lacks rustup's folder. */
export function findTool(name: 'rustc' | 'cargo'): string | undefined {
  return findProgram(name) ?? findProgram(name, [join(homedir(), '.cargo/bin')]);
}

export function findRustc(): string | undefined {
  return findTool('rustc');
}

/** Runs rustc with no shell. That it rejects the code is no failure. `unlocked` lets a stable one act as nightly. */
export function runRustc(
  args: readonly string[],
  cwd: string,
  unlocked = false,
): Promise<{ stdout: string; stderr: string }> {
  const rustc = findRustc();
  if (!rustc) throw new UserError('There is no rustc on the PATH.');
  const env = { ...process.env, RUSTC_BOOTSTRAP: unlocked ? '1' : undefined, RUSTUP_AUTO_INSTALL: '0' };
  const options = { cwd, env, timeout: TIMEOUT_SECONDS * 1000, killSignal: 'SIGKILL', maxBuffer: 1 << 27 } as const;
  return new Promise((resolve, reject) => {
    execFile(rustc, args, { ...options, windowsHide: true }, (error, stdout, stderr) => {
      if (!error || (error.code === 1 && stderr.startsWith('{'))) return resolve({ stdout, stderr });
      const why = error.killed
        ? `gave no answer in ${TIMEOUT_SECONDS} seconds`
        : `failed: ${stderr.slice(0, 300) || error.message}`;
      reject(new UserError(`rustc ${why}`));
    });
  });
}
