/**
 * V8 is tuned for programs that run long, and a check is mostly over before compiling has repaid itself. These flags
 * suit the V8 of Node 20 alone: later versions have a quicker compiler, and other flags.
 */
import type * as v8 from 'node:v8';

/** Each flag as we set it, and V8's own. */
type Flags = readonly (readonly [ours: string, usual: string])[];

/** Compile each regular expression once, not twice. */
const ONCE = ['--no-regexp-tier-up', '--regexp-tier-up'] as const;
/** Little code runs often enough to be worth turning into machine code. */
const FOR_LITTLE: Flags = [ONCE, ['--no-sparkplug', '--sparkplug']];
/** Optimize soon, but lightly. */
const FOR_MUCH: Flags = [
  ONCE,
  ['--interrupt-budget=300000', '--interrupt-budget=67584'],
  ['--ticks-before-optimization=1', '--ticks-before-optimization=3'],
  ['--no-turbo-inlining', '--turbo-inlining'],
];
const MUCH_SOURCE = 4_000;

let charactersRead = 0;
let inForce: Flags = [];
let setFlag: typeof v8.setFlagsFromString | undefined;

export function tuneForSource(text: string): void {
  charactersRead += text.length;
  switchTo(charactersRead < MUCH_SOURCE ? FOR_LITTLE : FOR_MUCH);
}

/** A code cache is valid only under the flags that it was made with, and is loaded before any is set. */
export function undoTuning(): void {
  charactersRead = 0;
  switchTo([]);
}

function switchTo(flags: Flags): void {
  if (flags === inForce || !process.versions.v8.startsWith('11.3.')) return;
  setFlag ??= flagSetter();
  for (const [, usual] of inForce) setFlag?.(usual);
  for (const [ours] of flags) setFlag?.(ours);
  inForce = flags;
}

/** `node:v8` takes longer to load than the flags save on a small file. Node 20 still has the binding behind it. */
function flagSetter(): typeof v8.setFlagsFromString | undefined {
  const node = process as typeof process & { binding(name: 'v8'): Partial<typeof v8> };
  const { noDeprecation } = node;
  try {
    if (!noDeprecation) node.noDeprecation = true;
    return node.binding('v8').setFlagsFromString;
  } catch {
    // The permission model refuses it, which costs only time.
    return undefined;
  } finally {
    if (!noDeprecation) node.noDeprecation = false;
  }
}
