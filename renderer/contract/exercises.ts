/** What crosses between an exercise on the page and the host that grades it. */
import type { Exercise, Task } from '../../engine/tutor';
import type { Source } from './source';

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
