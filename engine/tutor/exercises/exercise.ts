/** Exercises as plain data. A lesson only says what to ask: every right answer is worked out from the code. */
import type { Prose } from '../../base/finding';
import type { ViewOptions } from '../../explain/view';
import type { DiagramName } from '../../explain/views';

export type Exercise = Readonly<
  | { kind: 'predict' | 'missing-value' | 'unreachable-arm' | 'witness' | 'trust' | 'order' }
  | ({ kind: 'exhaustive' | 'rewrite' | 'mend' | 'implement' } & Conditions)
  /** Arms count from 0. */
  | { kind: 'pattern'; arms: readonly number[] }
  | { kind: 'bytes'; goal: number | 'undefined' }
  | { kind: 'which-arm'; value: string }
  | { kind: 'choice'; choices: readonly string[]; correct: number }
  /** `branch` is the id of a step of the Specialization diagram. */
  | { kind: 'survivors'; branch: string }
  | { kind: 'binding-type'; binding: string }
>;

/** What edited code has to do, besides compile. */
export interface Conditions {
  /** From a function's arguments to its result, both as Rust. */
  readonly gives?: Readonly<Record<string, string>> | undefined;
  /** Code that the answer may not hold, such as `clone`. */
  readonly without?: readonly string[] | undefined;
  readonly cannotPanic?: boolean | undefined;
  /** What the body of each added arm has to be. */
  readonly bodies?: 'empty-match' | 'none' | undefined;
  /** The author's solution: the whole file. */
  readonly model?: string | undefined;
}

/** What the learner is given to answer with. Every answer is a string; each form says which. */
export type Task = Readonly<
  /** The `id` of one choice. */
  | { form: 'choose'; label: Prose; choices: readonly Choice[] }
  /** What they type. */
  | { form: 'type'; label: Prose; placeholder?: string }
  /** What they type, with a map that follows it. */
  | { form: 'pattern'; label: Prose }
  /** The `id` of every choice, with commas between them. Nothing stands for the given order. */
  | { form: 'order'; label: Prose; choices: readonly Choice[] }
  /** The whole file, once they have edited it. */
  | { form: 'edit' }
  /** The indexes of the chosen rows, with commas between them. */
  | { form: 'rows'; label: Prose; columns: readonly string[]; rows: readonly TaskRow[] }
  /** The text of the pieces that they put together. */
  | { form: 'assemble'; hole: Hole }
  /** The `id` of one place. */
  | { form: 'place'; label: Prose; root: TaskPlace }
>;

export interface Choice {
  readonly id: string;
  readonly label: Prose;
  readonly arm?: number | undefined;
}

export interface TaskRow {
  readonly arm: number;
  readonly cells: readonly string[];
  readonly guard?: string | undefined;
}

/** A position in a value, and what can stand there. */
export interface Hole {
  readonly type: string;
  readonly pieces: readonly Piece[];
}

/** A constructor. Its `holes` stand between its `texts`. */
export interface Piece {
  readonly texts: readonly string[];
  readonly holes: readonly Hole[];
}

export interface TaskPlace {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly within: readonly TaskPlace[];
}

export interface Grade {
  /** An `unreadable` answer is no mistake about patterns, so it does not count against the learner. */
  readonly result: 'right' | 'wrong' | 'unreadable';
  /** About this very answer. */
  readonly text: Prose;
  /** Where a wrong answer's counterexample can be seen. Without `step`, at the last. */
  readonly picture?: { readonly diagram: DiagramName; readonly options: ViewOptions; readonly step?: string };
  /** For a pattern: the values of the type, region by region. */
  readonly map?: readonly Region[] | undefined;
  /** The file as a right answer leaves it. */
  readonly code?: string;
}

export interface Region {
  /** As a pattern. */
  readonly values: string;
  readonly wanted: boolean;
  readonly taken: boolean;
}
