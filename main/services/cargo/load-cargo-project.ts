/** Turns a Cargo package or workspace into the engine's input, by reading files alone: nothing is ever run. */
import { basename, isAbsolute, join, relative, resolve } from 'node:path';
import type { CrateInput, Project, Edition } from '../../../engine/base';
import { enginePath } from '../base/paths';
import { FeatureResolver, type UsedPackage } from './features';
import { expandGlob, rustFilesOf } from './folders';
import { Manifests, type Manifest, type Package } from './manifest';
import { platformTest } from './platforms';
import { defaultCargoHome, Sources } from './sources';
import {
  crateName,
  hasBuildScript,
  isProceduralMacro,
  libraryOf,
  programsOf,
  type ProgramKind,
  type Target,
} from './targets';
import { asStrings, asTable, CargoError } from './toml-files';

export { CargoError };

export interface CargoOptions {
  /** For the opened packages, in place of the manifest's. */
  readonly edition?: Edition | undefined;
  /** For the opened packages, besides their features. `feature="x"` also switches on whatever `x` implies. */
  readonly cfg?: readonly string[] | undefined;
  /** Examples, tests and benchmarks too, and so the dev-dependencies. */
  readonly allTargets?: boolean | undefined;
  readonly cargoHome?: string | undefined;
}

export interface CargoProject extends Project {
  readonly name: string;
  /** The `.rs` files of the opened packages. */
  readonly files: readonly string[];
}

/** The project's paths are relative to the working folder where `folder` is, but for those outside `folder`. */
export function loadCargoProject(folder: string, options: CargoOptions = {}): CargoProject {
  const manifests = new Manifests();
  const top = resolve(folder);
  const manifest = manifests.at(top);
  if (!manifest) throw new CargoError(`${folder} has no Cargo.toml`);
  const members = membersOf(manifests, manifest);

  let sources: Sources | undefined;
  const isForPlatform = platformTest(options.cfg ?? []);
  const tested = new Set(options.allTargets ? members : []);
  const resolver = new FeatureResolver({
    appliesHere: (user, dependency) => (!dependency.development || tested.has(user)) && isForPlatform(dependency),
    find: (user, dependency) => {
      sources ??= new Sources(manifests, manifests.workspaceOf(manifest), options.cargoHome ?? defaultCargoHome());
      const found = sources.find(user, dependency);
      return found && !isProceduralMacro(found) ? found : undefined;
    },
  });
  const chosenFeatures = (options.cfg ?? []).flatMap((spec) => /^feature\s*=\s*"(.*)"$/.exec(spec)?.[1] ?? []);
  for (const member of members) resolver.use(member, ['default', ...chosenFeatures]);

  const shown = (path: string): string => {
    const inner = relative(top, path);
    return enginePath(inner.startsWith('..') || isAbsolute(inner) ? path : join(folder, inner));
  };
  const crates = cratesOf(resolver.used, members, options).map((crate) => ({ ...crate, root: shown(crate.root) }));
  if (crates.every((crate) => crate.dependency)) {
    throw new CargoError(
      `${join(folder, 'Cargo.toml')} describes no library or program: there is no src/lib.rs or src/main.rs`,
    );
  }
  return {
    name: manifests.packageAt(top)?.name ?? basename(top),
    crates,
    files: members.flatMap((member) => rustFilesOf(member.folder)).map(shown),
  };
}

function membersOf(manifests: Manifests, { folder, toml }: Manifest): Package[] {
  const workspace = asTable(toml.workspace);
  const excluded = asStrings(workspace.exclude).map((path) => resolve(folder, path));
  const isWithin = (outer: string, path: string): boolean => !relative(outer, path).startsWith('..');
  const isIncluded = (path: string): boolean => !excluded.some((outer) => isWithin(outer, path));

  const listed = asStrings(workspace.members).flatMap((pattern) =>
    expandGlob(folder, pattern).filter((path) => isIncluded(path) || path === resolve(folder, pattern)),
  );
  const members = new Set([folder, ...listed].flatMap((path) => manifests.packageAt(path) ?? []));
  // A path dependency inside a workspace's folder is a member without being listed.
  for (const member of toml.workspace ? members : []) {
    for (const { path, development } of member.dependencies) {
      const pkg =
        !development && path !== undefined && isWithin(folder, path) && isIncluded(path) && manifests.packageAt(path);
      if (pkg) members.add(pkg);
    }
  }
  return [...members];
}

const ALL_KINDS: readonly ProgramKind[] = ['bin', 'example', 'test', 'bench'];

/** The members' libraries and programs, then every other library. */
function cratesOf(used: ReadonlyMap<Package, UsedPackage>, members: Package[], options: CargoOptions): CrateInput[] {
  const packages = [...new Set([...members, ...used.keys()])].flatMap((pkg) => used.get(pkg) ?? []);
  const kinds: readonly ProgramKind[] = options.allTargets ? ALL_KINDS : ['bin'];
  const taken = new Set<string>();
  const withId = (target: Target): Target & { id: string } => {
    let id = target.name;
    for (let count = 2; taken.has(id); count++) id = `${target.name}_${count}`;
    taken.add(id);
    return { ...target, id };
  };
  const libraries = new Map(
    packages.map(({ pkg }) => {
      const library = libraryOf(pkg);
      return [pkg, library && withId(library)];
    }),
  );

  return packages.flatMap(({ pkg, features, dependencies }) => {
    const isMember = members.includes(pkg);
    const externs: Record<string, string> = {};
    for (const [{ key, package: renamed }, source] of dependencies) {
      const library = source && libraries.get(source);
      if (library) externs[renamed === undefined ? library.name : crateName(key)] = library.id;
    }
    const cfg = [
      ...new Set([...[...features].map((feature) => `feature="${feature}"`), ...((isMember && options.cfg) || [])]),
    ];
    const input = (target: Target & { id: string }, known: Record<string, string>): CrateInput => ({
      name: target.id,
      root: target.root,
      edition: (isMember && options.edition) || target.edition,
      cfg: target.isTest ? [...cfg, 'test'] : cfg,
      buildScript: hasBuildScript(pkg),
      externs: known,
      dependency: !isMember,
    });

    const library = libraries.get(pkg);
    const withLibrary = library && !isProceduralMacro(pkg) ? { ...externs, [library.name]: library.id } : externs;
    const programs = (isMember ? kinds.flatMap((kind) => programsOf(pkg, kind)) : [])
      .filter(({ requiredFeatures }) => requiredFeatures.every((feature) => features.has(feature)))
      .map((program) => input(withId(program), withLibrary));
    return library ? [input(library, externs), ...programs] : programs;
  });
}
