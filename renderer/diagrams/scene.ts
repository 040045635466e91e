import type { Span } from '../../engine/base';
import type { Action } from '../../engine/explain';
import type { Mark } from './marks';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** One step of one diagram, laid out. The window, the exported file and the tests all draw this. */
export interface Scene {
  /** The same at every step of a view, so that nothing jumps. */
  readonly width: number;
  readonly height: number;
  /** Back to front. */
  readonly figures: readonly Figure[];
  /** What the step is about, for the window to keep in sight. */
  readonly focus?: Box | undefined;
  readonly legend: readonly LegendEntry[];
}

/** A part of a diagram that means something. It keeps its id from step to step, and animates by it. */
export interface Figure {
  readonly id: string;
  /** Holds all of its marks, whose coordinates count from its corner. */
  readonly box: Box;
  readonly marks: readonly Mark[];
  /** On a slide, the marks are drawn this many times their size. `box` already is. */
  readonly zoom?: number | undefined;
  /** A `node` overlaps no other node but those that it lies `inside`. A `link` may cross anything. */
  readonly role: 'node' | 'link';
  readonly inside?: string | undefined;
  /** What a screen reader says, and the whole text on hover. Purely decorative figures have none. */
  readonly description?: string | undefined;
  /** The figure that it stands under in the diagram's text outline, where that is not `inside`. */
  readonly parent?: string | undefined;
  /** Not reached yet, or off the path being walked. */
  readonly faded?: boolean | undefined;
  /** Asks for a click, and so is left out of an export. */
  readonly windowOnly?: boolean | undefined;
  /** Pointing at the figure lights this source, and the reverse. */
  readonly source?: Span | undefined;
  readonly action?: Action | undefined;
}

export interface LegendEntry {
  /** Drawn in a box of 26 by 16. */
  readonly sample: readonly Mark[];
  readonly label: string;
}

/** A view that has been laid out. It gives the scene of any step, cheaply. */
export type Drawing = (step: number) => Scene;
