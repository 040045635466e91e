import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Stretch } from '../../values/bytes/memory';
import type { Fate } from '../../values/bytes/run';
import type { PointerFault } from '../../values/bytes/validity';
import type { Extent } from '../../values/layout/layout';
import type { Action } from '../view';

export type { Extent };

/** Some bytes, and what owns them. */
export interface Cell extends Extent {
  readonly role: 'field' | 'tag' | 'niche' | 'padding';
  readonly name: string;
  /** A field's type, or the bytes that a tag holds for this variant. */
  readonly detail: string;
}

/** One way to read the bytes: a struct, a variant, or a field of a union. */
export interface ByteRow {
  readonly name: string;
  readonly cells: readonly Cell[];
  /** `current`: the bytes are this now. `other`: they would be, with another tag. */
  readonly state: 'current' | 'other' | 'empty';
  /** Stands in place of cells, where there are none. */
  readonly note?: Prose | undefined;
}

export interface PointerBox {
  readonly name: string;
  readonly type: string;
  readonly isRaw: boolean;
  /** Where they are among the bytes that the user sets. */
  readonly bytes?: string | undefined;
  readonly fault?: PointerFault | 'uninitialized' | undefined;
}

/** The matched place, or what a pointer in it leads to. */
export interface Region {
  readonly name: string;
  readonly type: string;
  /** Where it lies. The extents in its rows count from its own start. */
  readonly stretch: Stretch;
  readonly align: number;
  /** Two letters each. Empty where the pointer leads nowhere. */
  readonly bytes: readonly string[];
  readonly rows: readonly ByteRow[];
  readonly from?: PointerBox | undefined;
  /** What a reader would not guess from the rows. */
  readonly remark?: Prose | undefined;
  /** The bytes that keep it from being a value. */
  readonly flawed?: Extent | undefined;
}

/** A run of bit patterns that mean the same. */
export interface BitRange {
  readonly bits: string;
  /** Absent where they are no value. */
  readonly meaning?: string | undefined;
  readonly current: boolean;
  readonly action: Action;
}

export interface ArmLine {
  readonly arm: number;
  readonly pattern: string;
  readonly deeds: Prose;
  readonly fate: Fate | 'not-reached';
  readonly source: Span;
}

export interface Assurance {
  readonly title: string;
  readonly text: Prose;
}

export interface Focus {
  readonly part: 'layout' | 'assurances' | 'values' | 'arms';
  readonly region: number;
  /** The arm that the step is about, and the bytes that it reads. Later arms are faded, but for the last step. */
  readonly arm?: number | undefined;
  readonly reads: readonly Stretch[];
}

export interface MemoryData {
  readonly regions: readonly Region[];
  readonly bitPatterns?: { readonly caption: Prose; readonly ranges: readonly BitRange[] } | undefined;
  /** Of a long match, those around the one that ends it. */
  readonly arms: readonly ArmLine[];
  readonly armCount: number;
  /** How it ends, where no arm's line says so. */
  readonly ending?: { readonly text: Prose; readonly tone: 'error' | 'warning' } | undefined;
  /** What the language promises, what is this compiler's choice, and what is undecided. */
  readonly assurances: readonly Assurance[];
  readonly footnote: Prose;
  readonly focus: readonly Focus[];
}
