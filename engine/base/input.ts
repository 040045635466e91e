import type { Edition } from './edition';
import type { RuleSetName } from './rules';

/** Everything that one analysis depends on, besides the text of the files. Plain data. */
export interface Project {
  /** The first is the one that the user opened. */
  readonly crates: readonly CrateInput[];
  readonly rules?: RuleSetName | undefined;
  readonly typeHints?: readonly TypeHint[] | undefined;
}

export interface CrateInput {
  /** Unique in the project. */
  readonly name: string;
  /** The path of lib.rs or main.rs. Paths are opaque to the engine, except that `/` separates folders. */
  readonly root: string;
  readonly edition: Edition;
  /** As for rustc's `--cfg`. */
  readonly cfg?: readonly string[] | undefined;
  /** A build script is never run, so any `cfg` option of the crate's own invention may in truth be set. */
  readonly buildScript?: boolean | undefined;
  /** As for rustc's `-A`, `-W`, `-D` and `-F`. A later one counts over an earlier one, and an attribute over all. */
  readonly lints?:
    readonly { readonly name: string; readonly level: 'allow' | 'warn' | 'deny' | 'forbid' }[] | undefined;
  /** From the name that this crate uses to the name of a crate in the project. Any other crate is unknown. */
  readonly externs?: Readonly<Record<string, string>> | undefined;
  /** A dependency is read for its declarations; its own patterns are not checked. */
  readonly dependency?: boolean | undefined;
}

/** A type that the user supplied for a scrutinee whose type the engine could not find. */
export interface TypeHint {
  readonly file: string;
  /** An offset within the scrutinee. */
  readonly offset: number;
  readonly type: string;
}

/** The text of a file, or undefined where there is none. */
export type ReadFile = (path: string) => string | undefined;
