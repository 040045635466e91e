import type { BindingInfo } from '../../analysis/report';
import type { Edit, Prose } from '../../base/finding';
import type { Span } from '../../base/span';
import type { BindingMode } from '../../rust/patterns/pattern';
import type { Action } from '../view';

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

/** A part of the matched value. Parts are listed outside in, each before those within it. */
export interface Part {
  readonly id: string;
  readonly depth: number;
  /** A field's name, or a position. */
  readonly name: string;
  readonly type: string;
  /** The parts that follow lie within it. */
  readonly isGroup: boolean;
  /** What the pattern finds there, such as "is `Some`". */
  readonly remark: Prose | undefined;
  readonly misfits: boolean;
  /** The steps that speak of it. None where the pattern leaves it out. */
  readonly steps: readonly string[];
  readonly span: Span | undefined;
  readonly variable: Variable | undefined;
}

export type Tone = 'move' | 'copy' | 'borrow' | 'error' | 'plain';

/** A line of source that bears on the pattern, without its indentation. */
export interface CodeLine {
  readonly number: number;
  readonly text: string;
  readonly span: Span | undefined;
  /** Offsets in `text`. `step` is the one from which a mark shows. */
  readonly marks: readonly { readonly from: number; readonly to: number; readonly tone: Tone; readonly step: string }[];
  readonly note: { readonly words: Prose; readonly tone: Tone; readonly step: string } | undefined;
}

export interface Picture {
  /** The reference that leads to the matched value, such as `list: &Vec<u8>`. */
  readonly pointer: string | undefined;
  /** The first is the matched value itself. */
  readonly parts: readonly Part[];
  /** How many parts of a very large value are left out. */
  readonly omitted: number;
  readonly lines: readonly CodeLine[];
  /** The numbers of the lines from a borrow to the last use of its variable. */
  readonly extent: { readonly name: string; readonly first: number; readonly last: number } | undefined;
  /** The best fix, or the one that is being previewed. */
  readonly fix: { readonly title: Prose; readonly previewed: boolean; readonly action: Action } | undefined;
}

export interface BindingsData {
  /** Absent where the table of rules is shown instead. */
  readonly picture: Picture | undefined;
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
