/** The copies that a write makes beside a file, and that a kill leaves behind. */
import { randomBytes } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../base/user-error';

const TEMPORARY = /^\.matchscope-(\d+)-[\da-f]{12}$/;
/** The first release named a copy after its file. */
const FIRST_RELEASE_TEMPORARY = /^(.+)\.tmp-\d{10}[\da-f]{6}$/;

/** The name holds the id of this process, by which a later one can tell that nobody needs the copy. */
export function temporaryBeside(file: string): string {
  return join(dirname(file), `.matchscope-${process.pid}-${randomBytes(6).toString('hex')}`);
}

/** Clears the folders of these files. Never rejects: what stays can go the next time. */
export async function removeStaleCopies(files: readonly string[]): Promise<void> {
  const isStale = (folder: string, name: string): boolean => {
    const [writer, original] = [TEMPORARY.exec(name)?.[1], FIRST_RELEASE_TEMPORARY.exec(name)?.[1]];
    if (writer) return !isRunning(Number(writer));
    return original !== undefined && files.some((file) => dirname(file) === folder && basename(file) === original);
  };
  for (const folder of new Set(files.map((file) => dirname(file)))) {
    const stale = (await readdir(folder).catch(() => [])).filter((name) => isStale(folder, name));
    await Promise.allSettled(stale.map((name) => rm(join(folder, name))));
  }
}

function isRunning(id: number): boolean {
  try {
    // Signal 0 sends nothing.
    return process.kill(id, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}
