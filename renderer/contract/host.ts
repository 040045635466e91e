/** The one list of what the page may ask of the host, and of what the host may tell the page. */
import type { BindingInfo, FileReport, SiteDetail, SiteSummary } from '../../engine/analysis';
import type { Finding, RuleSetName, Edition } from '../../engine/base';
import type { View } from '../../engine/explain';
import type { Exercise, Grade, Problem, Ticket } from '../../engine/tutor';
import type { TryOutcome, TryRequest } from '../../engine/values';
import type { Course } from './course';
import type { PreparedStep, StepRequest } from './exercises';
import type { Copy, ExportRequest, Subject } from './export';
import type { Progress, ProgressChange } from './progress';
import type { Settings } from './settings';
import type { SiteRequest, Source, Study, ViewRequest } from './source';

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

/** In browser mode, the path that the user typed. A call that takes this gives null where they cancel. */
interface Where {
  readonly path?: string | undefined;
}

/** Each call takes one value of plain data. It fails with an Error whose message is fit to show. */
export interface HostCalls {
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

  /** Reads the lessons afresh. */
  course(request: null): Course;
  addLessonFolder(request: Where): Course | null;
  removeLessonFolder(folder: string): Course;
  prepareStep(request: StepRequest): PreparedStep;
  gradeAnswer(request: StepRequest & { exercise: Exercise; answer: string }): Grade;
  practiceProblem(ticket: Ticket): Problem;
  progress(request: null): Progress;
  saveProgress(change: ProgressChange): null;
  /** Gives the path that was written. */
  exportProgress(request: Where): string | null;
  /** Adds a file's progress to what is here, and gives the sum. */
  importProgress(request: Where): Progress | null;
  resetProgress(request: null): Progress;

  /** What would be exported, for the preview. */
  exportSubject(request: ViewRequest): Subject | null;
  /** Asks where, then writes. Null where the user cancels, at any point. In browser mode `path` is what they typed. */
  exportFiles(
    request: ExportRequest & { path?: string | undefined },
  ): { paths: readonly string[]; warnings: readonly string[] } | null;
  /** The first of the steps, for the clipboard: as text where the format is SVG, else as a PNG. */
  exportCopy(request: ExportRequest): { content: Copy; warnings: readonly string[] } | null;
  cancelExport(request: null): null;
}

export interface HostEvents {
  /** A menu item was chosen: the id of one of `commands.ts`. */
  command: string;
  /** A second launch, or the system, handed over a file. */
  opened: Opened;
  /** An opened file changed on disk. `text` is null where it is gone. */
  fileChanged: { readonly file: string; readonly text: string | null };
  progress: { readonly done: number; readonly total: number };
  exportProgress: { readonly done: number; readonly total: number };
  notice: string;
}

/** The calls that concern the window itself, which a tab answers on its own. */
export type WindowCalls = Pick<HostCalls, 'setDocument' | 'setFullScreen' | 'openLink' | 'copy'>;

export type CallName = keyof HostCalls;
export type RequestOf<Name extends CallName> = Parameters<HostCalls[Name]>[0];
export type ResultOf<Name extends CallName> = ReturnType<HostCalls[Name]>;

export interface Host {
  call<Name extends CallName>(name: Name, request: RequestOf<Name>): Promise<ResultOf<Name>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof HostEvents>(name: Name, listener: (event: HostEvents[Name]) => void): () => void;
}
