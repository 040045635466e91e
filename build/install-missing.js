// Installs the dependencies where any is missing. It runs before they exist, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const modules = new URL('node_modules', root);
const { devDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const missing = Object.keys(devDependencies).filter((name) => !existsSync(`${fileURLToPath(modules)}/${name}`));

if (missing.length > 0 && lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) {
  // `npm ci` would empty the folder that the link points to, which belongs to another checkout.
  console.error(`node_modules is a link and lacks ${missing.join(', ')}. Install them where it points.`);
  process.exitCode = 1;
} else if (missing.length > 0) {
  console.error('Installing dependencies…');
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true }).status ?? 1;
}
