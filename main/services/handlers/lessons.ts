import * as v from 'valibot';
import type { Exercise } from '../../../engine/tutor';
import type { Course } from '../../../renderer/contract/course';
import type { HostCalls } from '../../../renderer/contract/host';
import { INDEX, PATH, SOURCE, TYPED_PATH } from '../base/schemas';
import { checkedCourse } from '../lessons/checked-course';
import { requireLessonsIn } from '../lessons/read-course';
import { verifySteps } from '../lessons/verify';
import type { Format } from '../store/format';
import { TICKET } from '../store/progress-format';
import type { Context } from './context';
import { handler, type Handlers } from './handler';

type LessonCalls = Pick<
  HostCalls,
  'course' | `${'add' | 'remove'}LessonFolder` | 'prepareStep' | 'gradeAnswer' | 'practiceProblem'
>;

const FOLDERS_FORMAT: Format<readonly string[]> = { name: 'lesson folders', version: 1, schema: v.array(PATH) };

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

export function lessonHandlers({ shell, engine, openStore }: Context): Handlers<LessonCalls> {
  const added = openStore('lesson-folders.json', FOLDERS_FORMAT, []);
  const courseWith = (folders: readonly string[]): Promise<Course> =>
    checkedCourse(folders, (steps) => Promise.resolve(verifySteps(steps)));
  return {
    course: handler(v.null(), () => courseWith(added.read())),
    addLessonFolder: handler(v.object({ path: TYPED_PATH }), async ({ path }) => {
      const folder = await shell.chooseToOpen('lessons', path);
      if (folder === undefined) return null;
      requireLessonsIn(folder);
      return courseWith(await added.update((folders) => [...new Set([...folders, folder])]));
    }),
    removeLessonFolder: handler(PATH, async (folder) =>
      courseWith(await added.update((folders) => folders.filter((each) => each !== folder))),
    ),
    prepareStep: handler(v.object({ ...STEP, exercise: v.optional(EXERCISE) }), (step) =>
      engine.answer('prepareStep', step),
    ),
    gradeAnswer: handler(v.object({ ...STEP, exercise: EXERCISE, answer: v.string() }), (request) =>
      engine.answer('gradeAnswer', request),
    ),
    practiceProblem: handler(TICKET, (ticket) => engine.answer('generateProblem', ticket)),
  };
}
