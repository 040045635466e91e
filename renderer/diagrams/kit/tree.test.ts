import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geometryFaults } from '../../../tests/diagrams/geometry';
import { at, block, code, figure, layers, layOutTree, line, link, sceneOf, type TreeNodeSize } from '.';

interface Node extends TreeNodeSize {
  children: Node[];
}

const length = fc.integer({ min: 10, max: 200 });
const { tree } = fc.letrec<{ tree: Node }>((tie) => ({
  tree: fc.record({
    width: length,
    height: length,
    anchor: fc.constantFrom(undefined, 5),
    label: fc.record({ width: length, height: length }),
    children: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 4 })),
  }),
}));

test.each(['right', 'down'] as const)('in a tree that grows %s, no node or label overlaps another', (grows) => {
  fc.assert(
    fc.property(tree, (root) => {
      const layout = layOutTree(root, { grows, childrenOf: (node) => node.children, sizeOf: (node) => node });
      const parts = layout.nodes.flatMap((placed, index) => [
        link(line(placed.link, { arrow: true }), { id: `link ${index}` }),
        ...[placed.box, placed.labelBox].map(({ x, y, width, height }, part) =>
          at(x, y, figure(block(width, height), { id: `${index}.${part}` })),
        ),
      ]);
      expect(layers(parts).width).toBeCloseTo(layout.width);
      expect(layers(parts).height).toBeCloseTo(layout.height);
      expect(geometryFaults([sceneOf(layers(parts))])).toEqual([]);
    }),
    { seed: 1 },
  );
});

test('the geometry check sees overlaps, overflow and a canvas that changes', () => {
  const [a, b] = ['a', 'b'].map((id) => figure(code(id), { id }));
  const narrow = figure({ ...code('too long'), width: 9 }, { id: 'c' });
  expect(geometryFaults([sceneOf(layers([a, b])), sceneOf(narrow)])).toEqual([
    'step 0: a overlaps b',
    'step 0: "a" overlaps "b"',
    'step 1: the canvas changes size',
    'step 1: a text sticks out of c',
  ]);
});
