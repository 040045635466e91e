import { access, constants } from 'node:fs/promises';
import { writeFile } from 'atomically';
import { codeOf, reasonOf, UserError } from './user-error';

/** Writes all of a file or none of it: a failure leaves what was there. It keeps the file's mode, owner and links. */
export async function writeWhole(file: string, contents: string | Uint8Array): Promise<void> {
  try {
    await refuseReadOnly(file);
    await writeFile(file, contents, { timeout: 1000 });
  } catch (error) {
    throw new UserError(`Could not write ${file}: ${reasonOf(error)}.`);
  }
}

/** Renaming a copy over a file needs leave from its folder only. */
async function refuseReadOnly(file: string): Promise<void> {
  try {
    await access(file, constants.W_OK);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
