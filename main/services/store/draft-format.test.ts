import { expect, test } from 'vitest';
import { sourceOf, studyOf } from '../../../renderer/contract/studies';
import { DRAFT_FORMAT } from './draft-format';
import { deserialize } from './format';

const read = (data: unknown) =>
  deserialize(DRAFT_FORMAT, JSON.stringify({ format: 'matchscope draft', version: 1, data }));

test('the one draft of version 1 becomes the first of a list, with its path and its bases', () => {
  const study = { ...studyOf(sourceOf('/a.rs', '// Edited.')), site: '/a.rs#2', step: 3 };
  const rest = { path: '/a.rs', bases: { '/a.rs': 'digest' } };
  expect(read({ study, ...rest })).toEqual({ kind: 'read', data: [{ ...study, ...rest }] });
  expect(read(null)).toEqual({ kind: 'read', data: [] });
  expect(read({ study: 7 }).kind).toBe('damaged');
});
