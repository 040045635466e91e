/** What Cargo adds to rustc's command line: `rustflags`, and the levels under `[lints]`. */
import { join } from 'node:path';
import type { CrateInput } from '../../../engine/base';
import { ancestorsOf } from '../base/paths';
import type { Manifests, Package } from './manifest';
import { platformTest } from './platforms';
import { asString, asStrings, asTable, readToml, type Table } from './toml-files';

type Lint = NonNullable<CrateInput['lints']>[number];

export interface RustcFlags {
  readonly cfg: readonly string[];
  readonly lints: readonly Lint[];
}

export const NO_FLAGS: RustcFlags = { cfg: [], lints: [] };

const LEVELS: readonly Lint['level'][] = ['allow', 'warn', 'deny', 'forbid'];

/** The folders that may hold a config.toml, the one that counts most first. */
export function configFolders(folder: string, cargoHome: string): string[] {
  return [...new Set([...ancestorsOf(folder).map((each) => join(each, '.cargo')), cargoHome])];
}

/** Where both exist, Cargo reads the one without an extension. */
export function readConfig(home: string): Table | undefined {
  return readToml(join(home, 'config')) ?? readToml(join(home, 'config.toml'));
}

/** As for Cargo run in that folder. The first of four sources that is set hides the others. */
export function rustcFlags(folder: string, cargoHome: string, env: NodeJS.ProcessEnv): RustcFlags {
  const fromEnvironment = env.CARGO_ENCODED_RUSTFLAGS?.split('\x1f') ?? env.RUSTFLAGS?.split(' ');
  if (fromEnvironment) return flagsIn(fromEnvironment);
  const configs = configFolders(folder, cargoHome).map((home) => readConfig(home) ?? {});
  // Lists are joined, the nearest last. Of strings the nearest alone counts.
  const merged = (tableOf: (config: Table) => unknown): string[] => {
    const values = configs.flatMap((config) => [asTable(tableOf(config)).rustflags]).filter(Boolean);
    return asString(values[0])?.split(/\s+/) ?? values.toReversed().flatMap(asStrings);
  };
  const general = [...merged((config) => config.build), ...(env.CARGO_BUILD_RUSTFLAGS?.split(' ') ?? [])];
  const targeted = [...new Set(configs.flatMap((config) => Object.keys(asTable(config.target))))]
    .filter(platformTest(flagsIn(general).cfg))
    .flatMap((platform) => merged((config) => asTable(config.target)[platform]));
  return flagsIn(targeted.length > 0 ? targeted : general);
}

function flagsIn(given: readonly string[]): RustcFlags {
  const words = given.filter(Boolean);
  const cfg: string[] = [];
  let lints: Lint[] = [];
  let cap: string | undefined;
  for (const [index, word] of words.entries()) {
    const [, flag, value = words[index + 1] ?? ''] = /^(-[AWDF]|--[a-z-]+)=?(.+)?$/.exec(word) ?? [];
    const level = LEVELS.find((each) => flag === `--${each}` || flag === `-${each.charAt(0).toUpperCase()}`);
    if (level) lints.push({ name: value.replaceAll('-', '_'), level });
    else if (flag === '--cfg') cfg.push(value);
    else if (flag === '--cap-lints') cap ??= value;
  }
  if (cap === 'allow' || cap === 'warn') lints = lints.filter(({ level }) => level === 'allow' || level === 'warn');
  return { cfg, lints: cap === 'allow' ? [...lints, { name: 'warnings', level: 'allow' }] : lints };
}

/** In Cargo's order: by priority, and within one by name, backwards. */
export function lintsOf(manifests: Manifests, pkg: Package): Lint[] {
  const own = asTable(pkg.toml.lints);
  const tools = own.workspace ? asTable(asTable(manifests.workspaceOf(pkg).toml.workspace).lints) : own;
  return Object.entries(asTable(tools.rust))
    .map(([name, written]) => ({ name, written, priority: Number(asTable(written).priority ?? 0) }))
    .sort((a, b) => a.priority - b.priority || (a.name < b.name ? 1 : -1))
    .flatMap(({ name, written }) => {
      const level = LEVELS.find((each) => each === (asTable(written).level ?? written));
      return level ? { name: name.replaceAll('-', '_'), level } : [];
    });
}
