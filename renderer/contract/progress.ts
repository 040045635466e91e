/** What the learner has done, and how one record of it is added to another. The page and the host share these rules. */
import type { Difficulty, PracticeTopic, Ticket } from '../../engine/tutor';
import type { Lesson, LessonStep } from './course';

/** How an exercise ended, from worst to best. Only a prediction ends as `missed`: any other may be tried again. */
export const OUTCOMES = ['shown', 'missed', 'solved'] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** What was done on one step, or on one problem. */
export interface Work {
  /** The files of the step's code that the learner changed. */
  readonly texts: Readonly<Record<string, string>>;
  /** As it stands in the exercise's form, whether checked or not. */
  readonly answer: string;
  readonly hints: number;
  readonly misses: number;
  readonly outcome?: Outcome | undefined;
  /** An earlier try's outcome, where that was better. */
  readonly best?: Outcome | undefined;
}

export interface Tally {
  readonly tried: number;
  /** Those solved with no wrong answer. */
  readonly clean: number;
  /** How many more clean answers it takes until the topic stops coming back. */
  readonly owed: number;
}

export interface Practice {
  readonly choice: PracticeTopic | 'mixed';
  readonly difficulty: Difficulty;
  /** The problem on screen. */
  readonly current?: { readonly ticket: Ticket; readonly work: Work } | undefined;
}

export interface Progress {
  readonly page: 'map' | 'lesson' | 'glossary';
  /** The lesson that was open last, by id, and its step, by title. */
  readonly bookmark?: { readonly lesson: string; readonly step: string } | undefined;
  /** By `stepKey`. A step that is here has been seen. */
  readonly steps: Readonly<Record<string, Work>>;
  readonly practice: Practice;
  readonly tallies: Readonly<Partial<Record<PracticeTopic, Tally>>>;
}

/** `steps` and `tallies` hold only the entries that changed, so that a second instance's others stay. */
export interface ProgressChange extends Partial<Progress> {
  /** Steps that were opened. Whatever was done on them stays. */
  readonly seen?: readonly string[];
  /** The scores that `tallies` were counted on from. Only the difference is added, since another tab may have scored. */
  readonly talliesBefore?: Progress['tallies'];
}

export const NO_WORK: Work = { texts: {}, answer: '', hints: 0, misses: 0 };
export const NO_TALLY: Tally = { tried: 0, clean: 0, owed: 0 };
export const NO_PROGRESS: Progress = {
  page: 'map',
  steps: {},
  practice: { choice: 'mixed', difficulty: 'easy' },
  tallies: {},
};

export function stepKey(lesson: Pick<Lesson, 'id'>, step: Pick<LessonStep, 'title'>): string {
  return `${lesson.id}/${step.title}`;
}

/** The best outcome of any try. */
export function bestOf(work: Work | undefined): Outcome | undefined {
  return OUTCOMES.findLast((each) => each === work?.outcome || each === work?.best);
}

const rankOf = (work: Work | undefined): number => OUTCOMES.findIndex((each) => each === bestOf(work));

/** Neither a second try nor a window that knows less can undo an exercise that was done. */
export function withChange(progress: Progress, { seen = [], talliesBefore, ...change }: ProgressChange): Progress {
  const steps = { ...progress.steps };
  for (const key of seen) steps[key] ??= NO_WORK;
  for (const [key, work] of Object.entries(change.steps ?? {})) {
    const old = steps[key];
    steps[key] = rankOf(old) > rankOf(work) ? { ...work, best: bestOf(old) } : work;
  }
  const tallies = { ...progress.tallies };
  for (const [topic, tally] of Object.entries(change.tallies ?? {}) as [PracticeTopic, Tally][]) {
    const [own = NO_TALLY, before = NO_TALLY] = [tallies[topic], (talliesBefore ?? tallies)[topic]];
    const sum = (count: keyof Tally): number => Math.max(0, own[count] + tally[count] - before[count]);
    // A miss sets what is owed afresh, and a clean answer pays one off.
    tallies[topic] = {
      tried: sum('tried'),
      clean: sum('clean'),
      owed: tally.owed > before.owed ? tally.owed : sum('owed'),
    };
  }
  return { ...progress, ...change, steps, tallies };
}

const isUntouched = ({ answer, texts }: Work): boolean => answer === '' && Object.keys(texts).length === 0;

/** The imported choices and problem, unless it has none. An answer that is being written here stays. */
function practiceOf(own: Practice, imported: Practice): Practice {
  const { choice, difficulty } = NO_PROGRESS.practice;
  if (!imported.current && imported.choice === choice && imported.difficulty === difficulty) return own;
  const isBusy = own.current && own.current.work.outcome === undefined && !isUntouched(own.current.work);
  return { ...imported, current: isBusy ? own.current : (imported.current ?? own.current) };
}

/**
 * For each step and topic, whichever of the two has come further; the bookmark and Practice go on from the import.
 * Importing a file twice changes nothing.
 */
export function withImported(own: Progress, imported: Progress): Progress {
  const isAhead = (work: Work, old: Work | undefined): boolean => {
    if (!old || rankOf(work) !== rankOf(old)) return !old || rankOf(work) > rankOf(old);
    return isUntouched(old);
  };
  const steps = Object.entries(imported.steps).filter(([key, work]) => isAhead(work, own.steps[key]));
  const tallies = Object.entries(imported.tallies).filter(
    ([topic, { tried }]) => tried > (own.tallies[topic as PracticeTopic]?.tried ?? -1),
  );
  return withChange(own, {
    bookmark: imported.bookmark ?? own.bookmark,
    practice: practiceOf(own.practice, imported.practice),
    steps: Object.fromEntries(steps),
    tallies: Object.fromEntries(tallies),
  });
}

/** A step is done once it has been seen and, if it is an exercise, has ended. */
export function isDone(progress: Progress, lesson: Lesson, step: LessonStep): boolean {
  const work = progress.steps[stepKey(lesson, step)];
  return step.exercise ? bestOf(work) !== undefined : work !== undefined;
}

/** From 0 to 1. */
export function shareDone(progress: Progress, lesson: Lesson): number {
  return lesson.steps.filter((step) => isDone(progress, lesson, step)).length / lesson.steps.length;
}

/** The lesson that "Continue" leads to: the last one open or, where that is finished, the next that is not. */
export function lessonToContinue(progress: Progress, lessons: readonly Lesson[]): Lesson | undefined {
  const from = Math.max(
    0,
    lessons.findIndex(({ id }) => id === progress.bookmark?.lesson),
  );
  return [...lessons.slice(from), ...lessons.slice(0, from)].find((lesson) => shareDone(progress, lesson) < 1);
}

/** The step on which a lesson opens: where it was left, else the first that is not done, else the first. */
export function stepToContinue(progress: Progress, lesson: Lesson): LessonStep | undefined {
  const { bookmark } = progress;
  const open = lesson.steps.find((step) => !isDone(progress, lesson, step));
  const left = lesson.steps.find(({ title }) => bookmark?.lesson === lesson.id && title === bookmark.step);
  return open ? (left ?? open) : lesson.steps[0];
}
