/** Works out what a path on disk is the source of: a lone file, a Cargo folder, or one module of a package. */
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { Analysis } from '../../../engine/analysis';
import { EDITIONS, type Edition } from '../../../engine/base';
import type { Source } from '../../../renderer/contract/source';
import { ancestorsOf, enginePath, isFolder } from '../base/paths';
import { reasonOf } from '../base/user-error';
import type { CargoOptions, CargoProject } from '../cargo/load-cargo-project';
import { readTextFile, type TextFormat } from '../files/text-files';
import { readIfText, type Workspace } from './workspace';

/** The edition of a file that belongs to no package and names none. */
const DEFAULT_EDITION: Edition = 2021;

export interface Located extends Workspace {
  /** Where the path is, or lies in, a Cargo package. `source.root` is then the package's folder. */
  readonly cargo?: CargoProject | undefined;
  /** That of the file in `source.texts`, where there is one. */
  readonly format?: TextFormat | undefined;
  /** What is wrong with the Cargo manifests that bear on it. */
  readonly problems: readonly string[];
}

/** Paths in the result are relative where `path` is. */
export async function locate(path: string, options: CargoOptions = {}): Promise<Located> {
  if (basename(path) === 'Cargo.toml') return locate(dirname(path), options);
  if (isFolder(path)) return inPackage(path, await loadCargo(path, options));

  const file = enginePath(join(path));
  const { text, format } = readTextFile(path);
  // Whoever names a crate's root and its edition is calling us as rustc is called, and gets no more than rustc would.
  const isRoot = ['lib.rs', 'main.rs'].includes(basename(path));
  const folder = isRoot && options.edition ? undefined : packageAround(path);
  // `default-members` may leave out the very package that holds the file.
  const withRoot: CargoOptions = { ...options, otherMembers: options.otherMembers ?? 'apart' };
  const problems: string[] = [];
  const readAlone = (error: unknown): undefined =>
    void problems.push(`${reasonOf(error)}. So ${file} is read by itself`);
  const cargo = folder === undefined ? undefined : await loadCargo(folder, withRoot).catch(readAlone);
  if (folder !== undefined && cargo) {
    if (new Analysis(cargo, readIfText).files().includes(file)) return inPackage(folder, cargo, file);
    const tested = await testedWith(folder, file, withRoot).catch(() => undefined);
    if (tested) return inPackage(folder, tested, file);
  }
  return { source: loneSource(file, text, cargo?.crates[0]?.edition), disk: {}, format, problems };
}

/** A file that is its own crate. It may open with the lines `//@ edition: YEAR` and `//@ extern: NAME=PATH`. */
export function loneSource(file: string, text: string, edition = DEFAULT_EDITION): Source {
  const head = text.slice(0, 2000);
  const year = Number(/^\/\/@ edition: *(\d+)/m.exec(head)?.[1]);
  const externs = [...head.matchAll(/^\/\/@ extern: *(\w+)=(\S+\.rs)$/gm)].map(([, name = '', path = '']) => [
    name,
    enginePath(join(dirname(file), path)),
  ]);
  return {
    file,
    texts: { [file]: text },
    externs: Object.fromEntries(externs),
    edition: EDITIONS.find((each) => each === year) ?? edition,
    rules: 'stable',
    typeHints: [],
  };
}

/** The package, where a file belongs to one of its tests, examples or benchmarks. Only that crate is checked. */
async function testedWith(folder: string, file: string, options: CargoOptions): Promise<CargoProject | undefined> {
  const cargo = await loadCargo(folder, { ...options, allTargets: true, cfg: [...(options.cfg ?? []), 'test'] });
  const { program } = new Analysis(cargo, readIfText);
  const holds = (index: number): boolean => {
    const crate = program.crates[index];
    return crate !== undefined && program.files(crate).includes(file);
  };
  const home = cargo.crates.find(({ dependency }, index) => !dependency && holds(index));
  const others = cargo.crates.filter((crate) => crate !== home).map((crate) => ({ ...crate, dependency: true }));
  return home && { ...cargo, crates: [home, ...others] };
}

function inPackage(folder: string, cargo: CargoProject, file?: string): Located {
  const { root = '', edition = DEFAULT_EDITION } = cargo.crates[0] ?? {};
  const source = { file: file ?? root, root: enginePath(folder), texts: {}, externs: {}, edition, typeHints: [] };
  return { source: { ...source, rules: 'stable' }, disk: { crates: cargo.crates }, cargo, problems: cargo.problems };
}

function packageAround(file: string): string | undefined {
  const folder = ancestorsOf(dirname(resolve(file))).find((each) => existsSync(join(each, 'Cargo.toml')));
  return folder === undefined || isAbsolute(file) ? folder : relative('.', folder) || '.';
}

async function loadCargo(folder: string, options: CargoOptions): Promise<CargoProject> {
  return (await import('../cargo/load-cargo-project')).loadCargoProject(folder, options);
}
