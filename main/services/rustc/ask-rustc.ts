/** Has rustc check a copy of the source, and compares its findings with ours. Nothing is built or run. */
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { Analysis } from '../../../engine/analysis';
import type { Project } from '../../../engine/base';
import type { JsonDiagnostic } from '../../../engine/checks';
import type { RustcOpinion } from '../../../renderer/contract/host';
import type { Source } from '../../../renderer/contract/source';
import { rootOf } from '../../../renderer/contract/studies';
import { selfContained } from '../projects/self-contained';
import { projectOf, readerOf, type Workspace } from '../projects/workspace';
import { compareFindings, type Reported } from './compare-findings';
import { runRustc } from './run-rustc';

/** Rustup would obey such a file, so a study that held one could choose the program that runs. */
const TOOLCHAIN_FILE = /(^|[\\/])rust-toolchain(\.toml)?$/i;

/** A snippet's statements get a function around them, on their own first line so that line numbers hold. */
const inFunction = (text: string): string => `fn snippet() { ${text}\n;}`;

export async function askRustc(workspace: Workspace): Promise<RustcOpinion> {
  const study = { source: workspace.source, diagram: 'specialization', options: {}, step: 0 } as const;
  const { source } = selfContained(study, workspace.disk);
  const analysis = new Analysis(projectOf({ source }), readerOf({ source }));
  const ours = analysis
    .report(source.file)
    .findings.filter(({ level, span }) => level !== 'note' && span.file === source.file)
    .map(({ span, code, headline }) => ({ line: analysis.lines(span.file).positionOf(span.lo).line, code, headline }));

  const scratch = await mkdtemp(join(tmpdir(), 'matchscope-'));
  try {
    const { stdout: version } = await runRustc(['--version'], scratch);
    let theirs = await check(source, scratch);
    const text = source.texts[source.file] ?? '';
    if (
      rootOf(source) === source.file &&
      theirs.some(({ headline }) => /^expected (item|one of `!` or `::`)/.test(headline))
    ) {
      theirs = await check({ ...source, texts: { ...source.texts, [source.file]: inFunction(text) } }, scratch);
    }
    return { version: version.trim(), ...compareFindings(ours, theirs) };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function check(source: Source, scratch: string): Promise<Reported[]> {
  const folder = await writeCopy(source.texts, scratch);
  const project = projectOf({ source });
  // Each added crate may use those before it, and the first crate all of them.
  const ordered = [...project.crates.slice(1), ...project.crates.slice(0, 1)];
  const reported: Reported[] = [];
  for (const crate of ordered) {
    const { stderr } = await runRustc(argumentsFor(crate, source, scratch), folder);
    const diagnostics = stderr.split('\n').filter((line) => line.startsWith('{'));
    reported.push(...diagnostics.flatMap((line) => reportedIn(JSON.parse(line), source.file, folder)));
  }
  return reported;
}

function argumentsFor(crate: Project['crates'][number], { rules }: Source, scratch: string): string[] {
  const { name, root, edition, cfg = [], externs = {} } = crate;
  return [
    '--crate-type=lib',
    '--emit=metadata',
    '--error-format=json',
    `--out-dir=${scratch}`,
    `-Ldependency=${scratch}`,
    `--crate-name=${name}`,
    `--edition=${edition}`,
    ...(rules === 'exhaustive-patterns' ? ['-Zcrate-attr=feature(exhaustive_patterns)'] : []),
    ...cfg.map((spec) => `--cfg=${spec}`),
    ...Object.keys(externs).map((other) => `--extern=${other}=${join(scratch, `lib${other}.rmeta`)}`),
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
function reportedIn({ level, code, message, spans }: JsonDiagnostic, file: string, folder: string): Reported[] {
  const span = spans.find((each) => each.is_primary);
  if (!span) return [];
  const here = resolve(folder, span.file_name) === resolve(folder, file);
  const headline = here ? message : `${posix.normalize(span.file_name)}: ${message}`;
  return [{ line: span.line_start, code: code?.code, headline, warning: level !== 'error', elsewhere: !here }];
}
