/** What every command that reads Rust shares: its options, and the way from TARGET to an analysis. */
import { join } from 'node:path';
import { Analysis } from '../../engine/analysis';
import { EDITIONS, RULE_SET_NAMES, type Edition, type Finding } from '../../engine/base';
import type { ShowFile, ShownFile } from '../../engine/checks';
import type { Place } from '../../renderer/contract/places';
import type { Study } from '../../renderer/contract/source';
import { isOfKind, STUDY_FILE } from '../services/base/file-kinds';
import { enginePath } from '../services/base/paths';
import { decodeText, DEFAULT_FORMAT, readTextFile, TextFileError, type TextFormat } from '../services/files/text-files';
import { locate, loneSource } from '../services/projects/locate';
import { projectOf, readerOf, readIfText, type Workspace } from '../services/projects/workspace';
import { UsageError, type Arguments, type ExitStatus, type Option } from './command';
import { Gaps } from './gaps';
import { standardInput } from './standard-input';

export const RUST_OPTIONS: Readonly<Record<string, Option>> = {
  edition: { value: 'YEAR', choices: EDITIONS.map(String), help: "The edition (by default Cargo.toml's, else 2021)" },
  rules: { value: 'NAME', choices: RULE_SET_NAMES, help: 'The rules on empty types (by default stable)' },
  cfg: { value: 'SPEC', help: `A setting for #[cfg], such as test or 'feature="std"'. May be repeated` },
  workspace: { help: "Every member of a Cargo workspace, as with Cargo's option" },
  extern: { value: 'NAME=FILE.rs', help: 'The source of another crate. May be repeated' },
};

export interface Target {
  readonly workspace: Workspace;
  readonly analysis: Analysis;
  readonly show: ShowFile;
  /** Whether the user asked about this file: one module of a package stands for itself and its submodules. */
  concerns(file: string): boolean;
  /** Where TARGET is a study. */
  readonly study: Study | undefined;
  readonly gaps: Gaps;
  /** Where TARGET is a compiler's output: the place that it names in the source's file. */
  readonly at: Place | undefined;
}

export async function loadTarget(path: string, args: Arguments): Promise<Target> {
  const formats = new Map<string, TextFormat>();
  const gaps = new Gaps(args);
  const study = isOfKind(path, STUDY_FILE) ? await readStudy(path) : undefined;
  const found: Found = study ? { source: study.source, path } : await locateTarget(path, args, formats, gaps);
  const workspace = withOptions(found, args);
  const read = readerOf(workspace, (file) => readModule(file, formats, gaps));
  for (const file of Object.values(workspace.source.externs))
    if (!Object.hasOwn(workspace.source.texts, file)) readTextFile(file);
  const analysis = new Analysis(projectOf(workspace), read);
  const shown = new Map<string, ShownFile | undefined>();
  const show: ShowFile = (file) => {
    if (!shown.has(file))
      shown.set(file, read(file) === undefined ? undefined : showFile(analysis, file, formats.get(file)));
    return shown.get(file);
  };
  return { workspace, analysis, show, concerns: scopeOf(found.path, workspace), study, gaps, at: found.at };
}

export function statusOf(findings: readonly Finding[]): ExitStatus {
  if (findings.some(({ topic }) => topic === 'limit')) return 2;
  return findings.some(({ level }) => level === 'error') ? 1 : 0;
}

async function readStudy(path: string): Promise<Study> {
  return (await import('../services/store/study-file')).parseStudy(readTextFile(path).text, path);
}

interface Found extends Workspace {
  /** What was read in the end, and the place in it that a compiler's message names. */
  readonly path: string;
  readonly at?: Place | undefined;
}

async function locateTarget(
  path: string,
  args: Arguments,
  formats: Map<string, TextFormat>,
  gaps: Gaps,
): Promise<Found> {
  const found = path === '-' ? await readInput(formats) : await readPath(path, args, formats, gaps);
  const text = found.source.texts[found.source.file] ?? '';
  // Most code is told from a compiler's output by this alone, and pays nothing for the reader.
  if (!/(?:error|warning)(?:\[E\d|\S{0,12}: )|"reason"|"\$message_type"|Finished/.test(text)) return found;
  const followed = (await import('./compiler-output')).followOutput(text, gaps);
  if (followed?.kind === 'file') return { ...(await readPath(followed.path, args, formats, gaps)), at: followed.at };
  return followed ? { source: followed.source, path } : found;
}

async function readInput(formats: Map<string, TextFormat>): Promise<Found> {
  // This is rustc's name for it.
  const file = '<anon>';
  const { text, format } = decodeText(await standardInput(), 'standard input');
  formats.set(file, format);
  return { source: loneSource(file, text), disk: {}, path: '-' };
}

async function readPath(path: string, args: Arguments, formats: Map<string, TextFormat>, gaps: Gaps): Promise<Found> {
  const { source, disk, format, problems } = await locate(path, {
    edition: args.choice('edition', EDITIONS),
    cfg: args.all('cfg'),
    otherMembers: args.has('workspace') ? 'together' : undefined,
  });
  // A file has a verdict of its own, whatever is wrong around it.
  for (const problem of problems) gaps.tell(path.endsWith('.rs') ? 'warning' : 'error', problem);
  if (format) formats.set(source.file, format);
  return { source, disk, path };
}

function withOptions({ source, disk }: Workspace, args: Arguments): Workspace {
  const externs = args.all('extern').map((given) => {
    const [, name, file] = /^([\p{XID_Start}_]\p{XID_Continue}*)=(.+)$/u.exec(given) ?? [];
    if (!name || !file) throw new UsageError(`\`--extern\` takes NAME=FILE.rs, but was given \`${given}\``);
    return [name, enginePath(join(file))] as const;
  });
  const edition = args.choice('edition', EDITIONS) ?? source.edition;
  return {
    source: {
      ...source,
      edition,
      rules: args.choice('rules', RULE_SET_NAMES) ?? source.rules,
      cfg: [...(source.cfg ?? []), ...args.all('cfg')],
      externs: { ...source.externs, ...Object.fromEntries(externs) },
    },
    disk: disk ?? (externs.length > 0 ? { bounds: { files: filesOf(externs, edition), folders: [] } } : undefined),
  };
}

/** The files of the crates that the user named. They are all that a study, which may be anyone's, can reach on disk. */
function filesOf(externs: readonly (readonly [string, string])[], edition: Edition): string[] {
  const crates = externs.map(([name, root]) => ({ name, root, edition }));
  return [...crates.map(({ root }) => root), ...new Analysis({ crates }, readIfText).files()];
}

function scopeOf(path: string, { source: { file }, disk }: Workspace): (file: string) => boolean {
  const isModule = path.endsWith('.rs') && disk?.crates?.every(({ root }) => root !== file);
  const folder = `${file.replace(/(\/mod)?\.rs$/, '')}/`;
  return (other) => !isModule || other === file || other.startsWith(folder);
}

/** A missing module is an error in the Rust, but one that is there and cannot be read is a gap. */
function readModule(file: string, formats: Map<string, TextFormat>, gaps: Gaps): string | undefined {
  try {
    const { text, format } = readTextFile(file);
    formats.set(file, format);
    return text;
  } catch (error) {
    if (!(error instanceof TextFileError)) throw error;
    if (error.problem !== 'missing' && error.problem !== 'folder') gaps.tellUnread(file, error.message);
    return undefined;
  }
}

function showFile(analysis: Analysis, name: string, { byteOrderMark, lineEnd } = DEFAULT_FORMAT): ShownFile {
  const lines = analysis.lines(name);
  const dropped = (offset: number): number =>
    (byteOrderMark ? 3 : 0) + (lines.positionOf(offset).line - 1) * (lineEnd.length - 1);
  return { name, lines, byteOffsetOf: (offset) => lines.byteOffsetOf(offset) + dropped(offset) };
}
