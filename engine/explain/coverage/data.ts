import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Action } from '../view';

/** The Coverage map: a type's values, divided into regions that share no value and leave none out. */
export interface CoverageData {
  readonly heading: Prose;
  readonly root: Region;
  /** The arms that have a step of their own. */
  readonly arms: readonly ArmEntry[];
  readonly armCount: number;
  /** By step, the last arm that has had its turn: -1 at the start, and `armCount` at the verdict. */
  readonly turns: readonly number[];
  /** What becomes of values that nothing takes, where that is no error. */
  readonly otherwise?: Prose | undefined;
  /** False at a site with one pattern and no arms. */
  readonly hasArms: boolean;
  /** The value being tried, and the region that it lies in. */
  readonly tried?: { readonly value: string; readonly region: string } | undefined;
}

export interface ArmEntry {
  readonly arm: number;
  readonly pattern: string;
  readonly guard?: string | undefined;
  readonly span: Span;
  readonly unreachable: boolean;
}

export type Region = Area | Tile | Folded;

interface Located {
  readonly id: string;
  /** On a number line, the region's two ends. An end that is undefined is open. */
  readonly stretch?: { readonly from: string | undefined; readonly to: string | undefined } | undefined;
}

/** A region that is divided further. */
export interface Area extends Located {
  readonly kind: 'area';
  /** What its values have in common: "`p.0` is `Some(_)`". */
  readonly label: Prose;
  readonly parts: readonly Region[];
}

/** Values that all fare alike. */
export interface Tile extends Located {
  readonly kind: 'tile';
  readonly pattern: string;
  /** What the pattern alone does not say: "any other string". */
  readonly note?: Prose | undefined;
  /** What it says already, put another way: "50 values". */
  readonly gloss?: Prose | undefined;
  /** Arms with a guard, which are asked first. */
  readonly maybe: readonly number[];
  readonly taker?: number | undefined;
  /** Later arms that match some of these values too. */
  readonly late: readonly number[];
  /** It has no values. */
  readonly empty: boolean;
  /** No arm is sure to take it, and the checker asks for one. */
  readonly hole: boolean;
  readonly action?: Action | undefined;
}

/** Regions that there is no room for. */
export interface Folded extends Located {
  readonly kind: 'folded';
  readonly pattern?: string | undefined;
  readonly label: Prose;
  /** One of the missing values that the verdict lists is among them. */
  readonly hole: boolean;
  readonly action?: Action | undefined;
}

export function leavesOf(region: Region): (Tile | Folded)[] {
  return region.kind === 'area' ? region.parts.flatMap(leavesOf) : [region];
}
