/** Electron's entry point. */
import { join, resolve } from 'node:path';
import { app, ipcMain, nativeTheme } from 'electron';
import * as v from 'valibot';
import type { WindowCalls } from '../../renderer/contract/host';
import type { Reply } from '../../renderer/contract/reply';
import { homeFolder } from '../services/base/locations';
import { handler, type Handlers } from '../services/handlers/handler';
import { Services } from '../services/services';
import { CALL_CHANNEL } from './channels';
import { COPY, copy } from './clipboard';
import { guardApp, guardSession, isFromPage, openInSystemBrowser } from './guards';
import { installMenu } from './menu';
import { DesktopShell } from './shell';
import { startTeachingCommand } from './teaching-commands';
import { FIRST_WINDOW, MainWindow, WINDOW_FORMAT } from './window';

// Node 18 lacks this function, and Playwright needs it to drive a packaged app.
process.getBuiltinModule ??= require;

let target = targetIn(process.argv);
let open = (path: string): void => void (target = path);

// The lock is on this folder, so there is one instance for each home.
app.setPath('userData', join(homeFolder(), 'chromium'));
const isCommand = startTeachingCommand(process.argv);
if (!isCommand && app.requestSingleInstanceLock({ target })) {
  guardApp();
  // macOS hands over a file this way, even before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  void app.whenReady().then(start);
} else if (!isCommand) {
  app.quit();
}

/** Unless the app is packaged, the first operand is the app itself, as in `electron . TARGET`. */
function targetIn(argv: readonly string[]): string | undefined {
  const operands = argv.slice(1).filter((word, index) => !word.startsWith('-') && argv[index] !== '-r');
  const named = operands[process.defaultApp ? 1 : 0];
  return named && resolve(named);
}

function start(): void {
  guardSession();
  const shell = new DesktopShell(
    () => main.window,
    () => services.recent.list()[0],
  );
  const services: Services = new Services(shell, target);
  const followTheme = (): void => void (nativeTheme.themeSource = services.settings.read().theme);
  followTheme();
  const main: MainWindow = new MainWindow(services.openStore('window.json', WINDOW_FORMAT, FIRST_WINDOW));
  const page = main.window.webContents;
  open = (path) => void services.handOver(path);

  const windowCalls = windowHandlers(main);
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, request: unknown): Promise<Reply> => {
    if (!isFromPage(event, page)) return { error: 'Only the page may call the host.' };
    const reply = await services.answer(String(name), request, windowCalls);
    if (name === 'saveSettings') followTheme();
    return reply;
  });

  services.recent.follow((recent) =>
    installMenu(recent, { run: (id) => shell.emit('command', id), open, zoom: (steps) => main.zoom(steps) }),
  );
  app.setAboutPanelOptions({ applicationName: 'Matchscope', applicationVersion: app.getVersion() });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    main.bringForward();
    if (v.is(v.object({ target: v.string() }), data)) open(data.target);
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void services.close().finally(() => app.exit());
  });
  // `npm run dev` sends a message when it has rebuilt the page.
  process.on('message', () => page.reload());
}

function windowHandlers(main: MainWindow): Handlers<WindowCalls> {
  return {
    setDocument: handler(v.object({ title: v.string(), unsaved: v.boolean() }), (document) => {
      main.setDocument(document);
      return null;
    }),
    setFullScreen: handler(v.boolean(), (on) => {
      main.window.setFullScreen(on);
      return null;
    }),
    copy: handler(COPY, (content) => copy(content).then(() => null)),
    openLink: handler(v.pipe(v.string(), v.url()), (url) => openInSystemBrowser(url).then(() => null)),
  };
}
