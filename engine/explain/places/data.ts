import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Hop } from '../../checks/places/place-node';
import type { Validity } from '../../rust/patterns/place';
import type { Action } from '../view';

export type Tone = 'good' | 'warning' | 'error' | 'neutral';

export interface PlaceBox {
  readonly id: string;
  readonly name: string;
  /** What it is called within the place around it, such as `.0`. */
  readonly shortName: string;
  readonly type: string;
  readonly hop: Hop;
  readonly validity: Validity;
  readonly losesTrust: boolean;
  readonly matched: boolean;
  readonly empty: boolean;
  /** Its size is known to be 0. */
  readonly noBytes: boolean;
  /** The user supposes that it holds an invalid value. */
  readonly invalid: boolean;
  /** The part that tells its cases apart, and whether the chosen arm reads that. */
  readonly tag?: { readonly name: string; readonly read: boolean } | undefined;
  /** What else the chosen arm does with it, in a word. */
  readonly read?: string | undefined;
  readonly layout: 'fields' | 'variants' | 'union';
  readonly groups: readonly GroupBox[];
  readonly groupsLeftOut: number;
  readonly pointee?: PlaceBox | undefined;
  readonly description: string;
  readonly source?: Span | undefined;
  readonly action?: Action | undefined;
}

export interface GroupBox {
  readonly id: string;
  readonly variant?: string | undefined;
  readonly empty: boolean;
  readonly fields: readonly PlaceBox[];
  readonly fieldsLeftOut: number;
  readonly action?: Action | undefined;
}

/** Why a type is empty, or why it only looks so. */
export interface Derivation {
  readonly subject: string;
  readonly empty: boolean;
  readonly because: Prose;
  readonly parts: readonly Derivation[];
  readonly source?: Span | undefined;
}

/** A conclusion, set beside or below the memory that it is about. */
export interface Remark {
  readonly id: string;
  readonly tone: Tone;
  readonly arm?: number | undefined;
  readonly title: Prose;
  readonly text: Prose;
  readonly derivation?: Derivation | undefined;
  readonly source?: Span | undefined;
}

export interface Panel {
  readonly id: string;
  readonly heading?: { readonly title: string; readonly code: string } | undefined;
  readonly root: PlaceBox;
  readonly remarks: readonly Remark[];
}

export interface PlacesData {
  /** One, or one for each way of reaching the value. */
  readonly panels: readonly Panel[];
  /** The arm whose reads are marked. */
  readonly arm?: number | undefined;
  /** For each step, the figures that it is about. A remark is faded until a step has been about it. */
  readonly focus: readonly (readonly string[])[];
}
