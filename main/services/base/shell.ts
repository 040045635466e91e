import type { HostEvents } from '../../../renderer/contract/host';
import type { FileKind } from './file-kinds';

/**
 * What the services need from whatever shows the page: an Electron window, or a browser tab.
 * `typed` is a path that came from the page. A tab has no other way to choose a file; a window ignores it, and asks.
 */
export interface Shell {
  readonly mode: 'desktop' | 'browser';
  emit<Name extends keyof HostEvents>(name: Name, event: HostEvents[Name]): void;
  /** An absolute path, or undefined where the user cancels. `folder` is a Cargo folder, and `lessons` one of lessons. */
  chooseToOpen(what: FileKind | 'folder' | 'lessons', typed: string | undefined): Promise<string | undefined>;
  /** An absolute path of this kind that the user is content to have written, or undefined where they cancel. */
  chooseToSave(kind: FileKind, suggested: string, typed: string | undefined): Promise<string | undefined>;
}
