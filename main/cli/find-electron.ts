import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** How to start the app in a window. */
export interface Electron {
  readonly program: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

const DOWNLOAD_TIMEOUT_MS = 300_000;

/** Electron for the app in `root`, or the reason why there can be no window. */
export function findElectron(root: string): Electron | { readonly absent: string } {
  // Some editors set this variable in their terminals, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE: _runAsNode, ...env } = process.env;
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return { absent: 'There is no display' };
  const program = env.ELECTRON_OVERRIDE_DIST_PATH ? programIn(env.ELECTRON_OVERRIDE_DIST_PATH) : installedProgram(root);
  if (!program || !existsSync(program)) return { absent: "Electron's binary is not available" };
  // Chromium refuses to start as root with its sandbox on.
  return { program, args: [root, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])], env };
}

function programIn(folder: string): string {
  if (process.platform === 'darwin') return join(folder, 'Electron.app/Contents/MacOS/Electron');
  return join(folder, process.platform === 'win32' ? 'electron.exe' : 'electron');
}

/** The `electron` package fetches its binary on first use. Requiring it would print a stack trace when offline. */
function installedProgram(root: string): string | undefined {
  try {
    const folder = dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
    const record = join(folder, 'path.txt');
    if (!existsSync(record)) {
      if (process.stderr.isTTY) console.error("Fetching Electron's binary…");
      spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
    }
    return join(folder, 'dist', readFileSync(record, 'utf8'));
  } catch {
    return undefined;
  }
}
