import { expect, test } from 'vitest';
import { termsByForm } from '../contract/course';
import { splitProse } from '../diagrams/kit/text';
import { glossed, termFinder } from './find-terms';

const find = termFinder(
  termsByForm(
    ['arm', 'pattern', 'never pattern', 'c++ (sic)'].map((name) => ({ name, forms: [`${name}s`], definition: [] })),
  ),
);
const marked = (prose: string) =>
  glossed(splitProse(prose), find)
    .map(({ text, term }) => (term ? `[${text}]` : text))
    .join('');

test.each([
  ['Arms, and one more arm.', '[Arms], and one more arm.'],
  ['A never pattern is a pattern.', 'A [never pattern] is a [pattern].'],
  ['No harm to an or-pattern or `arm`.', 'No harm to an or-pattern or arm.'],
  ['Arm 2 is the last arm.', 'Arm 2 is the last [arm].'],
  ['Not c++ (sic).', 'Not [c++ (sic)].'],
])('only the first whole use of a term in %j is linked', (prose, expected) => {
  expect(marked(prose)).toBe(expected);
});
