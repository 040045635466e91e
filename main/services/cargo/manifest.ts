/** What a Cargo.toml says, with whatever it inherits from its workspace filled in. */
import { join, resolve } from 'node:path';
import type { Edition } from '../../../engine/base';
import { ancestorsOf } from '../base/paths';
import { asString, asStrings, asTable, CargoError, isTable, readToml, unlessBroken, type Table } from './toml-files';

export interface Manifest {
  readonly folder: string;
  readonly toml: Table;
}

export interface Package extends Manifest {
  readonly name: string;
  readonly version: string | undefined;
  readonly edition: Edition;
  readonly features: ReadonlyMap<string, readonly string[]>;
  readonly dependencies: readonly Dependency[];
}

export interface Dependency {
  /** Its key in the manifest, by which features refer to it. */
  readonly key: string;
  /** Set where the key renames the package. */
  readonly package: string | undefined;
  readonly requirement: string | undefined;
  /** Absolute. */
  readonly path: string | undefined;
  readonly git: boolean;
  readonly optional: boolean;
  readonly defaultFeatures: boolean;
  readonly features: readonly string[];
  /** `development` is for tests, examples and benchmarks alone, and `build` for the build script. */
  readonly kind: 'normal' | 'development' | 'build';
  /** As in `cfg(unix)`, for one under `[target]`. */
  readonly platform: string | undefined;
}

const DEPENDENCY_TABLES: readonly (readonly [string, Dependency['kind']])[] = [
  ['dependencies', 'normal'],
  ['dev-dependencies', 'development'],
  ['dev_dependencies', 'development'],
  ['build-dependencies', 'build'],
  ['build_dependencies', 'build'],
];

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];

/** Reads each manifest once. */
export class Manifests {
  private readonly tomls = new Map<string, Table | undefined>();
  private readonly packages = new Map<string, Package | undefined>();

  at(folder: string): Manifest | undefined {
    if (!this.tomls.has(folder)) this.tomls.set(folder, readToml(join(folder, 'Cargo.toml')));
    const toml = this.tomls.get(folder);
    return toml && { folder, toml };
  }

  packageAt(folder: string): Package | undefined {
    if (!this.packages.has(folder)) {
      const manifest = this.at(folder);
      const isPackage = manifest && isTable(manifest.toml.package);
      this.packages.set(folder, isPackage ? readPackage(manifest, () => this.workspaceOf(manifest)) : undefined);
    }
    return this.packages.get(folder);
  }

  /** A package outside any workspace is its own. */
  workspaceOf(manifest: Manifest, tell?: (problem: string) => void): Manifest {
    const named = asString(asTable(manifest.toml.package).workspace);
    for (const folder of named === undefined ? ancestorsOf(manifest.folder) : [resolve(manifest.folder, named)]) {
      const candidate = unlessBroken(() => this.at(folder), tell);
      if (!candidate || !isTable(candidate.toml.workspace)) continue;
      const excluded = asStrings(candidate.toml.workspace.exclude).map((path) => resolve(folder, path));
      if (folder === manifest.folder || !ancestorsOf(manifest.folder).some((each) => excluded.includes(each)))
        return candidate;
    }
    return manifest;
  }
}

function readPackage(manifest: Manifest, workspace: () => Manifest): Package {
  const { folder, toml } = manifest;
  const fields = asTable(toml.package);
  const field = (key: string): unknown =>
    asTable(fields[key]).workspace ? asTable(asTable(workspace().toml.workspace).package)[key] : fields[key];

  const name = asString(fields.name);
  if (name === undefined) throw new CargoError(`${join(folder, 'Cargo.toml')}: \`[package]\` has no \`name\``);
  // A member that was copied out of its workspace is recent enough to inherit, so it is not of edition 2015.
  const edition = readEdition(field('edition'), folder) ?? (fields.edition === undefined ? 2015 : 2021);

  const sections: [string | undefined, unknown][] = [[undefined, toml], ...Object.entries(asTable(toml.target))];
  const dependencies = sections.flatMap(([platform, section]) =>
    DEPENDENCY_TABLES.flatMap(([list, kind]) =>
      Object.entries(asTable(asTable(section)[list])).map(([key, written]) => ({
        ...readInherited(key, written, folder, workspace),
        kind,
        platform,
      })),
    ),
  );
  const features = new Map(Object.entries(asTable(toml.features)).map(([key, list]) => [key, asStrings(list)]));
  return { folder, toml, name, version: asString(field('version')), edition, features, dependencies };
}

export function readEdition(written: unknown, folder: string): Edition | undefined {
  const edition = EDITIONS.find((year) => String(year) === written);
  if (edition !== undefined || written === undefined) return edition;
  const expected = EDITIONS.map((year) => `"${year}"`).join(', ');
  throw new CargoError(`${join(folder, 'Cargo.toml')}: \`edition\` must be one of ${expected}`);
}

function readInherited(key: string, written: unknown, folder: string, workspace: () => Manifest): Dependency {
  const own = readDependency(key, written, folder);
  if (!asTable(written).workspace) return own;
  const root = workspace();
  const shared = readDependency(key, asTable(asTable(root.toml.workspace).dependencies)[key], root.folder);
  return {
    ...shared,
    optional: own.optional,
    defaultFeatures: shared.defaultFeatures || asTable(written)['default-features'] === true,
    features: [...shared.features, ...own.features],
  };
}

export function readDependency(key: string, written: unknown, folder: string): Dependency {
  const fields = asTable(written);
  const path = asString(fields.path);
  return {
    key,
    package: asString(fields.package),
    requirement: asString(written) ?? asString(fields.version),
    path: path === undefined ? undefined : resolve(folder, path),
    git: fields.git !== undefined,
    optional: fields.optional === true,
    defaultFeatures: (fields['default-features'] ?? fields.default_features) !== false,
    features: asStrings(fields.features),
    kind: 'normal',
    platform: undefined,
  };
}
