import { expect, test } from 'vitest';
import type { Figure } from '../../diagrams/scene';
import { outlineOf } from './outline';

const figure = (id: string, more: Partial<Figure>): Figure => ({
  id,
  box: { x: 0, y: 0, width: 1, height: 1 },
  marks: [],
  role: 'node',
  ...more,
});

test('the outline nests what is described, and passes over decoration', () => {
  const outline = outlineOf([
    figure('leaf', { description: 'Leaf', parent: 'frame' }),
    figure('root', { description: 'Root' }),
    figure('frame', { inside: 'root' }),
  ]);
  expect(outline).toMatchObject([{ description: 'Root', children: [{ description: 'Leaf', children: [] }] }]);
});
