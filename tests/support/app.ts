/** Starts the built app for Playwright, in an Electron window or in a browser tab. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { builtCli, ROOT, scratchFolder } from './cli';
import { findProgram, testNeeding } from './tools';

export type Mode = 'desktop' | 'browser';
export const MODES: readonly Mode[] = ['desktop', 'browser'];

export interface LaunchOptions {
  /** A file or folder to open. */
  readonly target?: string;
  /** The folder of the user's data. Pass an earlier launch's to restart; by default it is new. */
  readonly home?: string;
  /** A packaged app, or an installed `matchscope`, to start in place of this checkout's. */
  readonly program?: string;
}

export interface App {
  readonly page: Page;
  readonly home: string;
  /** The page's uncaught exceptions and console errors so far. */
  readonly errors: string[];
  /** In desktop mode. */
  readonly electron?: ElectronApplication;
  /** Happens by itself when the test ends. It drops unsaved edits without asking. */
  close(): Promise<void>;
}

const ELECTRON_FOLDER = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? path.join(ROOT, 'node_modules/electron/dist');
const ELECTRON = ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron']
  .map((name) => path.join(ELECTRON_FOLDER, name))
  .find(existsSync);
const CHROMIUM = ['chromium', 'chromium-browser', 'google-chrome'].map((name) => findProgram(name)).find(Boolean);
const ATTACH_MS = 30_000;
const HAS_DISPLAY = process.platform !== 'linux' || !!process.env.DISPLAY;

export const CAN_SHOW_WINDOW = HAS_DISPLAY || findProgram('Xvfb') !== undefined;

/** `test`, for a test that launches the app in this mode. */
export function testIn(mode: Mode) {
  return mode === 'desktop'
    ? testNeeding('Electron and a display', ELECTRON !== undefined && CAN_SHOW_WINDOW)
    : testNeeding('Chromium', CHROMIUM !== undefined);
}

/** Call it inside a test. */
export async function launchApp(mode: Mode, options: LaunchOptions = {}): Promise<App> {
  const home = options.home ?? scratchFolder();
  const started = await (mode === 'desktop' ? launchDesktop : launchBrowser)({ ...options, home });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= started.close());
  onTestFinished(close);
  return { ...started, home, close };
}

async function launchDesktop({ target, home, program }: LaunchOptions): Promise<Omit<App, 'home'>> {
  builtCli();
  const settings = {
    executablePath: program ?? ELECTRON,
    args: [...(program ? [] : [ROOT]), '--no-sandbox', '--disable-gpu', ...(target ? [target] : [])],
    cwd: scratchFolder(),
    env: { ...process.env, ...(await display()), MATCHSCOPE_HOME: home! },
    // Playwright would otherwise force the light theme.
    colorScheme: null,
    timeout: ATTACH_MS,
  };
  // Now and then Playwright fails to attach to a starting Electron, which then waits for it for ever.
  const electron = await _electron.launch(settings).catch((error: Error) => {
    if (error.name !== 'TimeoutError') throw error;
    console.warn('Playwright did not attach to Electron, which is started again.');
    return _electron.launch(settings);
  });
  const page = await electron.firstWindow();
  const errors = collectErrors(page);
  await page.waitForURL('matchscope://app/');
  const close = async () => {
    await electron.evaluate(({ dialog }) => void (dialog.showMessageBoxSync = () => 1)).catch(() => undefined);
    await electron.close();
  };
  return { page, errors, electron, close };
}

async function launchBrowser(options: LaunchOptions): Promise<Omit<App, 'home'>> {
  const server = await startServer(options);
  const { page, errors, close } = await openBrowser();
  await page.goto(server.url);
  return { page, errors, close: () => close().then(server.close) };
}

/** A blank tab, until the test ends. */
export async function openBrowser(): Promise<Omit<App, 'home'>> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  // A page from a context of its own, as axe requires.
  const page = await (await browser.newContext({ viewport: { width: 1440, height: 900 } })).newPage();
  return { page, errors: collectErrors(page), close: () => browser.close() };
}

/** Runs `matchscope --browser` until the test ends. */
export async function startServer({ target, home = scratchFolder(), program = builtCli() }: LaunchOptions = {}) {
  const child = spawn(process.execPath, [program, '--browser', ...(target ? [target] : [])], {
    cwd: scratchFolder(),
    env: { ...process.env, MATCHSCOPE_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => stop(child));
  return { url: await waitForOutput(child, /http:\S+/), home, close: () => stop(child) };
}

/** The variables that give a child process a display: Xvfb's until the test ends, where there is no other. */
export async function display(): Promise<{ DISPLAY?: string }> {
  if (HAS_DISPLAY) return {};
  const args = ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp'];
  const child = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => stop(child));
  return { DISPLAY: `:${await waitForOutput(child, /\d+(?=\n)/)}` };
}

export function waitForOutput(child: ChildProcess, wanted: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout!.on('data', (chunk) => {
      const found = wanted.exec((output += chunk));
      if (found) resolve(found[0]);
    });
    child.on('error', reject);
    child.on('exit', (status) => reject(new Error(`${child.spawnfile} ended with ${status} after: ${output}`)));
  });
}

export async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, 'exit');
}

function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => void (message.type() === 'error' && errors.push(message.text())));
  return errors;
}
