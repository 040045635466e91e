/** Which packages a workspace has, and which of them a plain `cargo check` takes. */
import { isAbsolute, join, relative, resolve } from 'node:path';
import { expandGlob, isGlob } from './folders';
import type { Manifest, Manifests, Package } from './manifest';
import { asStrings, asTable, CargoError } from './toml-files';
import { isFolder } from '../base/paths';

export interface Members {
  readonly all: readonly Package[];
  /** `default-members`, else the package at the root, else all. */
  readonly selected: readonly Package[];
  /** A sentence for each member that is missing or cannot be read. */
  readonly problems: readonly string[];
}

export function isInside(outer: string, path: string): boolean {
  const inner = relative(outer, path);
  return !inner.startsWith('..') && !isAbsolute(inner);
}

export function membersOf(manifests: Manifests, { folder, toml }: Manifest): Members {
  const workspace = asTable(toml.workspace);
  const excluded = asStrings(workspace.exclude).map((path) => resolve(folder, path));
  const isIncluded = (path: string): boolean => !excluded.some((outer) => isInside(outer, path));
  const problems = new Set<string>();

  const memberAt = (path: string): Package[] => {
    try {
      const pkg = manifests.packageAt(path);
      if (pkg) return [pkg];
      const lack = manifests.at(path)
        ? 'has no `[package]` in its Cargo.toml'
        : isFolder(path)
          ? 'has no Cargo.toml'
          : 'does not exist';
      problems.add(`${join(folder, 'Cargo.toml')}: the member \`${relative(folder, path) || '.'}\` ${lack}`);
    } catch (error) {
      if (!(error instanceof CargoError)) throw error;
      problems.add(error.message);
    }
    return [];
  };
  const listedUnder = (key: string): Package[] =>
    asStrings(workspace[key]).flatMap((pattern) => {
      if (!isGlob(pattern)) return memberAt(resolve(folder, pattern));
      return expandGlob(folder, pattern)
        .filter((path) => isIncluded(path) && isFolder(path))
        .flatMap(memberAt);
    });

  const root = manifests.packageAt(folder);
  const all = new Set([...(root ? [root] : []), ...listedUnder('members')]);
  // A path dependency inside a workspace's folder is a member without being listed.
  for (const member of toml.workspace ? all : []) {
    for (const { path } of member.dependencies) {
      if (path !== undefined && isInside(folder, path) && isIncluded(path))
        memberAt(path).forEach((pkg) => all.add(pkg));
    }
  }
  const selected = workspace['default-members'] ? listedUnder('default-members') : root ? [root] : [...all];
  return { all: [...all], selected, problems: [...problems] };
}
