import { reasonOf, UserError } from '../base/user-error';
import type { Answer, Progress, Question } from './question-queue';

type Answers<Name extends string> = Record<Name, (request: never, report: (progress: Progress) => void) => unknown>;

/** What the engine's thread does with each message. */
export function answering<Name extends string>(
  questions: Answers<Name>,
  send: (answer: Answer) => void,
): (question: Pick<Question, 'request'> & { name: Name }) => Promise<void> {
  const report = (progress: Progress): void => send({ kind: 'progress', progress });
  return async ({ name, request }) => {
    try {
      send({ kind: 'result', result: await questions[name](request as never, report) });
    } catch (error) {
      if (error instanceof UserError) return send({ kind: 'failure', message: error.message });
      console.error(error);
      send({ kind: 'failure', message: `Matchscope failed on this code, which is a bug in it: ${reasonOf(error)}` });
    }
  };
}
