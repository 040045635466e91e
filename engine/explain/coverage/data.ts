import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Action } from '../view';

/** The Coverage map: a type's values, divided into regions that share no value and leave none out. */
export interface CoverageData {
  readonly heading: Prose;
  /** Ways to draw the same map, the most telling first. The last is always bands, which fit any width. */
  readonly sheets: readonly [Sheet, ...Sheet[]];
  /** For the verdict of a large map with guards: the far smaller map that is left where every guard fails. */
  readonly unguarded?: CoverageData['sheets'] | undefined;
  /** What the verdict has to remark on. */
  readonly notes: readonly Note[];
  /** The arms that have a step of their own. */
  readonly arms: readonly ArmEntry[];
  readonly armCount: number;
  /** By step, the last arm that has had its turn: -1 at the start, and `armCount` at the verdict. */
  readonly turns: readonly number[];
  /** What becomes of values that nothing takes, where that is no error. */
  readonly otherwise?: Prose | undefined;
  /** False at a site with one pattern and no arms. */
  readonly hasArms: boolean;
  /** The value being tried. One region of each sheet is marked as holding it. */
  readonly tried?: string | undefined;
}

export interface ArmEntry {
  readonly arm: number;
  /** As written. */
  readonly pattern: string;
  /** Without paths and bindings. */
  readonly brief: string;
  readonly guard?: string | undefined;
  readonly span: Span;
  readonly unreachable: boolean;
}

export type Note = Readonly<
  /** A group of the missing values. Where it is `exact` it holds no others, and `guarded` arms may take some. */
  | { kind: 'hole'; label: Prose; exact: boolean; guarded: readonly number[]; gap?: Gap | undefined; empty: boolean }
  /** An arm that is in no region. `earlier` take its values. */
  | { kind: 'idle'; arm: number; earlier: readonly number[] }
>;

/** Two arms whose ranges fail to meet. */
export interface Gap {
  readonly below: { readonly arm: number; readonly end: string };
  readonly above: { readonly arm: number; readonly start: string };
}

export type Sheet = Table | Bands;

/** One place runs across, and the others down. */
export interface Table {
  readonly kind: 'table';
  readonly down: readonly string[];
  readonly across: string;
  /** Neighbours may be payloads of one variant, which is then named once, over them. */
  readonly columns: readonly { readonly within?: string | undefined; readonly label: string }[];
  /** A row has a label for each place of `down`, and a cell for each column. */
  readonly rows: readonly { readonly labels: readonly string[]; readonly cells: readonly Tile[] }[];
}

/** Regions that carry their own labels, in groups. */
export interface Bands {
  readonly kind: 'bands';
  readonly bands: readonly Band[];
  /** There are so few regions that each is labelled with its whole pattern. */
  readonly spelt: boolean;
}

export interface Band {
  /** What its regions have in common, from the outside in. */
  readonly path: readonly string[];
  /** The one place that tells them apart, where their labels leave it out. */
  readonly asks?: string | undefined;
  readonly regions: readonly Region[];
}

export type Region = Tile | Folded;

interface Located {
  readonly id: string;
  /** As short as its row, column or band allows. */
  readonly label: string;
  /** On a number line, the region's two ends. An end that is undefined is open. */
  readonly stretch?: { readonly from: string | undefined; readonly to: string | undefined } | undefined;
  /** The value being tried lies here. */
  readonly tried: boolean;
  readonly action?: Action | undefined;
}

/** What becomes of some values. */
export interface Fate {
  /** Arms with a guard, which are asked first. */
  readonly maybe: readonly number[];
  readonly taker?: number | undefined;
  /** Later arms that match some of these values too, of those that have a step. */
  readonly late: readonly number[];
  /** There are no such values. */
  readonly empty: boolean;
  /** No arm is sure to take them, and the checker asks for one. */
  readonly hole: boolean;
}

/** Values that all fare alike. */
export interface Tile extends Located, Fate {
  readonly kind: 'tile';
  readonly pattern: string;
  /** What the pattern alone does not say: "any other string". */
  readonly note?: Prose | undefined;
  /** What it says already, put another way: "50 values". */
  readonly gloss?: Prose | undefined;
}

/** Regions that were not worked out, in a map that is too large. */
export interface Folded extends Located {
  readonly kind: 'folded';
  /** "40 more cases". */
  readonly words: Prose;
}

export function regionsOf(sheet: Sheet): Region[] {
  return sheet.kind === 'table'
    ? sheet.rows.flatMap(({ cells }) => cells)
    : sheet.bands.flatMap((band) => band.regions);
}

export function tilesOf(sheet: Sheet): Tile[] {
  return regionsOf(sheet).filter((region) => region.kind === 'tile');
}

/** Whether the arm takes a tile, or may. */
export function hasShare({ taker, maybe }: Fate, arm: number): boolean {
  return taker === arm || maybe.includes(arm);
}
