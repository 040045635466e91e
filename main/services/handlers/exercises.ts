import * as v from 'valibot';
import type { Exercise } from '../../../engine/tutor';
import type { HostCalls } from '../../../renderer/contract/host';
import { SOURCE } from '../base/schemas';
import type { QuestionQueue } from '../engine/question-queue';
import type { SourceQuestion } from '../engine/source-questions';
import { TICKET } from '../store/progress-format';
import { handler, type Handlers } from './handler';

export type ExerciseCalls = Pick<HostCalls, 'prepareStep' | 'gradeAnswer' | 'practiceProblem'>;

const EXERCISE: v.GenericSchema<unknown, Exercise> = v.variant('kind', [
  v.object({ kind: v.picklist(['predict', 'missing-value', 'unreachable-arm', 'exhaustive', 'witness', 'trust']) }),
  v.object({ kind: v.literal('survivors'), branch: v.string() }),
  v.object({ kind: v.literal('binding-type'), binding: v.string() }),
]);

const STEP = { source: SOURCE, site: v.optional(v.string()) };

export function exerciseHandlers(engine: QuestionQueue<SourceQuestion>): Handlers<ExerciseCalls> {
  return {
    prepareStep: handler(v.object({ ...STEP, exercise: v.optional(EXERCISE) }), (step) =>
      engine.answer('prepareStep', step),
    ),
    gradeAnswer: handler(v.object({ ...STEP, exercise: EXERCISE, answer: v.string() }), (request) =>
      engine.answer('gradeAnswer', request),
    ),
    practiceProblem: handler(TICKET, (ticket) => engine.answer('generateProblem', ticket)),
  };
}
