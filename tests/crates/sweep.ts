/**
 * Runs the built command line on Cargo packages that are known to compile, one process at a time. It lists every
 * finding, each of which is a false alarm, then the shares of sites and the commonest reasons for not checking one.
 *
 *   npx tsx tests/crates/sweep.ts FOLDER...
 */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { JsonDiagnostic } from '../../engine/checks/diagnostics/json';

const CLI = path.join(import.meta.dirname, '../../dist/cli/matchscope.cjs');
const REASONS_SHOWN = 15;

function matchscope(...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1 << 30 });
}

function packagesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === 'Cargo.toml')
    .map((file) => path.join(folder, file))
    .filter((manifest) => /^\[package\]/m.test(readFileSync(manifest, 'utf8')))
    .map((manifest) => path.dirname(manifest))
    .sort();
}

function alarmsIn(folder: string): string[] {
  const { status, stderr } = matchscope('check', folder, '--workspace', '--error-format=json');
  if (status !== 0 && status !== 1) return [`${folder}: exit status ${status}: ${stderr.slice(0, 300)}`];
  const diagnostics = stderr.split('\n').flatMap((line) => (line ? (JSON.parse(line) as JsonDiagnostic) : []));
  return diagnostics.flatMap(({ level, message, spans: [span] }) =>
    span && level !== 'note' ? `${span.file_name}:${span.line_start}: ${level}: ${message}` : [],
  );
}

const packages = process.argv.slice(2).flatMap(packagesUnder);
const statuses = new Map<string, number>();
const reasons = new Map<string, number>();
const count = (tally: Map<string, number>, key: string) => tally.set(key, (tally.get(key) ?? 0) + 1);
let failed = 0;
for (const folder of packages) {
  const alarms = alarmsIn(folder);
  for (const alarm of alarms) console.log(alarm);
  if (alarms.length > 0) failed++;
  const sites: { status: string; reason: string | null }[] = JSON.parse(
    matchscope('sites', folder, '--json').stdout || '[]',
  );
  for (const { status, reason } of sites) {
    count(statuses, status);
    if (reason) count(reasons, reason);
  }
}

const total = [...statuses.values()].reduce((sum, each) => sum + each, 0);
console.log(`${packages.length} packages, ${failed} with a finding or a crash, ${total} sites`);
for (const [status, sites] of statuses) console.log(`${status}: ${sites} (${((100 * sites) / total).toFixed(1)}%)`);
for (const [reason, sites] of [...reasons].sort((a, b) => b[1] - a[1]).slice(0, REASONS_SHOWN)) {
  console.log(`${sites}\t${reason}`);
}
process.exitCode = failed > 0 ? 1 : 0;
