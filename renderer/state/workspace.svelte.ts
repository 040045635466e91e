import type { FileReport, SiteSummary } from '../../engine/analysis';
import { diagramFor } from '../contract/diagram-list';
import {
  afterDiskChange,
  afterSave,
  documentOf,
  keepingOwn,
  NO_BASE,
  stateOf,
  type Document,
  type DocumentState,
} from '../contract/document';
import type { Draft, Restored, StudyFile } from '../contract/draft';
import type { Host, HostEvents, Opened } from '../contract/host';
import { offsetOfPlace, siteAtPlace, type Place } from '../contract/places';
import type { Source, Study } from '../contract/source';
import { fileName, HANDED_OVER_STUDY, rootOf, sourceOf, studyOf } from '../contract/studies';
import { notices } from '../ui/notices.svelte';
import { questions } from '../ui/questions.svelte';
import { askWhere } from './ask-where';
import { host as connected } from './connect';
import { CrateSurvey } from './crate-survey.svelte';
import { EXAMPLES, FIRST_EXAMPLE } from './examples';
import { navigation } from './navigation.svelte';
import { Session } from './session.svelte';
import { renamed, without } from './tabs';

const REPORT_POLL_MS = 20;

const NEW_CRATE = {
  name: 'dep',
  file: 'dep.rs',
  text: '// Another crate. The first tab sees its public items as `dep::Name`.\n',
};

/** The files that the workbench holds, and how each stands to what is on disk. */
export class Workspace {
  readonly session = new Session(FIRST_EXAMPLE.study);
  crate = $state.raw<CrateSurvey>();
  /** The study that the snippets were opened from or saved in. */
  studyFile = $state.raw<StudyFile>();
  /** The tabs that are files on disk, whose text is the session's. Any other tab is a snippet. */
  #files = $state.raw<Readonly<Record<string, Omit<Document, 'text'>>>>({});
  /** Each snippet's text as its example or its study has it. */
  #snippets = $state.raw<Source['texts']>(FIRST_EXAMPLE.study.source.texts);
  #saving: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: Host = connected) {}

  get tabs(): string[] {
    return Object.keys(this.session.source.texts);
  }

  /** Undefined for a snippet. */
  documentOf(file: string): Document | undefined {
    const [text, link] = [this.session.source.texts[file], this.#files[file]];
    return text === undefined || !link ? undefined : { ...link, text };
  }

  stateOf(file: string): DocumentState {
    const document = this.documentOf(file);
    if (document) return stateOf(document);
    return this.session.source.texts[file] === this.#snippets[file] ? 'saved' : 'edited';
  }

  isUnsaved(file: string): boolean {
    return this.stateOf(file) !== 'saved';
  }

  get unsaved(): string[] {
    return this.tabs.filter((file) => this.isUnsaved(file));
  }

  /** The source without the texts that can be read from disk. */
  get edits(): Source {
    const { source } = this.session;
    const kept = Object.entries(source.texts).filter(([file]) => !this.#files[file] || this.isUnsaved(file));
    return { ...source, texts: Object.fromEntries(kept) };
  }

  /** What to restore at the next launch. A file with no edits is then read afresh. */
  get draft(): Draft {
    const source = this.edits;
    const files = Object.keys(source.texts);
    const bases = files.flatMap((file) => (this.#files[file] ? [[file, this.#files[file].base.stamp]] : []));
    const saved = files.filter((file) => !this.isUnsaved(file));
    return { ...this.session.study, source, bases: Object.fromEntries(bases), saved, studyFile: this.studyFile };
  }

  restore({ draft, reopened, onDisk }: Restored): void {
    if (!draft) return;
    const { source, bases = {}, saved, studyFile } = draft;
    const documents: Record<string, Document> = {};
    for (const [file, disk] of Object.entries(onDisk)) {
      const [text, stamp] = [source.texts[file], bases[file] ?? NO_BASE.stamp];
      if (text !== undefined) documents[file] = afterDiskChange({ text, base: { stamp }, disk }, disk);
      else if (disk.kind === 'text') documents[file] = documentOf(disk);
    }
    // Where the file on show is gone, another takes its place, so that the edits to the others are not lost with it.
    const externs = Object.values(source.externs);
    const candidates = [
      source.file,
      ...Object.keys(source.texts).filter((each) => !externs.includes(each)),
      ...Object.keys(documents),
      ...externs,
    ];
    const file = candidates.find((each) => each in source.texts || each in documents);
    if (file !== source.file && reopened)
      notices.tell(`${fileName(source.file)}, which was on show last time, can no longer be read.`);
    if (file === undefined) return;
    const texts = { [file]: documents[file]?.text ?? '', ...source.texts };
    const study = file === source.file ? draft : studyOf(source);
    this.#show({ ...study, source: { ...source, file, texts } }, reopened);
    this.studyFile = studyFile;
    this.#files = Object.fromEntries(Object.entries(documents).filter(([each]) => each in texts));
    // The first release did not store which snippets were saved.
    const example = EXAMPLES.find((each) => each.study.source.file === file)?.study.source.texts;
    this.#snippets = saved
      ? Object.fromEntries(saved.map((each) => [each, texts[each] ?? '']))
      : { [file]: '', ...example };
  }

  async openStudy(study: Study): Promise<void> {
    if (!(await this.#mayDrop(this.unsaved))) return;
    this.#show(study);
    navigation.go('workbench');
  }

  /** `onDisk` is false for a dropped file, whose path the page is not told. */
  async open(opened: Opened, onDisk = true): Promise<void> {
    if (opened.kind === 'study') return this.#openStudyFile(opened);
    // Going to a place in what is open already drops no edits.
    if (opened.at && this.#holds(opened.file)) return this.showPlace(opened.file, opened.at);
    if (!(await this.#mayDrop(this.unsaved))) return;
    // The question may just have saved this very file.
    const document = onDisk ? await this.#read(opened.file) : undefined;
    const root = opened.kind === 'crate' ? opened.root : undefined;
    this.#show(studyOf({ ...sourceOf(opened.file, document?.text ?? opened.text, opened.edition), root }), opened);
    if (document) this.#put(opened.file, document);
    navigation.go('workbench');
    for (const problem of opened.problems ?? []) notices.tell(`${problem}.`);
    const { at } = opened;
    if (at) void notices.attempt(() => this.showPlace(opened.file, at), 'open');
  }

  /** Goes to a line, and to the site that a compiler's message about it would concern. */
  async showPlace(file: string, place: Place): Promise<void> {
    const { session } = this;
    await this.showFile(file);
    navigation.go('workbench');
    const { text } = session;
    const offset = offsetOfPlace(text, place);
    session.reveal({ file, lo: offset, hi: offset });
    await this.showChosenSite((report) => {
      const site = siteAtPlace(report, text, place);
      if (!site) notices.tell(`There is no pattern on line ${place.line} of ${fileName(file)}.`);
      return site;
    });
  }

  /** Once the text on show has been analysed, opens a site in the diagram that explains its finding. */
  async showChosenSite(choose: (report: FileReport) => SiteSummary | undefined): Promise<void> {
    const { session } = this;
    const { text, loads } = session;
    while (session.busy && !session.isFresh('report')) await new Promise((wake) => setTimeout(wake, REPORT_POLL_MS));
    const site = session.report && session.loads === loads && session.text === text && choose(session.report);
    if (!site) return;
    session.selectSite(site.id);
    const diagram = site.findings[0] && diagramFor(site.findings[0]);
    if (diagram) session.show(diagram);
  }

  /** Brings a tab, or any file of the crate, into the editor. */
  async showFile(file: string): Promise<void> {
    const { session } = this;
    if (!(file in session.source.texts)) {
      const document = await this.#read(file);
      // Browsing a crate leaves no trail of tabs: only those with edits stay.
      const { file: previous } = session.source;
      const passing = this.#files[previous] && !this.isUnsaved(previous);
      const source = passing ? without(session.source, previous) : session.source;
      session.change({ texts: { ...source.texts, [file]: source.texts[file] ?? document.text }, file });
      this.#files = { ...this.#files, [file]: document };
    } else if (Object.values(session.source.externs).includes(file) || file === session.source.file) {
      session.editing = file;
    } else {
      session.change({ file });
    }
  }

  async showSite(site: SiteSummary, file: string): Promise<void> {
    await this.showFile(file);
    this.session.selectSite(site.id);
    this.session.reveal(site.span);
  }

  addCrate(): void {
    const { texts, externs } = this.session.source;
    let { name, file } = NEW_CRATE;
    for (let number = 2; name in externs || file in texts; number++) file = `${(name = `dep${number}`)}.rs`;
    const text = NEW_CRATE.text.replace('dep::', `${name}::`);
    this.#snippets = { ...this.#snippets, [file]: text };
    this.session.change({ texts: { ...texts, [file]: text }, externs: { ...externs, [name]: file } });
    this.session.reveal({ file, lo: text.length, hi: text.length }, true);
  }

  canClose(file: string): boolean {
    const { externs } = this.session.source;
    const isExtern = (each: string): boolean => Object.values(externs).includes(each);
    return isExtern(file) || (this.crate !== undefined && this.tabs.filter((each) => !isExtern(each)).length > 1);
  }

  async close(file: string): Promise<void> {
    if (!(await this.#mayDrop(this.unsaved.filter((each) => each === file)))) return;
    this.session.change(without(this.session.source, file));
  }

  /** Saves a tab where it came from: in its file, or in the open study. Resolves to whether it was written. */
  save(file = this.session.editing): Promise<boolean> {
    const isInStudy = this.studyFile && !this.#files[file];
    return isInStudy ? this.saveStudy(this.session, false) : this.saveFile(file, false);
  }

  saveFile(file: string, as: boolean): Promise<boolean> {
    return this.#inTurn(async () => {
      const choosing = as || !this.#files[file];
      const where = choosing ? await askWhere('Save as', 'Save', fileName(file)) : {};
      const [text = '', base] = [this.session.source.texts[file], this.#files[file]?.base.stamp];
      const path = where && (await this.host.call('save', { file, text, as: choosing, base, ...where }));
      if (!path) return false;
      const disk = await this.host.call('readFile', path);
      // A copy of a crate's file is no part of the crate, so the tab stays with the original.
      // Nor does it take the name of another tab, whose text would go.
      const moves = path !== file && !(this.crate && this.#files[file]) && !this.tabs.includes(path);
      if (moves) this.session.change(renamed(this.session.source, file, path));
      const shown = this.session.source.texts[path];
      if (shown !== undefined && (moves || path === file)) {
        this.#put(path, afterSave({ text: shown, base: this.#files[path]?.base ?? NO_BASE, disk }, text, disk));
      }
      if (this.tabs.every((each) => this.#files[each])) this.studyFile = undefined;
      notices.tell(`Saved ${fileName(path)}.`, 'confirmation');
      return true;
    });
  }

  /** The session may be a lesson's. A study holds the text of the workbench's snippets, so they count as saved. */
  saveStudy(session: Session, as = true): Promise<boolean> {
    return this.#inTurn(async () => {
      const open = session === this.session ? this.studyFile : undefined;
      const over = !as && open?.stamp !== undefined ? { file: open.file, base: open.stamp } : undefined;
      const suggested = open?.file ?? fileName(session.source.file).replace(/(\.rs)?$/, '.matchscope');
      const where = over ?? (await askWhere('Save study', 'Save', suggested));
      const { study } = session;
      const file = where && (await this.host.call('saveStudy', { study, ...where }));
      if (!file) return false;
      const disk = await this.host.call('readFile', file);
      if (session === this.session) {
        this.#snippets = study.source.texts;
        const hasSnippet = !this.#files[study.source.file];
        if (hasSnippet && disk.kind === 'text') this.studyFile = { file, stamp: disk.stamp };
      }
      notices.tell(`Saved the study as ${fileName(file)}.`, 'confirmation');
      return true;
    });
  }

  /** Follows a change on disk, unless that would lose an edit: then the user decides. */
  noticeChange({ file, disk }: HostEvents['fileChanged']): void {
    const [{ crate }, document] = [this, this.documentOf(file)];
    if (crate && file.endsWith('.rs') && file.startsWith(rootOf(this.session.source).replace(/[^/]*\.rs$/, ''))) {
      crate.files = [...crate.files.filter((each) => each !== file), ...(disk.kind === 'gone' ? [] : [file])];
    }
    if (document) this.#put(file, afterDiskChange(document, disk));
    this.noticeCrateChange();
  }

  /** Every verdict is made again. */
  noticeCrateChange(): void {
    if (this.crate) this.crate.revision++;
    this.session.change({});
  }

  resolveConflict(file: string, winner: 'disk' | 'editor'): void {
    const document = this.documentOf(file);
    if (!document) return;
    if (winner === 'editor') this.#put(file, keepingOwn(document));
    else if (document.disk.kind === 'text') this.#put(file, documentOf(document.disk));
  }

  async #openStudyFile({ study, file, stamp }: Extract<Opened, { kind: 'study' }>): Promise<void> {
    const before = this.studyFile;
    if (!(await this.#mayDrop(this.unsaved))) return;
    // The question has just saved this very study, so what is on show is the newer.
    if (this.studyFile !== before && this.studyFile?.file === file) return navigation.go('workbench');
    this.#show(study);
    this.studyFile = fileName(file) === HANDED_OVER_STUDY ? undefined : { file, stamp };
    navigation.go('workbench');
  }

  #holds(file: string): boolean {
    return this.documentOf(file) !== undefined || (this.crate?.files.includes(file) ?? false);
  }

  async #read(file: string): Promise<Document> {
    const disk = await this.host.call('readFile', file);
    if (disk.kind === 'text') return documentOf(disk);
    throw new Error(
      `${fileName(file)} ${disk.kind === 'gone' ? 'is gone from the disk' : `cannot be opened. ${disk.reason}`}.`,
    );
  }

  #put(file: string, { text, base, disk }: Document): void {
    this.#files = { ...this.#files, [file]: { base, disk } };
    this.session.setText(file, text);
  }

  /** A second save waits for the first, which gives it its base. */
  #inTurn(save: () => Promise<boolean>): Promise<boolean> {
    const done = this.#saving.then(save);
    this.#saving = done.catch(() => undefined);
    return done;
  }

  #show(study: Study, opened?: Opened): void {
    notices.withdraw(({ action }) => action === 'open');
    this.session.load(study);
    this.#snippets = study.source.texts;
    this.#files = {};
    this.studyFile = undefined;
    this.crate = opened?.kind === 'crate' ? new CrateSurvey(opened.name, opened.files) : undefined;
  }

  async #mayDrop(files: readonly string[]): Promise<boolean> {
    if (files.length === 0) return true;
    const reply = await questions.ask({
      title: 'Save your edits first?',
      text: `The edits to ${files.map((file) => `\`${fileName(file)}\``).join(', ')} are not saved, and would be lost.`,
      choices: ['Discard edits', 'Save'],
    });
    if (reply?.choice !== 'Save') return reply !== undefined;
    for (const file of files) if (this.isUnsaved(file) && !(await this.save(file))) return false;
    return true;
  }
}

export const workspace = new Workspace();
