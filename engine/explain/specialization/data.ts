/** The tree of matrices as plain data. However large the match, only a bounded part of it is here. */
import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Validity } from '../../rust/patterns/place';
import type { Action } from '../view';

export interface SpecializationData {
  readonly root: TreeNode;
  /** Over the first matrix: the matched place and its type, or the values that a chosen subtree is about. */
  readonly caption: string;
  readonly shortCaption: string;
  /** One for each step. */
  readonly stages: readonly Stage[];
}

export interface Stage {
  /** `branch` arrives at a node from its parent. `split` divides its first column. A `finding` looks back over leaves. */
  readonly kind: 'start' | 'branch' | 'split' | 'finding' | 'verdict';
  /** The ids of the nodes that the step is about. */
  readonly nodes: readonly string[];
  /** Set where the step settles something that rustc reports. */
  readonly tone?: 'error' | 'warning' | undefined;
  /** The arms whose rows a `finding` concerns. */
  readonly arms?: readonly number[] | undefined;
}

export interface TreeNode {
  /** The constructors that lead here, such as `/Some/missing`. The first matrix is `/`. */
  readonly id: string;
  /** From its parent. */
  readonly edge?: Edge | undefined;
  readonly content: Matrix | Leaf;
  readonly children: readonly TreeNode[];
  /** Shows or hides what is below. */
  readonly toggle?: { readonly open: boolean; readonly branches: number; readonly action: Action } | undefined;
  /** Set where its branches are shown. */
  readonly fork?: Fork | undefined;
  /** Set where a missing value that rustc lists lies at or below it. */
  readonly holdsHole?: boolean | undefined;
  /** Beside the path to a finding: drawn for context, and given no step. */
  readonly aside: boolean;
  readonly description: Prose;
}

export interface Edge {
  /**
   * `required` and `empty` are missing constructors without a value: the first need an arm all the same. So does a
   * `reference` to an empty type.
   */
  readonly kind: 'written' | 'missing' | 'required' | 'empty' | 'reference' | 'anything' | 'alternatives' | 'more';
  /** As a pattern, such as `Some(_)`, `0..=9` or `Red | Green`. */
  readonly label: string;
  /** The `index` of each of the parent's shown rows that goes down this branch. */
  readonly survivors: readonly number[];
  /** What going down it supposes, such as "`op` is `Add`". */
  readonly choice: Prose;
  /** The first of the arms that it drops, and how many it does. */
  readonly dropped: { readonly arms: readonly number[]; readonly count: number };
}

/** A matrix and its branches, for the close-up. */
export interface Fork {
  readonly table: Matrix;
  readonly fates: readonly Fate[];
  /** Branches past those that were looked at. */
  readonly unseen: number;
}

/** Branches that end alike, or that leave the same arms in the running. */
export interface Fate {
  readonly kind: Edge['kind'];
  /** `id` is that of the node that a branch leads to, and `kept` the `index` of each row of the table that goes there. */
  readonly branches: readonly { readonly id: string; readonly label: string; readonly kept: readonly number[] }[];
  readonly end:
    Exclude<Leaf, Gap> | { readonly kind: 'onward'; readonly arms: readonly number[]; readonly count: number };
  readonly mark?: 'error' | undefined;
  /** Adds what is below to the walk, where that is folded. */
  readonly opens?: Action | undefined;
}

/** Stands for a run of items that are left out. */
export interface Gap {
  readonly kind: 'gap';
  readonly count: number;
  /** Set on branches of which some lead to a missing value. */
  readonly holdsHole?: boolean | undefined;
  /** Shows more of them. */
  readonly action?: Action | undefined;
}

export interface Matrix {
  readonly kind: 'matrix';
  readonly columns: readonly Column[];
  /** The columns that are left out: those that no row looks at, and those past the first few. */
  readonly moreColumns?: Gap | undefined;
  readonly rows: readonly (Row | Gap)[];
  readonly split?: Split | undefined;
}

export interface Column {
  readonly place: string;
  readonly shortPlace: string;
  readonly type: string;
  readonly validity: Validity;
}

export interface Row {
  readonly kind: 'row';
  /** Among all rows of its matrix. */
  readonly index: number;
  readonly arm: number;
  /** A cell without a span is a wildcard that specialization filled in. */
  readonly cells: readonly { readonly text: string; readonly span?: Span | undefined }[];
  readonly guard?: { readonly text: string; readonly span: Span } | undefined;
  /** False where a `missing` branch tests this row, so that here it only hides the rows below it. */
  readonly relevant: boolean;
  /** Its arm, or an alternative that it stands for, turns out to be unreachable. */
  readonly unreachable: boolean;
}

/** How the first column divides its type. */
export interface Split {
  readonly kind: 'variants' | 'numbers' | 'lengths';
  /** In the type's own order. */
  readonly pieces: readonly (Piece | Gap)[];
}

export interface Piece {
  readonly kind: 'written' | 'missing' | 'required' | 'empty';
  readonly label: string;
  /** One number or one length. */
  readonly single: boolean;
  /** The `index` of each shown row that names it. */
  readonly rows: readonly number[];
}

/** `count` witnesses start at one leaf: `witness`, then the `others`, then any that are left out. */
export interface LeafWitnesses {
  readonly witness: string;
  readonly others: readonly string[];
  readonly count: number;
}

export type Leaf = Readonly<
  /** No column is left. Arms are tried in order: the `guarded` ones, then the `winner`. The `beaten` come too late. */
  | { kind: 'taken'; guarded: readonly number[]; winner: number; beaten: readonly number[] }
  /** No row without a guard is left. */
  | ({ kind: 'uncovered'; guarded: readonly number[] } & LeafWitnesses)
  /** The same, at a site such as `if let`, whose pattern may fail. */
  | ({ kind: 'fails' } & LeafWitnesses)
  /** No valid value leads here. An arm may be left out; one that is `written` is allowed. */
  | { kind: 'no-value'; written?: number | undefined }
  /** Irrelevant: the `missing` branch of the column `place` tells all that this one could. `bare` where no row is sure to match. */
  | { kind: 'skipped'; guarded: readonly number[]; place: string; bare: boolean }
  /** Branches that are left out of the picture. */
  | Gap
>;
