import type { SiteSummary } from '../../engine/analysis';
import type { HostEvents, Opened, Startup } from '../contract/host';
import type { Source, Study } from '../contract/source';
import { fileName, sourceOf, studyOf } from '../contract/studies';
import { notices } from '../ui/notices.svelte';
import { questions } from '../ui/questions.svelte';
import { askWhere } from './ask-where';
import { host } from './connect';
import { CrateSurvey } from './crate-survey.svelte';
import { EXAMPLES, FIRST_EXAMPLE } from './examples';
import { navigation } from './navigation.svelte';
import { Session } from './session.svelte';
import { renamed, without } from './tabs';

const NEW_CRATE = {
  name: 'dep',
  file: 'dep.rs',
  text: '// Another crate. The first tab sees its public items as `dep::Name`.\n',
};

/** The files that the workbench holds, and how each stands to what is on disk. */
class Workspace {
  readonly session = new Session(FIRST_EXAMPLE.study);
  crate = $state.raw<CrateSurvey>();
  /** Each tab's text as it was opened or last saved. */
  #saved = $state.raw<Source['texts']>(FIRST_EXAMPLE.study.source.texts);
  /** The tabs that are files on disk. Any other is a snippet. */
  #onDisk = $state.raw<readonly string[]>([]);
  /** Files that changed on disk while they had unsaved edits here. */
  conflicts = $state.raw<readonly string[]>([]);

  get tabs(): string[] {
    return Object.keys(this.session.source.texts);
  }

  isUnsaved(file: string): boolean {
    return this.session.source.texts[file] !== this.#saved[file];
  }

  get unsaved(): string[] {
    return this.tabs.filter((file) => this.isUnsaved(file));
  }

  /** The source without the texts that can be read from disk. */
  get edits(): Source {
    const { source } = this.session;
    const kept = Object.entries(source.texts).filter(([file]) => !this.#onDisk.includes(file) || this.isUnsaved(file));
    return { ...source, texts: Object.fromEntries(kept) };
  }

  /** What to restore at the next launch. A file with no edits is then read afresh. */
  get draft(): Study {
    return { ...this.session.study, source: this.edits };
  }

  async restore({ draft, reopened }: Startup): Promise<void> {
    if (!draft) return;
    const { file, texts } = draft.source;
    const files = reopened ? [file, ...Object.keys(texts)] : [];
    const read = await Promise.all(
      files.map(async (each) => [each, await host.call('readFile', each).catch(() => null)] as const),
    );
    const disk = Object.fromEntries(read.flatMap(([each, text]) => (text === null ? [] : [[each, text]])));
    if (!(file in texts || file in disk))
      return notices.tell(`${file}, which was open last time, can no longer be read.`);
    this.#show({ ...draft, source: { ...draft.source, texts: { ...disk, ...texts } } }, reopened);
    const example = EXAMPLES.find(({ study }) => study.source.file === file);
    this.#saved = { [file]: '', ...example?.study.source.texts, ...disk };
    this.#onDisk = Object.keys(disk);
  }

  async openStudy(study: Study): Promise<void> {
    if (!(await this.#mayDrop(this.unsaved))) return;
    this.#show(study);
    navigation.go('workbench');
  }

  /** `onDisk` is false for a dropped file, whose path the page is not told. */
  async open(opened: Opened, onDisk = true): Promise<void> {
    if (opened.kind === 'study') return this.openStudy(opened.study);
    if (!(await this.#mayDrop(this.unsaved))) return;
    // The question may just have saved this very file.
    const text = onDisk ? await host.call('readFile', opened.file) : opened.text;
    const root = opened.kind === 'crate' ? opened.root : undefined;
    this.#show(studyOf({ ...sourceOf(opened.file, text, opened.edition), root }), opened);
    this.#onDisk = onDisk ? [opened.file] : [];
    navigation.go('workbench');
  }

  /** Brings a tab, or any file of the crate, into the editor. */
  async showFile(file: string): Promise<void> {
    const { session } = this;
    if (!(file in session.source.texts)) {
      const text = await host.call('readFile', file);
      // Browsing a crate leaves no trail of tabs: only those with edits stay.
      const { file: previous } = session.source;
      const passing = this.#onDisk.includes(previous) && !this.isUnsaved(previous);
      const source = passing ? without(session.source, previous) : session.source;
      this.#saved = { ...this.#saved, [file]: text };
      this.#onDisk = [...this.#onDisk, file];
      session.change({ texts: { ...source.texts, [file]: text }, file });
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
    this.#saved = { ...this.#saved, [file]: text };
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
    this.conflicts = this.conflicts.filter((each) => each !== file);
    this.session.change(without(this.session.source, file));
  }

  /** A study holds the text of its snippets, so they count as saved with it. */
  noteSavedStudy({ source }: Study): void {
    const snippets = Object.entries(source.texts).filter(([file]) => !this.#onDisk.includes(file));
    this.#saved = { ...this.#saved, ...Object.fromEntries(snippets) };
  }

  /** Resolves to whether the file was written. */
  async save(file: string, as = false): Promise<boolean> {
    const text = this.session.source.texts[file] ?? '';
    const choosing = as || !this.#onDisk.includes(file);
    const where = choosing ? await askWhere('Save as', 'Save', fileName(file)) : {};
    const path = where && (await host.call('save', { file, text, as: choosing, ...where }));
    if (!path) return false;
    this.conflicts = this.conflicts.filter((each) => each !== file);
    // A copy of a crate's file is no part of the crate, so the tab stays with the original.
    if (path === file || !this.crate?.files.includes(file)) {
      this.#saved = { ...this.#saved, [path]: text };
      this.#onDisk = [...this.#onDisk, path];
      if (path !== file) this.session.change(renamed(this.session.source, file, path));
    }
    notices.tell(`Saved ${fileName(path)}.`, 'confirmation');
    return true;
  }

  /** Follows a change on disk, unless that would lose an edit: then the user decides. */
  noticeChange({ file, text }: HostEvents['fileChanged']): void {
    const { session, crate } = this;
    if (crate) crate.files = [...crate.files.filter((each) => each !== file), ...(text === null ? [] : [file])];
    if (crate) crate.revision++;
    if (file in session.source.texts) {
      const edited = this.isUnsaved(file) && session.source.texts[file] !== text;
      const { [file]: before, ...others } = this.#saved;
      this.#saved = text === null ? others : { ...others, [file]: text };
      if (text === null) notices.tell(`${fileName(file)} is gone from the disk. Its text is still here.`);
      else if (!edited) session.setText(file, text);
      else if (before !== text && !this.conflicts.includes(file)) this.conflicts = [...this.conflicts, file];
    }
    session.change({});
  }

  resolveConflict(file: string, winner: 'disk' | 'editor'): void {
    if (winner === 'disk') this.session.setText(file, this.#saved[file] ?? '');
    this.conflicts = this.conflicts.filter((each) => each !== file);
  }

  #show(study: Study, opened?: Opened): void {
    this.session.load(study);
    this.#saved = study.source.texts;
    this.#onDisk = this.conflicts = [];
    this.crate = opened?.kind === 'crate' ? new CrateSurvey(opened.name, opened.files) : undefined;
  }

  async #mayDrop(files: readonly string[]): Promise<boolean> {
    if (files.length === 0) return true;
    const reply = await questions.ask({
      title: 'Save your edits first?',
      text: `The edits to ${files.map((file) => `\`${fileName(file)}\``).join(', ')} are not saved.`,
      choices: ['Discard edits', 'Save'],
    });
    if (reply?.choice !== 'Save') return reply !== undefined;
    for (const file of files) if (!(await this.save(file))) return false;
    return true;
  }
}

export const workspace = new Workspace();
