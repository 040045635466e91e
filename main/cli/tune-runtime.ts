import { setFlagsFromString } from 'node:v8';

/**
 * V8 is tuned for programs that run long. A check is mostly over before optimized code has repaid its compiling,
 * and nearly all that it allocates stays alive, so collecting a small nursery frees little.
 * Call this before loading anything: a code cache is valid only under the flags that it was made with.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--semi-space-growth-factor=32');
  // Later versions have other ways to count, and complain of this flag.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1500000');
}
