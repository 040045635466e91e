import * as v from 'valibot';
import type { Course } from '../../../renderer/contract/course';
import type { HostCalls } from '../../../renderer/contract/host';
import { PATH, TYPED_PATH } from '../base/schemas';
import { checkedCourse } from '../lessons/checked-course';
import { requireLessonsIn } from '../lessons/read-course';
import type { Format } from '../store/format';
import type { Context } from './context';
import { exerciseHandlers, type ExerciseCalls } from './exercises';
import { handler, type Handlers } from './handler';

type LessonCalls = Pick<HostCalls, 'course' | `${'add' | 'remove'}LessonFolder`> & ExerciseCalls;

const FOLDERS_FORMAT: Format<readonly string[]> = { name: 'lesson folders', version: 1, schema: v.array(PATH) };

export function lessonHandlers({ shell, engine, openStore }: Context): Handlers<LessonCalls> {
  const added = openStore('lesson-folders.json', FOLDERS_FORMAT, []);
  const courseWith = (folders: readonly string[]): Promise<Course> =>
    checkedCourse(folders, (steps) => engine.answer('verifySteps', steps));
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
    ...exerciseHandlers(engine),
  };
}
