/** The entry point of the engine's thread. */
import { parentPort } from 'node:worker_threads';
import { answering } from './answering';
import { QUESTIONS } from './questions';

parentPort?.on(
  'message',
  answering(QUESTIONS, (answer) => parentPort?.postMessage(answer)),
);
