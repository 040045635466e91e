import type { Edit, Prose } from '../base/finding';
import type { Span } from '../base/span';

/** What the user chose within a diagram. A diagram ignores what does not concern it, and whatever is out of range. */
export interface ViewOptions {
  /** "Show me why": only the steps that lead to this one of the site's findings. */
  readonly finding?: number | undefined;
  readonly witness?: number | undefined;
  /** Every missing value, not only those that rustc lists. */
  readonly allWitnesses?: boolean | undefined;
  readonly arm?: number | undefined;
  /** The ids of nodes whose branches were opened or closed, against the diagram's own choice. */
  readonly expanded?: readonly string[] | undefined;
  readonly collapsed?: readonly string[] | undefined;
  /** Only this node and what is below it. */
  readonly subtree?: string | undefined;
  /** Which of its pictures a diagram shows, where it has several. */
  readonly mode?: string | undefined;
  /** The id of a place supposed to hold an invalid value. */
  readonly invalidPlace?: string | undefined;
  /** The bytes of the matched place, lowest address first, such as `01 ff __`. */
  readonly bytes?: string | undefined;
  /** The fix of `finding` that is being previewed. */
  readonly fix?: number | undefined;
  /** A value being tried, as Rust text, and the outcome chosen for each arm's guard. */
  readonly value?: string | undefined;
  readonly guards?: Readonly<Record<string, boolean>> | undefined;
}

export interface Step {
  /** Says what the step is about, so that a lesson can name it. */
  readonly id: string;
  readonly title: Prose;
  /** A sentence or two about this site's own places and arms. */
  readonly text: Prose;
  /** The source that it concerns. */
  readonly spans: readonly Span[];
  /** Marked on the scrubber, where the step settles a finding. */
  readonly mark?: 'error' | 'warning' | undefined;
  /** Set on a step that the first release lacked. Its studies name a step by a number that does not count these. */
  readonly added?: boolean | undefined;
}

/** What a click on a control or on part of a diagram does. */
export type Action = Readonly<
  | { kind: 'options'; set: ViewOptions }
  | { kind: 'step'; id: string }
  | { kind: 'try-value'; value: string }
  /** Opens the Memory diagram, with these choices. */
  | { kind: 'memory'; set: ViewOptions }
  | { kind: 'edit'; edits: readonly Edit[] }
>;

/** A control above the diagram. */
export type Control = { readonly label: Prose } & Readonly<
  | { kind: 'choice'; selected: number; choices: readonly { readonly label: Prose; readonly action: Action }[] }
  | { kind: 'toggle'; on: boolean; action: Action }
  | { kind: 'button'; action: Action }
  /** Bytes to type over. The fields' texts, each after its `prefix`, make up `ViewOptions.bytes`. */
  | { kind: 'bytes'; fields: readonly { readonly name: string; readonly prefix: string; readonly text: string }[] }
>;

/** One diagram of one site: what is true, step by step, with no geometry. Plain data. */
export interface Narrated<Data> {
  readonly title: Prose;
  /** Never empty. */
  readonly steps: readonly Step[];
  readonly controls: readonly Control[];
  readonly data: Data;
}
