/** The targets of `export` that are talks: a talk's file, a lesson's folder, or `lesson:ID` for one of the course. */
import { resolve } from 'node:path';
import { talkOfLesson } from '../../renderer/contract/lesson-talk';
import type { ResolvedTalk, Talk } from '../../renderer/contract/talk';
import { isOfKind } from '../services/base/file-kinds';
import { UserError } from '../services/base/user-error';
import { resolveTalk } from '../services/engine/resolve-scene';
import { readTextFile } from '../services/files/text-files';
import { BUILT_IN_LESSONS, readCourse } from '../services/lessons/read-course';
import { parseTalk, TALK_FILE } from '../services/store/talk-file';

export function readTalk(target: string): ResolvedTalk {
  return resolveTalk(isOfKind(target, TALK_FILE) ? parseTalk(readTextFile(target).text, target) : lessonAt(target));
}

function lessonAt(target: string): Talk {
  const id = /^lesson:(.+)/.exec(target)?.[1];
  const { lessons, faults } = readCourse([id === undefined ? resolve(target) : BUILT_IN_LESSONS]);
  const found = lessons.find(({ lesson }) => id === undefined || lesson.id === id);
  if (found) return talkOfLesson(found.lesson);
  const [fault] = faults;
  if (id === undefined && fault) throw new UserError(`${fault.file}:${fault.line}: ${fault.message}`);
  throw new UserError(`there is no lesson \`${id}\`; \`matchscope lessons list\` shows their ids`);
}
