import { watch, type FSWatcher } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** An editor's save is several events, with the file briefly absent or empty between them. */
const SETTLE_MS = 120;

/** Reports files that may have changed. It watches their folders, since a watch on a file ends when it is replaced. */
export class Watcher {
  private readonly folders = new Map<string, FSWatcher>();
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly changed: (path: string) => void) {}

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
      const watcher = watch(folder, { persistent: false }, (_event, name) => name && this.settle(join(folder, name)));
      watcher.on('error', () => this.folders.delete(folder));
      this.folders.set(folder, watcher);
    } catch {
      // The folder is gone, or the system has no more watches to give. The file still opens.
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
