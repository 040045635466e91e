/** One matrix of the tree: the choices that led to it, its rows, and where its branches end. */
import type { Action, Step } from '../../../engine/explain';
import type { Fate, Fork, SpecializationData, Stage, TreeNode } from '../../../engine/explain/specialization/data';
import {
  forkWithin,
  icon,
  label,
  legendOfBlock,
  legendOfLine,
  plainText,
  sceneOf,
  rulingOut,
  type Branch,
  type SpotTree,
  type Stop,
} from '../kit';
import type { CloseUp } from '../scene';
import { describeFate, fateContent, lookOfFate } from './fate-card';
import { EDGE_KINDS } from './poster';
import { tableWithin } from './table-card';

const LEGEND = [legendOfLine({}, 'written in a row'), legendOfLine({ dash: 'dashed' }, 'missing from every row')];

export function specializationCloseUp(data: SpecializationData, steps: readonly Step[]): CloseUp {
  /** From the root down to each node. */
  const paths = new Map<string, readonly TreeNode[]>();
  const record = (node: TreeNode, above: readonly TreeNode[]): void => {
    const path = [...above, node];
    paths.set(node.id, path);
    for (const child of node.children) record(child, path);
  };
  record(data.root, []);

  const arrivals = new Map(
    data.stages.flatMap(({ kind, nodes }, step) => (kind === 'branch' ? [[nodes[0], step]] : [])),
  );
  const warned = new Set(data.stages.flatMap(({ kind, nodes }) => (kind === 'finding' ? nodes : [])));
  const goTo = (step: number | undefined): Action | undefined => {
    const id = steps[step ?? -1]?.id;
    return id === undefined ? undefined : { kind: 'step', id };
  };
  const splitOf = (node: TreeNode): Action | undefined =>
    goTo(data.stages.findIndex(({ kind, nodes }) => kind === 'split' && nodes[0] === pastAlternatives(node).id)) ??
    goTo(arrivals.get(node.id));

  const spotOf = (node: TreeNode): SpotTree => {
    const { children, holdsHole } = pastAlternatives(node);
    return {
      id: node.id,
      description: plainText(node.description),
      mark:
        holdsHole && children.length === 0 ? 'error' : warned.has(pastAlternatives(node).id) ? 'warning' : undefined,
      action: splitOf(node) ?? (node === data.root ? goTo(0) : undefined),
      children: children.map(spotOf),
    };
  };
  const map = spotOf(data.root);
  const legend = data.root.holdsHole
    ? [...LEGEND, legendOfBlock(icon('cross', 'error'), 'leads to a missing case')]
    : LEGEND;
  const start: Stop = { id: 'start', choice: `Any \`${data.shortCaption}\``, action: goTo(0) };
  const stopOf = (node: TreeNode): Stop[] => {
    if (!node.edge || !isChoice(node)) return [];
    const { choice, dropped } = node.edge;
    const effect = rulingOut(dropped);
    return [{ id: node.id, choice, effect, action: goTo(arrivals.get(node.id)) }];
  };

  return (step, room) => {
    const stage: Stage = data.stages[step] ?? { kind: 'verdict', nodes: [] };
    const path = paths.get(stage.nodes[0] ?? data.root.id) ?? [data.root];
    const { here, below } = viewpointOf(stage, path);
    const fork = here.at(-1)?.fork ?? NO_FORK;
    const concluded = stage.kind === 'verdict' || stage.kind === 'finding';
    const lit = below && fork.fates.find((fate) => fate.branches.some(({ id }) => id === below.id));
    const showsBranches = stage.kind !== 'start' && (stage.kind !== 'branch' || below !== undefined);
    const cardId = here.findLast(isChoice)?.id ?? data.root.id;

    const branchOf = (fate: Fate): Branch => {
      const own = fate === lit ? below : undefined;
      const ids = fate.branches.map(({ id }) => id);
      const reached = ids.flatMap((id) => arrivals.get(id) ?? []);
      const end = own && own.content.kind !== 'matrix' && own.content.kind !== 'gap' ? own.content : fate.end;
      const tone = own && (stage.tone ?? 'accent');
      return {
        id: own?.id ?? ids[0] ?? '',
        description: describeFate({ ...fate, end }),
        content: (maxWidth, brief) =>
          fateContent({ ...fate, end }, { maxWidth, brief, lit: own && tone && { id: own.id, tone } }),
        look: lookOfFate(fate),
        dashed: EDGE_KINDS[fate.kind].dash !== undefined,
        lit: tone,
        mark: fate.mark ?? (ids.some((id) => warned.has(id)) ? 'warning' : undefined),
        action: fate.opens ?? goTo(reached.find((each) => each > step) ?? reached[0]),
      };
    };
    const fates = showsBranches ? fork.fates : [];
    const unseen: Branch[] = showsBranches && fork.unseen > 0 ? [unseenBranch(fork.unseen)] : [];
    const trail = here.flatMap(stopOf);
    const { content, cramped } = forkWithin(
      {
        trail: trail.length > 0 ? trail : [start],
        map,
        current: (below ?? { id: cardId }).id,
        card: (within) =>
          tableWithin(cardId, fork.table, within, {
            splitting: stage.kind === 'split',
            kept: lit?.branches.find(({ id }) => id === below?.id)?.kept,
            flagged: stage.arms,
            concluded,
          }),
        branches: [...fates.map(branchOf), ...unseen],
        fold: ({ first, end }) => {
          const hidden = fates.slice(first, end).flatMap(({ branches }) => branches);
          const count = hidden.length + (end > fates.length ? fork.unseen : 0);
          const [from, to] = [hidden[0], hidden.at(-1)].map((each) => each?.label);
          const words =
            count === 1
              ? `\`${from}\``
              : `${count.toLocaleString('en-US')} more${from ? `: \`${from}\` … \`${to}\`` : ''}`;
          return { words, action: goTo(hidden.flatMap(({ id }) => arrivals.get(id) ?? [])[0]) };
        },
      },
      room,
    );
    return sceneOf(content, { legend, cramped });
  };
}

const NO_FORK: Fork = { table: { kind: 'matrix', columns: [], rows: [] }, fates: [], unseen: 0 };

/** Giving alternatives rows of their own chooses nothing. */
function isChoice({ edge }: TreeNode): boolean {
  return edge !== undefined && edge.kind !== 'alternatives';
}

function pastAlternatives(node: TreeNode): TreeNode {
  const [only] = node.children;
  return only?.edge?.kind === 'alternatives' ? pastAlternatives(only) : node;
}

/** The path down to the matrix that a step is seen from, and the branch of it that the step is about. */
function viewpointOf(
  { kind, nodes }: Stage,
  path: readonly TreeNode[],
): { here: readonly TreeNode[]; below?: TreeNode | undefined } {
  const last = path.at(-1);
  if (!last || kind === 'start' || kind === 'split') return { here: path };
  if (nodes.length === 0 || path.length === 1) return { here: [...path, pastAlternatives(last)] };
  if (kind === 'branch' && !isChoice(last) && last.fork) return { here: [...path.slice(0, -1), expanded(last)] };
  const chosen = path.findLastIndex(isChoice);
  return chosen > 0 ? { here: path.slice(0, chosen), below: path[chosen] } : { here: path.slice(0, 1) };
}

/** At the step that gives each alternative a row, those rows are the point. */
function expanded(node: TreeNode): TreeNode {
  return node.content.kind === 'matrix' ? { ...node, fork: { ...NO_FORK, table: node.content } } : node;
}

function unseenBranch(count: number): Branch {
  const description = `${count.toLocaleString('en-US')} more branches`;
  return {
    id: 'unseen branches',
    description,
    dashed: true,
    content: (maxWidth) => label(description, { maxWidth, colour: 'muted' }),
  };
}
