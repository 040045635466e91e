import type { Span } from './span';

/** Text for people. What stands between backticks is code. */
export type Prose = string;

/** What a finding is about. Each topic has a lesson. */
export const TOPICS = [
  'syntax',
  'limit',
  'missing-case',
  'refutable',
  'irrefutable',
  'unreachable',
  'guards',
  'ranges',
  'slices',
  'or-patterns',
  'shape',
  'constants',
  'binding-modes',
  'edition-2024',
  'empty-types',
  'privacy',
  'reference-to-empty',
  'raw-pointers',
  'unions',
  'never-patterns',
  'deref-patterns',
  'ownership',
  'branches',
] as const;

export type Topic = (typeof TOPICS)[number];

/** One thing that rustc would say, and our explanation of it. Plain data. */
export interface Finding {
  /** A `note` is ours alone: a verdict that rests on an assumed type. It never fails a check. */
  readonly level: 'error' | 'warning' | 'note';
  /** An error code or a lint's name. `code`, `level`, `headline`, `span` and `label` equal rustc's. */
  readonly code?: string | undefined;
  /** A lint's `level` is its default, until `#[allow]` and `#[deny]` have been applied. */
  readonly lint?: boolean | undefined;
  /** Set where rustc gives up on the crate before it looks at any pattern. */
  readonly halts?: boolean | undefined;
  /** Set where rustc would say this only once a syntax error in the same function is mended. */
  readonly postponed?: boolean | undefined;
  readonly headline: string;
  readonly span: Span;
  readonly label?: string | undefined;
  readonly related?: readonly { readonly span: Span; readonly label: string }[] | undefined;
  readonly topic: Topic;
  /** The verdict in plain words, such as "One case is not handled". */
  readonly title: Prose;
  /** A sentence or two on why, about this very code. */
  readonly explanation: Prose;
  readonly subject?: FindingSubject | undefined;
  /** Set where what is missing is the variants that another crate hides or may add. */
  readonly openEnded?: boolean | undefined;
  /** All that is missing, in at most five patterns. Absent where rustc's own list is short and complete. */
  readonly groups?: readonly ShownGroup[] | undefined;
  /** For missing cases and unreachable arms, these are worked out only when a site is opened. */
  readonly fixes?: readonly Fix[] | undefined;
}

/** Arms count from 0 here, and from 1 in all text. */
export type FindingSubject = Readonly<
  /** `witnesses` are the first ones, in rustc's order and spelling; `count` is how many rustc finds. */
  | { kind: 'missing'; witnesses: readonly string[]; count: number }
  | { kind: 'unreachable'; arm: number; wholeArm: boolean; coveredBy: readonly number[] }
>;

export interface ShownGroup {
  /** As it would be written at the site, but with a long list of alternatives cut short. */
  readonly pattern: string;
  /** Every value of the pattern is missing. Otherwise an arm may take some of them. */
  readonly exact: boolean;
  /** A missing value within it, as rustc would spell it. */
  readonly example?: string | undefined;
}

export interface Fix {
  readonly title: Prose;
  readonly edits: readonly Edit[];
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}
