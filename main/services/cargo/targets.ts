/** The crates that a package builds: its library, programs, examples, tests and benchmarks. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Edition } from '../../../engine/base';
import { entriesOf } from './folders';
import { readEdition, type Package } from './manifest';
import { asString, asStrings, asTable, asTables, type Table } from './toml-files';

export interface Target {
  readonly name: string;
  readonly root: string;
  readonly edition: Edition;
  readonly requiredFeatures: readonly string[];
  /** Whether it is built with `cfg(test)`. */
  readonly isTest?: boolean | undefined;
}

export function crateName(name: string): string {
  return name.replaceAll('-', '_');
}

export function libraryOf(pkg: Package): Target | undefined {
  const fields = asTable(pkg.toml.lib);
  const name = asString(fields.name) ?? pkg.name;
  const usual = ['src/lib.rs', ...(pkg.edition === 2015 && pkg.toml.lib ? [`src/${crateName(name)}.rs`] : [])];
  const root = resolve(pkg.folder, asString(fields.path) ?? firstPresent(pkg, usual) ?? 'src/lib.rs');
  const isWanted = pkg.toml.lib !== undefined || asTable(pkg.toml.package).autolib !== false;
  const exists = fields.path !== undefined || existsSync(root);
  return isWanted && exists ? target(pkg, fields, name, root) : undefined;
}

function firstPresent({ folder }: Package, paths: readonly string[]): string | undefined {
  return paths.find((path) => existsSync(join(folder, path)));
}

/** Its macros are programs, which are never run, so to its users it is an unknown crate. */
export function isProceduralMacro(pkg: Package): boolean {
  const fields = asTable(pkg.toml.lib);
  return (fields['proc-macro'] ?? fields.proc_macro) === true;
}

/** Where Cargo looks for each kind of program, by the name of its table in the manifest. */
const PROGRAM_FOLDERS = { bin: 'src/bin', example: 'examples', test: 'tests', bench: 'benches' } as const;

export type ProgramKind = keyof typeof PROGRAM_FOLDERS;

export function programsOf(pkg: Package, kind: ProgramKind): Target[] {
  const discovered = discoverPrograms(pkg, kind);
  const listed = asTables(pkg.toml[kind]).flatMap((fields) => {
    const name = asString(fields.name) ?? pkg.name;
    const isLegacy = kind === 'bin' && pkg.edition === 2015;
    const legacy = isLegacy
      ? firstPresent(pkg, [...(libraryOf(pkg) ? [] : [`src/${name}.rs`]), 'src/main.rs', 'src/bin/main.rs'])
      : undefined;
    const usual = isLegacy || name === pkg.name ? 'src/main.rs' : `${PROGRAM_FOLDERS[kind]}/${name}.rs`;
    const written = asString(fields.path) ?? discovered.get(name) ?? legacy ?? usual;
    const root = resolve(pkg.folder, written);
    // A published package often lists tests that it leaves out.
    const isLeftOut = kind !== 'bin' && (written === 'src/main.rs' || !existsSync(root));
    return isLeftOut ? [] : target(pkg, fields, name, root);
  });
  // In edition 2015, listing one program switches discovery off.
  const switchName = kind === 'bin' ? 'autobins' : `auto${PROGRAM_FOLDERS[kind]}`;
  const discovers = asTable(pkg.toml.package)[switchName] ?? (pkg.edition > 2015 || listed.length === 0);
  const others = [...(discovers ? discovered : [])]
    .map(([name, root]) => target(pkg, {}, name, root))
    .filter(({ name, root }) => !listed.some((program) => program.name === name || program.root === root));
  return [...listed, ...others].map((each) => ({ ...each, isTest: kind === 'test' || kind === 'bench' }));
}

function discoverPrograms({ folder, name }: Package, kind: ProgramKind): Map<string, string> {
  const home = join(folder, PROGRAM_FOLDERS[kind]);
  const candidates = entriesOf(home).map((entry): [string, string] =>
    entry.name.endsWith('.rs')
      ? [entry.name.slice(0, -'.rs'.length), join(home, entry.name)]
      : [entry.name, join(home, entry.name, 'main.rs')],
  );
  if (kind === 'bin') candidates.unshift([name, join(folder, 'src', 'main.rs')]);
  return new Map(candidates.filter(([, root]) => existsSync(root)));
}

export function hasBuildScript({ folder, toml }: Package): boolean {
  const { build } = asTable(toml.package);
  return build === undefined ? existsSync(join(folder, 'build.rs')) : build !== false;
}

function target(pkg: Package, fields: Table, name: string, root: string): Target {
  return {
    name: crateName(name),
    root,
    edition: readEdition(fields.edition, pkg.folder) ?? pkg.edition,
    requiredFeatures: asStrings(fields['required-features']),
  };
}
