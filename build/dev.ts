/** `npm run dev`: rebuilds on each edit, then reloads the page or restarts the host. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, mergeConfig, type InlineConfig, type Rolldown } from 'vite';
import type * as browser from '../main/browser/server';
import { findElectron, type Electron } from '../main/cli/find-electron';
import { appBundle, DIST, exportBundle, pageBundle, preloadBundle, ROOT } from './bundles';

type Rebuilt = 'page' | 'host';
type Refresh = (rebuilt: Rebuilt) => Promise<void>;

const target = process.argv[2] && path.resolve(process.argv[2]);
const electron = findElectron(ROOT);
const refresh = 'absent' in electron ? browserMode(electron.absent) : desktopMode(electron);
let refreshing: Promise<void> | undefined;

await Promise.all([
  watch(appBundle(), 'host'),
  ...[exportBundle(), preloadBundle(), pageBundle()].map((each) => watch(each, 'page')),
]);
refreshing = refresh('host');

/** Resolves after the first good build. */
async function watch(config: InlineConfig, part: Rebuilt): Promise<void> {
  const watcher = (await build(
    mergeConfig(config, { build: { watch: {}, minify: false } }),
  )) as Rolldown.RolldownWatcher;
  await new Promise<void>((resolve) =>
    watcher.on('event', ({ code }) => {
      if (code !== 'BUNDLE_END') return;
      resolve();
      refreshing = refreshing?.then(() => refresh(part)).catch(console.error);
    }),
  );
}

function desktopMode({ program, args, env }: Electron): Refresh {
  let child: ChildProcess | undefined;
  return async (rebuilt) => {
    if (child && rebuilt === 'page') return void child.send('reload');
    // Killed outright, so that it asks no question. The draft brings its text back.
    if (child?.removeAllListeners('exit').kill('SIGKILL')) await once(child, 'exit');
    child = spawn(program, [...args, ...(target ? [target] : [])], { env, stdio: ['ignore', 1, 2, 'ipc'] });
    child.on('exit', (status) => process.exit(status ?? 1));
  };
}

/** Each new host takes the old one's address, and an open tab reloads when it finds a new host there. */
function browserMode(why: string): Refresh {
  const load = createRequire(import.meta.url);
  const bundle = path.join(DIST, 'app/browser.cjs');
  let served: browser.Served | undefined;
  return async () => {
    const before = served && new URL(served.url);
    await served?.close();
    Reflect.deleteProperty(load.cache, bundle);
    const { serve } = load(bundle) as typeof browser;
    served = await serve({ target, port: Number(before?.port ?? 0), token: before?.pathname.slice(1, -1) });
    console.log(before ? 'Rebuilt.' : `${why}, so Matchscope is served to your browser at ${served.url}`);
  };
}
