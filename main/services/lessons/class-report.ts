/** What a class has done, from each student's exported progress. */
import { exercisesIn, type Lesson } from '../../../renderer/contract/course';
import { bestOf, shareDone, stepKey, type Progress, type Work } from '../../../renderer/contract/progress';

export interface Student {
  readonly name: string;
  readonly progress: Progress;
}

/** How one student stands with one exercise. It is empty where they have not answered. */
export type Standing = '' | 'solved' | 'solved after a miss' | 'wrong' | 'answer shown';

export interface StudentRow {
  readonly name: string;
  readonly lessonsDone: number;
  readonly solved: number;
  readonly missed: number;
  readonly practiceTried: number;
  readonly practiceClean: number;
}

export interface ExerciseRow {
  readonly lesson: string;
  readonly title: string;
  readonly tried: number;
  readonly missed: number;
  /** In the order of the students. */
  readonly standings: readonly Standing[];
}

export interface ClassReport {
  readonly students: readonly StudentRow[];
  /** Those that anyone tried, the most missed first. */
  readonly exercises: readonly ExerciseRow[];
  /** The ids of lessons that the students took and the course lacks. */
  readonly unknownLessons: readonly string[];
}

export function classReport(students: readonly Student[], lessons: readonly Lesson[]): ClassReport {
  const exercises = lessons.flatMap((lesson) =>
    exercisesIn(lesson).map((step): ExerciseRow => {
      const standings = students.map(({ progress }) => standingOf(progress.steps[stepKey(lesson, step)]));
      const [tried, missed] = [standings.filter(Boolean).length, standings.filter(isMissed).length];
      return { lesson: lesson.id, title: step.title, tried, missed, standings };
    }),
  );
  const taken = students.flatMap(({ progress }) => Object.keys(progress.steps).map((key) => key.split('/')[0] ?? ''));
  return {
    students: students.map(({ name, progress }, index) => {
      const own = exercises.map(({ standings }) => standings[index] ?? '');
      const tallies = Object.values(progress.tallies);
      return {
        name,
        lessonsDone: lessons.filter((lesson) => shareDone(progress, lesson) === 1).length,
        solved: own.filter((standing) => standing === 'solved' || standing === 'solved after a miss').length,
        missed: own.filter(isMissed).length,
        practiceTried: tallies.reduce((sum, { tried }) => sum + tried, 0),
        practiceClean: tallies.reduce((sum, { clean }) => sum + clean, 0),
      };
    }),
    exercises: exercises.filter(({ tried }) => tried > 0).sort((a, b) => b.missed - a.missed || a.tried - b.tried),
    unknownLessons: [...new Set(taken)].filter((id) => !lessons.some((lesson) => lesson.id === id)),
  };
}

const isMissed = (standing: Standing): boolean => standing !== '' && standing !== 'solved';

function standingOf(work: Work | undefined): Standing {
  if (!work) return '';
  switch (bestOf(work)) {
    case 'solved':
      return work.misses > 0 || (work.best && work.best !== 'solved') ? 'solved after a miss' : 'solved';
    case 'missed':
      return 'wrong';
    case 'shown':
      return 'answer shown';
    case undefined:
      return work.misses > 0 ? 'wrong' : '';
  }
}
