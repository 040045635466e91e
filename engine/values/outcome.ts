import type { Prose } from '../base/finding';
import type { Span } from '../base/span';

export interface TryRequest {
  /** Rust text. A pattern such as a witness stands for one of its values. */
  readonly value: string;
  /** By arm, the outcome of a guard that the engine cannot evaluate. */
  readonly guards: Readonly<Record<string, boolean>>;
}

/** What became of a value that was run through a site's arms. */
export type TryOutcome = Readonly<
  /** `at` is the part of the user's text that is at fault. */
  | { kind: 'unreadable'; problem: Prose; at?: Pick<Span, 'lo' | 'hi'> | undefined }
  | {
      kind: 'ran';
      /** The value that was tried, written out in full. */
      value: string;
      /** How the user's text was read, where it stood for more than one value. */
      note?: Prose | undefined;
      /** Of a long run, only the last trials and those with a guard to choose. The last one says how it ended. */
      trials: readonly ArmTrial[];
      /** How many trials are left out. */
      skipped: number;
      winner?: number | undefined;
    }
>;

export interface ArmTrial {
  readonly arm: number;
  /** `guard-undecided` ends the run until the user chooses. */
  readonly result: 'mismatch' | 'guard-false' | 'guard-undecided' | 'taken';
  readonly text: Prose;
  /** The part of the pattern that failed, the guard, or the whole pattern. */
  readonly span: Span;
  /** The guard's outcome was the user's choice. */
  readonly guardChosen: boolean;
  readonly bindings: readonly { readonly name: string; readonly value: string }[];
}
