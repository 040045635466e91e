import { basename } from 'node:path';
import { NO_BASE, type OnDisk } from '../../../renderer/contract/document';
import type { Opened, RequestOf } from '../../../renderer/contract/host';
import type { Source, Study } from '../../../renderer/contract/source';
import { LAST_STEP, indexOfStep, rootOf } from '../../../renderer/contract/studies';
import { isOfKind, RUST_FILE, STUDY_FILE, type FileKind } from '../base/file-kinds';
import { enginePath } from '../base/paths';
import type { Shell } from '../base/shell';
import { UserError } from '../base/user-error';
import type { EngineThread } from '../engine/engine-thread';
import { digestOf, readOnDisk } from '../files/on-disk';
import { DEFAULT_FORMAT, encodeText, readTextFile, type TextFile } from '../files/text-files';
import { saveAs, writeUserFiles } from '../files/user-files';
import type { Inspected } from '../projects/inspect';
import { isWithin, type Workspace } from '../projects/workspace';
import { parseStudy } from '../store/study-file';
import { Watcher } from './watcher';

/** What the user has opened or chosen: the only files that the page can read, write or have analysed. */
export class Documents {
  /** By root. */
  private readonly opened = new Map<string, Inspected & { readonly path: string }>();
  /** Open apart from any crate: studies, and the files that a draft has edited. */
  private readonly held = new Set<string>();
  /** The stamp of each file as it was last read or saved for a page. */
  private readonly bases = new Map<string, string>();
  /** The stamp of each file as the pages last heard of it. One change on disk makes several reports. */
  private readonly told = new Map<string, string | undefined>();
  /** The files that were in Windows-1252 when they were read for a page. */
  private readonly inWindows1252 = new Set<string>();
  private readonly watcher = new Watcher(
    (path) => void this.noticeChange(enginePath(path)),
    (folder) => this.isAnalysed(`${enginePath(folder)}/mod.rs`),
  );
  private revision = 0;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly shell: Shell,
    private readonly engine: EngineThread,
  ) {}

  /** `path` is absolute, and comes from the user. */
  async open(path: string): Promise<Opened> {
    if (isOfKind(path, STUDY_FILE)) {
      const [file, { text }] = [enginePath(path), readTextFile(path)];
      const study = await this.withStepId(parseStudy(text, path));
      this.hold([file]);
      return { kind: 'study', file, stamp: digestOf(text), study };
    }
    const { opened } = await this.admit(path);
    this.read(opened.file);
    return opened;
  }

  /** Keeps files open that the user chose earlier, whatever has become of their crate. */
  hold(files: readonly string[]): void {
    for (const file of files) this.held.add(file);
    this.watch();
  }

  /** The first release stored a step by its number alone. Where the diagram cannot be made, the number stays. */
  async withStepId<Stored extends Study>(study: Stored): Promise<Stored> {
    const { source, site, diagram, options } = study;
    if (study.stepId !== undefined || study.step === LAST_STEP || site === undefined) return study;
    const request = { ...this.workspaceOf(source), site, diagram, options };
    const view = await this.engine.ask('explain', request).catch(() => null);
    if (!view) return study;
    const step = indexOfStep(view.steps, study);
    return { ...study, step, stepId: view.steps[step]?.id };
  }

  workspaceOf(source: Source): Workspace {
    const disk = this.opened.get(rootOf(source))?.disk;
    return { source, disk: disk && { ...disk, revision: this.revision } };
  }

  /** The path whose opening gave this source. */
  pathOf(source: Source): string | undefined {
    return this.opened.get(rootOf(source))?.path;
  }

  /** The Cargo folder that the user opened, if this source is of one. A study never is. */
  cargoFolderOf(source: Source): string | undefined {
    return this.opened.get(rootOf(source))?.folder;
  }

  /** Opening a Cargo folder opens the files that are added to it later, too. */
  isOpen(file: string): boolean {
    return (
      this.held.has(file) ||
      [...this.opened.values()].some(({ disk, folder }) =>
        isWithin({ files: disk.bounds.files, folders: folder ? [folder] : [] }, file),
      )
    );
  }

  read(file: string): OnDisk {
    if (!this.isOpen(file)) throw new UserError(`${file} has not been opened.`);
    const disk = readOnDisk(file);
    if (disk.kind === 'text') this.bases.set(file, disk.stamp);
    if (textFileAt(file).format.encoding === 'windows-1252') this.inWindows1252.add(file);
    // Another tab may not have heard of this version yet.
    if (this.told.has(file)) this.announce(file, disk);
    else this.told.set(file, stampOf(disk));
    return disk;
  }

  baseOf(file: string): string {
    return this.bases.get(file) ?? NO_BASE.stamp;
  }

  /** Saves a text to its file or, where it has none or `as` is set, to one that the user chooses. */
  async save(request: RequestOf<'save'>, kind: FileKind = RUST_FILE): Promise<string | null> {
    const { file, text, as } = request;
    const isOpen = this.isOpen(file);
    if (isOpen && !as && isOfKind(file, STUDY_FILE) === (kind === STUDY_FILE)) {
      const done = this.writing.then(() => this.overwrite(request));
      this.writing = done.catch(() => undefined);
      return done;
    }
    // A copy is in UTF-8, which is the way out for text that the original's encoding cannot hold.
    const like = inUtf8(isOpen ? textFileAt(file) : NO_FILE);
    const where = { ...request, kind, suggested: isOpen ? file : basename(file) };
    const path = await saveAs(this.shell, where, () => encodeText(text, like, file));
    if (path === null) return null;
    const saved = enginePath(path);
    if (kind === STUDY_FILE) this.hold([saved]);
    else if (!this.isOpen(saved) || this.held.has(saved)) await this.admit(path);
    this.noteSaved(saved, text);
    return saved;
  }

  async close(): Promise<void> {
    this.watcher.close();
    await this.writing;
  }

  private async overwrite({ file, text, base = this.baseOf(file), agreed }: RequestOf<'save'>): Promise<string | null> {
    // A watch can miss a change, as on a network drive.
    this.announce(file);
    const contents = (): Buffer[] => {
      const old = textFileAt(file);
      // One stray byte in someone else's version makes it look like Windows-1252.
      const isDoubtful =
        old.format.encoding === 'windows-1252' && !(this.inWindows1252.has(file) && digestOf(old.text) === base);
      return [encodeText(text, isDoubtful ? inUtf8(old) : old, basename(file))];
    };
    if (!(await writeUserFiles(this.shell, { paths: [file], document: { text, base }, agreed, contents }))) return null;
    this.noteSaved(file, text);
    return file;
  }

  private noteSaved(file: string, text: string): void {
    this.bases.set(file, digestOf(text));
    this.announce(file);
  }

  private async admit(path: string): Promise<Inspected> {
    const inspected = await this.engine.answer('inspect', path);
    this.opened.set(inspected.root, { ...inspected, path });
    this.revision++;
    this.watch();
    return inspected;
  }

  private watch(): void {
    const files = [...this.opened.values()].flatMap(({ disk, followed }) => [...disk.bounds.files, ...followed]);
    this.watcher.watchFoldersOf([...files, ...this.held]);
  }

  private isAnalysed(file: string): boolean {
    return [...this.opened.values()].some(({ disk }) => isWithin(disk.bounds, file));
  }

  private async noticeChange(file: string): Promise<void> {
    if (this.isOpen(file)) return this.announce(file);
    const owners = [...this.opened.values()].filter(
      ({ followed }) => file.endsWith('/Cargo.toml') && followed.includes(file),
    );
    if (owners.length === 0 && !this.isAnalysed(file)) return;
    // A manifest that is broken for the moment leaves the crate as it was.
    await Promise.allSettled(owners.map(({ path }) => this.admit(path)));
    this.revision++;
    this.shell.emit('crateChanged', null);
  }

  private announce(file: string, disk = readOnDisk(file)): void {
    if (this.told.has(file) && this.told.get(file) === stampOf(disk)) return;
    this.told.set(file, stampOf(disk));
    this.revision++;
    this.shell.emit('fileChanged', { file, disk });
  }
}

const NO_FILE: TextFile = { text: '', format: DEFAULT_FORMAT };

function textFileAt(file: string): TextFile {
  return readOnDisk(file).kind === 'text' ? readTextFile(file) : NO_FILE;
}

function inUtf8(file: TextFile): TextFile {
  return { ...file, format: { ...DEFAULT_FORMAT, lineEnd: file.format.lineEnd } };
}

function stampOf(disk: OnDisk): string | undefined {
  return disk.kind === 'gone' ? undefined : disk.stamp;
}
