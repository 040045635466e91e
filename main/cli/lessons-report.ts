/** `matchscope lessons report`. */
import { parse, resolve } from 'node:path';
import { printable } from '../../engine/checks';
import { UserError } from '../services/base/user-error';
import { readTextFile } from '../services/files/text-files';
import { classReport, type ClassReport, type Student } from '../services/lessons/class-report';
import { BUILT_IN_LESSONS, readCourse, requireLessonsIn } from '../services/lessons/read-course';
import { deserializeChosen } from '../services/store/format';
import { PROGRESS_FORMAT } from '../services/store/progress-format';
import { UsageError, type Arguments, type ExitStatus } from './command';
import { csvOf } from './csv';
import { formatTable, stderr, stdout } from './output';

const MOST_MISSED = 10;

export function reportOnClass(args: Arguments): ExitStatus {
  const files = [...new Set(args.operands.slice(1))];
  if (files.length === 0) throw new UsageError('expected the files of progress that the students exported');
  const folders = args.all('lessons').map((folder) => resolve(folder));
  folders.forEach(requireLessonsIn);
  const students = files.flatMap((file) => studentIn(file, files));
  if (students.length === 0) throw new UserError('none of the files holds progress that can be read');
  const lessons = readCourse([BUILT_IN_LESSONS, ...folders]).lessons.map(({ lesson }) => lesson);
  const report = classReport(students, lessons);
  const unknown = report.unknownLessons.join(', ');
  if (unknown) warn(`work on these lessons is left out until \`--lessons\` names their folder: ${unknown}`);
  stdout.write(args.has('csv') ? asCsv(report) : asTables(report, lessons.length));
  return 0;
}

/** A student is called after their file, or after its whole path where two files have one name. */
function studentIn(file: string, files: readonly string[]): Student[] {
  try {
    const progress = deserializeChosen(PROGRESS_FORMAT, readTextFile(file).text, file, 'a file of progress');
    const { name } = parse(file);
    return [{ name: files.some((other) => other !== file && parse(other).name === name) ? file : name, progress }];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(`${error.message.replace(/\.$/, '')}. It is skipped.`);
    return [];
  }
}

function warn(message: string): void {
  stderr.write(`${stderr.paint('warning', 'warning')}: ${printable(message)}\n`);
}

function asCsv({ students, exercises }: ClassReport): string {
  return csvOf([
    ['Lesson', 'Exercise', 'Missed by', 'Tried by', ...students.map(({ name }) => name)],
    ...exercises.map(({ lesson, title, missed, tried, standings }) => [lesson, title, missed, tried, ...standings]),
  ]);
}

function asTables({ students, exercises }: ClassReport, lessons: number): string {
  const table = (rows: string[][]): string => `${formatTable(rows.map((row) => row.map(printable))).join('\n')}\n`;
  const missed = exercises.filter((exercise) => exercise.missed > 0).slice(0, MOST_MISSED);
  const ofStudents = table([
    ['Student', 'Lessons done', 'Exercises solved', 'Exercises missed', 'Practice right first time'],
    ...students.map((row) => [
      row.name,
      `${row.lessonsDone} of ${lessons}`,
      String(row.solved),
      String(row.missed),
      `${row.practiceClean} of ${row.practiceTried}`,
    ]),
  ]);
  const ofExercises = table([
    ['Missed by', 'Lesson', 'Exercise'],
    ...missed.map((row) => [`${row.missed} of ${row.tried}`, row.lesson, row.title]),
  ]);
  return `${ofStudents}\n${missed.length > 0 ? `Most missed:\n${ofExercises}` : 'No exercise was missed.\n'}`;
}
