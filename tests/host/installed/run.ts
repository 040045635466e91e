import { execFile, type ExecFileOptions } from 'node:child_process';

/** Runs a program that must succeed, and gives its standard output. */
export function run(program: string, args: readonly string[], options: ExecFileOptions): Promise<string> {
  // On Windows npm is a script, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  return new Promise((resolve, reject) => {
    execFile(program, args, { shell, maxBuffer: 1 << 26, ...options, encoding: 'utf8' }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}
