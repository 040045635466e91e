/** `npm run figures` writes the README's diagrams into `docs/figures/`, with `matchscope export`. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { DIST, ROOT } from './bundles';

const GALLERY = 'renderer/state/examples';

/** By the file's name: the source, then its options. */
const FIGURES = {
  coverage: `${GALLERY}/connection.rs --diagram coverage --shape 16:9 --no-code`,
  ownership: `${GALLERY}/parcel.rs --diagram bindings`,
  memory: `${GALLERY}/niche.rs:3 --bytes 03 --no-code`,
  places: `${GALLERY}/raw-pointer.rs --diagram places --mode ways --no-code`,
};

for (const [name, line] of Object.entries(FIGURES)) {
  const command = [path.join(DIST, 'cli/matchscope.cjs'), 'export', ...line.split(' '), '--scale', '1.5'];
  const out = ['--out', `docs/figures/${name}.png`];
  const { status } = spawnSync(process.execPath, [...command, ...out], { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
