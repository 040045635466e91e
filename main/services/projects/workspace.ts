/** From what an editor or a command line holds to the engine's input. */
import { posix } from 'node:path';
import type { CrateInput, Project, ReadFile } from '../../../engine/base';
import type { Source } from '../../../renderer/contract/source';
import { rootOf } from '../../../renderer/contract/studies';
import { readTextFile, TextFileError } from '../files/text-files';

/** A source, with what the host knows of it and the page may not claim. Plain data. */
export interface Workspace {
  readonly source: Source;
  /** Absent for a snippet or a study, whose every file is in `source.texts`. */
  readonly disk?: Disk | undefined;
}

export interface Disk {
  /** As Cargo would build them. Without them, the source's root is the root of the one crate. */
  readonly crates?: readonly CrateInput[] | undefined;
  /** The only files that may be read: those listed, and `.rs` files below the folders. Without it, any may be. */
  readonly bounds?: Bounds | undefined;
  /** Grows when a file changes. */
  readonly revision?: number | undefined;
}

export interface Bounds {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

export function projectOf({ source, disk }: Workspace): Project {
  const { edition, cfg, rules, typeHints } = source;
  const externs = Object.fromEntries(Object.keys(source.externs).map((name) => [name, name]));
  const root = rootOf(source);
  const added = addedCrates(source);
  const taken = added.map(({ name }) => name);
  const { buildScript, lints } = source.crates?.[root] ?? {};
  const own = disk?.crates ?? [{ name: crateNameOf(root, taken), root, edition, cfg, buildScript, lints }];
  const crates = [
    ...own
      .filter(({ name }) => !Object.hasOwn(externs, name))
      .map((crate: CrateInput, index) => ({
        ...crate,
        edition: index === 0 ? edition : crate.edition,
        externs: crate.dependency ? crate.externs : { ...crate.externs, ...externs },
      })),
    ...added,
  ];
  return { crates, rules, typeHints };
}

/** The crates that the source names, and then those that only they use. */
function addedCrates({ externs, crates = {}, edition, file }: Source): CrateInput[] {
  const named = Object.entries(externs).map(([name, root]) => ({ name, root }));
  const nameOf = ([alias, root]: [string, string]): [string, string] => {
    let known = named.find((each) => each.root === root);
    if (!known)
      named.push(
        (known = {
          name: crateNameOf(
            alias,
            named.map(({ name }) => name),
          ),
          root,
        }),
      );
    return [alias, known.name];
  };
  const added: CrateInput[] = [];
  for (const { name, root } of named) {
    const settings = crates[root];
    // With no manifest to say otherwise, each may use those before it.
    const used = settings?.externs
      ? Object.entries(settings.externs).map(nameOf)
      : added.map((each) => [each.name, each.name]);
    added.push({
      ...settings,
      name,
      root,
      edition: settings?.edition ?? edition,
      externs: Object.fromEntries(used),
      dependency: root !== file,
    });
  }
  return added;
}

/** Whether a crate was fetched by Cargo, and so is neither the user's to edit nor likely to be small. */
export function isDownloaded({ root }: CrateInput): boolean {
  return /\/(registry\/src|git\/checkouts|vendor)\//.test(root);
}

function crateNameOf(root: string, taken: readonly string[]): string {
  let name = posix.parse(root).name.replace(/\W/g, '_');
  while (['', 'std', 'core', 'alloc', ...taken].includes(name)) name += '_';
  return name;
}

/** The editor's text where there is one, else the disk's. A file that cannot be read counts as absent. */
export function readerOf({ source: { texts }, disk }: Workspace, readDisk = readIfText): ReadFile {
  return (path) => {
    if (Object.hasOwn(texts, path)) return texts[path];
    return disk && (!disk.bounds || isWithin(disk.bounds, path)) ? readDisk(path) : undefined;
  };
}

export function isWithin({ files, folders }: Bounds, path: string): boolean {
  const normal = posix.normalize(path.replaceAll('\\', '/'));
  // Normalizing takes a slash off a network path such as `//server/share`, so both sides go through it.
  const isBelow = (folder: string): boolean => normal.startsWith(posix.normalize(`${folder}/`));
  return (normal.endsWith('.rs') && folders.some(isBelow)) || files.includes(path);
}

export function readIfText(path: string): string | undefined {
  try {
    return readTextFile(path).text;
  } catch (error) {
    if (error instanceof TextFileError) return undefined;
    throw error;
  }
}
