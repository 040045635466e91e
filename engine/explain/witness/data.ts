/** How one witness is put together, from the empty matrix back to the first, as plain data. */
import type { Prose } from '../../base/finding';

export interface WitnessData {
  /** The first witnesses that could be chosen, written out, and how many there are. */
  readonly missing: { readonly first: readonly string[]; readonly count: number };
  /** The finished witness as a tree of constructors. */
  readonly term: Term;
  /** One for each step. */
  readonly frames: readonly Frame[];
}

export interface Term {
  /** The constructor without its fields, such as `Some`, `( , )` or `_`. */
  readonly label: string;
  /** The name of the field that it stands in, where fields have names. */
  readonly field?: string | undefined;
  /** The frame that adds it. */
  readonly builtAt: number;
  readonly fields: readonly Term[];
  /** Stands for fields that are left out of the picture. */
  readonly elided?: boolean | undefined;
}

export interface Frame {
  /**
   * `leaf` starts with nothing. `missing` pushes a constructor that no row wrote, and `anything` a `_` for each column
   * that no row looked at. `wrap` puts a written constructor around its fields. `several` sums up many of these.
   */
  readonly kind: 'leaf' | 'missing' | 'anything' | 'wrap' | 'several';
  readonly caption: Prose;
  /** The first of the arms that were still in the running in this frame's matrix, and how many there were. */
  readonly arms: readonly number[];
  readonly armCount: number;
  /** After the step, top first: one pattern for each column of the matrix. */
  readonly stack: readonly { readonly pattern: string; readonly place: string; readonly fresh: boolean }[];
  /** Entries below those that are shown. */
  readonly deeper: number;
}
