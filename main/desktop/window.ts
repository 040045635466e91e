import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import * as v from 'valibot';
import { APP_BUNDLE, PRELOAD_SCRIPT } from '../services/base/locations';
import type { Format } from '../services/store/format';
import type { JsonStore } from '../services/store/json-store';
import { PAGE_URL } from './guards';

const SMALLEST = { width: 1024, height: 700 };
const ZOOM = { step: 0.5, least: -3, most: 5 };

const PIXELS = v.pipe(v.number(), v.safeInteger());
const STATE = v.object({
  bounds: v.optional(v.object({ x: PIXELS, y: PIXELS, width: PIXELS, height: PIXELS })),
  maximized: v.boolean(),
  zoom: v.pipe(v.number(), v.minValue(ZOOM.least), v.maxValue(ZOOM.most)),
});

export type WindowState = v.InferOutput<typeof STATE>;
export const WINDOW_FORMAT: Format<WindowState> = { name: 'window state', version: 1, schema: STATE };
export const FIRST_WINDOW: WindowState = { maximized: false, zoom: 0 };

/** The app's one window. It reopens as it was left, and asks before unsaved edits are dropped. */
export class MainWindow {
  readonly window: BrowserWindow;
  private document = { title: '', unsaved: false };
  private zoomLevel: number;

  constructor(private readonly store: JsonStore<WindowState>) {
    const { bounds, maximized, zoom } = store.read();
    this.zoomLevel = zoom;
    this.window = new BrowserWindow({
      ...(bounds && isOnScreen(bounds) ? bounds : firstSize()),
      minWidth: SMALLEST.width,
      minHeight: SMALLEST.height,
      title: 'Matchscope',
      icon: join(APP_BUNDLE, 'icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#14161c' : '#ffffff',
      webPreferences: {
        preload: PRELOAD_SCRIPT,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    const { window } = this;
    if (maximized) window.maximize();
    window.on('page-title-updated', (event) => event.preventDefault());
    window.on('close', (event) => (this.mayClose() ? this.remember() : event.preventDefault()));
    window.webContents.on('did-finish-load', () => window.webContents.setZoomLevel(this.zoomLevel));
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      // The page restores its draft as it loads.
      if (reason === 'crashed' || reason === 'oom') window.webContents.reload();
    });
    void window.loadURL(PAGE_URL);
  }

  setDocument(document: { title: string; unsaved: boolean }): void {
    this.document = document;
    this.window.setTitle(`${document.unsaved ? '• ' : ''}${document.title} – Matchscope`);
    this.window.setDocumentEdited(document.unsaved);
  }

  /** By this many steps; 0 restores the actual size. */
  zoom(steps: number): void {
    this.zoomLevel = steps === 0 ? 0 : Math.min(ZOOM.most, Math.max(ZOOM.least, this.zoomLevel + steps * ZOOM.step));
    this.window.webContents.setZoomLevel(this.zoomLevel);
  }

  bringForward(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private mayClose(): boolean {
    if (!this.document.unsaved) return true;
    const choice = dialog.showMessageBoxSync(this.window, {
      type: 'question',
      message: `${this.document.title} has edits that are not saved.`,
      detail: 'The next launch brings them back as a draft, but they are in no file of yours yet.',
      buttons: ['Keep editing', 'Close without saving'],
      defaultId: 0,
      cancelId: 0,
    });
    return choice === 1;
  }

  private remember(): void {
    const state = { bounds: this.window.getNormalBounds(), maximized: this.window.isMaximized(), zoom: this.zoomLevel };
    // The window is going, so there is nowhere to report a failure, and only its size is lost.
    this.store.update(() => state).catch(() => undefined);
  }
}

function firstSize(): { width: number; height: number } {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return { width: Math.min(1440, width), height: Math.min(920, height) };
}

/** The display that the window was on may have been unplugged since. */
function isOnScreen({ x, y, width, height }: Rectangle): boolean {
  return screen
    .getAllDisplays()
    .some(({ workArea: a }) => x < a.x + a.width && a.x < x + width && y < a.y + a.height && a.y < y + height);
}
