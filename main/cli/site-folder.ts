/** Writes a site into a folder that may hold other files. It replaces or removes only what it wrote there itself. */
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { codeOf, reasonOf, UserError } from '../services/base/user-error';
import { writeAll } from '../services/files/write-whole';
import { deserializeChosen, serialize, type Format } from '../services/store/format';

/** By name within the site. The first is in the deepest folder. */
export type Files = ReadonlyMap<string, Buffer>;

const LIST_FILE = 'matchscope-site.json';

/** The digest of each file that was written. No name can lead out of the folder. */
const LIST_FORMAT: Format<Record<string, string>> = {
  name: 'site',
  version: 1,
  schema: v.record(v.pipe(v.string(), v.regex(/^(assets\/)?\w[\w.-]*$/, 'not a file of a site')), v.string()),
};

export function digestOfBytes(content: Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function writeSite(folder: string, files: Files): Promise<void> {
  const at = (name: string): string => join(folder, name);
  const list = contentAt(at(LIST_FILE));
  const listed = list ? deserializeChosen(LIST_FORMAT, String(list), at(LIST_FILE), 'the list of a site’s files') : {};
  const isOwn = (name: string, found: Buffer | 'no file'): boolean =>
    found !== 'no file' && digestOfBytes(found) === listed[name];
  for (const name of files.keys()) {
    const found = contentAt(at(name));
    if (!found || isOwn(name, found)) continue;
    throw new UserError(
      `${at(name)} is in the way: Matchscope did not write it, or it has been changed since. ` +
        'Nothing was written. Move it, or choose another folder.',
    );
  }
  const stale = Object.keys(listed).filter((name) => !files.has(name) && isOwn(name, contentAt(at(name)) ?? 'no file'));
  const digests = Object.fromEntries([...files].map(([name, content]) => [name, digestOfBytes(content)]));
  await writeAll(
    [...files.keys(), LIST_FILE].map(at),
    [...files.values(), serialize(LIST_FORMAT, digests)],
    stale.map(at),
  );
}

/** A link or a folder is `no file`. */
function contentAt(path: string): Buffer | 'no file' | undefined {
  try {
    return lstatSync(path).isFile() ? readFileSync(path) : 'no file';
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new UserError(`${path} cannot be written: ${reasonOf(error)}`);
  }
}
