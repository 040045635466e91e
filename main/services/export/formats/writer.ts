import type { SlideStyle } from '../../../../renderer/contract/export-choices';
import type { Size } from '../../../../renderer/diagrams/kit';
import type { Slide } from '../../../../renderer/diagrams/slides/slide';

export interface Frame extends Slide {
  /** Whether it gets a bookmark under its title: every step of a lone diagram does, and the first of a talk's scene. */
  readonly opens: boolean;
  /** Its own bookmark under that one, where a scene has several steps. */
  readonly within?: string | undefined;
}

/** The steps to write, all of one size. */
export interface Show extends Size {
  readonly title: string;
  readonly style: SlideStyle;
  readonly scale: number;
  readonly seconds: number;
  /** Each is laid out when it is asked for, which is what counts as progress. */
  readonly frames: Iterable<Frame>;
  /** The writer adds the characters for which it found no font. */
  readonly undrawable: Set<string>;
}

/** Gives the contents of each file. */
export type Writer = (show: Show) => Uint8Array[] | Promise<Uint8Array[]>;
