import { existsSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFolder } from '../base/paths';
import { entriesOf } from '../cargo/folders';

/** An editor's save is several events, with the file briefly absent or empty between them. */
const SETTLE_MS = 120;

/** Folders that tools fill, and that hold no source of the user's. */
const NOT_SOURCE = /^(\..*|target|node_modules)$/;

/** Reports files that may have changed. It watches their folders, since a watch on a file ends when it is replaced. */
export class Watcher {
  private readonly folders = new Map<string, FSWatcher>();
  private readonly timers = new Map<string, NodeJS.Timeout>();

  /** `mayHoldSource` is asked about each folder that appears in a watched one. */
  constructor(
    private readonly changed: (path: string) => void,
    private readonly mayHoldSource: (folder: string) => boolean,
  ) {}

  /** Watches the folders of these files, and no others. */
  watchFoldersOf(files: Iterable<string>): void {
    const wanted = new Set([...files].map((file) => dirname(resolve(file))));
    for (const [folder, watcher] of this.folders) {
      if (wanted.delete(folder)) continue;
      watcher.close();
      this.folders.delete(folder);
    }
    for (const folder of wanted) this.add(folder);
  }

  close(): void {
    this.watchFoldersOf([]);
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private add(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        if (!name) return;
        const path = join(folder, name);
        if (event === 'rename' && isFolder(path)) this.adopt(path);
        else this.settle(path);
      });
      watcher.on('error', () => this.folders.delete(folder));
      this.folders.set(folder, watcher);
    } catch {
      // The folder is gone, or the system has no more watches to give. The file still opens.
    }
  }

  /** A folder that is new, or made anew as a change of branch does. A watch on the old one hears nothing more. */
  private adopt(folder: string): void {
    const isToolsOwn = NOT_SOURCE.test(basename(folder)) || existsSync(join(folder, 'CACHEDIR.TAG'));
    if (!this.folders.has(folder) && (isToolsOwn || !this.mayHoldSource(folder))) return;
    this.folders.get(folder)?.close();
    this.add(folder);
    for (const entry of entriesOf(folder)) {
      if (entry.isDirectory()) this.adopt(join(folder, entry.name));
      else this.settle(join(folder, entry.name));
    }
  }

  private settle(path: string): void {
    clearTimeout(this.timers.get(path));
    const report = (): void => {
      this.timers.delete(path);
      this.changed(path);
    };
    this.timers.set(path, setTimeout(report, SETTLE_MS).unref());
  }
}
