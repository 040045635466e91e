/** The one list of what the page may ask of the host, and of what the host may tell the page. */
import type { BindingInfo, FileReport, SiteDetail, SiteSummary } from '../../engine/analysis';
import type { Finding, RuleSetName, Edition } from '../../engine/base';
import type { View } from '../../engine/explain';
import type { Exercise, Grade, Problem, Ticket } from '../../engine/tutor';
import type { TryOutcome, TryRequest } from '../../engine/values';
import type { Course } from './course';
import type { OnDisk } from './document';
import type { Draft, OtherDraft, Restored, StudyFile } from './draft';
import type { PreparedStep, StepRequest } from './exercises';
import type { Copy, ExportRequest, Subject } from './export';
import type { PastedOutput } from './pastes';
import type { Progress, ProgressChange } from './progress';
import type { Settings } from './settings';
import type { SiteRequest, Source, Study, ViewRequest } from './source';
import type { Content, Talk, TalkScene } from './talk';
import type { KeptTalk, TalkLook } from './talk-calls';

/** Text reaches the page with `\n` line ends; saving restores the file's own ends and encoding. */
export type Opened = Readonly<
  | ({ kind: 'file'; file: string; text: string; edition: Edition } & Arrival)
  /** A Cargo folder, or a file with modules. `file` is the one to show first. */
  | ({
      kind: 'crate';
      root: string;
      name: string;
      files: readonly string[];
      file: string;
      text: string;
      edition: Edition;
    } & Arrival)
  | ({ kind: 'study'; study: Study } & StudyFile)
>;

/** A talk is not taken in hand until the page has asked what becomes of the present one. */
export type Picked = Opened | { readonly kind: 'talk'; readonly file: string };

interface Arrival {
  /** The place in `file` that the user named, as in `main.rs:68:11`. Both count from 1. */
  at?: { line: number; column?: number | undefined } | undefined;
  /** What is wrong with its Cargo manifests. */
  problems?: readonly string[] | undefined;
}

export interface RustcLine {
  readonly line: number;
  readonly headline: string;
}

export interface RustcOpinion {
  readonly version: string;
  readonly agreed: number;
  readonly onlyRustc: readonly RustcLine[];
  /** Only at sites that rustc is known to have checked. */
  readonly onlyMatchscope: readonly RustcLine[];
  /** rustc's errors about things other than patterns, such as functions that a snippet leaves out. */
  readonly unrelated: readonly RustcLine[];
  /** The sites, by title, that rustc is known to have checked, and those that an error may have kept it from. */
  readonly checked: readonly RustcLine[];
  readonly unchecked: readonly RustcLine[];
  /** The compiler refuses the code's unstable features, and was asked again with them unlocked. */
  readonly needsNightly: boolean;
  /** The source is of a Cargo folder, whose dependencies rustc alone may lack. */
  readonly mayAskCargo?: boolean | undefined;
}

/** What rustc would read besides the source, to which the user has not yet agreed. */
export interface RustcReach {
  readonly wouldRead: readonly string[];
}

export interface Startup extends Restored {
  readonly version: string;
  readonly mode: 'desktop' | 'browser';
  readonly platform: 'mac' | 'windows' | 'linux';
  readonly hasRustc: boolean;
  readonly settings: Settings;
  readonly ruleSets: readonly { name: RuleSetName; title: string; summary: string; proposal: boolean }[];
  /** What the command line named. */
  readonly opened?: Picked | undefined;
  readonly recent: readonly string[];
  /** Things to tell the user, such as a damaged file that was set aside. */
  readonly notices: readonly string[];
}

/** In browser mode, the path that the user typed. A call that takes this gives null where they cancel. */
export interface Where {
  readonly path?: string | undefined;
  /** Their answer to a `Confirmation`. */
  readonly agreed?: string | undefined;
}

/** The stamp of the version that a save may replace unasked. By default, the one that was last read or saved. */
interface Over {
  readonly base?: string | undefined;
}

/** Each call takes one value of plain data. It fails with an Error whose message is fit to show. */
export interface HostCalls {
  startup(request: null): Startup;
  /** Gives null where a newer `analyze` overtook it. */
  analyze(source: Source): FileReport | null;
  /** The site that starts at an offset, from its function alone and without fixes. Null where `analyze` must tell. */
  glance(request: Omit<ViewRequest, 'site'> & { offset: number }): { detail: SiteDetail; view: View } | null;
  siteDetail(request: SiteRequest): SiteDetail | null;
  explain(request: ViewRequest): View | null;
  tryValue(request: SiteRequest & TryRequest): TryOutcome | null;
  bindingAt(request: { source: Source; offset: number }): BindingInfo | null;
  /** The sites of every file of an opened crate that are not trivial. Sends `progress` meanwhile. */
  surveyCrate(source: Source): { sites: readonly SiteSummary[]; findings: readonly Finding[] } | null;
  /** `mayRead` is what the user has agreed to, of an earlier answer's `wouldRead`. */
  askRustc(request: Source & { mayRead?: readonly string[] | undefined }): RustcOpinion | RustcReach;
  /** Only for an opened Cargo folder. It runs the crate's build scripts, so the host asks first. Null where they decline. */
  askCargo(request: Source & Pick<Where, 'agreed'>): RustcOpinion | null;
  /** Null where the pasted text is not a compiler's output, or has code beside it. */
  followOutput(request: { source: Source; pasted: string }): PastedOutput | null;
  /** Lets the user choose. Null where they cancel. In browser mode `path` is what they typed. */
  open(request: { what: 'file' | 'folder'; path?: string | undefined }): Picked | null;
  openRecent(path: string): Picked;
  /** Decodes a dropped or uploaded file. `bytes` is base64. */
  openBytes(request: { name: string; bytes: string }): Opened;
  /** A file that was opened, or one of an opened crate. */
  readFile(file: string): OnDisk;
  /** Asks where, unless the file was opened and `as` is false. Gives the path, or null where the user cancels. */
  save(request: { file: string; text: string; as: boolean } & Over & Where): string | null;
  /** Asks where, unless `file` is a study that was opened or saved. */
  saveStudy(request: { study: Study; file?: string | undefined } & Over & Where): string | null;
  /** `page` tells one tab from another. Gives the drafts that others left. */
  saveDraft(draft: Draft & { page?: string | undefined }): readonly OtherDraft[];
  /** The page goes on from another draft. Its own stays among the others. */
  takeDraft(request: { page: string; revision: string }): Restored;
  discardDraft(revision: string): null;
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
  /** Gives the scores, to which another tab may have added. */
  saveProgress(change: ProgressChange): Progress['tallies'];
  /** Gives the path that was written. */
  exportProgress(request: Where): string | null;
  /** Adds a file's progress to what is here, and gives the sum. */
  importProgress(request: Where): Progress | null;
  resetProgress(request: null): Progress;

  /** What would be exported, for the preview. */
  exportSubject(request: ViewRequest): Subject | null;
  /** Asks where, then writes. Null where the user cancels, at any point. In browser mode `path` is what they typed. */
  exportFiles(request: ExportRequest & Where): { paths: readonly string[]; warnings: readonly string[] } | null;
  /** The first of the steps, for the clipboard: as text where the format is SVG, else as a PNG. */
  exportCopy(request: ExportRequest): { content: Copy; warnings: readonly string[] } | null;
  cancelExport(request: null): null;

  keptTalk(request: null): KeptTalk;
  /** `revision` is the one that the change started from. */
  changeTalk(request: { talk: Talk; revision: number }): KeptTalk;
  /** Puts an empty talk, or the example, in place of the kept one. */
  startTalk(request: 'empty' | 'example'): KeptTalk;
  openTalk(request: Where): KeptTalk | null;
  openRecentTalk(path: string): KeptTalk;
  saveTalkAs(request: { talk: Talk } & Where): KeptTalk | null;
  /** The same study with every file that it needs inside it. */
  packStudy(study: Study): Study;
  resolveScene(scene: TalkScene): Content;
  /** Sends `exportProgress` meanwhile, and ends at `cancelTalkExport`. */
  exportTalk(request: { talk: Talk } & TalkLook & Where): { path: string; warnings: readonly string[] } | null;
  cancelTalkExport(request: null): null;
}

export interface HostEvents {
  /** A menu item was chosen: the id of one of `commands.ts`. */
  command: string;
  /** A second launch, or the system, handed over a file. */
  opened: Picked;
  /** An opened file changed on disk, through another program or through a save in any tab. */
  fileChanged: { readonly file: string; readonly disk: OnDisk };
  /** Something else that the verdict rests on changed on disk: a manifest, or a dependency's source. */
  crateChanged: null;
  /** Another tab has replaced the draft of this `page`, which keeps its text by saving it again. */
  draftReplaced: string;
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
