/** Small maps of a whole diagram, to stand beside a close-up. They hold no text, and a click goes to a step. */
import { hierarchy, tree } from 'd3-hierarchy';
import type { Action, Step } from '../../../engine/explain';
import type { Mark, Point } from '../marks';
import { at, block, figure, layers, type Block, type Size } from './block';
import { curve, line, link } from './links';
import { plainText } from './text';

/** One part of the whole, as a map shows it. */
export interface Spot {
  readonly id: string;
  readonly description: string;
  readonly mark?: 'error' | 'warning' | undefined;
  readonly action?: Action | undefined;
}

export interface SpotTree extends Spot {
  readonly children: readonly SpotTree[];
}

const EDGE = 7;
const WIDEST_LEVEL = 44;
const WIDEST_ROW = 16;

/** A tree of dots that grows right, within `size`, with the way to the `current` node drawn strong. */
export function treeMap(root: SpotTree, current: string, size: Size): Block {
  const top = hierarchy(root, (node) => node.children);
  const width = Math.min(size.width - 2 * EDGE, top.height * WIDEST_LEVEL);
  const height = Math.min(size.height - 2 * EDGE, (top.leaves().length - 1) * WIDEST_ROW);
  const nodes = tree<SpotTree>().size([height, width])(top).descendants();
  const path = new Set(nodes.find(({ data }) => data.id === current)?.ancestors());
  const pointOf = ({ x, y }: Point): Point => ({ x: EDGE + y, y: EDGE + x });
  const linksOf = (onPath: boolean): Mark[] =>
    nodes.flatMap((node) =>
      node.parent && path.has(node) === onPath
        ? line(
            curve(pointOf(node.parent), pointOf(node)),
            onPath ? { stroke: 'accent', strokeWidth: 2 } : { stroke: 'border' },
          )
        : [],
    );
  const radius = Math.max(1.5, Math.min(3.5, height / top.leaves().length / 2));
  const links = [...linksOf(false), ...linksOf(true)];
  const dots = nodes.map((node) => dot(node.data, pointOf(node), radius, node.data.id === current, path.has(node)));
  const content = layers([
    block(width + 2 * EDGE, height + 2 * EDGE),
    links.length > 0 && link(links, { id: 'map links' }),
    ...dots,
  ]);
  return figure(content, { id: 'map' });
}

/** A line of dots, one for each step, no wider than `most`. */
export function stepMap(steps: readonly Step[], current: number, most: number): Block {
  const pitch = Math.min(22, (most - 2 * EDGE) / Math.max(1, steps.length - 1));
  const pointOf = (index: number): Point => ({ x: EDGE + index * pitch, y: EDGE });
  const track = [
    ...line([pointOf(0), pointOf(steps.length - 1)], { stroke: 'border' }),
    ...line([pointOf(0), pointOf(current)], { stroke: 'accent', strokeWidth: 2 }),
  ];
  const dots = steps.map(({ id, title, mark }, index) => {
    const spot: Spot = { id, description: plainText(title), mark, action: { kind: 'step', id } };
    return dot(spot, pointOf(index), Math.max(1, Math.min(3.5, pitch / 3)), index === current, index < current);
  });
  return figure(layers([block(pointOf(steps.length - 1).x + EDGE, 2 * EDGE, track), ...dots]), { id: 'map' });
}

/** A finding is a square, so that colour is not its only sign. Dots may touch, and so are no nodes. */
function dot(
  { id, description, mark, action }: Spot,
  { x, y }: Point,
  radius: number,
  current: boolean,
  passed: boolean,
): Block {
  const half = Math.max(3, radius + 0.5);
  const shape: Mark = mark
    ? { kind: 'rect', x: -half, y: -half, width: 2 * half, height: 2 * half, radius: 1, fill: mark }
    : { kind: 'circle', x: 0, y: 0, radius, fill: passed || current ? 'accent' : 'line' };
  const ring: Mark = {
    kind: 'circle',
    x: 0,
    y: 0,
    radius: EDGE - 1,
    stroke: current ? 'accent' : undefined,
    strokeWidth: 1.5,
  };
  return at(
    x,
    y,
    link([ring, shape], { id: `map ${id}`, description: `On the map: ${description}`, action, onMap: true }),
  );
}
