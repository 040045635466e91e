/** `npm run dist -- [--portable] [--out FOLDER]` packs this system's portable archive and, unless told not to, its installers. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, Platform, type Configuration } from 'electron-builder';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { values } = parseArgs({ options: { portable: { type: 'boolean' }, out: { type: 'string' } } });
const output = path.resolve(values.out ?? path.join(ROOT, 'release'));
const { name, version, homepage } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as {
  name: string;
  version: string;
  homepage?: string;
};

/** Undefined stands for the targets in electron-builder.yml. */
function targets(): string[] | undefined {
  if (values.portable) return ['dir'];
  if (process.platform !== 'linux') return undefined;
  const origin = spawnSync('git', ['remote', 'get-url', 'origin'], { cwd: ROOT, encoding: 'utf8' }).stdout ?? '';
  if (homepage || /[@/]github\.com[:/]/.test(origin)) return ['AppImage', 'deb'];
  console.log('No deb is built: it needs a `homepage` in package.json, or an `origin` on GitHub.');
  return undefined;
}

/** An Electron that is unpacked already spares electron-builder its download. */
function electronAtHand(): Configuration {
  const named = process.env.MATCHSCOPE_ELECTRON_DIST;
  const installed = path.join(ROOT, 'node_modules/electron/dist');
  if (!named) return existsSync(installed) ? { electronDist: installed } : {};
  const program = path.join(named, process.platform === 'darwin' ? 'Electron.app/Contents/MacOS/Electron' : 'electron');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const electronVersion = execFileSync(program, ['-p', 'process.versions.electron'], { env, encoding: 'utf8' }).trim();
  return { electronDist: named, electronVersion };
}

/** electron-builder's own archives need a 7-Zip that it downloads. Every supported system has `tar`. */
function archive(unpacked: string): void {
  const folder = `${name}-${version}-${process.platform}-${process.arch}`;
  rmSync(path.join(output, folder), { recursive: true, force: true });
  renameSync(unpacked, path.join(output, folder));
  execFileSync('tar', ['-czf', `${folder}.tar.gz`, folder], { cwd: output });
  console.log(`The portable archive is ${path.join(output, folder)}.tar.gz`);
}

let unpacked: string | undefined;
await build({
  projectDir: ROOT,
  targets: Platform.current().createTarget(targets()),
  publish: 'never',
  config: {
    ...electronAtHand(),
    directories: { output },
    afterPack: ({ appOutDir }) => void (unpacked = appOutDir),
  },
});
if (!unpacked) throw new Error('electron-builder packed nothing.');
archive(unpacked);
