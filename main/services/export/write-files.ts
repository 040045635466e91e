/** Writes an export's files: all of them, or none. */
import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { chmod, mkdir, realpath, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { codeOf, reasonOf, UserError } from '../base/user-error';
import { refuseReadOnly } from '../files/write-whole';

/** How to take back each thing done so far. */
type Undo = (() => Promise<unknown>)[];

interface Staged {
  readonly target: string;
  readonly fresh: string;
  /** Where the file that it replaces waits until all are in place. */
  readonly old: string | undefined;
}

/** `name-01.svg` and so on. A file has its step's number, so that a range can be written again by itself. */
export function numberedPaths(path: string, steps: readonly number[], stepCount: number): string[] {
  const { dir, name, ext } = parse(path);
  const digits = Math.max(2, String(stepCount).length);
  return steps.map((step) => join(dir, `${name}-${String(step + 1).padStart(digits, '0')}${ext}`));
}

/** Each is written beside its place first. Only when all are there do they move in, and a failure moves them back. */
export async function writeAll(paths: readonly string[], contents: readonly Uint8Array[]): Promise<void> {
  const undo: Undo = [];
  const staged: Staged[] = [];
  let current = paths[0] ?? '';
  try {
    await makeFolder(dirname(current), undo);
    for (const [index, path] of paths.entries())
      staged.push(await stage((current = path), contents[index] ?? '', undo));
    for (const { target, fresh, old } of staged) {
      current = target;
      // A lone file replaces the old one in a single move.
      if (old && staged.length > 1) await move(target, old, undo);
      await move(fresh, target, undo);
    }
  } catch (error) {
    for (const step of undo.reverse()) await step().catch(() => undefined);
    throw new UserError(`Could not write ${current}: ${reasonOf(error)}.`);
  }
  for (const { old } of staged) if (old) await rm(old, { force: true });
}

async function makeFolder(folder: string, undo: Undo): Promise<void> {
  if ((await statIfThere(folder)) || folder === dirname(folder)) return;
  await makeFolder(dirname(folder), undo);
  // Another export may be making it at this moment.
  if (await mkdir(folder, { recursive: true })) undo.push(() => rmdir(folder));
}

async function stage(path: string, content: Uint8Array | string, undo: Undo): Promise<Staged> {
  const existing = await statIfThere(path);
  if (existing && !existing.isFile()) throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not a file');
  if (existing) await refuseReadOnly(path);
  const target = existing ? await realpath(path) : path;
  const fresh = join(dirname(target), `.matchscope-${randomBytes(6).toString('hex')}`);
  undo.push(() => rm(fresh, { force: true }));
  await writeFile(fresh, content, { flag: 'wx' });
  if (existing) await chmod(fresh, existing.mode);
  return { target, fresh, old: existing && `${fresh}.old` };
}

async function move(from: string, to: string, undo: Undo): Promise<void> {
  await rename(from, to);
  undo.push(() => rename(to, from));
}

function statIfThere(path: string): Promise<Stats | undefined> {
  return stat(path).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
    return undefined;
  });
}
