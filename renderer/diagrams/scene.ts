import type { Span } from '../../engine/base';
import type { Action } from '../../engine/explain';
import type { Mark } from './marks';
import type { Colour } from './palette';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** One step of one diagram, laid out. The window, the exported file and the tests all draw this. */
export interface Scene extends Size {
  /** Back to front. */
  readonly figures: readonly Figure[];
  /** What the step is about, for the window to keep in sight. */
  readonly focus?: Box | undefined;
  readonly legend: readonly LegendEntry[];
  /** Set on a close-up that would show more in a larger room. It then gets smaller text, where there is a choice. */
  readonly cramped?: boolean | undefined;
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
  /** A word or two that stands for it where the whole is zoomed out too far for its own text. */
  readonly gist?: { readonly text: string; readonly colour: Colour } | undefined;
  /** The figure that it stands under in the diagram's text outline, where that is not `inside`. */
  readonly parent?: string | undefined;
  /** Not reached yet, or off the path being walked. */
  readonly faded?: boolean | undefined;
  /** A spot on the small map. It repeats what another figure says, and so stays out of the text outline. */
  readonly onMap?: boolean | undefined;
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

/** All of a diagram, however large. Its canvas is the same at every step, and each figure keeps its place. */
export type Poster = (step: number) => Scene;

/** One step, composed to fit a room of at least `LEAST_ROOM`. It leaves things out, and never shrinks them. */
export type CloseUp = (step: number, room: Size) => Scene;

/** A view that has been laid out. It gives the scene of any step, cheaply. */
export interface Drawing {
  readonly whole: Poster;
  readonly closeUp: CloseUp;
  /** The close-up leaves nothing out that the poster has, so the poster is shown only where it is as large. */
  readonly closeUpIsWhole?: boolean | undefined;
  /** It draws the lines of code that it is about, so a slide need not. */
  readonly holdsCode?: boolean | undefined;
}
