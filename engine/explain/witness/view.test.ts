import { expect, test } from 'vitest';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import type { ViewOptions } from '../view';
import type { Term, WitnessData } from './data';

function rebuilt(source: string, options: ViewOptions = {}) {
  const { data, steps } = viewOf(source, 'witness', options);
  const { frames, term } = data as WitnessData;
  return { steps, term, frames, stacks: frames.map((frame) => frame.stack.map((entry) => entry.pattern)) };
}

const outline = ({ label, builtAt, fields }: Term): string => [`${label}@${builtAt}`, ...fields.map(outline)].join(' ');

test('a witness grows from the empty stack, one constructor a step', () => {
  const arms = ['(Some(true), _)', '(None, true)', '(_, false)'];
  const { stacks, term, steps } = rebuilt(matchOn('(Option<bool>, bool)', arms));
  expect(stacks).toEqual([[], ['true'], ['false', 'true'], ['Some(false)', 'true'], ['(Some(false), true)']]);
  expect(outline(term)).toBe('( , )@4 Some@3 false@2 true@1');
  expect(steps.map((step) => step.id)).toEqual(['empty-matrix', 'missing:x.1', 'missing:x.0.0', 'wrap:x.0', 'witness']);
});

test('any witness can be chosen, and the full set has those that rustc leaves out', () => {
  const source = matchOn('(Option<bool>, bool)', ['(Some(true), true)']);
  const last = (options: ViewOptions) => rebuilt(source, options).stacks.at(-1);
  expect(last({ witness: 5 })).toEqual(['(None, _)']);
  expect([0, 1, 2].flatMap((witness) => last({ witness, allWitnesses: true }))).toEqual([
    '(Some(true), false)',
    '(Some(false), _)',
    '(None, _)',
  ]);
});

test('columns that no row looks at are filled in one step', () => {
  const { frames } = rebuilt(matchOn('(bool, u8, u8, u8)', ['(true, ..)']));
  expect(frames.map((frame) => frame.kind)).toEqual(['leaf', 'anything', 'missing', 'wrap']);
});

test("the last step gives rustc's spelling, where that differs", () => {
  expect(rebuilt(matchOn('u8', ['0'])).steps.at(-1)?.text).toContain('rustc writes it `1_u8..=u8::MAX`');
});

test('a deep witness has a bounded number of steps, and still comes out whole', () => {
  const nested = (depth: number, inner: string) => `${'Some('.repeat(depth)}${inner}${')'.repeat(depth)}`;
  const arms = [nested(30, 'true'), ...Array.from({ length: 30 }, (_, depth) => nested(depth, 'None'))];
  const { stacks } = rebuilt(matchOn(`${'Option<'.repeat(30)}bool${'>'.repeat(30)}`, arms));
  expect(stacks).toHaveLength(12);
  expect(stacks.at(-1)).toEqual([nested(30, 'false')]);
});

test('an exhaustive match has no witness', () => {
  expect(viewOf(matchOn('bool', ['true', 'false']), 'witness')).toMatchObject({ title: 'Nothing is missing' });
});

test('the last title claims all of a witness only where no arm takes any of it', () => {
  const lastTitle = (type: string, arms: string[]) => viewOf(matchOn(type, arms), 'witness').steps.at(-1)!.title;
  expect(lastTitle('Option<bool>', ['Some(true)', 'None'])).toBe('No arm takes `Some(false)`');
  expect(lastTitle('Option<&str>', ['Some("a")', 'None'])).toBe('No arm takes the rest of `Some(&_)`');
});
