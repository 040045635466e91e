import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { APP_BUNDLE } from '../base/locations';
import { codeOf, reasonOf } from '../base/user-error';
import { QuestionQueue, type Listener, type Patience, type QuestionName } from './question-queue';
import { ENGINE_STACK_MB } from './stack-size';

export type { AskOptions, Progress } from './question-queue';

export interface ThreadOptions extends Patience {
  readonly script: string;
  readonly memoryMb: number;
}

/** The engine in a worker thread of Node's. */
export class EngineThread extends QuestionQueue<QuestionName> {
  constructor({
    script = join(APP_BUNDLE, 'engine-worker.cjs'),
    memoryMb = 2048,
    ...patience
  }: Partial<ThreadOptions> = {}) {
    super((listener) => startWorker(script, memoryMb, listener), patience);
  }
}

function startWorker(script: string, memoryMb: number, { answered, failed }: Listener): Worker {
  const worker = new Worker(script, {
    resourceLimits: { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: 96, stackSizeMb: ENGINE_STACK_MB },
  });
  worker.on('message', answered);
  worker.on('error', (error) => {
    const full = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
    failed(full ? `passed the limit on memory (${memoryMb} MB)` : `crashed (${reasonOf(error)})`);
  });
  worker.on('exit', () => failed('stopped unexpectedly'));
  return worker;
}
