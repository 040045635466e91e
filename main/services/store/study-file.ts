import * as v from 'valibot';
import type { Source, Study } from '../../../renderer/contract/source';
import { rootOf } from '../../../renderer/contract/studies';
import { SOURCE, STUDY_FIELDS } from '../base/schemas';
import { deserializeChosen, serialize, type Format } from './format';

/** On any system. The static site reads studies too, so this is not left to Node. */
const ABSOLUTE = /^([a-z]:)?[\\/]/i;

/** A source that needs nothing from disk. */
export const PACKED_SOURCE: v.GenericSchema<unknown, Source> = v.pipe(
  SOURCE,
  v.check(
    (source) =>
      [source.file, rootOf(source), ...externRootsOf(source)].every((file) => Object.hasOwn(source.texts, file)),
    'it names a file whose text it does not hold',
  ),
  // One from someone else must not pass for a file of the user's, which saving would then replace.
  v.check(
    (source) => !Object.keys(source.texts).some((file) => ABSOLUTE.test(file)),
    'it names a file by an absolute path',
  ),
);

const FORMAT: Format<Study> = {
  name: 'study',
  version: 2,
  // Version 1 lacks `stepId` and `source.crates`. Which step its number means is for `indexOfStep` to say.
  migrations: { 1: (study) => study },
  schema: v.object({ ...STUDY_FIELDS, source: PACKED_SOURCE }),
};

function externRootsOf(source: Source): string[] {
  return [source, ...Object.values(source.crates ?? {})].flatMap(({ externs = {} }) => Object.values(externs));
}

export function printStudy(study: Study): string {
  return serialize(FORMAT, study);
}

/** `name` is what messages call the file. */
export function parseStudy(text: string, name: string): Study {
  return deserializeChosen(FORMAT, text, name, 'a study');
}
