import type { Prose, ShownGroup } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Action } from '../view';

/** The tests of a compiled match, as a tree whose ends lead to the arms. Equal subtrees stand once. */
export interface DecisionData {
  readonly root: TreeNode;
  /** Each arm stands once, however many paths lead to it. */
  readonly arms: readonly ArmCard[];
  /** By step, the id of the node that it is about. The first step has none; nor has the last, unless a value is tried. */
  readonly stops: readonly (string | undefined)[];
  /** By step, how it got to its node. The first step shows the root's, and the last that of a finding or of the value. */
  readonly arrivals: readonly Arrival[];
  /** The value that the steps follow. */
  readonly tried?: string | undefined;
  readonly scrutinee: string;
  /** What the holes come to, in short. */
  readonly missing: readonly ShownGroup[];
  readonly unreachable: Arms;
}

/** The first few of some arms, and how many there are. */
export interface Arms {
  readonly arms: readonly number[];
  readonly count: number;
}

export interface Arrival {
  /** The node's id. */
  readonly node: string;
  readonly from?: Way | undefined;
  /** The arms that are still in the running, by what they ask of the place that is tested. */
  readonly demands: readonly (Arms & { readonly pattern: string })[];
  /** How many more arms are in the running than `demands` has room for. */
  readonly unlisted: number;
  /** At a hole: values that get there by this very path. */
  readonly example?: string | undefined;
}

export interface Way {
  /** The step that is about the node before. */
  readonly step: number;
  /** The child of that node which was taken: the node itself, or one that refers to it. */
  readonly branch: string;
  /** "`x` is `Some`". */
  readonly choice: Prose;
  /** The arms that were in the running before, and cannot run from here. */
  readonly dropped: Arms;
}

export interface ArmCard {
  readonly arm: number;
  readonly pattern: string;
  readonly body?: string | undefined;
  readonly span: Span;
  readonly unreachable: boolean;
}

export type TestKind = 'discriminant' | 'compare' | 'range' | 'length';

/** `code` where it is Rust, and not words. */
export interface Answer {
  readonly text: string;
  readonly code: boolean;
}

export interface TreeNode {
  /** The first path to it: `t.0.2`. */
  readonly id: string;
  /** The answers that lead here. Those with one fate share a branch. */
  readonly answer?: Answer | undefined;
  readonly content: Content;
  readonly children: readonly TreeNode[];
  /** The arms that some path from here ends at. */
  readonly leadsTo: Arms;
  /** Some path from here ends at a hole. */
  readonly holdsHole: boolean;
  /** Set where other branches lead here too: the letter by which they refer to it. */
  readonly letter?: string | undefined;
  readonly span?: Span | undefined;
  readonly action?: Action | undefined;
}

export type Content = Readonly<
  | { kind: 'test'; test: TestKind; place: string; pointers: readonly string[] }
  /** Its children are for `true` and `false`. */
  | { kind: 'guard'; arm: number; guard: string; bindings: readonly string[] }
  | { kind: 'arm'; arm: number; bindings: readonly string[] }
  /** `pattern` stands for values that get here. */
  | { kind: 'none'; fate: 'hole' | 'otherwise' | 'impossible'; label: Prose; pattern: string }
  /** The way goes on at the node with this id, which is drawn elsewhere. */
  | { kind: 'same'; as: string }
  | { kind: 'folded'; label: Prose }
>;
