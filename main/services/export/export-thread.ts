import { Worker } from 'node:worker_threads';
import { EXPORT_WORKER } from '../base/locations';
import { codeOf, UserError } from '../base/user-error';
import type { AskOptions } from '../engine/engine-thread';
import { ENGINE_STACK_MB } from '../engine/stack-size';
import type { Exported, ExportJob, ExportMessage } from './job';

const MEMORY_MB = 2048;

/** Makes the files' contents in a thread of their own. Gives null where the signal aborts first. */
export function renderInThread(job: ExportJob, { signal, onProgress }: AskOptions = {}): Promise<Exported | null> {
  if (signal?.aborted) return Promise.resolve(null);
  const worker = new Worker(EXPORT_WORKER, {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB, stackSizeMb: ENGINE_STACK_MB },
  });
  return new Promise<Exported | null>((resolve, reject) => {
    signal?.addEventListener('abort', () => resolve(null), { once: true });
    worker.on('message', (message: ExportMessage) => {
      if (message.kind === 'done') resolve(message.exported);
      else if (message.kind === 'failure') reject(new UserError(message.message));
      else if (!signal?.aborted) onProgress?.(message.progress);
    });
    worker.on('error', (error) => {
      const full = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      reject(full ? new UserError(`The export passed the limit on memory (${MEMORY_MB} MB).`) : error);
    });
    worker.on('exit', () => reject(new Error('The export stopped unexpectedly.')));
  }).finally(() => void worker.terminate());
}
