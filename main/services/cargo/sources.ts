/** Finds the source of a dependency on this machine. Nothing is downloaded. */
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { entriesOf, expandGlob } from './folders';
import { readDependency, type Dependency, type Manifest, type Manifests, type Package } from './manifest';
import { configFolders, readConfig } from './rustc-flags';
import { asString, asStrings, asTable, asTables, readToml, unlessBroken, type Table } from './toml-files';
import { newestMatching } from './versions';

export function defaultCargoHome(): string {
  return process.env.CARGO_HOME || join(homedir(), '.cargo');
}

export class Sources {
  private lock: Map<string, Table[]> | undefined;
  private unpacked: Map<string, string[]> | undefined;

  constructor(
    private readonly manifests: Manifests,
    private readonly workspace: Manifest,
    private readonly cargoHome: string,
    private readonly tell: (problem: string) => void,
  ) {}

  find(user: Package, dependency: Dependency): Package | undefined {
    const { path } = dependency;
    if (path !== undefined) return unlessBroken(() => this.manifests.packageAt(path), this.tell);
    const name = dependency.package ?? dependency.key;
    const locked = this.lockedEntry(user, name, dependency.requirement);
    const lockedVersion = asString(locked?.version);
    const newestIn = (folders: readonly string[]): Package | undefined => {
      const candidates = folders
        .flatMap((folder) => unlessBroken(() => this.manifests.packageAt(folder)) ?? [])
        .filter((candidate) => candidate.name === name);
      const versions = candidates.map(({ version }) => version ?? '0.0.0');
      // Another version than the locked one may have other variants, so it will not do.
      const wanted = lockedVersion ?? newestMatching(versions, dependency.requirement);
      return wanted === undefined ? undefined : candidates[versions.indexOf(wanted)];
    };

    const patched = newestIn(this.patchesOf(name));
    if (patched) return patched;
    const source = asString(locked?.source) ?? '';
    if (source.startsWith('git+')) return newestIn(this.checkoutsOf(source));
    return dependency.git ? undefined : newestIn(this.unpackedFolders().get(name) ?? []);
  }

  private patchesOf(name: string): string[] {
    return Object.values(asTable(this.workspace.toml.patch))
      .flatMap((patches) => Object.entries(asTable(patches)))
      .map(([key, written]) => readDependency(key, written, this.workspace.folder))
      .flatMap((patch) => ((patch.package ?? patch.key) === name ? (patch.path ?? []) : []));
  }

  private lockedEntry(user: Package, name: string, requirement: string | undefined): Table | undefined {
    this.lock ??= groupBy(
      asTables(unlessBroken(() => readToml(join(this.workspace.folder, 'Cargo.lock')))?.package),
      (entry) => asString(entry.name) ?? '',
    );
    const entries = this.lock.get(name) ?? [];
    // The lock file spells a dependency as `name version` only where it holds several versions.
    const usersEntry = this.lock.get(user.name)?.find(({ version }) => version === user.version);
    const spelled = asStrings(usersEntry?.dependencies)
      .map((line) => line.split(' '))
      .flatMap(([dependency, version]) => (dependency === name ? (version ?? []) : []));
    const versions = spelled.length > 0 ? spelled : entries.flatMap(({ version }) => asString(version) ?? []);
    const version = newestMatching(versions, requirement);
    return entries.find((entry) => entry.version === version);
  }

  /** The folders that may hold a package of the repository and commit in a lock file's `git+url#commit`. */
  private checkoutsOf(source: string): string[] {
    const commit = /#([0-9a-f]{7})/.exec(source)?.[1];
    return commit ? expandGlob(join(this.cargoHome, 'git', 'checkouts'), `*/${commit}*/**`) : [];
  }

  /** By package name: the folders called `name` or `name-1.2.3` among vendored crates and in Cargo's cache. */
  private unpackedFolders(): Map<string, string[]> {
    if (!this.unpacked) {
      const stores = [...this.vendorFolders(), ...expandGlob(join(this.cargoHome, 'registry', 'src'), '*')];
      const entries = stores.flatMap((store) => entriesOf(store).map(({ name }) => ({ store, name })));
      const groups = groupBy(entries, ({ name }) => name.replace(/-\d+\.\d+\.\d+.*$/, ''));
      this.unpacked = new Map(
        [...groups].map(([key, group]) => [key, group.map(({ store, name }) => join(store, name))]),
      );
    }
    return this.unpacked;
  }

  private vendorFolders(): string[] {
    const configured = configFolders(this.workspace.folder, this.cargoHome).flatMap((home) => {
      const config = unlessBroken(() => readConfig(home));
      return Object.values(asTable(config?.source))
        .flatMap((source) => asString(asTable(source).directory) ?? [])
        .map((directory) => resolve(home, '..', directory));
    });
    return [...configured, join(this.workspace.folder, 'vendor')];
  }
}

function groupBy<Element>(elements: readonly Element[], keyOf: (element: Element) => string): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const element of elements) groups.set(keyOf(element), [...(groups.get(keyOf(element)) ?? []), element]);
  return groups;
}
