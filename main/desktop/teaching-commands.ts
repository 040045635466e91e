/** A teacher who has only the packaged app can give it the commands `site` and `lessons`, which open no window. */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { app } from 'electron';
import { PACKAGE_ROOT } from '../services/base/locations';
import { reasonOf } from '../services/base/user-error';

const CLI_BUNDLE = join(PACKAGE_ROOT, 'dist/cli');

/** Whether the words are such a command. The app then ends when it does. */
export function startTeachingCommand(argv: readonly string[]): boolean {
  // An AppImage's launcher may add this switch of Chromium's.
  const words = argv.slice(1).filter((word) => word !== '--no-sandbox');
  if (!app.isPackaged || !['site', 'lessons'].includes(words[0] ?? '')) return false;
  app.disableHardwareAcceleration();
  run(words).then(
    (status) => app.exit(status),
    (error: unknown) => (console.error(reasonOf(error)), app.exit(2)),
  );
  return true;
}

/** In this process, since the packaged Electron cannot be started as Node. */
async function run(words: readonly string[]): Promise<number> {
  const name = readdirSync(CLI_BUNDLE).find((each) => each.startsWith('program-')) ?? 'program.cjs';
  const program = createRequire(__filename)(join(CLI_BUNDLE, name)) as { run: typeof run };
  return program.run(words);
}
