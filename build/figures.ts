/** `npm run figures` writes the README's diagrams into `docs/figures/`, with `matchscope export`. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { DIST, ROOT } from './bundles';

/** By the file's name: an example of the gallery, then its options. */
const FIGURES = {
  specialization: 'route.rs --diagram specialization',
  witness: 'route.rs --diagram witness --no-code',
  places: 'raw-pointer.rs --diagram places --mode ways --no-code',
  coverage: 'grades.rs --diagram coverage',
};

for (const [name, line] of Object.entries(FIGURES)) {
  const [example, ...options] = line.split(' ');
  const command = [path.join(DIST, 'cli/matchscope.cjs'), 'export', `renderer/state/examples/${example}`];
  const out = ['--out', `docs/figures/${name}.png`];
  const { status } = spawnSync(process.execPath, [...command, ...options, ...out], { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
