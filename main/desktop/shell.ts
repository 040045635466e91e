import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { HostEvents } from '../../renderer/contract/host';
import type { Confirmation } from '../../renderer/contract/reply';
import { withExtension, type FileKind } from '../services/base/file-kinds';
import type { Chosen, Shell } from '../services/base/shell';
import { EVENT_CHANNEL } from './channels';

/** The user chooses every path in a native dialog, which the page cannot drive. */
export class DesktopShell implements Shell {
  readonly mode = 'desktop';

  private lastChosen: string | undefined;

  constructor(
    private readonly window: () => BrowserWindow,
    private readonly lastOpened: () => string | undefined,
  ) {}

  emit<Name extends keyof HostEvents>(name: Name, event: HostEvents[Name]): void {
    const window = this.window();
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, event);
  }

  async chooseToOpen(what: FileKind | 'folder' | 'lessons'): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window(), {
      defaultPath: this.startFolder(),
      ...(typeof what === 'string'
        ? { properties: ['openDirectory'] }
        : { properties: ['openFile'], filters: filtersFor(what) }),
    });
    return canceled ? undefined : (this.lastChosen = filePaths[0]);
  }

  /** Left to itself, a dialog starts in Downloads each time. */
  private startFolder(): string {
    const last = this.lastChosen ?? this.lastOpened();
    return last !== undefined && existsSync(dirname(last)) ? dirname(last) : app.getPath('home');
  }

  async chooseToSave(kind: FileKind, suggested: string): Promise<Chosen | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window(), {
      defaultPath: suggested,
      filters: filtersFor(kind),
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return undefined;
    // On Linux the dialog adds no extension, so it has not asked about replacing the file that has one.
    const path = withExtension(filePath, kind);
    return { path, mayReplace: path === filePath && existsSync(path) };
  }

  async confirm({ title, text, choices }: Confirmation): Promise<number | undefined> {
    const { response } = await dialog.showMessageBox(this.window(), {
      type: 'warning',
      message: title,
      detail: text,
      buttons: ['Cancel', ...choices.map(({ label }) => label)],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    return response === 0 ? undefined : response - 1;
  }
}

function filtersFor({ name, extensions }: FileKind): Electron.FileFilter[] {
  return [{ name, extensions: [...extensions] }];
}
