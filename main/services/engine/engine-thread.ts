import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { HostEvents } from '../../../renderer/contract/host';
import { APP_BUNDLE } from '../base/locations';
import { codeOf, reasonOf, UserError } from '../base/user-error';
import type { Questions } from './questions';
import { ENGINE_STACK_MB } from './stack-size';

export type Progress = HostEvents['progress'];
export type QuestionName = keyof Questions;
type RequestOf<Name extends QuestionName> = Parameters<Questions[Name]>[0];
type ResultOf<Name extends QuestionName> = Awaited<ReturnType<Questions[Name]>>;

export interface Question {
  readonly name: QuestionName;
  readonly request: unknown;
}

export type Answer = Readonly<
  { kind: 'result'; result: unknown } | { kind: 'failure'; message: string } | { kind: 'progress'; progress: Progress }
>;

export interface AskOptions {
  /** Once it aborts, the answer is null. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface ThreadOptions {
  readonly script: string;
  readonly memoryMb: number;
  /** How long unwanted work may go on. Letting it finish keeps the parse cache, which a new thread would lack. */
  readonly graceMs: number;
  /** How long the thread may be silent before it counts as stuck. */
  readonly patienceMs: number;
}

const DEFAULTS: ThreadOptions = {
  script: join(APP_BUNDLE, 'engine-worker.cjs'),
  memoryMb: 2048,
  graceMs: 1000,
  patienceMs: 60_000,
};

interface Job extends Question, AskOptions {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The engine in a worker thread, asked one question at a time. A thread that crashes or sticks is replaced. */
export class EngineThread {
  private readonly options: ThreadOptions;
  private worker: Worker | undefined;
  private waiting: Job[] = [];
  private running: Job | undefined;
  private startedAt = 0;
  private deadline: NodeJS.Timeout | undefined;

  constructor(options: Partial<ThreadOptions> = {}) {
    this.options = { ...DEFAULTS, ...options };
  }

  ask<Name extends QuestionName>(
    name: Name,
    request: RequestOf<Name>,
    options: AskOptions = {},
  ): Promise<ResultOf<Name> | null> {
    const { signal } = options;
    if (signal?.aborted) return Promise.resolve(null);
    const abandon = (): void => this.abandon(job);
    let job: Job;
    return new Promise<ResultOf<Name> | null>((resolve, reject) => {
      job = { name, request, ...options, resolve, reject };
      signal?.addEventListener('abort', abandon);
      this.waiting.push(job);
      this.startNext();
    }).finally(() => signal?.removeEventListener('abort', abandon));
  }

  /** `ask`, for a question that nothing calls off. */
  async answer<Name extends QuestionName>(name: Name, request: RequestOf<Name>): Promise<ResultOf<Name>> {
    const result = await this.ask(name, request);
    if (result === null) throw new UserError('Matchscope is closing.');
    return result;
  }

  /** Questions that are still open get null. */
  async close(): Promise<void> {
    const { worker } = this;
    for (const job of this.waiting.splice(0)) job.resolve(null);
    this.worker = undefined;
    this.finish((job) => job.resolve(null));
    await worker?.terminate();
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    this.startedAt = Date.now();
    this.replaceAfter(this.options.patienceMs);
    const { name, request } = this.running;
    (this.worker ??= this.spawn()).postMessage({ name, request } satisfies Question);
  }

  private spawn(): Worker {
    const { script, memoryMb } = this.options;
    const worker = new Worker(script, {
      resourceLimits: { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: 96, stackSizeMb: ENGINE_STACK_MB },
    });
    worker.on('message', (answer: Answer) => worker === this.worker && this.receive(answer));
    worker.on('error', (error) => {
      if (worker !== this.worker) return;
      const full = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      this.replace(full ? `passed the limit on memory (${memoryMb} MB)` : `crashed (${reasonOf(error)})`);
    });
    worker.on('exit', () => worker === this.worker && this.replace('stopped unexpectedly'));
    return worker;
  }

  private receive(answer: Answer): void {
    switch (answer.kind) {
      case 'result':
        return this.finish((job) => job.resolve(answer.result));
      case 'failure':
        return this.finish((job) => job.reject(new UserError(answer.message)));
      case 'progress':
        if (this.running?.signal?.aborted) return;
        this.replaceAfter(this.options.patienceMs);
        return this.running?.onProgress?.(answer.progress);
    }
  }

  private abandon(job: Job): void {
    job.resolve(null);
    this.waiting = this.waiting.filter((each) => each !== job);
    if (job === this.running) this.replaceAfter(this.startedAt + this.options.graceMs - Date.now());
  }

  private replaceAfter(delayMs: number): void {
    clearTimeout(this.deadline);
    const why = `passed the limit on time (${this.options.patienceMs / 1000} seconds)`;
    this.deadline = setTimeout(() => this.replace(why), Math.max(0, delayMs));
  }

  private replace(why: string): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.finish((job) => job.reject(new UserError(`The analysis ${why}. Your text is unchanged.`)));
  }

  private finish(settle: (job: Job) => void): void {
    clearTimeout(this.deadline);
    if (this.running) settle(this.running);
    this.running = undefined;
    this.startNext();
  }
}
