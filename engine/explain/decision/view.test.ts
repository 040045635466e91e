import { expect, test } from 'vitest';
import { LIFE_SIZE } from '../../../tests/diagrams/rooms';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import type { ViewOptions } from '../view';
import type { DecisionData, TreeNode } from './data';

const dataOf = (source: string, options: ViewOptions = {}) => viewOf(source, 'decision', options).data as DecisionData;

function outline({ content, children }: TreeNode): string {
  const below = `{${children.map((child) => `${child.answer?.text}: ${outline(child)}`).join(', ')}}`;
  switch (content.kind) {
    case 'test':
      return `${content.pointers.map((each) => `deref ${each} `).join('')}${content.test} ${content.place} ${below}`;
    case 'guard':
      return `${content.guard} ${below}`;
    case 'arm':
      return [content.arm + 1, ...content.bindings].join(' ');
    case 'same':
      return `as ${content.as}`;
    default:
      return content.label;
  }
}

const nodesOf = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(nodesOf)];
const tree = (type: string, arms: string[]) => outline(dataOf(matchOn(type, arms)).root);

test('the next test is the one that the first arm asks for', () => {
  expect(tree('(bool, Option<u8>)', ['(_, None)', '(true, Some(1..=9))'])).toBe(
    'discriminant x.1 {None: 1, Some: compare x.0 {true: range x.1.0 {1..=9: 2, 0 | 10..=255: no arm}, false: no arm}}',
  );
});

test('a false guard falls through to the tests that are left', () => {
  expect(tree('u8', ['n if n > 9', '0', '_'])).toBe('if n > 9 {true: 1, false: compare x {0: 2, else: 3}}');
});

test('alternatives share their arm, each with its own bindings', () => {
  expect(tree('u8', ['1 | 3 | 5', '_'])).toBe('compare x {1 | 3 | 5: 1, else: 2}');
  const { root, arms } = dataOf(matchOn('Result<u8, u8>', ['Ok(n) | Err(n)']));
  expect(outline(root)).toBe('discriminant x {Ok: 1 n = x.0, Err: 1 n = x.0}');
  expect(arms).toHaveLength(1);
});

test('a slice is reached through its reference and tested by length', () => {
  expect(tree('&[u8]', ['[]', '[a, rest @ ..]'])).toBe(
    'deref x length *x {0: 1, 1 or more: 2 a = &x[0] rest = &x[1..]}',
  );
});

test('a variant that cannot exist costs no test', () => {
  expect(tree('Result<u8, Void>', ['Ok(n)'])).toBe('1 n = x.0');
});

test('with a value, the steps follow its path and wait at a guard that only the user can settle', () => {
  const source = matchOn('Option<u8>', ['Some(n) if lucky(n)', '_']);
  const ids = (options: ViewOptions) => viewOf(source, 'decision', options).steps.map(({ id }) => id);
  expect(ids({ value: 'Some(7)' })).toEqual(['start', 'test:t', 'guard:t.0', 'verdict']);
  expect(ids({ value: 'Some(7)', guards: { 0: false } })).toEqual(['start', 'test:t', 'guard:t.0', 'arm-2', 'verdict']);
  expect(viewOf(source, 'decision', { value: 'Sum(7)' }).steps[0]?.text).toContain(
    'is not a value of type `Option<u8>`',
  );
});

test('a test folds and unfolds', () => {
  const source = matchOn('(bool, bool)', ['(true, true)', '_']);
  const click = (options: ViewOptions): ViewOptions => {
    const { action } = dataOf(source, options).root.children[0]!;
    return action?.kind === 'options' ? action.set : {};
  };
  expect(outline(dataOf(source, click({})).root)).toBe('compare x.0 {true: one more test, false: 2}');
  expect(dataOf(source, click(click({}))).root.children[0]?.children).toHaveLength(2);
});

test('a long match gives a small tree that still holds the path of the value', () => {
  const source = matchOn(
    'u16',
    Array.from({ length: 5000 }, (_, arm) => String(arm)),
  );
  const { root, stops } = dataOf(source, { value: '4000' });
  expect(nodesOf(root).length).toBeLessThan(20);
  expect(nodesOf(root).find(({ id }) => id === stops.at(-1))?.content).toMatchObject({ kind: 'arm', arm: 4000 });
});

test('answers with one fate share a branch, and equal subtrees stand once', () => {
  expect(tree('(u8, bool)', ['(0, _) if f()', '(1, true) if f()', '(_, true)', '_'])).toBe(
    'compare x.0 {0: if f() {true: 1, false: compare x.1 {true: 3, false: 4}}, ' +
      '1: compare x.1 {true: if f() {true: 2, false: 3}, false: 4}, else: as t.0.1}',
  );
  expect(tree('(u8, bool)', ['(0..=4, true) | (5..=9, true)', '_'])).toBe(
    'range x.0 {0..=9: compare x.1 {true: 1, false: 2}, else: 2}',
  );
});

test('the steps of a large tree reach every arm, guard and hole, and those far from the root are marked as added', () => {
  const { steps, data } = viewOf(LIFE_SIZE['router.rs']!, 'decision');
  const { root, stops } = data as DecisionData;
  const stoppedAt = nodesOf(root).filter(({ id }) => stops.includes(id));
  const armsOf = (kind: string) =>
    new Set(stoppedAt.flatMap(({ content }) => (content.kind === kind && 'arm' in content ? content.arm + 1 : [])));
  expect(armsOf('arm').size).toBe(11);
  expect(armsOf('guard')).toEqual(new Set([3, 4, 6, 7, 8, 10]));
  expect(stoppedAt).toEqual(expect.arrayContaining(nodesOf(root).filter(({ content }) => content.kind === 'none')));
  expect(steps.filter(({ added }) => !added).map(({ id }) => id)).toEqual([
    'start',
    'test:t',
    'arm-1',
    'test:t.1',
    'test:t.2',
    'test:t.3',
    'test:t.4',
    'test:t.5',
    'test:t.6',
    'test:t.7',
    'verdict',
  ]);
});

test('a fold says which arms it hides, and whether it hides a hole', () => {
  const { root } = dataOf(matchOn('(bool, u8)', ['(true, 0)', '(true, 1)', '(false, _)']), { collapsed: ['t.0'] });
  expect(root.children[0]).toMatchObject({ content: { kind: 'folded' }, leadsTo: { arms: [0, 1] }, holdsHole: true });
});

test('a tree that doubles with every arm is worked out in full, since its halves are equal', () => {
  const flags = Array.from({ length: 40 }, (_, index) => index);
  const arms = flags.slice(0, 20).map((arm) => `[${flags.map((at) => (at >> 1 === arm ? 'true' : '_'))}]`);
  const { steps } = viewOf(matchOn('[bool; 40]', [...arms, '_']), 'decision');
  expect(steps[0]?.title).toBe('At most 40 tests settle which arm runs');
  expect(steps.map(({ id }) => id)).toEqual(expect.arrayContaining(['arm-20', 'arm-21']));
});
