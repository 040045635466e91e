import { readSync } from 'node:fs';
import { codeOf, reasonOf, UserError } from '../services/base/user-error';
import { MOST_BYTES } from '../services/files/text-files';
import { pause } from './output';

let input: Uint8Array | undefined;

/** It can be read only once, so a thread that runs the command again is handed what was read. */
export async function standardInput(): Promise<Uint8Array> {
  return (input ??= ((await import('node:worker_threads')).workerData as Uint8Array | null) ?? readAll());
}

export function standardInputIfRead(): Uint8Array | undefined {
  return input;
}

/** It stops once the input is too large to be accepted, since some inputs never end. */
function readAll(): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (let size = 0; size <= MOST_BYTES;) {
    try {
      const count = readSync(0, buffer);
      if (count === 0) break;
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      size += count;
    } catch (error) {
      if (codeOf(error) === 'EOF') break;
      if (codeOf(error) !== 'EAGAIN') throw new UserError(`standard input cannot be read: ${reasonOf(error)}`);
      pause();
    }
  }
  return Buffer.concat(chunks);
}
