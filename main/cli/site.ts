import { resolve, sep } from 'node:path';
import { inFigures } from '../../engine/base';
import { printable } from '../../engine/checks';
import { BUILT_IN_LESSONS, readCourse, requireLessonsIn } from '../services/lessons/read-course';
import { verifyLesson } from '../services/lessons/verify';
import { UserError } from '../services/base/user-error';
import { UsageError, type Command, type ExitStatus } from './command';
import { stdout } from './output';
import { siteFiles } from './site-files';
import { writeSite } from './site-folder';

export const command: Command = {
  operands: '[LESSON_FOLDER...] --out FOLDER',
  arity: [0, Infinity],
  summary: 'Write the course, Practice and the workbench as a static site',
  options: { out: { value: 'FOLDER', help: 'Where to write it. Other files there are left alone' } },
  examples: ['matchscope site --out public', 'matchscope site my-course --out public/rust'],
  async run(args): Promise<ExitStatus> {
    const out = args.value('out');
    if (!out) throw new UsageError('expected `--out FOLDER`');
    const folders = args.operands.map((folder) => resolve(folder));
    folders.forEach(requireLessonsIn);
    const { lessons, faults, ...rest } = readCourse([BUILT_IN_LESSONS, ...folders]);
    const own = lessons.filter(({ idAt }) => !idAt.file.startsWith(BUILT_IN_LESSONS + sep));
    const all = [...faults, ...own.flatMap(verifyLesson)];
    if (all.length > 0) {
      const lines = all.map(({ file, line, message }) => printable(`${file}:${line}: ${message}`));
      throw new UserError(
        [`the lessons have ${inFigures(all.length, 'fault')}, so nothing was written`, ...lines].join('\n'),
      );
    }
    // The names of the author's folders are not for the public.
    const course = { ...rest, lessons: lessons.map(({ lesson }) => lesson), folders: [], faults: [] };
    await writeSite(resolve(out), siteFiles(course));
    stdout.write(
      `Wrote a site with ${inFigures(lessons.length, 'lesson')} to ${printable(out)}. Any file server can serve it.\n`,
    );
    return 0;
  },
};
