import { getEventListeners } from 'node:events';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../tests/support/cli';
import { EngineThread, type AskOptions, type ThreadOptions } from './engine-thread';

/** A thread that misbehaves on request, and otherwise says which thread it is. */
const SCRIPT = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ request }) => {
    if (request === 'spin') for (;;);
    if (request === 'throw') throw new Error('boom');
    if (request === 'exit') process.exit(3);
    if (request === 'hoard') for (const all = []; ; ) all.push(new Array(1000).fill(all.length));
    if (request === 'count') parentPort.postMessage({ kind: 'progress', progress: { done: 1, total: 2 } });
    parentPort.postMessage({ kind: 'result', result: threadId });
  });`;

function threadWith(options: Partial<ThreadOptions> = {}) {
  const script = path.join(scratchFolder({ 'thread.cjs': SCRIPT }), 'thread.cjs');
  const thread = new EngineThread({ script, ...options });
  onTestFinished(() => thread.close());
  return (request: string, how?: AskOptions) => thread.ask('inspect', request, how);
}

test('one thread answers every question, and reports its progress', async () => {
  const ask = threadWith();
  const reports: unknown[] = [];
  const [first, second] = await Promise.all([ask('id'), ask('count', { onProgress: (each) => reports.push(each) })]);
  expect(second).toBe(first);
  expect(reports).toEqual([{ done: 1, total: 2 }]);
});

test('unwanted work that ends soon costs no thread, so the parse cache is kept', async () => {
  const ask = threadWith({ graceMs: 60_000 });
  const before = await ask('id');
  const controller = new AbortController();
  const unwanted = [ask('id', { signal: controller.signal }), ask('spin', { signal: controller.signal })];
  controller.abort();
  expect(await Promise.all(unwanted)).toEqual([null, null]);
  expect(await ask('id')).toBe(before);
});

test('a question that is answered stops listening to its signal', async () => {
  const { signal } = new AbortController();
  await threadWith()('id', { signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('unwanted work that goes on is stopped, and the next question is answered', async () => {
  const ask = threadWith({ graceMs: 20 });
  const controller = new AbortController();
  const [older, newer] = [ask('spin', { signal: controller.signal }), ask('id')];
  controller.abort();
  expect(await older).toBeNull();
  expect(await newer).toBeTypeOf('number');
});

test.each([
  ['throw', {}, 'crashed (boom)'],
  ['exit', {}, 'stopped unexpectedly'],
  ['hoard', { memoryMb: 32 }, 'passed the limit on memory (32 MB)'],
])('a thread told to %s is replaced, with a message that says why', async (request, options, message) => {
  const ask = threadWith(options);
  const [failing, next] = [ask(request), ask('id')];
  await expect(failing).rejects.toThrow(message);
  expect(await next).toBeTypeOf('number');
});

test('a thread that stays silent is replaced, with a message that says why', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const ask = threadWith({ patienceMs: 3000 });
  const [failing, next] = [ask('spin'), ask('id')];
  vi.advanceTimersByTime(3000);
  await expect(failing).rejects.toThrow('passed the limit on time (3 seconds)');
  expect(await next).toBeTypeOf('number');
});
