/** Turns a Cargo package or workspace into the engine's input, by reading files alone: nothing is ever run. */
import { existsSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import type { CrateInput, Project, Edition } from '../../../engine/base';
import { enginePath } from '../base/paths';
import { planBuild, usesFirstResolver, type BuiltPackage } from './build-plan';
import { rustFilesOf } from './folders';
import { Manifests, type Package } from './manifest';
import { isInside, membersOf } from './members';
import { platformTest } from './platforms';
import { lintsOf, NO_FLAGS, rustcFlags, type RustcFlags } from './rustc-flags';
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
import { CargoError, unlessBroken } from './toml-files';

export { CargoError };

export interface CargoOptions {
  /** For the opened packages, in place of the manifest's. */
  readonly edition?: Edition | undefined;
  /** For the opened packages, besides their features. `feature="x"` also switches on whatever `x` implies. */
  readonly cfg?: readonly string[] | undefined;
  /** Examples, tests and benchmarks too, and so the dev-dependencies. */
  readonly allTargets?: boolean | undefined;
  /**
   * For the members that a plain `cargo check` leaves out. `together` is its `--workspace`. `apart` builds them by
   * themselves, so that the features they ask for change no verdict in the others.
   */
  readonly otherMembers?: 'together' | 'apart' | undefined;
  readonly cargoHome?: string | undefined;
  readonly env?: NodeJS.ProcessEnv | undefined;
}

export interface CargoProject extends Project {
  readonly name: string;
  /** The `.rs` files of the opened packages. */
  readonly files: readonly string[];
  /** What Cargo would refuse, though the rest could be read. Each starts with its file. */
  readonly problems: readonly string[];
}

/** The project's paths are relative to the working folder where `folder` is, but for those outside `folder`. */
export function loadCargoProject(folder: string, options: CargoOptions = {}): CargoProject {
  const { cargoHome = defaultCargoHome(), env = process.env, cfg = [], otherMembers } = options;
  const manifests = new Manifests();
  const top = resolve(folder);
  const manifest = manifests.at(top);
  if (!manifest) throw new CargoError(`${folder} has no Cargo.toml`);
  if (!manifest.toml.package && !manifest.toml.workspace) {
    throw new CargoError(`${join(folder, 'Cargo.toml')} has neither \`[package]\` nor \`[workspace]\``);
  }
  const members = membersOf(manifests, manifest);
  const problems = [...members.problems];
  const note = (problem: string): void => void problems.push(problem);
  const workspace = manifests.workspaceOf(manifest, note);
  const flags = unlessBroken(() => rustcFlags(top, cargoHome, env), note) ?? NO_FLAGS;
  const settings = {
    sources: new Sources(manifests, workspace, cargoHome, note),
    unifiesAll: usesFirstResolver(
      workspace,
      unlessBroken(() => manifests.packageAt(workspace.folder)),
    ),
    isForPlatform: platformTest([...flags.cfg, ...cfg]),
    withTests: options.allTargets ?? false,
    features: cfg.flatMap((spec) => /^feature\s*=\s*"(.*)"$/.exec(spec)?.[1] ?? []),
  };

  const selected = otherMembers === 'together' ? members.all : members.selected;
  const others = otherMembers === 'apart' ? members.all.filter((pkg) => !selected.includes(pkg)) : [];
  const list = new CrateList(manifests, top, flags, options);
  for (const chosen of [selected, others]) list.add(chosen, planBuild(chosen, settings));

  const shown = (path: string): string => enginePath(isInside(top, path) ? join(folder, relative(top, path)) : path);
  const crates = list.crates.map((crate) => ({ ...crate, root: shown(crate.root) }));
  if (crates.every((crate) => crate.dependency)) {
    const lack = 'describes no library or program: there is no src/lib.rs or src/main.rs';
    throw new CargoError(problems[0] ?? `${join(folder, 'Cargo.toml')} ${lack}`);
  }
  for (const { root, dependency } of crates) {
    if (!dependency && !existsSync(root)) note(`${root} does not exist, though Cargo.toml describes a target there`);
  }
  return {
    name: manifests.packageAt(top)?.name ?? basename(top),
    crates,
    files: [...list.opened].flatMap((pkg) => rustFilesOf(pkg.folder)).map(shown),
    problems: [...new Set(problems)],
  };
}

const ALL_KINDS: readonly ProgramKind[] = ['bin', 'example', 'test', 'bench'];

/** The crates of one build or more. A library that two builds use is checked as the first has it. */
class CrateList {
  readonly crates: CrateInput[] = [];
  /** The packages whose patterns are checked. */
  readonly opened = new Set<Package>();
  private readonly ids = new Set<string>();

  constructor(
    private readonly manifests: Manifests,
    private readonly top: string,
    private readonly flags: RustcFlags,
    private readonly options: CargoOptions,
  ) {}

  add(selected: readonly Package[], build: readonly BuiltPackage[]): void {
    const { options, flags } = this;
    const kinds: readonly ProgramKind[] = options.allTargets ? ALL_KINDS : ['bin'];
    const libraries = new Map(
      build.map(({ pkg }) => {
        const library = libraryOf(pkg);
        return [pkg, library && this.withId(library)];
      }),
    );
    // Cargo reports on what is used by path as it does on a selected package.
    const byPath = build.flatMap(({ links }) => [...links].flatMap(([{ path }, pkg]) => (path ? [pkg] : [])));

    for (const { pkg, features, links } of build) {
      const isOwn = selected.includes(pkg) || (byPath.includes(pkg) && isInside(this.top, pkg.folder));
      const externs: Record<string, string> = {};
      for (const [{ key, package: renamed }, source] of links) {
        const library = libraries.get(source);
        if (library) externs[renamed === undefined ? library.name : crateName(key)] = library.id;
      }
      const given = (isOwn && options.cfg) || [];
      const cfg = [...new Set([...[...features].map((feature) => `feature="${feature}"`), ...flags.cfg, ...given])];
      const lints = isOwn ? [...lintsOf(this.manifests, pkg), ...flags.lints] : [];
      const input = (target: Target & { id: string }, known: Record<string, string>, checked: boolean): CrateInput => ({
        name: target.id,
        root: target.root,
        edition: (isOwn && options.edition) || target.edition,
        cfg: target.isTest ? [...cfg, 'test'] : cfg,
        buildScript: hasBuildScript(pkg),
        ...(lints.length > 0 && { lints }),
        externs: known,
        dependency: !checked,
      });

      const library = libraries.get(pkg);
      if (library) this.crates.push(input(library, externs, isOwn && !this.opened.has(pkg)));
      const withLibrary = library && !isProceduralMacro(pkg) ? { ...externs, [library.name]: library.id } : externs;
      for (const program of selected.includes(pkg) ? kinds.flatMap((kind) => programsOf(pkg, kind)) : []) {
        if (program.requiredFeatures.every((feature) => features.has(feature)))
          this.crates.push(input(this.withId(program), withLibrary, true));
      }
      if (isOwn) this.opened.add(pkg);
    }
  }

  private withId(target: Target): Target & { id: string } {
    let id = target.name;
    for (let count = 2; this.ids.has(id); count++) id = `${target.name}_${count}`;
    this.ids.add(id);
    return { ...target, id };
  }
}
