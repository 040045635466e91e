import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { HostEvents } from '../../renderer/contract/host';
import { withExtension, type FileKind } from '../services/base/file-kinds';
import type { Shell } from '../services/base/shell';
import { UserError } from '../services/base/user-error';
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

  async chooseToSave(kind: FileKind, suggested: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window(), {
      defaultPath: suggested,
      filters: filtersFor(kind),
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return undefined;
    // On Linux the dialog adds no extension, so it has not asked about replacing the file that has one.
    const path = withExtension(filePath, kind);
    if (path === filePath || !existsSync(path)) return path;
    throw new UserError(`${basename(path)} already exists. Choose another name, or choose that very file.`);
  }
}

function filtersFor({ name, extensions }: FileKind): Electron.FileFilter[] {
  return [{ name, extensions: [...extensions] }];
}
