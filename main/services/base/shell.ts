import type { HostEvents } from '../../../renderer/contract/host';
import type { Confirmation } from '../../../renderer/contract/reply';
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
  /** Undefined where the user cancels. */
  chooseToSave(kind: FileKind, suggested: string, typed: string | undefined): Promise<Chosen | undefined>;
  /** The index of the user's choice, or undefined where they cancel. Like `typed`, `agreed` came from the page. */
  confirm(confirmation: Confirmation, agreed: string | undefined): Promise<number | undefined>;
}

export interface Chosen {
  /** Absolute, and of the kind that was asked for. */
  readonly path: string;
  /** Whether the user has agreed, in the dialog, to replace the file that is there. */
  readonly mayReplace: boolean;
}

/** Ends a call whose question only the page can put to the user. */
export class Unconfirmed extends Error {
  constructor(readonly confirmation: Confirmation) {
    super(confirmation.text);
  }
}
