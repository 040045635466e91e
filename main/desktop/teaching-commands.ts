import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../services/base/locations';

/** A teacher who has only the packaged app can give it these, which open no window. */
const COMMANDS = ['site', 'lessons'];

/** Gives the exit status, or undefined where the words are no such command. */
export function runTeachingCommand(words: readonly string[]): number | undefined {
  if (!COMMANDS.includes(words[0] ?? '')) return undefined;
  const program = join(PACKAGE_ROOT, 'dist/cli/matchscope.cjs');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return spawnSync(process.execPath, [program, ...words], { env, stdio: 'inherit' }).status ?? 2;
}
