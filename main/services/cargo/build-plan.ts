/** What one run of Cargo builds: the packages, the features of each, and which may name which. */
import { FeatureResolver } from './features';
import type { Dependency, Manifest, Package } from './manifest';
import type { Sources } from './sources';
import { isProceduralMacro } from './targets';
import { asString, asTable } from './toml-files';

export interface BuiltPackage {
  readonly pkg: Package;
  readonly features: ReadonlySet<string>;
  readonly links: ReadonlyMap<Dependency, Package>;
}

export interface BuildSettings {
  readonly sources: Sources;
  /** The first resolver also takes the features that other platforms, tests and build scripts ask for. */
  readonly unifiesAll: boolean;
  readonly isForPlatform: (platform: string | undefined) => boolean;
  readonly withTests: boolean;
  /** For the selected packages, besides their default ones. */
  readonly features: readonly string[];
}

/** `rootPackage` is the one that the workspace's own manifest describes. */
export function usesFirstResolver({ toml }: Manifest, rootPackage: Package | undefined): boolean {
  const written = asString(asTable(toml.workspace).resolver ?? asTable(toml.package).resolver);
  return written === undefined ? (rootPackage?.edition ?? 2015) < 2021 : written === '1';
}

/** The selected packages come first. */
export function planBuild(selected: readonly Package[], settings: BuildSettings): BuiltPackage[] {
  const { sources, unifiesAll, isForPlatform, withTests } = settings;
  const isLinked = (user: Package, { kind, platform }: Dependency): boolean =>
    (kind === 'normal' || (kind === 'development' && withTests && selected.includes(user))) && isForPlatform(platform);
  const resolver = new FeatureResolver({
    appliesHere: (user, dependency) =>
      unifiesAll ? dependency.kind !== 'development' || selected.includes(user) : isLinked(user, dependency),
    find: (user, dependency) => {
      const found = sources.find(user, dependency);
      return found && (unifiesAll || !isProceduralMacro(found)) ? found : undefined;
    },
  });
  for (const pkg of selected) resolver.use(pkg, ['default', ...settings.features]);

  const reached = new Set(selected);
  const built: BuiltPackage[] = [];
  for (const pkg of reached) {
    const { features = new Set<string>(), dependencies = [] } = resolver.used.get(pkg) ?? {};
    const links = new Map<Dependency, Package>();
    for (const [dependency, source] of dependencies) {
      if (!source || !isLinked(pkg, dependency) || isProceduralMacro(source)) continue;
      links.set(dependency, source);
      reached.add(source);
    }
    built.push({ pkg, features, links });
  }
  return built;
}
