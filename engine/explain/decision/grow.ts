/** The tree as it is drawn: branches with one fate are merged, and a subtree that stands elsewhere is referred to. */
import { counted } from '../../base/wording';
import { elide, toggled } from '../specialization/elide';
import type { ViewOptions } from '../view';
import { answerOf } from './answers';
import type { Arms, TreeNode } from './data';
import { isHole, type Point, type Points } from './points';
import { branchesByFate, type Shared } from './share';
import type { Stop } from './tour';

/** Past so many nodes, only what a step or the user asks for is opened. */
const MOST_NODES = 200;
const MOST_BRANCHES = 64;
const FIRST_BRANCHES = 8;
const MOST_ARMS_NAMED = 12;

type Draft = { -readonly [Key in keyof TreeNode]: TreeNode[Key] };

export function firstFew(arms: readonly number[]): Arms {
  return { arms: arms.slice(0, MOST_ARMS_NAMED), count: arms.length };
}

export class DrawnTree {
  readonly root: TreeNode;
  /** Where each subtree is drawn in full. */
  private readonly homes = new Map<Shared, Draft>();
  private readonly homeOfReference = new Map<TreeNode, Draft>();
  private readonly branches = new Map<TreeNode, Map<number, TreeNode>>();
  /** The positions of each node's branches that a step takes. */
  private readonly taken = new Map<Shared, number[]>();
  private size = 0;
  private letters = 0;

  constructor(
    private readonly points: Points,
    private readonly options: ViewOptions,
    stops: readonly Stop[],
    top: Pick<Stop, 'point' | 'node'>,
  ) {
    for (const { node, parent, point } of stops) {
      if (!this.taken.has(node)) this.taken.set(node, []);
      if (parent && point.from) this.taken.get(parent.node)?.push(point.from.position);
    }
    this.root = this.grow(top.point, top.node, undefined);
  }

  /** The child of a node that a branch leads to, and the node that this stands for. Within a fold, both are the fold. */
  follow(node: TreeNode, position: number): { branch: TreeNode; node: TreeNode } {
    const branch = this.branches.get(node)?.get(position) ?? node;
    return { branch, node: this.homeOfReference.get(branch) ?? branch };
  }

  private isClosed(id: string): boolean {
    return !!this.options.collapsed?.includes(id) && !this.options.expanded?.includes(id);
  }

  private grow(point: Point, shared: Shared, answer: TreeNode['answer']): TreeNode {
    const { id, content, span, visit } = point;
    const { arms, holdsHole, next } = shared;
    const node: Draft = { id, answer, content, span, children: [], leadsTo: firstFew(arms), holdsHole };
    this.size++;
    if (shared.content.kind === 'folded')
      return { ...node, content: shared.content, action: toggled(this.options, id, true) };
    if (next.length === 0) return node;

    const isClosed = !visit && this.isClosed(id);
    const home = isClosed ? undefined : this.homes.get(shared);
    if (home) {
      home.letter ??= letterOf(this.letters++);
      const reference: TreeNode = { ...node, content: { kind: 'same', as: home.id } };
      this.homeOfReference.set(reference, home);
      return reference;
    }
    const isOpen =
      !isClosed && (this.size < MOST_NODES || this.taken.has(shared) || this.options.expanded?.includes(id));
    if (!visit) node.action = toggled(this.options, id, !isOpen);
    if (!isOpen) {
      const tests = `${shared.complete && shared.depth === 1 ? '' : shared.complete ? 'up to ' : 'at least '}${counted(shared.depth, 'more test')}`;
      return { ...node, content: { kind: 'folded', label: tests } };
    }
    this.homes.set(shared, node);
    node.children = this.childrenOf(node, point, shared);
    return node;
  }

  private childrenOf(node: TreeNode, point: Point, shared: Shared): TreeNode[] {
    const { id, visit } = point;
    const groups = branchesByFate(shared, (position) => position !== visit?.next && this.isClosed(`${id}.${position}`));
    const nodeAt = (group: number): Shared => shared.next[groups[group]?.[0] ?? 0] ?? shared;
    const taken = new Set(this.taken.get(shared));
    const keep = [...groups.keys()].filter((group) => groups[group]?.some((position) => taken.has(position)));
    const shown = elide({
      count: groups.length,
      whole: MOST_BRANCHES,
      head: FIRST_BRANCHES,
      keep: [...keep, groups.length - 1],
      opens: { name: id, options: this.options },
    });

    const byPosition = new Map<number, TreeNode>();
    this.branches.set(node, byPosition);
    const childOf = (group: number): TreeNode => {
      const positions = groups[group] ?? [];
      const known = byPosition.get(positions[0] ?? 0);
      if (known) return known;
      const position = positions.find((each) => each === visit?.next) ?? positions[0] ?? 0;
      const answer = answerOf(this.points.subject, point, positions, isHole(nodeAt(group).content));
      const child = this.grow(this.points.below(point, position), nodeAt(group), answer);
      for (const each of positions) byPosition.set(each, child);
      return child;
    };
    // The value's own way is grown first, so that it is drawn in one piece.
    const visited = groups.findIndex((positions) => positions.some((position) => position === visit?.next));
    if (visited >= 0) childOf(visited);

    let end = 0;
    return shown.map((entry, index) => {
      end += typeof entry === 'number' ? 1 : entry.count;
      if (typeof entry === 'number') return childOf(entry);
      const hidden = Array.from({ length: entry.count }, (_, back) => nodeAt(end - 1 - back));
      return {
        id: `${id}+${index}`,
        content: { kind: 'folded', label: counted(entry.count, 'more answer') },
        children: [],
        leadsTo: firstFew([...new Set(hidden.flatMap((each) => each.arms))].sort((a, b) => a - b)),
        holdsHole: hidden.some((each) => each.holdsHole),
        action: entry.action,
      };
    });
  }
}

/** `A` to `Z`, then `A2`. */
function letterOf(index: number): string {
  return String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);
}
