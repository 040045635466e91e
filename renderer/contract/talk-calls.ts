/** What crosses between the Talk screen and the host that keeps its talk. */
import type { Theme } from './export-choices';
import type { Talk } from './talk';

export const TALK_FORMATS = ['pdf', 'pptx', 'html'] as const;

export interface TalkLook {
  readonly format: (typeof TALK_FORMATS)[number];
  readonly theme: Theme;
  readonly shape: '16:9' | '4:3';
}

/** The talk that the user is working on. The host keeps it, and writes each change to its file too, if it has one. */
export interface KeptTalk {
  readonly talk: Talk;
  /** Grows with each change, so that one tab cannot undo another's. */
  readonly revision: number;
  readonly file?: string | undefined;
  /** Why the file lacks the latest changes. */
  readonly behind?: string | undefined;
}
