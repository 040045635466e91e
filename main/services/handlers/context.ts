import type { Shell } from '../base/shell';
import type { Documents } from '../documents/documents';
import type { EngineThread } from '../engine/engine-thread';
import type { Format } from '../store/format';
import type { JsonStore } from '../store/json-store';

/** What each group of handlers is given. Threads and stores opened here are closed with the app. */
export interface Context {
  readonly shell: Shell;
  /** The thread that follows the editor. Long work belongs on one from `openThread`. */
  readonly engine: EngineThread;
  readonly documents: Documents;
  openThread(): EngineThread;
  /** `name` is that of a file in the user's data folder. */
  openStore<Data>(name: string, format: Format<Data>, initial: Data): JsonStore<Data>;
  /** The app waits for `close` before it ends. */
  onClose(close: () => Promise<unknown>): void;
  /** Tells the user, at once or as soon as the page is there. */
  notify(notice: string): void;
}
