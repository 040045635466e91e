import { hierarchy, tree, type HierarchyNode } from 'd3-hierarchy';
import type { Point, Segment } from '../marks';
import type { Box } from '../scene';
import { largest, type Size } from './block';
import { curve } from './links';

export interface TreeNodeSize extends Size {
  /** How far from its top (its left, in a tree that grows down) links meet the node. By default, half way. */
  readonly anchor?: number | undefined;
  /** Room on the link just before the node, centred on the line. */
  readonly label?: Size | undefined;
}

export interface TreeOptions<Node> {
  readonly grows: 'right' | 'down';
  readonly childrenOf: (node: Node) => readonly Node[];
  readonly sizeOf: (node: Node) => TreeNodeSize;
  /** Between neighbours in one level. */
  readonly gap?: number;
  /** Between levels, besides their labels: where the links bend. */
  readonly levelGap?: number;
}

export interface PlacedNode<Node> {
  readonly node: Node;
  readonly parent: Node | undefined;
  readonly box: Box;
  readonly labelBox: Box;
  /** From the parent to this node, for `line`. The root's has no points. */
  readonly link: readonly Segment[];
}

export interface TreeLayout<Node> extends Size {
  /** Parents first, in the order of a depth-first walk. */
  readonly nodes: readonly PlacedNode<Node>[];
}

/** A node's size along the way that the tree grows, and to either side of its anchor. */
interface Extent {
  readonly order: number;
  readonly size: Size;
  readonly label: Size;
  readonly anchor: number;
  readonly before: number;
  readonly after: number;
}

/** A tidy tree of nodes that differ in size. Each level has a band of its own, so no link crosses a node. */
export function layOutTree<Node>(root: Node, options: TreeOptions<Node>): TreeLayout<Node> {
  const { grows, gap = 16, levelGap = 40 } = options;
  // The layout is worked out growing right, and mirrored along the diagonal for a tree that grows down.
  const turnSize = ({ width, height }: Size): Size =>
    grows === 'right' ? { width, height } : { width: height, height: width };
  const turnPoint = ({ x, y }: Point): Point => (grows === 'right' ? { x, y } : { x: y, y: x });
  const turnBox = (box: Box): Box => ({ ...turnPoint(box), ...turnSize(box) });

  const extents = new Map<HierarchyNode<Node>, Extent>();
  const extentOf = (node: HierarchyNode<Node>): Extent => {
    const known = extents.get(node);
    if (known) return known;
    const given = options.sizeOf(node.data);
    const [size, label] = [turnSize(given), turnSize(given.label ?? { width: 0, height: 0 })];
    const anchor = given.anchor ?? size.height / 2;
    const [before, after] = [Math.max(anchor, label.height / 2), Math.max(size.height - anchor, label.height / 2)];
    const extent = { order: extents.size, size, label, anchor, before, after };
    extents.set(node, extent);
    return extent;
  };

  const levels: Extent[][] = [];
  const top = hierarchy(root, options.childrenOf).eachBefore((node) =>
    (levels[node.depth] ??= []).push(extentOf(node)),
  );
  let reached = -levelGap;
  const bands = levels.map((level) => {
    const bendStart = reached;
    const start = bendStart + levelGap + largest(level.map((extent) => extent.label)).width;
    reached = start + largest(level.map((extent) => extent.size)).width;
    return { bendStart, start };
  });

  const placed = tree<Node>()
    .nodeSize([1, 1])
    .separation((one, other) => {
      const [a, b] = [extentOf(one), extentOf(other)];
      return (
        (a.order < b.order ? a.after + b.before : b.after + a.before) + gap * (one.parent === other.parent ? 1 : 1.5)
      );
    })(top)
    .descendants()
    .sort((a, b) => extentOf(a).order - extentOf(b).order);
  const shift = placed.reduce((most, node) => Math.max(most, extentOf(node).before - node.x), 0);
  const height = placed.reduce((most, node) => Math.max(most, shift + node.x + extentOf(node).after), 0);

  const nodes = placed.map((node): PlacedNode<Node> => {
    const { size, label, anchor } = extentOf(node);
    const { start = 0, bendStart = 0 } = bands[node.depth] ?? {};
    const y = shift + node.x;
    const linkFrom = (parent: typeof node): Segment[] => {
      const from = { x: (bands[parent.depth]?.start ?? 0) + extentOf(parent).size.width, y: shift + parent.x };
      const bend = curve(turnPoint({ x: bendStart, y: from.y }), turnPoint({ x: bendStart + levelGap, y }), grows);
      return [
        ...(from.x < bendStart ? [turnPoint(from)] : []),
        ...bend,
        ...(start > bendStart + levelGap + 0.01 ? [turnPoint({ x: start, y })] : []),
      ];
    };
    return {
      node: node.data,
      parent: node.parent?.data,
      box: turnBox({ x: start, y: y - anchor, ...size }),
      labelBox: turnBox({ x: start - label.width, y: y - label.height / 2, ...label }),
      link: node.parent ? linkFrom(node.parent) : [],
    };
  });
  return { ...turnSize({ width: reached, height }), nodes };
}
