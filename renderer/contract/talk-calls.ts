/** What the page may ask of a host about talks. */
import type { Theme } from './export-choices';
import type { Study } from './source';
import type { Content, Talk, TalkScene } from './talk';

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

/** `Where` is how the page names a file. A call that takes it gives null where the user cancels. */
export interface TalkCalls<Where> {
  keptTalk(request: null): KeptTalk;
  /** `revision` is the one that the change started from. */
  changeTalk(request: { talk: Talk; revision: number }): KeptTalk;
  /** Puts an empty talk, or the example, in place of the kept one. */
  startTalk(request: 'empty' | 'example'): KeptTalk;
  openTalk(request: Where): KeptTalk | null;
  saveTalkAs(request: { talk: Talk } & Where): KeptTalk | null;
  /** The same study with every file that it needs inside it. */
  packStudy(study: Study): Study;
  resolveScene(scene: TalkScene): Content;
  /** Sends `exportProgress` meanwhile, and ends at `cancelTalkExport`. */
  exportTalk(request: { talk: Talk } & TalkLook & Where): { path: string; warnings: readonly string[] } | null;
  cancelTalkExport(request: null): null;
}
