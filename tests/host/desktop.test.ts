import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, onTestFinished } from 'vitest';
import { COMMANDS } from '../../renderer/contract/commands';
import type { Host } from '../../renderer/contract/host';
import { launchApp, testIn, type App, type LaunchOptions } from '../support/app';
import { builtCli, ROOT, scratchFolder } from '../support/cli';
import { EXHAUSTIVE, LACKS_NONE } from './samples';

const test = testIn('desktop');
const PATIENTLY = { timeout: 30_000 };

async function launch(options: LaunchOptions = {}) {
  const target = path.join(scratchFolder({ 'first.rs': LACKS_NONE }), 'first.rs');
  const app = (await launchApp('desktop', { target, ...options })) as Required<App>;
  await app.page.getByText('not covered').first().waitFor({ state: 'attached' });
  return { ...app, target };
}

/** Calls the host as the page does. A failure gives its message. */
function call(page: Page, name: string, request: unknown): Promise<unknown> {
  return page.evaluate(
    (args) =>
      (Reflect.get(window, 'matchscopeHost') as Host)
        .call(...(args as [never, never]))
        .catch((error: Error) => error.message),
    [name, request],
  );
}

/** Stands for the rest of the network, and counts its visitors. */
async function outsideWorld() {
  const visits: unknown[] = [];
  const server = createServer((request, response) => response.end(String(visits.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, visits };
}

test('the page has no Node, no inline script, no permission, no other window and no network', async () => {
  const [{ page, electron, errors }, { url, visits }] = await Promise.all([launch(), outsideWorld()]);
  expect(errors).toEqual([]);
  const reach = await page.evaluate(async (outside) => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return {
      globals: ['require', 'process', 'Buffer', 'ran'].filter((name) => name in window),
      host: Object.keys(Reflect.get(window, 'matchscopeHost')),
      permission: await Notification.requestPermission(),
      popup: open(outside),
      fetched: await fetch(outside, { mode: 'no-cors' }).then(Boolean, () => false),
    };
  }, url);
  expect(reach).toEqual({ globals: [], host: ['call', 'on'], permission: 'denied', popup: null, fetched: false });

  const inMain = await electron.evaluate(async ({ BrowserWindow, session }, outside) => {
    const [{ webContents }, ...others] = BrowserWindow.getAllWindows() as [Electron.BrowserWindow];
    const navigating = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript(`location.href = '${outside}'`);
    return {
      others: others.length,
      navigationStopped: await navigating,
      // This passes by the page's own policy, and meets the session's.
      fetched: await session.defaultSession.fetch(outside).then(Boolean, () => false),
      preferences: Reflect.get(webContents, 'getLastWebPreferences').call(webContents),
    };
  }, url);
  expect(inMain).toMatchObject({ others: 0, navigationStopped: true, fetched: false });
  expect(inMain.preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  expect(visits).toEqual([]);
});

test('each call is checked: its sender, its request, its links and its paths', async () => {
  const { page, electron, target } = await launch();
  await electron.evaluate(({ shell, dialog }) => {
    shell.openExternal = async (link) => void ((process.env.OPENED_LINKS ??= ''), (process.env.OPENED_LINKS += link));
    dialog.showSaveDialog = async () => ({ canceled: true, filePath: '' });
  });
  for (const link of ['http://docs.invalid/', 'file:///absent', 'javascript:0']) {
    expect(await call(page, 'openLink', link)).toContain('Only https');
  }
  await call(page, 'openLink', 'https://docs.invalid/');
  expect(await electron.evaluate(() => process.env.OPENED_LINKS)).toBe('https://docs.invalid/');
  expect(await call(page, 'setFullScreen', 'yes')).toContain('not valid');

  const unchosen = path.join(path.dirname(target), 'unchosen.rs');
  expect(await call(page, 'save', { file: unchosen, text: '', as: false, path: unchosen })).toBeNull();
  expect(existsSync(unchosen)).toBe(false);

  const fromElsewhere = await electron.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('data:text/html,');
      return other.webContents.executeJavaScript(
        `matchscopeHost.call('startup', null).catch((error) => error.message)`,
      );
    },
    path.join(ROOT, 'dist/preload/preload.cjs'),
  );
  expect(fromElsewhere).toContain('Only the page');
});

test('the menus hold every command, and Save writes what was typed, which closing would ask about', async () => {
  const { page, electron, target } = await launch();
  const absent = await electron.evaluate(
    ({ Menu }, ids) => ids.filter((id) => !Menu.getApplicationMenu()!.getMenuItemById(id)),
    COMMANDS.map(({ id }) => id),
  );
  expect(absent).toEqual([]);
  const title = () => electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getTitle());
  await page.locator('.cm-content').fill(EXHAUSTIVE);
  await expect.poll(title, PATIENTLY).toMatch(/^• first\.rs/);

  const question = await electron.evaluate(({ BrowserWindow, dialog }) => {
    return new Promise((resolve) => {
      dialog.showMessageBoxSync = (...args: unknown[]) => (resolve(args[1]), 0);
      BrowserWindow.getAllWindows()[0]!.close();
    });
  });
  expect(question).toMatchObject({ message: 'first.rs has edits that are not saved.' });
  await electron.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('save')!.click());
  await expect.poll(title, PATIENTLY).toBe('first.rs – Matchscope');
  expect(readFileSync(target, 'utf8')).toBe(EXHAUSTIVE);
});

test("the window's own dialog asks before a save replaces what the system's did not ask about", async () => {
  const { page, electron, target } = await launch();
  /** Gives the questions that the call led to, each of which gets the button `response`. */
  const asking = async (name: string, response: number, request: object) => {
    await electron.evaluate(
      ({ dialog }, user) => {
        process.env.ASKED = '';
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: user.filePath });
        dialog.showMessageBox = async (...args: unknown[]) => {
          process.env.ASKED += JSON.stringify(args[1]);
          return { response: user.response, checkboxChecked: false };
        };
      },
      { filePath: path.join(path.dirname(target), name), response },
    );
    await call(page, 'save', request);
    return electron.evaluate(() => process.env.ASKED);
  };
  const onDisk = () => readFileSync(target, 'utf8');
  const saveAs = (text: string) => ({ file: 'snippet.rs', text, as: true });
  expect(await asking('copy', 0, saveAs(''))).toBe('');
  expect(existsSync(path.join(path.dirname(target), 'copy.rs'))).toBe(true);
  expect([await asking('first', 0, saveAs('')), onDisk()]).toEqual([
    expect.stringContaining('first.rs already exists'),
    LACKS_NONE,
  ]);
  expect([await asking('first.rs', 0, saveAs('// 1')), onDisk()]).toEqual(['', '// 1']);

  writeFileSync(target, '// theirs');
  const save = { file: target.replaceAll(path.sep, '/'), text: '// ours', as: false };
  expect([await asking('', 0, save), onDisk()]).toEqual([
    expect.stringMatching(/changed on disk.*"defaultId":0/),
    '// theirs',
  ]);
  await asking('', 1, save);
  expect(onDisk()).toBe('// ours');
});

test('a second launch hands its file to the first, and the next finds the size, zoom and recent files', async () => {
  const first = await launch();
  const cwd = scratchFolder({ 'second.rs': EXHAUSTIVE });
  const env = await first.electron.evaluate(() => ({ ...process.env }));
  const { NODE_OPTIONS: _debugger, ...plain } = env;
  const second = spawn(process.execPath, [builtCli(), 'second.rs'], { cwd, env: plain, stdio: 'inherit' });
  onTestFinished(() => void second.kill());
  expect(await once(second, 'exit')).toEqual([0, null]);
  await first.page.locator('.cm-content', { hasText: 'match flag' }).waitFor();

  await first.electron.evaluate(({ BrowserWindow, Menu }) => {
    BrowserWindow.getAllWindows()[0]!.setBounds({ x: 20, y: 30, width: 1100, height: 750 });
    Menu.getApplicationMenu()!.getMenuItemById('zoom-in')!.click();
  });
  await first.close();
  const { electron } = await launch({ home: first.home });
  const found = await electron.evaluate(({ BrowserWindow, Menu }) => {
    const window = BrowserWindow.getAllWindows()[0]!;
    const recent = Menu.getApplicationMenu()!
      .getMenuItemById('open-recent')!
      .submenu!.items.map(({ label }) => label);
    return { ...window.getBounds(), zoom: window.webContents.getZoomLevel(), recent };
  });
  expect(found).toMatchObject({ width: 1100, height: 750, zoom: 0.5 });
  expect(found.recent).toContain(path.join(cwd, 'second.rs'));
});
