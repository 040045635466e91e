/** Has rustc check a copy of the source, and compares its findings with ours. Nothing is built or run. */
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve, sep } from 'node:path';
import { Analysis } from '../../../engine/analysis';
import type { CrateInput, Project } from '../../../engine/base';
import type { JsonDiagnostic } from '../../../engine/checks';
import type { RustcOpinion, RustcReach } from '../../../renderer/contract/host';
import { isWorthListing, spanIn } from '../../../renderer/contract/sites';
import type { Source } from '../../../renderer/contract/source';
import { rootOf } from '../../../renderer/contract/studies';
import { selfContained } from '../projects/self-contained';
import { projectOf, readerOf, type Workspace } from '../projects/workspace';
import { compareFindings, type Reported } from './compare-findings';
import { outsideReads, variableNamed } from './outside-reads';
import { runRustc } from './run-rustc';

/** Rustup would obey such a file, so a study that held one could choose the program that runs. */
const TOOLCHAIN_FILE = /(^|[\\/])rust-toolchain(\.toml)?$/i;

/** A snippet's statements get a function around them, on their own first line so that line numbers hold. */
const inFunction = (text: string): string => `fn snippet() { ${text}\n;}`;

/** The error for `#![feature]` on a stable compiler. */
const NEEDS_NIGHTLY = 'E0554';

interface Run {
  readonly reported: Reported[];
  /** What rustc says it read besides the copy. */
  readonly read: string[];
}

export async function askRustc({
  mayRead,
  ...workspace
}: Workspace & { readonly mayRead: readonly string[] }): Promise<RustcOpinion | RustcReach> {
  const study = { source: workspace.source, diagram: 'specialization', options: {}, step: 0 } as const;
  const { source } = selfContained(study, workspace.disk);
  const foreseen = outsideReads(source);
  if (foreseen.some((read) => !mayRead.includes(read))) return { wouldRead: foreseen };

  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'matchscope-')));
  try {
    const version = (await runRustc(['--version'], scratch)).stdout.trim();
    let needsNightly = source.rules === 'exhaustive-patterns' && !/nightly|-dev/.test(version);
    let tried = source;
    let run = await check(tried, scratch, needsNightly);
    if (
      rootOf(source) === source.file &&
      run.reported.some(({ headline }) => /^expected (item|one of `!` or `::`)/.test(headline))
    ) {
      tried = { ...source, texts: { ...source.texts, [source.file]: inFunction(source.texts[source.file] ?? '') } };
      run = await check(tried, scratch, needsNightly);
    }
    if (run.reported.some(({ code }) => code === NEEDS_NIGHTLY))
      run = await check(tried, scratch, (needsNightly = true));
    // A macro can put together a name that no search finds. What rustc says of such a file waits for the user's yes.
    const unforeseen = run.read.filter((file) => !mayRead.includes(file));
    if (unforeseen.length > 0) return { wouldRead: [...new Set([...foreseen, ...run.read])] };
    return { version, needsNightly, ...compareWithOurs({ source }, run.reported) };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

export function compareWithOurs(workspace: Workspace, theirs: readonly Reported[]): ReturnType<typeof compareFindings> {
  const { source } = workspace;
  const analysis = new Analysis(projectOf(workspace), readerOf(workspace));
  const { findings, sites } = analysis.report(source.file);
  const lineOf = (offset: number): number => analysis.lines(source.file).positionOf(offset).line;
  const ours = findings
    .filter(({ level, span }) => level !== 'note' && span.file === source.file)
    .map(({ span, code, headline }) => ({ line: lineOf(span.lo), code, headline }));
  const listed = sites.filter(isWorthListing).flatMap(({ span, title }) => {
    const here = spanIn(source.file, span);
    return here ? [{ line: lineOf(here.lo), lastLine: lineOf(here.hi), headline: title }] : [];
  });
  return compareFindings(ours, theirs, listed);
}

async function check(source: Source, scratch: string, unlocked: boolean): Promise<Run> {
  const folder = await writeCopy(source.texts, scratch);
  const isHere = (name: string): boolean => resolve(folder, name) === resolve(folder, source.file);
  const run: Run = { reported: [], read: [] };
  for (const crate of inBuildOrder(projectOf({ source }))) {
    const { stderr } = await runRustc(argumentsFor(crate, source, scratch), folder, unlocked);
    const diagnostics = stderr
      .split('\n')
      .filter((line) => line.startsWith('{'))
      .map((line): JsonDiagnostic => JSON.parse(line));
    run.reported.push(...diagnostics.flatMap((diagnostic) => reportedIn(diagnostic, isHere)));
    // rustc lists what it read as the empty rules of a makefile, unless it gave up in a file, which it then names.
    const rules = await readFile(join(scratch, `${crate.name}.d`), 'utf8').catch(() => '');
    const listed = [...rules.matchAll(/^([^#].*):$/gm)].map(([, file = '']) => file.trim().replaceAll('\\ ', ' '));
    const named = diagnostics.flatMap(({ spans }) => (rules ? [] : spans.map((span) => span.file_name)));
    const read = [...listed, ...named]
      .filter((file) => !/\.r(meta|lib)$/.test(file))
      .map((file) => resolve(folder, file));
    run.read.push(...read.filter((file) => !file.startsWith(scratch + sep) && existsSync(file)));
    run.read.push(...[...rules.matchAll(/^# env-dep:([^=\n]+)/gm)].map(([, name = '']) => variableNamed(name)));
  }
  return run;
}

/** Each crate after those that it uses. */
function inBuildOrder({ crates }: Project): Project['crates'] {
  const [seen, ordered] = [new Set<string>(), [] as CrateInput[]];
  const visit = (crate: CrateInput): void => {
    if (seen.has(crate.name)) return;
    seen.add(crate.name);
    crates.filter(({ name }) => Object.values(crate.externs ?? {}).includes(name)).forEach(visit);
    ordered.push(crate);
  };
  crates.forEach(visit);
  return ordered;
}

function argumentsFor(crate: CrateInput, { rules }: Source, scratch: string): string[] {
  const { name, root, edition, cfg = [], lints = [], externs = {} } = crate;
  return [
    '--crate-type=lib',
    '--emit=metadata,dep-info',
    '--error-format=json',
    `--out-dir=${scratch}`,
    `-Ldependency=${scratch}`,
    `--crate-name=${name}`,
    `--edition=${edition}`,
    ...(rules === 'exhaustive-patterns' ? ['-Zcrate-attr=feature(exhaustive_patterns)'] : []),
    ...cfg.map((spec) => `--cfg=${spec}`),
    ...lints.map((lint) => `--${lint.level}=${lint.name}`),
    ...Object.entries(externs).map(([alias, other]) => `--extern=${alias}=${join(scratch, `lib${other}.rmeta`)}`),
    // So that no name passes for an option.
    `./${root}`,
  ];
}

/** Gives the folder that the names are relative to: deep enough in `scratch` that no `..` leads out of it. */
export async function writeCopy(texts: Source['texts'], scratch: string): Promise<string> {
  const depth = Math.max(
    ...Object.keys(texts).map((name) => name.split(/[\\/]/).filter((part) => part === '..').length),
  );
  const folder = join(scratch, 'up/'.repeat(depth + 1));
  await mkdir(folder, { recursive: true });
  for (const [name, text] of Object.entries(texts)) {
    if (TOOLCHAIN_FILE.test(resolve(folder, name))) continue;
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
  return folder;
}

/** An error in another file is kept: it may be why rustc says nothing about this one. */
export function reportedIn(
  { level, code, message, spans }: JsonDiagnostic,
  isHere: (file: string) => boolean,
): Reported[] {
  const span = spans.find((each) => each.is_primary);
  if (!span)
    return level === 'error' && !message.startsWith('aborting due to')
      ? [{ line: 0, code: code?.code, headline: message, elsewhere: true }]
      : [];
  const here = isHere(span.file_name);
  const headline = here ? message : `${posix.normalize(span.file_name)}: ${message}`;
  return [{ line: span.line_start, code: code?.code, headline, warning: level !== 'error', elsewhere: !here }];
}
