/** Finding one's way in the tree's data. */
import type { Action, Step } from '../../../engine/explain';
import type { Arrival, DecisionData, TreeNode } from '../../../engine/explain/decision/data';
import { nodesOf } from './layout';

export class Routes {
  private readonly nodes: ReadonlyMap<string, TreeNode>;
  private readonly firstSteps = new Map<string | undefined, number>();

  constructor(
    private readonly data: DecisionData,
    private readonly steps: readonly Step[],
  ) {
    this.nodes = new Map(nodesOf(data.root).map((node) => [node.id, node]));
    data.stops.forEach((id, step) => this.firstSteps.has(id) || this.firstSteps.set(id, step));
  }

  node(id: string): TreeNode {
    return this.nodes.get(id) ?? this.data.root;
  }

  /** The node itself, or the one that it refers to. */
  target(node: TreeNode): TreeNode {
    return node.content.kind === 'same' ? this.node(node.content.as) : node;
  }

  /** From the root down to a step's node. */
  pathTo(step: number): Arrival[] {
    const path: Arrival[] = [];
    for (let at = this.data.arrivals[step]; at; at = at.from && this.data.arrivals[at.from.step]) path.unshift(at);
    return path;
  }

  goToStep(step: number | undefined): Action | undefined {
    const id = this.steps[step ?? -1]?.id;
    return id === undefined ? undefined : { kind: 'step', id };
  }

  hasStep({ id }: TreeNode): boolean {
    return this.firstSteps.has(id);
  }

  /** To the first step about a node. */
  goTo(node: TreeNode): Action | undefined {
    return this.goToStep(this.firstSteps.get(this.target(node).id));
  }
}
