import type { SlideStyle } from '../../../../renderer/contract/export-choices';
import type { Size } from '../../../../renderer/diagrams/kit';
import type { Scene } from '../../../../renderer/diagrams/scene';

export interface Frame {
  readonly scene: Scene;
  readonly title: string;
  readonly narration: string;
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
