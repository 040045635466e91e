import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Action } from '../view';

/** The tests of a compiled match, as a tree whose ends lead to the arms. */
export interface DecisionData {
  readonly root: TreeNode;
  /** Each arm stands once, however many paths lead to it. */
  readonly arms: readonly ArmCard[];
  /** By step, the id of the node that it is about. The first step has none; nor has the last, unless a value is tried. */
  readonly stops: readonly (string | undefined)[];
  /** The value that the steps follow. */
  readonly tried?: string | undefined;
}

export interface ArmCard {
  readonly arm: number;
  readonly pattern: string;
  readonly body?: string | undefined;
  readonly span: Span;
  readonly unreachable: boolean;
}

export type TestKind = 'discriminant' | 'compare' | 'range' | 'length';

export interface TreeNode {
  /** The path to it: `t.0.2`. */
  readonly id: string;
  /** The answer that leads here. `code` where it is Rust, and not words. */
  readonly answer?: { readonly text: string; readonly code: boolean } | undefined;
  readonly content: Content;
  readonly children: readonly TreeNode[];
  readonly span?: Span | undefined;
  readonly action?: Action | undefined;
}

export type Content = Readonly<
  | { kind: 'test'; test: TestKind; place: string; pointers: readonly string[] }
  /** Its children are for `true` and `false`. */
  | { kind: 'guard'; arm: number; guard: string; bindings: readonly string[] }
  | { kind: 'arm'; arm: number; bindings: readonly string[] }
  | { kind: 'none'; fate: 'hole' | 'otherwise' | 'impossible'; label: Prose; pattern: string }
  | { kind: 'folded'; label: Prose }
>;
