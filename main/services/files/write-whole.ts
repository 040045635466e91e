/** Writes files whole: all of them, or none. A file keeps its mode, its owner and its links. */
import type { Stats } from 'node:fs';
import {
  access,
  constants,
  copyFile,
  mkdir,
  open,
  readFile,
  realpath,
  rename,
  rm,
  rmdir,
  stat,
} from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { codeOf, reasonOf, UserError } from '../base/user-error';
import { removeStaleCopies, temporaryBeside } from './temporary-files';

export type Content = string | Uint8Array;

/** How to take back each thing done so far. */
type Undo = (() => Promise<unknown>)[];

interface Staged {
  readonly target: string;
  readonly content: Content;
  readonly fresh: string;
  readonly existing: Stats | undefined;
}

const BUSY = { codes: ['EPERM', 'EBUSY'], tries: 10, pauseMs: 100 };

/** For the app's own files. The user's go through `writeUserFiles`, which asks first. */
export function writeWhole(file: string, content: Content): Promise<void> {
  return writeAll([file], [content]);
}

/**
 * Each is written beside its place first. Only when all are there do they move in, and the files of `removed` out.
 * A failure moves everything back.
 */
export async function writeAll(
  paths: readonly string[],
  contents: readonly Content[],
  removed: readonly string[] = [],
): Promise<void> {
  const undo: Undo = [];
  const staged: Staged[] = [];
  const temporaries: string[] = [];
  const beside = (file: string): string => {
    const temporary = temporaryBeside(file);
    temporaries.push(temporary);
    return temporary;
  };
  let current = paths[0] ?? '';
  try {
    await makeFolder(dirname(current), undo);
    for (const [index, path] of paths.entries())
      staged.push(await stage((current = path), contents[index] ?? '', beside, undo));
    for (const path of removed) {
      await refuseReadOnly((current = path));
      await move(path, beside(path), undo);
    }
    for (const { target, content, fresh, existing } of staged) {
      current = target;
      if (existing && existing.nlink > 1) await overwrite(target, content, beside(target), undo);
      else {
        // A lone file replaces the old one in a single move.
        if (existing && staged.length > 1) await move(target, beside(target), undo);
        await move(fresh, target, undo);
      }
    }
  } catch (error) {
    for (const step of undo.reverse()) await step().catch(() => undefined);
    throw new UserError(`Could not write ${current}: ${reasonOf(error)}.`);
  }
  await Promise.allSettled(temporaries.map((file) => rm(file, { force: true })));
  await removeStaleCopies(staged.map(({ target }) => target));
}

async function makeFolder(folder: string, undo: Undo): Promise<void> {
  if ((await statIfThere(folder)) || folder === dirname(folder)) return;
  await makeFolder(dirname(folder), undo);
  // Another export may be making it at this moment.
  if (await mkdir(folder, { recursive: true })) undo.push(() => rmdir(folder));
}

async function stage(path: string, content: Content, beside: (file: string) => string, undo: Undo): Promise<Staged> {
  const existing = await statIfThere(path);
  if (existing && !existing.isFile()) throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not a file');
  if (existing) await refuseReadOnly(path);
  const target = existing ? await realpath(path) : path;
  const fresh = beside(target);
  undo.push(() => rm(fresh, { force: true }));
  await writeThrough(fresh, 'wx', content, existing);
  return { target, content, fresh, existing };
}

/** Resolves once the content is on the disk itself. The file takes the owner and the mode of `like`. */
async function writeThrough(file: string, flags: 'wx' | 'r+', content: Content, like?: Stats): Promise<void> {
  const handle = await open(file, flags, like?.mode);
  try {
    // Only an administrator may give a file away, and some disks know neither owners nor modes.
    if (like) await handle.chown(like.uid, like.gid).catch(() => undefined);
    if (like) await handle.chmod(like.mode).catch(() => undefined);
    await handle.writeFile(content);
    await handle.truncate(Buffer.byteLength(content));
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Renaming over a file that has a second name would leave that name with the old text. */
async function overwrite(target: string, content: Content, backup: string, undo: Undo): Promise<void> {
  undo.push(() => rm(backup, { force: true }));
  await copyFile(target, backup, constants.COPYFILE_EXCL);
  undo.push(async () => writeThrough(target, 'r+', await readFile(backup)));
  await writeThrough(target, 'r+', content);
}

async function move(from: string, to: string, undo: Undo, tries = BUSY.tries): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    // On Windows a virus scanner or an indexer holds a new file for a moment.
    if (process.platform !== 'win32' || tries === 1 || !BUSY.codes.includes(codeOf(error) ?? '')) throw error;
    return move(from, to, undo, await setTimeout(BUSY.pauseMs, tries - 1));
  }
  undo.push(() => rename(to, from));
}

/** Renaming a copy over a file needs leave from its folder only, and an administrator needs none. */
async function refuseReadOnly(file: string): Promise<void> {
  await access(file, constants.W_OK);
  const isMarkedReadOnly = ((await stat(file)).mode & 0o222) === 0;
  if (isMarkedReadOnly) throw Object.assign(new Error('read-only'), { code: 'EACCES' });
}

function statIfThere(path: string): Promise<Stats | undefined> {
  return stat(path).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
    return undefined;
  });
}
