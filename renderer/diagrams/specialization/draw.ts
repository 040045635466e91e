import type { Edge, SpecializationData, Stage, TreeNode } from '../../../engine/explain/specialization/data';
import type { Step } from '../../../engine/explain/view';
import { at, block, code, figure, icon, label, largest, layers, layOutTree, legendOfLine, legendOfShape } from '../kit';
import { line, link, LOOKS, framed, plainText, sceneOf, sized, TEXT_SIZE } from '../kit';
import type { Block, Colour, LineStyle, Look, PlacedNode } from '../kit';
import type { Drawing, LegendEntry } from '../scene';
import { leafCard } from './leaf-card';
import { matrixCard, VALIDITY_LINES, type MatrixState } from './matrix-card';

const TOGGLE_SIZE = 16;
const CAPTION_HEIGHT = 24;
const LABEL_PAD = 7;

/** What is written under a link, and whether it is dashed. */
const EDGE_KINDS: Record<Edge['kind'], { note?: string; colour?: Colour; dash?: LineStyle['dash'] }> = {
  written: {},
  missing: { note: 'missing', dash: 'dashed' },
  required: { note: 'empty, yet required', colour: 'warning', dash: 'dashed' },
  empty: { note: 'empty', dash: 'dashed' },
  anything: { note: 'any value' },
  alternatives: { note: 'expand' },
  more: { dash: 'dotted' },
};

export function drawSpecialization(data: SpecializationData, steps: readonly Step[]): Drawing {
  const cards = new Map<TreeNode, (state: MatrixState) => Block>();
  const cardOf = (node: TreeNode, state: MatrixState, outline?: Look): Block => {
    if (node.content.kind !== 'matrix') return leafCard(node.content, outline);
    const draw = cards.get(node) ?? matrixCard(node.id, node.content);
    cards.set(node, draw);
    return draw({ ...state, look: { ...state.look, ...outline } });
  };
  const layout = layOutTree(data.root, {
    grows: 'right',
    gap: 14,
    levelGap: 34,
    childrenOf: (node) => node.children,
    sizeOf(node) {
      const { width, height } = cardOf(node, { look: LOOKS.plain });
      const above = node === data.root ? CAPTION_HEIGHT : 0;
      return {
        width: width + (node.toggle ? TOGGLE_SIZE : 0),
        height: above + height,
        anchor: above + height / 2,
        label: node === data.root || !node.edge ? undefined : edgeLabel(node.edge, false),
      };
    },
  });

  const parents = new Map(layout.nodes.map(({ node, parent }) => [node.id, parent?.id]));
  const byId = new Map(layout.nodes.map(({ node }) => [node.id, node]));
  const stepOf = (kind: Stage['kind'], id: string): number =>
    data.stages.findIndex((stage) => stage.kind === kind && stage.nodes.includes(id));
  const timeline = layout.nodes.map(({ node }) => ({
    reached: stepOf('branch', node.id),
    split: stepOf('split', node.id),
  }));
  const legend = legendOf([...byId.values()]);
  const caption = captionOf(data, layout.nodes[0]);

  return (step) => {
    const stage: Stage = data.stages[step] ?? { kind: 'verdict', nodes: [] };
    const path = new Set<string>();
    for (const end of stage.nodes) for (let id: string | undefined = end; id; id = parents.get(id)) path.add(id);
    const arriving = stage.kind === 'branch' ? byId.get(stage.nodes[0] ?? '') : undefined;
    const source = arriving && parents.get(arriving.id);
    const tone = stage.tone ?? 'accent';

    const drawn = layout.nodes.map((placed, index) => {
      const { node, parent, box } = placed;
      const { reached = -1, split = -1 } = timeline[index] ?? {};
      const faded = node.aside || reached > step;
      const state: MatrixState = {
        look: LOOKS.plain,
        splitting: split === step,
        unsplit: split > step,
        survivors: node.id === source ? arriving?.edge?.survivors : undefined,
        flagged: path.has(node.id) ? stage.arms : undefined,
      };
      const outline = stage.nodes.includes(node.id) ? ({ stroke: tone, strokeWidth: 2 } as const) : undefined;
      const own = steps[parent ? reached : 0];
      const card = figure(cardOf(node, state, outline), {
        id: node.id,
        parent: parent?.id,
        description: plainText(node.description),
        faded,
        action: node.content.kind === 'gap' ? node.content.action : own && { kind: 'step', id: own.id },
      });
      const top = box.y + box.height - card.height;
      const toggle = at(box.x + card.width, top + (card.height - TOGGLE_SIZE) / 2, toggleOf(node, faded));
      const lit: Colour | undefined = path.has(node.id) ? tone : undefined;
      // A split shows its branches before the walk goes down them.
      const ahead = faded && !(stage.kind === 'split' && parent && stage.nodes.includes(parent.id) && !node.aside);
      return { lit, edge: edgeOf(placed, lit, ahead), node: layers([at(box.x, top, card), toggle]) };
    });
    const picture = layers([
      block(layout.width, layout.height),
      ...drawn.map((each) => each.lit === undefined && each.edge),
      ...drawn.map((each) => each.lit !== undefined && each.edge),
      caption,
      ...drawn.map((each) => each.node),
    ]);
    const focus = stage.nodes.length > 0 ? stage.nodes : [data.root.id];
    return sceneOf(picture, { focus: source ? [source, ...focus] : focus, legend });
  };
}

function captionOf({ caption }: SpecializationData, root: PlacedNode<TreeNode> | undefined): Block | undefined {
  if (!root) return undefined;
  const text = code(caption, { size: 12, colour: 'muted', maxWidth: root.box.width + 24 });
  return at(root.box.x + 2, root.box.y, figure(text, { id: 'caption', description: caption }));
}

function toggleOf({ id, toggle }: TreeNode, faded: boolean): Block {
  if (!toggle) return block(0, 0);
  const sign = icon(toggle.open ? 'minus' : 'plus', toggle.open ? 'line' : 'accent', 10);
  const look: Look = toggle.open ? LOOKS.plain : LOOKS.fresh;
  const description = toggle.open ? 'Hide the branches' : 'Show the branches';
  const button = framed(sized(sign, { width: TOGGLE_SIZE, height: TOGGLE_SIZE }), { ...look, radius: TOGGLE_SIZE / 2 });
  return figure(button, { id: `${id} toggle`, parent: id, description, action: toggle.action, faded });
}

/** The constructor over the line and a note under it, with the line's height at the middle. */
function edgeLabel({ kind, label: pattern }: Edge, lit: Colour | false): Block {
  const { note, colour = 'muted' } = EDGE_KINDS[kind];
  const over = code(pattern, { size: 12.5, bold: true, colour: lit || 'ink', maxWidth: 190 });
  const under = label(note ?? '', { size: TEXT_SIZE.small - 0.5, colour });
  const width = largest([over, under]).width + LABEL_PAD;
  const parts = [at(width - LABEL_PAD - over.width, 0, over), at(width - LABEL_PAD - under.width, 22, under)];
  return sized(layers(parts), { width, height: 40 }, 'start', 'start');
}

function edgeOf(
  { node, parent, link: points, labelBox }: PlacedNode<TreeNode>,
  lit: Colour | undefined,
  faded: boolean,
): Block {
  if (!node.edge || !parent) return block(0, 0);
  const style: LineStyle = { dash: EDGE_KINDS[node.edge.kind].dash, stroke: lit, strokeWidth: lit && 2.25 };
  const text = at(labelBox.x, labelBox.y, edgeLabel(node.edge, lit ?? false));
  return link([...line(points, style), ...text.marks], { id: `${node.id} edge`, faded });
}

function legendOf(nodes: readonly TreeNode[]): LegendEntry[] {
  const edges = new Set(nodes.map((node) => node.edge?.kind));
  const columns = nodes.flatMap(({ content }) => (content.kind === 'matrix' ? content.columns : []));
  const has = (validity: string): boolean => columns.some((each) => each.validity === validity);
  const empty = edges.has('empty') || edges.has('required');
  return [
    edges.has('written') && legendOfLine({}, 'written in a row'),
    (edges.has('missing') || empty) && legendOfLine({ dash: 'dashed' }, 'missing from every row'),
    empty && legendOfShape(LOOKS.empty, 'has no values'),
    has('known-valid') && legendOfLine(VALIDITY_LINES['known-valid'], 'place known valid'),
    has('maybe-invalid') && legendOfLine(VALIDITY_LINES['maybe-invalid'], 'place maybe invalid'),
  ].filter((entry) => entry !== false);
}
