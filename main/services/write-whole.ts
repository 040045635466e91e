import { writeFile } from 'atomically';
import { reasonOf, UserError } from './user-error';

/** Writes all of a file or none of it: a failure leaves what was there. It keeps the file's mode, owner and links. */
export async function writeWhole(file: string, contents: string | Uint8Array): Promise<void> {
  try {
    await writeFile(file, contents, { timeout: 1000 });
  } catch (error) {
    throw new UserError(`Could not write ${file}: ${reasonOf(error)}.`);
  }
}
