import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = path.resolve(import.meta.dirname, '../..');

/** The path of the built `matchscope`. */
export function builtCli(): string {
  const file = path.join(ROOT, 'dist/cli/matchscope.cjs');
  if (!existsSync(file)) throw new Error('This test runs the built app: run `npm run build` first.');
  return file;
}

/** Runs the built `matchscope` to its end. */
export function matchscope(args: readonly string[], options: SpawnSyncOptions = {}) {
  return spawnSync(process.execPath, [builtCli(), ...args], { maxBuffer: 1 << 28, ...options, encoding: 'utf8' });
}

/** A new folder that holds these files, and is removed when the test ends. */
export function scratchFolder(files: Readonly<Record<string, string | Uint8Array>> = {}): string {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'matchscope-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}
