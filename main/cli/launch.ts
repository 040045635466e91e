#!/usr/bin/env node
import { join } from 'node:path';
import { CachingLoader } from './code-cache';
import type * as program from './program';

const loader = new CachingLoader(__dirname, require);
const { run } = loader.load(join(__dirname, 'program.cjs')) as typeof program;
const words = process.argv.slice(2);

void run(words).then((status) => {
  process.exitCode = status;
  // Only `check` is run often enough to matter, and a cache that another command filled would lack its functions.
  if (words[0] === 'check' && status !== 2) loader.saveCaches();
});
