import { win32 } from 'node:path';
import * as v from 'valibot';
import type { Study } from '../../renderer/host';
import { STUDY } from './schemas';
import { deserialize, serialize, type Format } from './store/format';
import { UserError } from './user-error';
import { rootOf } from './workspace';

const FORMAT: Format<Study> = {
  name: 'study',
  version: 1,
  schema: v.pipe(
    STUDY,
    v.check(
      ({ source }) =>
        [source.file, rootOf(source), ...Object.values(source.externs)].every((file) =>
          Object.hasOwn(source.texts, file),
        ),
      'it names a file whose text it does not hold',
    ),
    // A study from someone else must not pass for a file of the user's, which saving would then replace.
    v.check(({ source }) => !Object.keys(source.texts).some(win32.isAbsolute), 'it names a file by an absolute path'),
  ),
};

export function printStudy(study: Study): string {
  return serialize(FORMAT, study);
}

/** `name` is what messages call the file. */
export function parseStudy(text: string, name: string): Study {
  const parsed = deserialize(FORMAT, text);
  switch (parsed.kind) {
    case 'read':
      return parsed.data;
    case 'newer':
      throw new UserError(`${name} was saved by a newer Matchscope, in version ${parsed.version} of the format`);
    case 'damaged':
      throw new UserError(`${name} is not a study that can be read: ${parsed.reason}`);
  }
}
