import type { CrateInput, Edition, TypeHint, RuleSetName } from '../../engine/base';
import type { ViewOptions, DiagramName } from '../../engine/explain';

/** What the editor holds. Every question about it carries all of it, so a replaced worker loses nothing. */
export interface Source {
  /** The file in the editor: one that the host handed out, or a made-up name such as `snippet.rs`. */
  readonly file: string;
  /** The text of that file and of any other in an editor tab, which counts over what is on disk. */
  readonly texts: Readonly<Record<string, string>>;
  /** Other crates in editor tabs: from the crate's name to a key of `texts`. */
  readonly externs: Readonly<Record<string, string>>;
  /** The crate's root, where `file` is not: a key of `texts`, or the `root` of an `Opened`. */
  readonly root?: string | undefined;
  readonly edition: Edition;
  readonly rules: RuleSetName;
  readonly typeHints: readonly TypeHint[];
  /** As for the `--cfg` of rustc: a study keeps the features of its crate here. */
  readonly cfg?: readonly string[] | undefined;
  /** What a study keeps of each Cargo.toml, by the crate's root: a key of `texts`. */
  readonly crates?: Readonly<Record<string, CrateSettings>> | undefined;
}

/** How Cargo builds a crate. The first crate has its edition, `cfg` and `externs` in the source itself. */
export interface CrateSettings {
  readonly edition?: Edition | undefined;
  readonly cfg?: readonly string[] | undefined;
  readonly buildScript?: boolean | undefined;
  readonly lints?: CrateInput['lints'];
  /** From the name that this crate uses to the other crate's root. */
  readonly externs?: Readonly<Record<string, string>> | undefined;
}

export interface SiteRequest {
  readonly source: Source;
  readonly site: string;
}

export interface ViewRequest extends SiteRequest {
  readonly diagram: DiagramName;
  readonly options: ViewOptions;
}

/** A source and a place in its explanation: what a study file holds. */
export interface Study extends StoredStep {
  readonly source: Source;
  readonly site?: string | undefined;
  readonly diagram: DiagramName;
  readonly options: ViewOptions;
}

/** A step as it is kept, which `indexOfStep` finds again in a diagram that has since gained steps. */
export interface StoredStep {
  readonly step: number;
  /** The first release stored none. */
  readonly stepId?: string | undefined;
}
