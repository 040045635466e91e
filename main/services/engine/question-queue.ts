import type { HostEvents } from '../../../renderer/contract/host';
import { UserError } from '../base/user-error';
import type { Questions } from './questions';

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

export interface Patience {
  /** How long unwanted work may go on. Letting it finish keeps the parse cache, which a new thread would lack. */
  readonly graceMs: number;
  /** How long the thread may be silent before it counts as stuck. */
  readonly patienceMs: number;
}

/** A thread that runs the engine: one of Node's, or a Web Worker. */
export interface Answerer {
  postMessage(question: Question): void;
  terminate(): unknown;
}

export interface Listener {
  answered(answer: Answer): unknown;
  /** `why` follows the words "The analysis". */
  failed(why: string): unknown;
}

const DEFAULTS: Patience = { graceMs: 1000, patienceMs: 60_000 };

interface Job extends Question, AskOptions {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The engine in a thread of any kind, asked one question at a time. A thread that crashes or sticks is replaced. */
export class QuestionQueue<Known extends QuestionName> {
  private readonly options: Patience;
  private worker: Answerer | undefined;
  private waiting: Job[] = [];
  private running: Job | undefined;
  private startedAt = 0;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly start: (listener: Listener) => Answerer,
    options: Partial<Patience> = {},
  ) {
    this.options = { ...DEFAULTS, ...options };
  }

  ask<Name extends Known>(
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
  async answer<Name extends Known>(name: Name, request: RequestOf<Name>): Promise<ResultOf<Name>> {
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

  private spawn(): Answerer {
    const worker: Answerer = this.start({
      answered: (answer) => worker === this.worker && this.receive(answer),
      failed: (why) => worker === this.worker && this.replace(why),
    });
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
