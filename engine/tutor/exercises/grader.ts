import type { Analysis } from '../../analysis/analysis';
import type { Prose } from '../../base/finding';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { Grade, Task } from './exercise';

/** What an exercise is about. */
export interface Setting {
  readonly analysis: Analysis;
  readonly file: string;
  /** Absent where the file has no site, which is enough for a prediction. */
  readonly checked: CheckedSite | undefined;
}

/** One exercise, ready to be answered. */
export interface Grader {
  readonly task: Task;
  /** One right answer. Absent where it takes an edit that the engine cannot make. */
  readonly solution: string | undefined;
  grade(answer: string): Grade;
}

/** The code does not suit the exercise. The message is for the lesson's author. */
export class Unsuitable extends Error {}

export function siteOf({ checked }: Setting): CheckedSite {
  if (!checked) throw new Unsuitable('the code has no pattern');
  return checked;
}

export function runOf(checked: CheckedSite): NonNullable<CheckedSite['run']> {
  if (checked.run && checked.status === 'checked') return checked.run;
  throw new Unsuitable(`the site is not checked: ${checked.reason}`);
}

export function right(text: Prose): Grade {
  return { result: 'right', text };
}

export function wrong(text: Prose, picture?: Grade['picture']): Grade {
  return picture ? { result: 'wrong', text, picture } : { result: 'wrong', text };
}

export function unreadable(text: Prose): Grade {
  return { result: 'unreadable', text };
}

/** The Coverage diagram with one value marked: filled as far as the arm that takes it, or to the end where none does. */
export function pictureOfValue(value: string, arm?: number): Grade['picture'] {
  return { diagram: 'coverage', options: { value }, step: arm === undefined ? 'verdict' : `arm-${arm + 1}` };
}

/** The same before any arm has taken its values. Filled, it would show which arm gets none, or which value no arm. */
export function unfilledPictureOf(value: string): Grade['picture'] {
  return { diagram: 'coverage', options: { value }, step: 'start' };
}
