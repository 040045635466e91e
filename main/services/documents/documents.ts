import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Opened } from '../../../renderer/contract/host';
import type { Source } from '../../../renderer/contract/source';
import { rootOf } from '../../../renderer/contract/studies';
import { isOfKind, RUST_FILE, STUDY_FILE } from '../base/file-kinds';
import { enginePath } from '../base/paths';
import type { Shell } from '../base/shell';
import { UserError } from '../base/user-error';
import type { EngineThread } from '../engine/engine-thread';
import { DEFAULT_FORMAT, encodeText, readTextFile, type TextFile } from '../files/text-files';
import { writeWhole } from '../files/write-whole';
import type { Inspected } from '../projects/inspect';
import { isWithin, readIfText, type Workspace } from '../projects/workspace';
import { parseStudy } from '../store/study-file';
import { Watcher } from './watcher';

/** What the user has opened or chosen: the only files that the page can read, write or have analysed. */
export class Documents {
  /** By root. */
  private readonly opened = new Map<string, Inspected & { readonly path: string }>();
  /** As each was last read or written here, which tells a change on disk from our own saving. */
  private readonly known = new Map<string, Partial<TextFile>>();
  private readonly watcher = new Watcher(
    (path) => void this.noticeChange(enginePath(path)),
    (folder) => this.isOpen(`${enginePath(folder)}/mod.rs`),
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
      return { kind: 'study', file: enginePath(path), study: parseStudy(readTextFile(path).text, path) };
    }
    const { opened } = await this.admit(path);
    return { ...opened, text: this.read(opened.file) };
  }

  workspaceOf(source: Source): Workspace {
    const disk = this.opened.get(rootOf(source))?.disk;
    return { source, disk: disk && { ...disk, revision: this.revision } };
  }

  /** The path whose opening gave this source. */
  pathOf(source: Source): string | undefined {
    return this.opened.get(rootOf(source))?.path;
  }

  read(file: string): string {
    if (!this.isOpen(file)) throw new UserError(`${file} has not been opened.`);
    const read = readTextFile(file);
    this.known.set(file, read);
    return read.text;
  }

  /** Gives the path written, or undefined where the user cancels. */
  async save(file: string, text: string, as: boolean, typed: string | undefined): Promise<string | undefined> {
    if (this.isOpen(file) && !as) {
      const done = this.writing.then(() => this.overwrite(file, text));
      this.writing = done.catch(() => undefined);
      await done;
      return file;
    }
    const path = await this.shell.chooseToSave(RUST_FILE, this.isOpen(file) ? file : basename(file), typed);
    if (path === undefined) return undefined;
    // A copy is in UTF-8, which is the way out for text that the original's encoding cannot hold.
    const { lineEnd } = this.known.get(file)?.format ?? DEFAULT_FORMAT;
    const saved = enginePath(path);
    await this.write(saved, text, { ...DEFAULT_FORMAT, lineEnd });
    if (!this.isOpen(saved)) await this.admit(path);
    return saved;
  }

  /** For each file on disk that `source` has edited, a digest of the text that the edits started from. */
  basesOf({ texts }: Source): Record<string, string> {
    const bases = Object.keys(texts).flatMap((file) => {
      const text = this.known.get(file)?.text;
      return text === undefined || text === texts[file] ? [] : [[file, digestOf(text)]];
    });
    return Object.fromEntries(bases);
  }

  /** Those of the files that now hold another text. */
  changedSince(bases: Readonly<Record<string, string>>): string[] {
    return Object.keys(bases).filter((file) => {
      const text = this.isOpen(file) ? readIfText(file) : undefined;
      return text !== undefined && digestOf(text) !== bases[file];
    });
  }

  async close(): Promise<void> {
    this.watcher.close();
    await this.writing;
  }

  private async admit(path: string): Promise<Inspected> {
    const inspected = await this.engine.answer('inspect', path);
    this.opened.set(inspected.root, { ...inspected, path });
    this.revision++;
    const files = [...this.opened.values()].flatMap(({ disk, folder }) => [
      ...disk.bounds.files,
      ...(folder ? [`${folder}/Cargo.toml`] : []),
    ]);
    this.watcher.watchFoldersOf(files);
    return inspected;
  }

  /** Opening a Cargo folder opens the files that are added to it later, too. */
  private isOpen(file: string): boolean {
    return [...this.opened.values()].some(({ disk, folder }) =>
      isWithin({ files: disk.bounds.files, folders: folder ? [folder] : [] }, file),
    );
  }

  /** A watch can miss a change, as on a network drive or in a folder that was made anew. */
  private async overwrite(file: string, text: string): Promise<void> {
    const [known, onDisk] = [this.known.get(file), readIfText(file)];
    if (known && onDisk !== undefined && onDisk !== known.text && onDisk !== text) {
      this.announce(file);
      throw new UserError(`${basename(file)} has changed on disk, so it was not saved. Save again to replace it.`);
    }
    await this.write(file, text, known?.format ?? formatOnDisk(file));
  }

  private async write(file: string, text: string, format: TextFile['format']): Promise<void> {
    await writeWhole(file, encodeText(text, format, basename(file)));
    this.known.set(file, { text, format });
    this.revision++;
  }

  private async noticeChange(file: string): Promise<void> {
    const owner = [...this.opened.values()].find(({ folder }) => folder && file === `${folder}/Cargo.toml`);
    // A manifest that is broken for the moment leaves the crate as it was.
    if (owner)
      return this.admit(owner.path).then(
        () => this.announce(owner.opened.file),
        () => undefined,
      );
    if (!file.endsWith('.rs') && !this.isOpen(file)) return;
    this.revision++;
    if (this.isOpen(file) && (!this.known.has(file) || this.known.get(file)?.text !== readIfText(file)))
      this.announce(file);
  }

  private announce(file: string): void {
    const text = readIfText(file);
    this.known.set(file, { text, format: text === undefined ? this.known.get(file)?.format : formatOnDisk(file) });
    this.shell.emit('fileChanged', { file, text: text ?? null });
  }
}

function formatOnDisk(file: string): TextFile['format'] {
  return readIfText(file) === undefined ? DEFAULT_FORMAT : readTextFile(file).format;
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
