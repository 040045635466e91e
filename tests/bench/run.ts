/** `npm run bench -- [CRATE_FOLDER...]` times Matchscope and rustc side by side. docs/measurements.md has the method. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Edition } from '../../engine/base/edition';
import type * as editing from './editing';
import { HARD_INPUTS, ordinaryFile } from './hard-inputs';
import { clauses, flags, SCALING } from './heavy-matches';
import { run, timeInTurns, type Command } from './timing';

interface Input {
  name: string;
  root: string;
  edition: Edition;
}

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CFG = ['feature="std"'];
// It can double Node's start.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = mkdtempSync(path.join(tmpdir(), 'matchscope-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

// Where rustup stands in for rustc, its own start-up must not count against rustc.
const RUSTC = path.join(execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim(), 'bin', 'rustc');

const argsFor = ({ root, edition }: Input) => [
  `--edition=${edition}`,
  ...CFG.flatMap((spec) => ['--cfg', spec]),
  '--error-format=json',
  root,
];
const rustc = (input: Input): Command => [
  RUSTC,
  '--crate-type=lib',
  '--emit=metadata',
  '--out-dir',
  scratch,
  ...argsFor(input),
];
const CLI = path.join(ROOT, 'dist/cli/matchscope.cjs');
const check = (input: Input): Command => [process.execPath, CLI, 'check', ...argsFor(input)];

function written(name: string, source: string): Input {
  writeFileSync(path.join(scratch, `${name}.rs`), source);
  return { name, root: path.join(scratch, `${name}.rs`), edition: 2021 };
}

function crateIn(folder: string): Input {
  const edition = /^edition = "(\d+)"/m.exec(readFileSync(path.join(folder, 'Cargo.toml'), 'utf8'))?.[1] ?? 2015;
  return { name: path.basename(folder), root: path.join(folder, 'src/lib.rs'), edition: Number(edition) as Edition };
}

/** regex-syntax, where Cargo or the system's packages have left its source. */
function cratesAtHand(): string[] {
  const within = (folder: string) =>
    existsSync(folder) ? readdirSync(folder).map((name) => path.join(folder, name)) : [];
  const cache = path.join(process.env.CARGO_HOME ?? path.join(homedir(), '.cargo'), 'registry/src');
  const folders = [...within(cache), '/usr/share/cargo/registry'].flatMap(within);
  return folders.filter((folder) => path.basename(folder).startsWith('regex-syntax-')).slice(0, 1);
}

function row(work: string, ours: number, against: string, theirs: number, target?: number): number {
  const ratio = ours / theirs;
  const outcome = target === undefined ? '' : `${target}, ${ratio <= target ? 'met' : 'MISSED'}`;
  const shown = (time: number) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
  console.log(`| ${work} | ${shown(ours)} | ${against} ${shown(theirs)} | ${ratio.toFixed(2)} | ${outcome} |`);
  return ratio;
}

function errorsOf(command: Command): string {
  const diagnostics = run(command)
    .stderr.split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  return diagnostics.flatMap(({ code, level, message }) => (code && level === 'error' ? [message] : [])).join('\n');
}

function compareHeavy(input: Input): number {
  if (errorsOf(check(input)) !== errorsOf(rustc(input)))
    throw new Error(`The findings on ${input.name} differ from rustc's.`);
  const [ours, theirs] = timeInTurns([check(input), rustc(input)], input.name === 'clauses' ? 1 : 5);
  return row(`check ${input.name}`, ours!, 'rustc', theirs!);
}

function measure([node, ...args]: Command): { milliseconds: number; megabytes: number } {
  const probe = path.join(scratch, 'peak.cjs');
  writeFileSync(probe, "process.on('exit', () => console.error('\\npeak', process.resourceUsage().maxRSS));");
  const { milliseconds, stderr } = run([node, '--require', probe, ...args]);
  return { milliseconds, megabytes: Math.round(Number(/peak (\d+)/.exec(stderr)![1]) / 1024) };
}

const named = process.argv.slice(2);
const crates = (named.length > 0 ? named : cratesAtHand()).map(crateIn);
if (crates.length === 0) console.log('Crates were not measured: name the folder of one, such as regex-syntax.\n');
console.log(`Node ${process.versions.node}\n`);
console.log('| Work | Matchscope | Against | Ratio | At most |\n| --- | --- | --- | --- | --- |');

const small: Input = { name: 'a 40-line file', root: path.join(ROOT, 'tests/bench/small.rs'), edition: 2021 };
const [smallTime, bareNode] = timeInTurns([check(small), [process.execPath, '-e', '0']], 41);
row(`check ${small.name}`, smallTime!, 'node -e 0', bareNode!, 2);

const rustcTimes = new Map([[small, timeInTurns([rustc(small)], 9)[0]!]]);
for (const input of crates) {
  const [ours, theirs] = timeInTurns([check(input), rustc(input)], 5);
  rustcTimes.set(input, theirs!);
  row(`check ${input.name}`, ours!, 'rustc', theirs!, 1);
}

const scaling = Object.entries(SCALING).map(
  ([name, make]) => [written(name, make(1)), written(`${name}10`, make(10))] as const,
);
const ratios = [...scaling.map(([input]) => input), written('flags', flags()), written('clauses', clauses())].map(
  compareHeavy,
);
const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
console.log(
  `| Geometric mean of those ${ratios.length} | | | ${mean.toFixed(2)} | 0.7, ${mean <= 0.7 ? 'met' : 'MISSED'} |`,
);

for (const [once, tenfold] of scaling) {
  const [large, base] = timeInTurns([check(tenfold), check(once)], 3);
  row(`check ${once.name} at scale 10 (${measure(check(tenfold)).megabytes} MB)`, large!, 'scale 1', base!, 12);
}

type Hard = keyof typeof HARD_INPUTS;
const hard = (name: Hard, size: number): Input => ({
  ...written(`${name}-${size}`, HARD_INPUTS[name](size)),
  name: `${name} ${size}`,
});

for (const name of ['from-impls', 'inherent-impls', 'errors-on-one-line'] as const) {
  const [once, tenfold] = [hard(name, 3000), hard(name, 30_000)];
  const [ours] = timeInTurns([check(once)], 3);
  // rustc takes many seconds on one of them, so it runs once.
  if (name !== 'errors-on-one-line') row(`check ${once.name}`, ours!, 'rustc', run(rustc(once)).milliseconds, 1);
  const { milliseconds, megabytes } = measure(check(tenfold));
  row(`check ${tenfold.name} (${megabytes} MB)`, milliseconds, 'a tenth of it', ours!, 12);
}

const BOUNDED = [
  ['explain', 'wide-tuple', 2000, 1],
  ['explain', 'constant-array', 4000, 1],
  ['check', 'constant-loop', 100_000, 1],
  ['check', 'constant-chain', 1000, 1],
  ['check', 'runaway-macros', 80, 2],
  ['check', 'endless-constants', 300, 2],
] as const;
for (const [command, name, size, status] of BOUNDED) {
  const input = hard(name, size);
  const { milliseconds } = run([process.execPath, CLI, command, input.root], [status]);
  row(`${command} ${input.name}${status === 2 ? ', refused' : ''}`, milliseconds, 'the bound', 5000, 1);
}

const FOLD = path.join(ROOT, 'tests/diagrams/life-size/fold.rs');
const pdf = (...steps: string[]): Command => [
  process.execPath,
  CLI,
  'export',
  FOLD,
  '--out',
  path.join(scratch, 'fold.pdf'),
  ...steps,
];
const [allSteps, oneStep] = timeInTurns([pdf('--steps'), pdf()], 3);
row(
  `export every step of fold.rs as a PDF (${measure(pdf('--steps')).megabytes} MB)`,
  allSteps!,
  'one step',
  oneStep!,
  6,
);

// Loaded last: a large process is slow to start another, which would pull every ratio towards 1.
const { build, mergeConfig } = await import('vite');
const { engineBundle } = await import('../../build/bundles');
const input = { index: path.join(ROOT, 'tests/bench/editing.ts') };
await build(
  mergeConfig(engineBundle(), { build: { outDir: path.join(scratch, 'editing'), rolldownOptions: { input } } }),
);
const { timeEdits, timeKeys }: typeof editing = await import(
  pathToFileURL(path.join(scratch, 'editing/index.js')).href
);
for (const [{ name, root, edition }, theirs] of rustcTimes)
  row(`edit ${name}`, timeEdits(root, edition, CFG), 'rustc', theirs, 0.1);

const [short, long] = [ordinaryFile(40), ordinaryFile(5000)];
const typedIn = (text: string, before: string, typed: string) =>
  timeKeys(text, text.indexOf(before, text.length / 2), typed);
const ARM = 'Shape::Oblong { width: 1, height: 1..=9 } if factor > 1 => factor,\n';
const [inLong, inShort] = [typedIn(long, 'Shape::Dot', ARM), typedIn(short, 'Shape::Dot', ARM)];
row('a key in a function of a 5,000-line file', inLong.glance, 'a 40-line file', inShort.whole, 3);
row('the whole report after it', inLong.whole, 'a 40-line file', inShort.whole);
const [rustcOnLong] = timeInTurns([rustc(written('long', long))], 3);
for (const [where, { glance, whole }] of Object.entries({
  'a new variant': timeKeys(long, long.indexOf(' }\n'), ', Triangle'),
  'a new item': typedIn(long, '\npub fn', 'const SIDES: u32 = 4;'),
  'a comment': typedIn(long, '\npub fn', '// The next one is new.'),
})) {
  row(`a key in ${where} there`, glance, 'rustc', rustcOnLong!, 0.25);
  row('the whole report after it', whole, 'rustc', rustcOnLong!);
}
