/** What the course and Practice ask of the host. */
import type { Exercise, Grade, Task } from '../../engine/exercises/exercise';
import type { Problem, Ticket } from '../../engine/practice/problem';
import type { Source } from '../host';
import type { Course } from './course';
import type { Progress, ProgressChange } from './progress';

/** A step's code. `site` is text from the line on which the site starts. */
export interface StepRequest {
  readonly source: Source;
  readonly site?: string | undefined;
  readonly exercise?: Exercise | undefined;
}

export interface PreparedStep {
  readonly siteId: string | undefined;
  readonly task?: Task | undefined;
  /** One right answer, where the engine can write one. */
  readonly solution?: string | undefined;
}

/** In browser mode, the path that the user typed. A call that takes this gives null where they cancel. */
interface Where {
  readonly path?: string | undefined;
}

export interface TutorCalls {
  /** Reads the lessons afresh. */
  course(request: null): Course;
  addLessonFolder(request: Where): Course | null;
  removeLessonFolder(folder: string): Course;
  prepareStep(request: StepRequest): PreparedStep;
  gradeAnswer(request: StepRequest & { exercise: Exercise; answer: string }): Grade;
  practiceProblem(ticket: Ticket): Problem;
  progress(request: null): Progress;
  saveProgress(change: ProgressChange): null;
  /** Gives the path that was written. */
  exportProgress(request: Where): string | null;
  /** Adds a file's progress to what is here, and gives the sum. */
  importProgress(request: Where): Progress | null;
  resetProgress(request: null): Progress;
}
