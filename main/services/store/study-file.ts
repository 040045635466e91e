import { win32 } from 'node:path';
import * as v from 'valibot';
import type { Study } from '../../../renderer/contract/source';
import { rootOf } from '../../../renderer/contract/studies';
import { STUDY } from '../base/schemas';
import { deserializeChosen, serialize, type Format } from './format';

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
  return deserializeChosen(FORMAT, text, name, 'a study');
}
