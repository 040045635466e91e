/** Fills the command line's code cache, which holds just the functions that have run. Its output is of no interest. */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { CachingLoader } from '../main/cli/code-cache';
import type * as program from '../main/cli/program';

const near = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const folder = near('../dist/cli/');
const loader = new CachingLoader(folder, createRequire(folder));
const chunk = readdirSync(folder).find((name) => name.startsWith('program-'));

const { run } = loader.load(`${folder}${chunk}`) as typeof program;
// A function that was turned into machine code is marked so in the cache, and then every run pays for that at once.
setFlagsFromString('--no-sparkplug');
for (const format of ['human', 'json']) await run(['check', `--error-format=${format}`, near('warm-up.rs')]);
// A cache is valid only under the flags that it was saved with.
setFlagsFromString('--sparkplug');
loader.saveCaches();
