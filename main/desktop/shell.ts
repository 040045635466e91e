import { existsSync } from 'node:fs';
import { dialog, type BrowserWindow } from 'electron';
import type { HostEvents } from '../../renderer/contract/host';
import type { Confirmation } from '../../renderer/contract/reply';
import { withExtension, type FileKind } from '../services/base/file-kinds';
import type { Chosen, Shell } from '../services/base/shell';
import { EVENT_CHANNEL } from './channels';

/** The user chooses every path in a native dialog, which the page cannot drive. */
export class DesktopShell implements Shell {
  readonly mode = 'desktop';

  constructor(private readonly window: () => BrowserWindow) {}

  emit<Name extends keyof HostEvents>(name: Name, event: HostEvents[Name]): void {
    const window = this.window();
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, event);
  }

  async chooseToOpen(what: FileKind | 'folder' | 'lessons'): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(
      this.window(),
      typeof what === 'string'
        ? { properties: ['openDirectory'] }
        : { properties: ['openFile'], filters: filtersFor(what) },
    );
    return canceled ? undefined : filePaths[0];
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
