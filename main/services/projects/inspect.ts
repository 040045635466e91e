import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { Analysis } from '../../../engine/analysis';
import type { CrateInput } from '../../../engine/base';
import type { Opened } from '../../../renderer/contract/host';
import { rootOf } from '../../../renderer/contract/studies';
import { ancestorsOf, enginePath } from '../base/paths';
import { rustFilesOf } from '../cargo/folders';
import { readTextFile } from '../files/text-files';
import { locate } from './locate';
import { isDownloaded, projectOf, readerOf, type Bounds, type Disk } from './workspace';

export interface Inspected {
  readonly opened: Exclude<Opened, { kind: 'study' }>;
  /** What a `Source` about it has as its root. */
  readonly root: string;
  readonly disk: Disk & { readonly bounds: Bounds };
  /** The Cargo folder, where there is one. */
  readonly folder: string | undefined;
  /** What else the verdict rests on, and the user may edit: manifests, and the source of crates used by path. */
  readonly followed: readonly string[];
}

/** Finds all that opening an absolute path opens. It parses the whole crate, so it runs in the engine's thread. */
export async function inspect(path: string): Promise<Inspected> {
  const { source, disk, cargo, problems } = await locate(path, { allTargets: true, otherMembers: 'apart' });
  const workspace = { source: { ...source, externs: {} }, disk };
  const project = projectOf(workspace);
  const modules = new Analysis(project, readerOf(workspace)).files();
  const files = [...new Set([source.file, ...modules, ...(cargo?.files ?? [])])].sort();
  const { file, edition } = source;
  const root = rootOf(source);
  const { text } = readTextFile(file);
  const folders = [...(cargo ? [root] : []), ...project.crates.map((crate) => posix.dirname(crate.root))];
  const first = { file, text, edition, ...(problems.length > 0 && { problems }) };
  return {
    opened:
      cargo || files.length > 1
        ? { kind: 'crate', root, name: cargo?.name ?? posix.basename(file), files, ...first }
        : { kind: 'file', ...first },
    root,
    disk: { crates: disk?.crates, bounds: { files, folders } },
    folder: cargo && root,
    followed: (disk?.crates ?? []).filter((crate) => !isDownloaded(crate)).flatMap(followedOf),
  };
}

function followedOf({ root, dependency }: CrateInput): string[] {
  const folder = posix.dirname(root);
  const manifests = ancestorsOf(folder).map((each) => posix.join(enginePath(each), 'Cargo.toml'));
  return [...manifests.filter(existsSync), ...(dependency ? rustFilesOf(folder).map(enginePath) : [])];
}
