/** Works out which packages a build uses, and with which features. As in Cargo, a package gets all that anyone asks. */
import type { Dependency, Package } from './manifest';

export interface UsedPackage {
  readonly pkg: Package;
  readonly features: Set<string>;
  /** Each dependency in use, with its package where the source is at hand. */
  readonly dependencies: Map<Dependency, Package | undefined>;
  /** What features such as `serde?/std` ask of each dependency, should it be used. */
  readonly asked: Map<string, string[]>;
}

export interface DependencyFinder {
  appliesHere(user: Package, dependency: Dependency): boolean;
  find(user: Package, dependency: Dependency): Package | undefined;
}

export class FeatureResolver {
  /** In the order in which they were reached. */
  readonly used = new Map<Package, UsedPackage>();

  constructor(private readonly finder: DependencyFinder) {}

  use(pkg: Package, features: readonly string[]): void {
    let used = this.used.get(pkg);
    if (!used) {
      used = { pkg, features: new Set(), dependencies: new Map(), asked: new Map() };
      this.used.set(pkg, used);
      for (const dependency of pkg.dependencies) if (!dependency.optional) this.depend(used, dependency);
    }
    for (const feature of features) this.enable(used, feature);
  }

  private enable(used: UsedPackage, feature: string): void {
    const [, key, weak, inner] = /^(.+?)(\?)?\/(.+)$/.exec(feature) ?? [];
    if (key !== undefined && inner !== undefined) return this.enableInDependency(used, key, inner, weak !== undefined);
    if (feature.startsWith('dep:')) return this.dependOn(used, feature.slice('dep:'.length));

    const implied = used.pkg.features.get(feature) ?? implicitFeature(used.pkg, feature);
    if (!implied || used.features.has(feature)) return;
    used.features.add(feature);
    for (const next of implied) this.enable(used, next);
  }

  private enableInDependency(used: UsedPackage, key: string, feature: string, isWeak: boolean): void {
    used.asked.set(key, [...(used.asked.get(key) ?? []), feature]);
    if (!isWeak) {
      this.dependOn(used, key);
      if ([...used.dependencies.keys()].some((other) => other.key === key && other.optional)) this.enable(used, key);
    }
    for (const [dependency, pkg] of used.dependencies) if (pkg && dependency.key === key) this.use(pkg, [feature]);
  }

  private dependOn(used: UsedPackage, key: string): void {
    for (const dependency of used.pkg.dependencies) if (dependency.key === key) this.depend(used, dependency);
  }

  private depend(used: UsedPackage, dependency: Dependency): void {
    if (used.dependencies.has(dependency) || !this.finder.appliesHere(used.pkg, dependency)) return;
    const pkg = this.finder.find(used.pkg, dependency);
    used.dependencies.set(dependency, pkg);
    const asked = [...dependency.features, ...(used.asked.get(dependency.key) ?? [])];
    if (pkg) this.use(pkg, dependency.defaultFeatures ? ['default', ...asked] : asked);
  }
}

/** An optional dependency is a feature too, unless some feature names it with `dep:`. */
function implicitFeature(pkg: Package, name: string): readonly string[] | undefined {
  const isOptional = pkg.dependencies.some(({ key, optional }) => optional && key === name);
  const isHidden = [...pkg.features.values()].some((implied) => implied.includes(`dep:${name}`));
  return isOptional && !isHidden ? [`dep:${name}`] : undefined;
}
