import type { Prose } from '../../base/finding';
import type { Span } from '../../base/span';

/** The forms that a pattern takes in the compiler, in order. */
export type Stage = 'syntax' | 'hir' | 'thir' | 'constructors';

/** One node of one stage's tree. */
export interface LoweringCell {
  /** rustc's name for this kind of node. */
  readonly kind: string;
  readonly detail: string;
  /** Which field of its parent it is, where the stage records that. */
  readonly field?: string | undefined;
  readonly type?: string | undefined;
  /** The row of its parent in this stage. */
  readonly parent: string | undefined;
  readonly depth: number;
  /** The step that tells how it came to differ from the stage before. */
  readonly change?: string | undefined;
  /** The stage before had this node, and this one does not. */
  readonly gone: boolean;
}

/** One part of the pattern, through all of the stages that have it. */
export interface LoweringRow {
  readonly id: string;
  readonly span: Span;
  readonly cells: Readonly<Partial<Record<Stage, LoweringCell>>>;
}

export interface LoweringStage {
  /** Also the id of its first step. */
  readonly id: Stage;
  readonly title: string;
  readonly subtitle: string;
  /** The whole pattern as Rust. */
  readonly text: string;
  readonly changes: readonly { readonly id: string; readonly label: Prose }[];
}

/** Lines of code, in which the site's own pattern is marked. */
export type Listing = readonly (readonly { readonly text: string; readonly isPattern: boolean }[])[];

export interface Desugaring {
  readonly written: Listing;
  readonly lowered: Listing;
}

/** Something that rustc says about the pattern. Its step has the same id. */
export interface LoweringFinding {
  readonly id: string;
  readonly isError: boolean;
  readonly title: Prose;
  readonly explanation: Prose;
  readonly span: Span;
  /** The smallest part that holds it. */
  readonly row: string | undefined;
}

export interface LoweringData {
  /** For a `match`. */
  readonly arm: number | undefined;
  readonly span: Span;
  readonly desugaring: Desugaring | undefined;
  readonly stages: readonly LoweringStage[];
  readonly rows: readonly LoweringRow[];
  /** The pattern is too large to show whole. */
  readonly truncated: boolean;
  readonly findings: readonly LoweringFinding[];
}
