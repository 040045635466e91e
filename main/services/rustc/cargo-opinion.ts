/** What to ask of Cargo about one file, and what its answer comes to. */
import { realpathSync } from 'node:fs';
import type { JsonDiagnostic } from '../../../engine/checks';
import type { RustcOpinion } from '../../../renderer/contract/host';
import { fileName } from '../../../renderer/contract/studies';
import { enginePath } from '../base/paths';
import { UserError } from '../base/user-error';
import { loadCargoProject } from '../cargo/load-cargo-project';
import { analysisOf } from '../projects/analyses';
import { readIfText, type Workspace } from '../projects/workspace';
import type { CargoRun } from './ask-cargo';
import { compareWithOurs, reportedIn } from './ask-rustc';

interface CargoMessage {
  readonly reason?: string;
  readonly target?: { readonly src_path: string };
  readonly message?: JsonDiagnostic;
}

/** The root of the crate that holds the file on show. */
function homeOf(workspace: Workspace): string {
  const { program, project } = analysisOf(workspace);
  const { file } = workspace.source;
  const holds = (name: string): boolean =>
    program.crates.some((crate) => crate.name === name && program.files(crate).includes(file));
  const root = project.crates.find(({ name, dependency }) => !dependency && holds(name))?.root;
  if (root === undefined) throw new UserError(`Cargo does not compile ${fileName(file)}: it is a module of no target.`);
  return root;
}

/** The narrowest `cargo check` that compiles the file on show. */
export function cargoCommand({ folder, ...workspace }: Workspace & { readonly folder: string }): string[] {
  const edited = Object.entries(workspace.source.texts).find(([file, text]) => readIfText(file) !== text);
  if (edited) throw new UserError(`Cargo reads the files on disk, so save ${fileName(edited[0])} first.`);
  const home = homeOf(workspace);
  const options = [[], ['--all-targets'], ['--workspace']].find((each) => {
    const otherMembers = each.includes('--workspace') ? 'together' : undefined;
    const { crates } = loadCargoProject(folder, { allTargets: each.includes('--all-targets'), otherMembers });
    return crates.some(({ root }) => root === home);
  });
  return ['check', '--offline', ...(options ?? ['--workspace', '--all-targets'])];
}

export function cargoOpinion({ run, ...workspace }: Workspace & { readonly run: CargoRun }): RustcOpinion {
  const { file } = workspace.source;
  const home = realpathSync(homeOf(workspace));
  const own = run.messages
    .split('\n')
    .filter((line) => line.startsWith('{"reason":"compiler-'))
    .map((line): CargoMessage => JSON.parse(line))
    .filter(({ target }) => target && realpathSync(target.src_path) === home);
  // Its silence about a crate that it never came to confirms nothing.
  if (own.length === 0) throw new UserError(`Cargo stopped before it came to ${fileName(file)}.\n${run.failure ?? ''}`);
  const isHere = (name: string): boolean => `/${file}`.endsWith(`/${enginePath(name)}`);
  // A crate is compiled a second time for its tests.
  const once = [
    ...new Map(own.flatMap(({ message }) => (message ? [[message.rendered, message] as const] : []))).values(),
  ];
  const theirs = once.flatMap((message) => reportedIn(message, isHere));
  return { version: run.version, needsNightly: false, ...compareWithOurs(workspace, theirs) };
}
