import type { Edition, TypeHint, RuleSetName } from '../../engine/base';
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
export interface Study {
  readonly source: Source;
  readonly site?: string | undefined;
  readonly diagram: DiagramName;
  readonly options: ViewOptions;
  readonly step: number;
}
