import { access, constants, stat } from 'node:fs/promises';
import { writeFile } from 'atomically';
import { codeOf, reasonOf, UserError } from '../base/user-error';

/** Writes all of a file or none of it: a failure leaves what was there. It keeps the file's mode, owner and links. */
export async function writeWhole(file: string, contents: string | Uint8Array): Promise<void> {
  try {
    await refuseReadOnly(file);
    await writeFile(file, contents, { timeout: 1000 });
  } catch (error) {
    throw new UserError(`Could not write ${file}: ${reasonOf(error)}.`);
  }
}

/** Renaming a copy over a file needs leave from its folder only, and an administrator needs none. */
export async function refuseReadOnly(file: string): Promise<void> {
  try {
    await access(file, constants.W_OK);
    const isMarkedReadOnly = ((await stat(file)).mode & 0o222) === 0;
    if (isMarkedReadOnly) throw Object.assign(new Error('read-only'), { code: 'EACCES' });
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
