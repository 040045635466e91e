/** What progress and Practice tickets stand for, apart from how they are stored. */
import { createHash } from 'node:crypto';
import type { Call, Source } from './host';

export interface Exercise {
  readonly kind: string;
  readonly branch?: string;
  readonly binding?: string;
}

export interface LessonStep {
  readonly title: string;
  readonly source: Source;
  readonly site?: string;
  readonly exercise?: Exercise;
}

export interface Course {
  readonly lessons: readonly { readonly id: string; readonly steps: readonly LessonStep[] }[];
  readonly glossary: readonly { readonly name: string }[];
  readonly folders: readonly string[];
  readonly faults: readonly unknown[];
}

export interface Work {
  readonly texts: Readonly<Record<string, string>>;
  readonly answer: string;
  readonly misses: number;
}

export interface Progress {
  readonly bookmark: { readonly lesson: string; readonly step: string };
  readonly steps: Readonly<Record<string, Work>>;
  readonly practice: { readonly current: { readonly ticket: object; readonly work: Work } };
  readonly tallies: object;
}

export interface Problem {
  readonly code: string;
  readonly exercise: Exercise;
}

interface Hole {
  readonly pieces: readonly { readonly texts: readonly string[]; readonly holes: readonly Hole[] }[];
}

export function stepsByKey({ lessons }: Course): Map<string, LessonStep> {
  return new Map(lessons.flatMap(({ id, steps }) => steps.map((step) => [`${id}/${step.title}`, step] as const)));
}

export function digestOf({ code, exercise: { kind, branch, binding } }: Problem): string {
  const digest = createHash('sha256').update(JSON.stringify([code, branch, binding]));
  return `${kind} ${digest.digest('hex').slice(0, 12)}`;
}

/** A value that is being built is stored as the index of a piece for each hole in turn. */
function built(hole: Hole, choices: number[]): string {
  const piece = hole.pieces[choices.shift() ?? -1];
  if (!piece) return '_';
  return piece.texts.map((text, at) => text + (piece.holes[at] ? built(piece.holes[at], choices) : '')).join('');
}

/** How the stored answer is read and graded, and whether the stored edits still belong to files of the step. */
export async function meaningOfWork(call: Call, { source, site, exercise }: LessonStep, work: Work) {
  const editsApply = Object.keys(work.texts).every((file) => Object.hasOwn(source.texts, file));
  if (!exercise) return { editsApply };
  const { task } = await call<{ task: { hole?: Hole } }>('prepareStep', { source, site, exercise });
  const given = exercise.kind === 'exhaustive' ? (work.texts[source.file] ?? '') : work.answer;
  if (given === '') return { editsApply, kind: exercise.kind };
  const answer = task.hole ? built(task.hole, given.split(',').map(Number)) : given;
  const { result } = await call<{ result: string }>('gradeAnswer', { source, site, exercise, answer });
  return { editsApply, kind: exercise.kind, answer, result };
}

export async function meaningOfProgress(call: Call, progress: Progress) {
  const steps = stepsByKey(await call<Course>('course'));
  const answers: Record<string, object> = {};
  for (const [key, work] of Object.entries(progress.steps)) {
    const step = steps.get(key);
    answers[key] = step ? await meaningOfWork(call, step, work) : { gone: true };
  }
  return answers;
}
