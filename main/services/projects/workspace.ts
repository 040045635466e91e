/** What an editor or a command line holds, and the files that may be read for it. */
import { posix } from 'node:path';
import type { CrateInput, ReadFile } from '../../../engine/base';
import type { Source } from '../../../renderer/contract/source';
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

export { projectOf } from './project';

/** Whether a crate was fetched by Cargo, and so is neither the user's to edit nor likely to be small. */
export function isDownloaded({ root }: CrateInput): boolean {
  return /\/(registry\/src|git\/checkouts|vendor)\//.test(root);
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
