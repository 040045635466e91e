/** What the workbench keeps between launches. */
import type { OnDisk } from './document';
import type { Opened } from './host';
import type { Study } from './source';

/** The study that the workbench shows, by the name of its file. */
export interface StudyFile {
  readonly file: string;
  /** Of the file as it was opened or saved. A dropped study has none, since the page is not told its path. */
  readonly stamp?: string | undefined;
}

/** A study without the texts that can be read from disk. */
export interface Draft extends Study {
  /** For each of its texts that has a file, the stamp of its base. */
  readonly bases?: Readonly<Record<string, string>> | undefined;
  /** Those of its texts that an example or a saved study holds too. The rest are unsaved. */
  readonly saved?: readonly string[] | undefined;
  readonly studyFile?: StudyFile | undefined;
  /** The host's name for the stored draft that the page started from. */
  readonly revision?: string | undefined;
}

/** Unsaved work that another tab left. */
export interface OtherDraft {
  readonly revision: string;
  readonly files: readonly string[];
}

export interface Restored {
  readonly draft?: Draft | undefined;
  /** What the draft was opened from, where that is still on disk. */
  readonly reopened?: Opened | undefined;
  /** The draft's files as they are on disk. */
  readonly onDisk: Readonly<Record<string, OnDisk>>;
  readonly otherDrafts: readonly OtherDraft[];
}
