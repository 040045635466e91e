import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';

/** The folder that holds `dist/` and `lessons/`. This file lies below it, as source and when bundled. */
export const PACKAGE_ROOT = packageAround(__dirname);

function packageAround(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageAround(dirname(folder));
}

export const APP_BUNDLE = join(PACKAGE_ROOT, 'dist/app');
export const EXPORT_WORKER = join(PACKAGE_ROOT, 'dist/export/worker.cjs');
export const PAGE_BUNDLE = join(PACKAGE_ROOT, 'dist/page');
export const PRELOAD_SCRIPT = join(PACKAGE_ROOT, 'dist/preload/preload.cjs');

/** The folder of the user's data. */
export function homeFolder(): string {
  return resolve(process.env.MATCHSCOPE_HOME || envPaths('matchscope', { suffix: '' }).data);
}
