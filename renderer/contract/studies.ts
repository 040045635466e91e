import type { Edition } from '../../engine/base';
import type { Step } from '../../engine/explain';
import type { Source, StoredStep, Study } from './source';

/** As a study's step: whichever is last, where the picture is complete. */
export const LAST_STEP = Number.MAX_SAFE_INTEGER;

/** The file in which the command line hands its input to the window. It is no study of the user's. */
export const HANDED_OVER_STUDY = 'command-line.matchscope';

/**
 * Where a stored step is among a diagram's steps. Its id counts first. A number with no id is the first release's,
 * and counts only the steps that it had. A number past the end means the last step.
 */
export function indexOfStep(steps: readonly Pick<Step, 'id' | 'added'>[], { step, stepId }: StoredStep): number {
  const last = steps.length - 1;
  if (step === LAST_STEP) return last;
  if (stepId === undefined) return steps.flatMap(({ added }, index) => (added ? [] : [index]))[step] ?? last;
  const named = steps.findIndex(({ id }) => id === stepId);
  return named < 0 ? Math.min(step, last) : named;
}

/** One file under today's rules. */
export function sourceOf(file: string, text: string, edition: Edition = 2024): Source {
  return { file, texts: { [file]: text }, externs: {}, edition, rules: 'stable', typeHints: [] };
}

export function studyOf(source: Source): Study {
  return { source, diagram: 'specialization', options: {}, step: LAST_STEP };
}

/** A file's name, with its folder where the name alone says nothing. */
export function fileLabel(path: string): string {
  return /[^/]+\/mod\.rs$/.exec(path)?.[0] ?? fileName(path);
}

/** The last part of a path. */
export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export function rootOf(source: Source): string {
  return source.root ?? source.file;
}
