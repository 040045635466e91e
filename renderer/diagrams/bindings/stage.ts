import type { Tone } from '../../../engine/explain/bindings/data';
import type { Colour } from '../palette';

/** What the parts of the picture need to know of the step and the room. */
export interface Stage {
  readonly width: number;
  /** Of the text. */
  readonly size: number;
  readonly rowHeight: number;
  /** The id of the step. */
  readonly current: string;
  readonly isReached: (step: string) => boolean;
  /** Whether a click can go to this step. */
  readonly has: (step: string) => boolean;
}

export const TONE_COLOURS: Readonly<Record<Tone, { readonly ink: Colour; readonly soft: Colour }>> = {
  move: { ink: 'accent', soft: 'lit' },
  copy: { ink: 'good', soft: 'good-soft' },
  borrow: { ink: 'warning', soft: 'warning-soft' },
  error: { ink: 'error', soft: 'error-soft' },
  plain: { ink: 'muted', soft: 'sunken' },
};
