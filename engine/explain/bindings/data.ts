import type { BindingInfo } from '../../analysis/report';
import type { Edit, Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { BindingMode } from '../../rust/patterns/pattern';

/** Code whose beginning is what a rule acts on, such as the `&` of a type. */
export interface Led {
  readonly lead: string;
  readonly rest: string;
}

/** One rule applied to one part of the pattern. Its step has the same id. */
export interface BindingRow {
  readonly id: string;
  /** The last row of the pattern around it. */
  readonly parent: string | undefined;
  readonly depth: number;
  /** The same pattern as in the row above, one reference further in. */
  readonly continued: boolean;
  readonly span: Span;
  readonly pattern: Led;
  readonly type: Led;
  /** The default binding mode on arrival, and what this rule makes of it. */
  readonly before: BindingMode;
  readonly after: BindingMode;
  readonly rule: Prose;
  readonly variable?: Variable | undefined;
  /** `reserved`: edition 2024 rejects this step. */
  readonly trouble?: 'error' | 'reserved' | undefined;
}

export interface Variable extends BindingInfo {
  readonly mutable: boolean;
  /** The borrow checker does not allow it. */
  readonly refused: boolean;
}

/** The pattern with every dereference and borrow written. */
export interface ExplicitForm {
  readonly pieces: readonly { readonly text: string; readonly added: boolean }[];
  /** Empty where nothing was implicit, or where the pattern stands in a macro. */
  readonly edits: readonly Edit[];
}

export interface EditionVerdict {
  readonly edition: 2021 | 2024;
  /** The crate follows this edition's rules. */
  readonly inForce: boolean;
  readonly verdict: 'accepted' | 'rejected' | 'unknown';
  readonly reason: Prose;
}

export interface BindingsData {
  /** For a `match`. */
  readonly arm: number | undefined;
  readonly span: Span;
  readonly pattern: string;
  readonly type: string;
  readonly rows: readonly BindingRow[];
  /** How many parts of a very large pattern are left out. */
  readonly omitted: number;
  readonly variables: readonly Variable[];
  /** Absent where the pattern has an error or an unknown part. */
  readonly explicit: ExplicitForm | undefined;
  readonly editions: readonly EditionVerdict[];
}
