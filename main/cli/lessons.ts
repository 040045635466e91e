import { isAbsolute, relative, resolve, sep } from 'node:path';
import { inFigures } from '../../engine/base';
import { printable } from '../../engine/checks';
import { exercisesIn, type Fault, type Lesson } from '../../renderer/contract/course';
import { BUILT_IN_LESSONS, readCourse, requireLessonsIn, type ReadCourse } from '../services/lessons/read-course';
import { verifyLesson } from '../services/lessons/verify';
import { UsageError, type Command, type ExitStatus } from './command';
import { formatTable, stderr, stdout } from './output';

export const command: Command = {
  operands: 'list|verify [FOLDER]',
  arity: [1, 2],
  summary: 'List the lessons, or check all that they claim',
  options: { json: { help: 'With `list`: print one JSON array' } },
  examples: ['matchscope lessons list --json', 'matchscope lessons verify my-course'],
  run(args) {
    const [action, folder] = args.operands;
    if (action !== 'list' && action !== 'verify')
      throw new UsageError(`expected \`list\` or \`verify\`, found \`${action}\``);
    if (action === 'verify' && args.has('json')) throw new UsageError('`--json` goes with `list`');
    const course = courseIn(resolve(folder ?? BUILT_IN_LESSONS));
    return action === 'list' ? list(course, args.has('json')) : verify(course);
  },
};

/** Its lessons may use the terms of the built-in course and link to it. */
function courseIn(folder: string): ReadCourse {
  requireLessonsIn(folder);
  const { lessons, glossary, faults } = readCourse([folder, BUILT_IN_LESSONS]);
  const isOwn = (file: string): boolean => file.startsWith(folder + sep);
  return {
    lessons: lessons.filter(({ idAt }) => isOwn(idAt.file)),
    glossary,
    faults: faults.filter(({ file }) => isOwn(file)),
  };
}

function list({ lessons, faults }: ReadCourse, asJson: boolean): ExitStatus {
  const rows = lessons.map(({ lesson }) => {
    const { id, title, chapter, minutes, rust } = lesson;
    return { id, title, chapter, minutes, rust, exercises: exercisesIn(lesson).length };
  });
  const table = rows.map((row) => [
    row.id,
    row.chapter,
    `${row.minutes} min`,
    inFigures(row.exercises, 'exercise'),
    row.title,
  ]);
  const lines = asJson ? [JSON.stringify(rows, null, 2)] : formatTable(table).map(printable);
  stdout.write(lines.map((line) => `${line}\n`).join(''));
  return report(faults);
}

function verify({ lessons, faults }: ReadCourse): ExitStatus {
  const all = [...faults, ...lessons.flatMap(verifyLesson)];
  const status = report(all);
  const total = (count: (lesson: Lesson) => number): number =>
    lessons.reduce((sum, { lesson }) => sum + count(lesson), 0);
  const counts = {
    lesson: lessons.length,
    step: total(({ steps }) => steps.length),
    exercise: total((lesson) => exercisesIn(lesson).length),
    fault: all.length,
  };
  const told = Object.entries(counts).map(([noun, count]) => inFigures(count, noun));
  stdout.write(`${told.join(', ')}\n`);
  return status;
}

function report(faults: readonly Fault[]): ExitStatus {
  for (const { file, line, message } of faults) {
    const near = relative('.', file);
    const path = near.startsWith('..') || isAbsolute(near) ? file : near;
    stderr.write(`${printable(path)}:${line}: ${stderr.paint('error', 'error')}: ${printable(message)}\n`);
  }
  return faults.length > 0 ? 1 : 0;
}
