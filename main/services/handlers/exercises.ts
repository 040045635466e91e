import * as v from 'valibot';
import type { Exercise } from '../../../engine/tutor';
import type { HostCalls } from '../../../renderer/contract/host';
import { INDEX, SOURCE } from '../base/schemas';
import type { QuestionQueue } from '../engine/question-queue';
import type { SourceQuestion } from '../engine/source-questions';
import { TICKET } from '../store/progress-format';
import { handler, type Handlers } from './handler';

export type ExerciseCalls = Pick<HostCalls, 'prepareStep' | 'gradeAnswer' | 'practiceProblem'>;

const EXERCISE: v.GenericSchema<unknown, Exercise> = v.variant('kind', [
  v.object({ kind: v.picklist(['predict', 'missing-value', 'unreachable-arm', 'witness', 'trust', 'order']) }),
  v.object({
    kind: v.picklist(['exhaustive', 'rewrite', 'mend', 'implement']),
    gives: v.optional(v.record(v.string(), v.string())),
    without: v.optional(v.array(v.string())),
    cannotPanic: v.optional(v.boolean()),
    bodies: v.optional(v.picklist(['empty-match', 'none'])),
    model: v.optional(v.string()),
  }),
  v.object({ kind: v.literal('pattern'), arms: v.array(INDEX) }),
  v.object({ kind: v.literal('bytes'), goal: v.union([INDEX, v.literal('undefined')]) }),
  v.object({ kind: v.literal('which-arm'), value: v.string() }),
  v.object({ kind: v.literal('choice'), choices: v.array(v.string()), correct: INDEX }),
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
