/** The one list of what the page may ask of the host, and of what the host may tell the page. */
import type { TryOutcome, TryRequest } from '../engine/decision/outcome';
import type { Finding } from '../engine/diagnostics/finding';
import type { ViewOptions } from '../engine/explain/view';
import type { DiagramName, View } from '../engine/explain/views';
import type { TypeHint } from '../engine/input';
import type { BindingInfo, FileReport, SiteDetail, SiteSummary } from '../engine/report';
import type { RuleSetName } from '../engine/rules';
import type { Edition } from '../engine/syntax/tokens';
import type { Copy, ExportCalls, ExportEvents } from './export/calls';
import type { Settings } from './settings';
import type { TutorCalls } from './tutor/calls';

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

/** Text reaches the page with `\n` line ends; saving restores the file's own ends and encoding. */
export type Opened = Readonly<
  | { kind: 'file'; file: string; text: string; edition: Edition }
  /** A Cargo folder, or a file with modules. `file` is the one to show first. */
  | {
      kind: 'crate';
      root: string;
      name: string;
      files: readonly string[];
      file: string;
      text: string;
      edition: Edition;
    }
  | { kind: 'study'; file: string; study: Study }
>;

export interface RustcOpinion {
  readonly version: string;
  readonly agreed: number;
  readonly onlyRustc: readonly { readonly line: number; readonly headline: string }[];
  readonly onlyMatchscope: readonly { readonly line: number; readonly headline: string }[];
  /** rustc's errors about things other than patterns, such as functions that a snippet leaves out. */
  readonly unrelated: readonly { readonly line: number; readonly headline: string }[];
}

export interface Startup {
  readonly version: string;
  readonly mode: 'desktop' | 'browser';
  readonly platform: 'mac' | 'windows' | 'linux';
  readonly hasRustc: boolean;
  readonly settings: Settings;
  readonly ruleSets: readonly { name: RuleSetName; title: string; summary: string; proposal: boolean }[];
  /** What the workbench held when the app was last used. */
  readonly draft?: Study | undefined;
  /** What the draft was opened from, where that is still on disk. */
  readonly reopened?: Opened | undefined;
  /** What the command line named. */
  readonly opened?: Opened | undefined;
  readonly recent: readonly string[];
  /** Things to tell the user, such as a damaged file that was set aside. */
  readonly notices: readonly string[];
}

/** Each call takes one value of plain data. It fails with an Error whose message is fit to show. */
export interface HostCalls extends TutorCalls, ExportCalls {
  startup(request: null): Startup;
  /** Gives null where a newer `analyze` overtook it. */
  analyze(source: Source): FileReport | null;
  siteDetail(request: SiteRequest): SiteDetail | null;
  explain(request: ViewRequest): View | null;
  tryValue(request: SiteRequest & TryRequest): TryOutcome | null;
  bindingAt(request: { source: Source; offset: number }): BindingInfo | null;
  /** The sites of every file of an opened crate that are not trivial. Sends `progress` meanwhile. */
  surveyCrate(source: Source): { sites: readonly SiteSummary[]; findings: readonly Finding[] } | null;
  askRustc(source: Source): RustcOpinion;
  /** Lets the user choose. Null where they cancel. In browser mode `path` is what they typed. */
  open(request: { what: 'file' | 'folder'; path?: string | undefined }): Opened | null;
  openRecent(path: string): Opened;
  /** Decodes a dropped or uploaded file. `bytes` is base64. */
  openBytes(request: { name: string; bytes: string }): Opened;
  /** A file of an opened crate. */
  readFile(file: string): string;
  /** Asks where, unless the file was opened and `as` is false. Gives the path, or null where the user cancels. */
  save(request: { file: string; text: string; as: boolean; path?: string | undefined }): string | null;
  saveStudy(request: { study: Study; path?: string | undefined }): string | null;
  saveDraft(draft: Study): null;
  saveSettings(changes: Partial<Settings>): Settings;
  /** For the title bar, and the question before closing. */
  setDocument(document: { title: string; unsaved: boolean }): null;
  setFullScreen(on: boolean): null;
  openLink(url: string): null;
  /** Puts it on the clipboard. */
  copy(content: Copy): null;
}

export interface HostEvents extends ExportEvents {
  /** A menu item was chosen: the id of one of `commands.ts`. */
  command: string;
  /** A second launch, or the system, handed over a file. */
  opened: Opened;
  /** An opened file changed on disk. `text` is null where it is gone. */
  fileChanged: { readonly file: string; readonly text: string | null };
  progress: { readonly done: number; readonly total: number };
  notice: string;
}

export type CallName = keyof HostCalls;
export type RequestOf<Name extends CallName> = Parameters<HostCalls[Name]>[0];
export type ResultOf<Name extends CallName> = ReturnType<HostCalls[Name]>;

export interface Host {
  call<Name extends CallName>(name: Name, request: RequestOf<Name>): Promise<ResultOf<Name>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof HostEvents>(name: Name, listener: (event: HostEvents[Name]) => void): () => void;
}
