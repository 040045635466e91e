import * as v from 'valibot';
import type { Draft } from '../../../renderer/contract/draft';
import { PATH, STUDY_FIELDS } from '../base/schemas';
import type { Format } from './format';

export interface StoredDraft extends Omit<Draft, 'revision'> {
  /** What the user had opened, which the next launch opens again. */
  readonly path?: string | undefined;
}

export const DRAFT_FIELDS = {
  ...STUDY_FIELDS,
  bases: v.optional(v.record(PATH, v.string())),
  saved: v.optional(v.array(PATH)),
  studyFile: v.optional(v.object({ file: PATH, stamp: v.optional(v.string()) })),
} satisfies Record<keyof Omit<Draft, 'revision'>, unknown>;

const VERSION_1 = v.nullable(v.looseObject({ study: v.looseObject({}) }));

/** The latest draft comes first. Any other holds unsaved text that another tab left. */
export const DRAFT_FORMAT: Format<readonly StoredDraft[]> = {
  name: 'draft',
  version: 2,
  schema: v.array(v.object({ ...DRAFT_FIELDS, path: v.optional(PATH) })),
  migrations: {
    1(data) {
      const old = v.parse(VERSION_1, data);
      return old ? [{ ...old.study, path: old.path, bases: old.bases }] : [];
    },
  },
};
