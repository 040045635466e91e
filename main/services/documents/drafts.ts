import { changedMeanwhile, stateOf, type OnDisk } from '../../../renderer/contract/document';
import type { Draft, OtherDraft, Restored } from '../../../renderer/contract/draft';
import type { Opened, RequestOf } from '../../../renderer/contract/host';
import type { Shell } from '../base/shell';
import { reasonOf, UserError } from '../base/user-error';
import type { StoredDraft } from '../store/draft-format';
import type { Store } from '../store/store';
import type { Documents } from './documents';

/** What drafts need to know of the files on disk. */
export type DraftFiles = Pick<Documents, 'isOpen' | 'pathOf' | 'baseOf' | 'hold' | 'read' | 'open' | 'withStepId'>;

interface Holding {
  readonly revision: string | undefined;
  /** Whether the page has changed the work, and not merely looked at what it restored. */
  readonly isOwn: boolean;
}

/** The workbench of each tab. A tab replaces only the draft that it went on from, so none erases another's text. */
export class Drafts {
  private readonly pages = new Map<string, Holding>();

  constructor(
    private readonly store: Store<readonly StoredDraft[]>,
    private readonly documents: DraftFiles,
    private readonly shell: Pick<Shell, 'emit'>,
    private readonly notify: (notice: string) => void,
  ) {}

  async save({ page = '', revision: from, ...sent }: RequestOf<'saveDraft'>): Promise<OtherDraft[]> {
    const draft = this.vouchedFor(sent);
    const revision = revisionOf(draft);
    const holding = (): Holding => this.pages.get(page) ?? { revision: from, isOwn: false };
    const drafts = await this.store.update((old) => {
      const held = holding();
      // The tab that typed this text has moved on, and this one only shows an old state of it.
      const isLookingOn = !held.isOwn && held.revision === revision && unsavedOf(draft).length > 0;
      if (isLookingOn && !old.some((each) => revisionOf(each) === revision)) return old;
      const replaced = [held.revision, revision];
      return [draft, ...old.filter((each) => unsavedOf(each).length > 0 && !replaced.includes(revisionOf(each)))];
    });
    const held = holding();
    this.pages.set(page, { revision, isOwn: held.isOwn || held.revision !== revision });
    if (held.revision !== revision) this.tellAuthors(held.revision);
    return othersThan(revision, drafts);
  }

  async discard(revision: string): Promise<void> {
    await this.store.update((old) => old.filter((each) => revisionOf(each) !== revision));
    this.tellAuthors(revision);
  }

  /** For a page that starts. Unsaved work comes before a later draft that has none. */
  async latest(): Promise<Restored> {
    await this.store.settled();
    const drafts = this.store.read();
    const draft = drafts.find((each) => unsavedOf(each).length > 0) ?? drafts[0];
    return draft ? this.restore(draft, drafts) : { onDisk: {}, otherDrafts: [] };
  }

  async take(page: string, revision: string): Promise<Restored> {
    await this.store.settled();
    const drafts = this.store.read();
    const draft = drafts.find((each) => revisionOf(each) === revision);
    if (!draft) throw new UserError('The other tab has since changed or saved those edits.');
    const restored = await this.restore(draft, drafts);
    this.pages.set(page, { revision, isOwn: false });
    return restored;
  }

  /** For a store that another host has written to, which may have replaced the draft of a page here. */
  noticeChange(): void {
    const kept = this.store.read().map(revisionOf);
    for (const { revision = '' } of this.pages.values()) if (!kept.includes(revision)) this.tellAuthors(revision);
  }

  /** A tab that is still open saves its text again. One that was closed or reloaded has handed it on. */
  private tellAuthors(revision: string | undefined): void {
    for (const [page, held] of this.pages)
      if (held.isOwn && held.revision === revision) this.shell.emit('draftReplaced', page);
  }

  /** The next launch opens the files that a draft names, so it names only those that are open. */
  private vouchedFor({ bases = {}, studyFile, ...draft }: Draft): StoredDraft {
    const { documents } = this;
    const files = Object.keys(draft.source.texts).filter((file) => documents.isOpen(file));
    return {
      ...draft,
      path: documents.pathOf(draft.source),
      bases: Object.fromEntries(files.map((file) => [file, bases[file] ?? documents.baseOf(file)])),
      studyFile: studyFile?.stamp === undefined || documents.isOpen(studyFile.file) ? studyFile : undefined,
    };
  }

  private async restore(stored: StoredDraft, drafts: readonly StoredDraft[]): Promise<Restored> {
    const { documents } = this;
    const { path, source, ...rest } = stored;
    const { bases = {}, studyFile } = rest;
    const edited = Object.keys(bases);
    const reopened = path === undefined ? undefined : await this.reopen(path, edited);
    documents.hold([...edited, ...(studyFile?.stamp === undefined ? [] : [studyFile.file])]);
    const files = [source.file, ...Object.keys(source.texts), ...(reopened ? [reopened.file] : [])];
    const onDisk: Record<string, OnDisk> = Object.fromEntries(
      files.filter((file) => documents.isOpen(file)).map((file) => [file, documents.read(file)]),
    );
    for (const [file, stamp] of Object.entries(bases)) {
      const [text = '', disk] = [source.texts[file], onDisk[file]];
      if (disk && stateOf({ text, base: { stamp }, disk }) === 'conflict') this.notify(changedMeanwhile(file));
    }
    const root = path === undefined ? source.root : reopened?.kind === 'crate' ? reopened.root : undefined;
    const revision = revisionOf(stored);
    const draft = await documents.withStepId({ ...rest, source: { ...source, root }, revision });
    return { draft, reopened, onDisk, otherDrafts: othersThan(revision, drafts) };
  }

  /** Where what the user opened is gone or broken, a file that they edited still leads to as much as is left. */
  private async reopen(path: string, edited: readonly string[]): Promise<Opened | undefined> {
    let failure: string | undefined;
    let opened: Opened | undefined;
    for (const each of new Set([path, ...edited])) {
      opened ??= await this.documents.open(each).catch((error: unknown) => void (failure ??= reasonOf(error)));
    }
    // An edited file that is gone has a banner of its own.
    if (failure && !edited.includes(path)) {
      const kept = edited.length > 0 ? ' Your unsaved edits are still here.' : '';
      this.notify(`What was open last time could not be opened again: ${failure.replace(/\.?$/, '.')}${kept}`);
    }
    return opened;
  }
}

function unsavedOf({ source, saved = [] }: StoredDraft): string[] {
  return Object.keys(source.texts).filter((file) => !saved.includes(file));
}

/** The same for the same work, whichever file, diagram and step are on show. */
function revisionOf(draft: StoredDraft): string {
  const { source, bases } = draft;
  const work = unsavedOf(draft)
    .sort()
    .map((file) => [file, source.texts[file], bases?.[file]]);
  return JSON.stringify(work);
}

function othersThan(own: string, drafts: readonly StoredDraft[]): OtherDraft[] {
  return drafts
    .map((draft) => ({ revision: revisionOf(draft), files: unsavedOf(draft) }))
    .filter(({ revision, files }) => revision !== own && files.length > 0);
}
