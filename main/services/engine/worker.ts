/** The entry point of the engine's thread. */
import { parentPort } from 'node:worker_threads';
import { reasonOf, UserError } from '../base/user-error';
import type { Answer, Progress, Question } from './engine-thread';
import { QUESTIONS } from './questions';

const send = (answer: Answer): void => parentPort?.postMessage(answer);
const report = (progress: Progress): void => send({ kind: 'progress', progress });

parentPort?.on('message', async ({ name, request }: Question) => {
  try {
    send({ kind: 'result', result: await QUESTIONS[name](request as never, report) });
  } catch (error) {
    if (error instanceof UserError) return send({ kind: 'failure', message: error.message });
    console.error(error);
    send({ kind: 'failure', message: `Matchscope failed on this code, which is a bug in it: ${reasonOf(error)}` });
  }
});
