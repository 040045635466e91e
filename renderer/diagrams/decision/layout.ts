/** A tree that grows to the right. Each end has a lane of its own, so that its line to an arm crosses no node. */
import type { TreeNode } from '../../../engine/explain/decision/data';
import { largest, type Size } from '../kit';
import type { Box } from '../scene';

const LANE_GAP = 8;
/** Where the links from a node fan out. */
export const BEND = 26;
export const ANSWER_PADDING = 8;

export interface Spot {
  readonly node: TreeNode;
  readonly parent: Spot | undefined;
  readonly box: Box;
}

export interface Measures {
  readonly node: (node: TreeNode) => Size;
  /** The answer, which stands on the link that leads to the node. */
  readonly answer: (node: TreeNode) => Size;
}

/** A subtree's height, and how far down its root's middle is. */
interface Extent {
  readonly height: number;
  readonly middle: number;
  /** From the top of the subtree to the top of its first child's. */
  readonly inset: number;
}

/** Parents first. */
export function nodesOf(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(nodesOf)];
}

/** Parents first. */
export function layOutDecisions(root: TreeNode, measures: Measures): Spot[] {
  const extents = new Map<TreeNode, Extent>();
  const extentOf = (node: TreeNode): Extent => {
    const known = extents.get(node);
    if (known) return known;
    const half = measures.node(node).height / 2;
    const above = Math.max(half, measures.answer(node).height + 1);
    const children = node.children.map(extentOf);
    const stack = children.reduce((sum, { height }) => sum + height + LANE_GAP, -LANE_GAP);
    const [first, last] = [children[0], children.at(-1)];
    const between = first && last ? (first.middle + stack - last.height + last.middle) / 2 : 0;
    const inset = Math.max(0, above - between);
    const extent = { inset, middle: inset + between, height: inset + Math.max(stack, between + half) };
    extents.set(node, extent);
    return extent;
  };

  const spots: Spot[] = [];
  const place = (node: TreeNode, parent: Spot | undefined, x: number, top: number): void => {
    const { width, height } = measures.node(node);
    const { middle, inset } = extentOf(node);
    const spot = { node, parent, box: { x, y: top + middle - height / 2, width, height } };
    spots.push(spot);
    const next = x + width + BEND + largest(node.children.map(measures.answer)).width + ANSWER_PADDING;
    let y = top + inset;
    for (const child of node.children) {
      place(child, spot, next, y);
      y += extentOf(child).height + LANE_GAP;
    }
  };
  place(root, undefined, 0, 0);
  return spots;
}

/** The tops of boxes in one column, each as near to the middle that it wants as the others allow. In order of `wanted`. */
export function stacked(boxes: readonly { readonly wanted: number; readonly height: number }[]): number[] {
  // Boxes that would overlap form a run, which stands where its members want it on average.
  const runs: { tops: number[]; height: number; wantedTops: number }[] = [];
  const topOf = (run: (typeof runs)[number]): number => Math.max(0, run.wantedTops / run.tops.length);
  for (const { wanted, height } of boxes) {
    let run = { tops: [0], height: height + LANE_GAP, wantedTops: wanted - height / 2 };
    for (let above = runs.at(-1); above && topOf(above) + above.height > topOf(run); above = runs.at(-1)) {
      const shift = above.height;
      run = {
        tops: [...above.tops, ...run.tops.map((top) => top + shift)],
        height: shift + run.height,
        wantedTops: above.wantedTops + run.wantedTops - shift * run.tops.length,
      };
      runs.pop();
    }
    runs.push(run);
  }
  return runs.flatMap((run) => run.tops.map((top) => topOf(run) + top));
}
