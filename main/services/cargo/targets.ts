/** The crates that a package builds by default: its library and its programs. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Edition } from '../../../engine/syntax/tokens';
import { entriesOf } from './folders';
import { readEdition, type Package } from './manifest';
import { asString, asStrings, asTable, asTables, type Table } from './toml-files';

export interface Target {
  readonly name: string;
  readonly root: string;
  readonly edition: Edition;
  readonly requiredFeatures: readonly string[];
}

export function crateName(name: string): string {
  return name.replaceAll('-', '_');
}

export function libraryOf(pkg: Package): Target | undefined {
  const fields = asTable(pkg.toml.lib);
  const root = resolve(pkg.folder, asString(fields.path) ?? 'src/lib.rs');
  const isWanted = pkg.toml.lib !== undefined || asTable(pkg.toml.package).autolib !== false;
  const exists = fields.path !== undefined || existsSync(root);
  return isWanted && exists ? target(pkg, fields, asString(fields.name) ?? pkg.name, root) : undefined;
}

/** Its macros are programs, which are never run, so to its users it is an unknown crate. */
export function isProceduralMacro(pkg: Package): boolean {
  const fields = asTable(pkg.toml.lib);
  return (fields['proc-macro'] ?? fields.proc_macro) === true;
}

export function programsOf(pkg: Package): Target[] {
  const discovered = discoverPrograms(pkg);
  const listed = asTables(pkg.toml.bin).map((fields) => {
    const name = asString(fields.name) ?? pkg.name;
    const root = asString(fields.path) ?? discovered.get(name) ?? 'src/main.rs';
    return target(pkg, fields, name, resolve(pkg.folder, root));
  });
  // In edition 2015, listing one program switches discovery off.
  const discovers = asTable(pkg.toml.package).autobins ?? (pkg.edition > 2015 || listed.length === 0);
  const others = [...(discovers ? discovered : [])]
    .map(([name, root]) => target(pkg, {}, name, root))
    .filter(({ name, root }) => !listed.some((program) => program.name === name || program.root === root));
  return [...listed, ...others];
}

function discoverPrograms({ folder, name }: Package): Map<string, string> {
  const bin = join(folder, 'src', 'bin');
  const candidates = entriesOf(bin).map((entry): [string, string] =>
    entry.name.endsWith('.rs')
      ? [entry.name.slice(0, -'.rs'.length), join(bin, entry.name)]
      : [entry.name, join(bin, entry.name, 'main.rs')],
  );
  candidates.unshift([name, join(folder, 'src', 'main.rs')]);
  return new Map(candidates.filter(([, root]) => existsSync(root)));
}

function target(pkg: Package, fields: Table, name: string, root: string): Target {
  return {
    name: crateName(name),
    root,
    edition: readEdition(fields.edition, pkg.folder) ?? pkg.edition,
    requiredFeatures: asStrings(fields['required-features']),
  };
}
