/** `npm run build` writes all of `dist/`; `npm run build -- app page` only the parts named. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { build } from 'vite';
import {
  appBundle,
  cliBundle,
  engineBundle,
  exportBundle,
  pageBundle,
  preloadBundle,
  ROOT,
  siteBundles,
} from './bundles';
import { writeNotices } from './notices';

const PARTS: Record<string, () => Promise<unknown>> = {
  async cli() {
    await build(cliBundle());
    spawnSync(process.execPath, [...process.execArgv, path.join(ROOT, 'build/warm-up.ts')], { timeout: 20_000 });
  },
  app: () => Promise.all([build(appBundle()), build(preloadBundle())]),
  export: () => build(exportBundle()),
  page: () => build(pageBundle()),
  site: () => Promise.all(siteBundles().map((config) => build(config))),
  async engine() {
    await build(engineBundle());
    (await import('./declarations')).writeDeclarations();
  },
};

try {
  const named = process.argv.slice(2);
  for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
    const buildPart = PARTS[name];
    if (!buildPart) throw new Error(`There is no part "${name}". The parts are ${Object.keys(PARTS).join(', ')}.`);
    await buildPart();
  }
  writeNotices();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
