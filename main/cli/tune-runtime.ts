import type * as v8 from 'node:v8';

/** Below this much source, loading `node:v8` costs more than its flags save. */
const FEWEST_CHARACTERS = 4_000;

/** Each flag as we set it, and V8's own. Later versions have a quicker compiler, and complain of these flags. */
const FLAGS = [
  ['--interrupt-budget=300000', '--interrupt-budget=67584'],
  ['--ticks-before-optimization=1', '--ticks-before-optimization=3'],
  ['--no-turbo-inlining', '--turbo-inlining'],
] as const;

let charactersRead = 0;

/** V8 is tuned for programs that run long. A check is mostly over before thorough optimizing has repaid itself. */
export function tuneForSource(text: string): void {
  const wasTuned = charactersRead >= FEWEST_CHARACTERS;
  charactersRead += text.length;
  if (!wasTuned && charactersRead >= FEWEST_CHARACTERS) setFlags(0);
}

/** A code cache is valid only under the flags that it was made with, and is loaded before any is set. */
export function undoTuning(): void {
  if (charactersRead >= FEWEST_CHARACTERS) setFlags(1);
  charactersRead = 0;
}

function setFlags(which: 0 | 1): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it must load late, and at once
  const { setFlagsFromString } = require('node:v8') as typeof v8;
  for (const settings of FLAGS) setFlagsFromString(settings[which]);
}
