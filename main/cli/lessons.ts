import { isAbsolute, relative, resolve, sep } from 'node:path';
import { inFigures } from '../../engine/base';
import { printable } from '../../engine/checks';
import { exercisesIn, type Fault, type Lesson } from '../../renderer/contract/course';
import { BUILT_IN_LESSONS, readCourse, requireLessonsIn, type ReadCourse } from '../services/lessons/read-course';
import { verifyLesson } from '../services/lessons/verify';
import { UsageError, type Command, type ExitStatus } from './command';
import { reportOnClass } from './lessons-report';
import { formatTable, stderr, stdout } from './output';

export const command: Command = {
  operands: 'list|verify [FOLDER] | report PROGRESS...',
  arity: [1, Infinity],
  summary: 'List the lessons, check all that they claim, or report on a class',
  options: {
    json: { help: 'With `list`: print one JSON array' },
    csv: { help: 'With `report`: print CSV, a row for each exercise and a column for each student' },
    lessons: { value: 'FOLDER', help: 'With `report`: a folder of your own lessons. It may be repeated' },
  },
  examples: [
    'matchscope lessons list --json',
    'matchscope lessons verify my-course',
    'matchscope lessons report *.json --csv',
  ],
  run(args) {
    const [action, folder, extra] = args.operands;
    if (action !== 'list' && action !== 'verify' && action !== 'report')
      throw new UsageError(`expected \`list\`, \`verify\` or \`report\`, found \`${action}\``);
    for (const [option, own] of Object.entries({ json: 'list', csv: 'report', lessons: 'report' }))
      if (action !== own && args.has(option)) throw new UsageError(`\`--${option}\` goes with \`${own}\``);
    if (action === 'report') return reportOnClass(args);
    if (extra !== undefined) throw new UsageError(`unexpected argument \`${extra}\``);
    const course = courseIn(resolve(folder ?? BUILT_IN_LESSONS));
    return action === 'list' ? list(course, args.has('json')) : verify(course);
  },
};

/** Its lessons may use the terms of the built-in course and link to it. */
function courseIn(folder: string): ReadCourse {
  requireLessonsIn(folder);
  const { lessons, chapters, glossary, faults } = readCourse([folder, BUILT_IN_LESSONS]);
  const isOwn = (file: string): boolean => file.startsWith(folder + sep);
  return {
    lessons: lessons.filter(({ idAt }) => isOwn(idAt.file)),
    chapters,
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
