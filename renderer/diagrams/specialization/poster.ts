import type { Step } from '../../../engine/explain';
import type { Edge, SpecializationData, Stage, TreeNode } from '../../../engine/explain/specialization/data';
import {
  at,
  block,
  code,
  figure,
  foldPill,
  icon,
  label,
  largest,
  layers,
  layOutTree,
  line,
  link,
  LOOKS,
  framed,
  plainText,
  row,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
  type Colour,
  type LineStyle,
  type Look,
  type PlacedNode,
} from '../kit';
import type { Figure, Poster } from '../scene';
import { leafCard } from './leaf-card';
import { legendOf } from './legend';
import { matrixCard, type MatrixState } from './matrix-card';

const TOGGLE_SIZE = 16;
const CAPTION_HEIGHT = 24;
const LABEL_PAD = 7;

/** What is written under a link, and whether it is dashed. */
export const EDGE_KINDS: Record<Edge['kind'], { note?: string; colour?: Colour; dash?: LineStyle['dash'] }> = {
  written: {},
  missing: { note: 'missing', dash: 'dashed' },
  required: { note: 'empty, yet required', colour: 'warning', dash: 'dashed' },
  empty: { note: 'empty', dash: 'dashed' },
  reference: { note: 'a reference is never empty', colour: 'warning', dash: 'dashed' },
  anything: { note: 'any value' },
  alternatives: { note: 'expand' },
  more: { dash: 'dotted' },
};

export function specializationPoster(data: SpecializationData, steps: readonly Step[]): Poster {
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
        width: width + toggleOf(node, false).width,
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

  // From one step to the next, all but a few nodes look as they did.
  const blocks = new Map<string, Block>();
  const once = (looks: readonly unknown[], draw: () => Block): Block => {
    const key = JSON.stringify(looks);
    const drawn = blocks.get(key) ?? draw();
    blocks.set(key, drawn);
    return drawn;
  };

  return (step) => {
    const stage: Stage = data.stages[step] ?? { kind: 'verdict', nodes: [] };
    const path = new Set<string>();
    for (const end of stage.nodes) for (let id: string | undefined = end; id; id = parents.get(id)) path.add(id);
    const arriving = stage.kind === 'branch' ? byId.get(stage.nodes[0] ?? '') : undefined;
    const source = arriving && parents.get(arriving.id);
    const tone = stage.tone ?? 'accent';

    const drawn = layout.nodes.map((placed, index) => {
      const { node, parent } = placed;
      const { reached = -1, split = -1 } = timeline[index] ?? {};
      const faded = node.aside || reached > step;
      const state: MatrixState = {
        look: LOOKS.plain,
        splitting: split === step,
        unsplit: split > step,
        survivors: node.id === source ? arriving?.edge?.survivors : undefined,
        flagged: path.has(node.id) ? stage.arms : undefined,
        concluded: stage.kind === 'verdict' || stage.kind === 'finding',
      };
      const outline = stage.nodes.includes(node.id) ? ({ stroke: tone, strokeWidth: 2 } as const) : undefined;
      const lit: Colour | undefined = path.has(node.id) ? tone : undefined;
      // A split shows its branches before the walk goes down them.
      const ahead = faded && !(stage.kind === 'split' && parent && stage.nodes.includes(parent.id) && !node.aside);
      return {
        lit,
        edge: once([index, lit, ahead], () => edgeOf(placed, lit, ahead)),
        node: once([index, state, outline, faded], () =>
          nodeOf(placed, cardOf(node, state, outline), faded, steps[parent ? reached : 0]),
        ),
      };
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

/** A card in its place. A click goes to the step that `reaches` it. */
function nodeOf(
  { node, parent, box }: PlacedNode<TreeNode>,
  content: Block,
  faded: boolean,
  reaches: Step | undefined,
): Block {
  const card = figure(content, {
    id: node.id,
    parent: parent?.id,
    description: plainText(node.description),
    faded,
    gist: gistOf(node),
    action: node.content.kind === 'gap' ? node.content.action : reaches && { kind: 'step', id: reaches.id },
  });
  return at(box.x, box.y + box.height - card.height, row([card, toggleOf(node, faded)]));
}

function gistOf({ content, edge, holdsHole, children }: TreeNode): Figure['gist'] {
  if (content.kind === 'uncovered') return { text: 'no arm', colour: 'error' };
  if (content.kind === 'taken') return { text: `arm ${content.winner + 1}`, colour: 'ink' };
  if (content.kind !== 'matrix') return undefined;
  const text = edge && edge.kind !== 'alternatives' ? edge.label : (content.columns[0]?.place ?? '');
  return { text, colour: holdsHole && children.length === 0 ? 'error' : 'ink' };
}

function captionOf(
  { caption, shortCaption }: SpecializationData,
  root: PlacedNode<TreeNode> | undefined,
): Block | undefined {
  if (!root) return undefined;
  const [style, maxWidth] = [{ size: 12, colour: 'muted' } as const, root.box.width + 8];
  // The columns show the type too, so it is the first thing to go.
  const fits = code(caption, style).width <= maxWidth;
  const text = code(fits ? caption : shortCaption, { ...style, maxWidth });
  return at(root.box.x + 2, root.box.y, figure(text, { id: 'caption', description: caption }));
}

/** A button that hides open branches, or a fold that tells of hidden ones. */
function toggleOf({ id, toggle, holdsHole }: TreeNode, faded: boolean): Block {
  if (!toggle) return block(0, 0);
  const meaning = { id: `${id} toggle`, parent: id, action: toggle.action, faded };
  if (toggle.open) {
    const sign = sized(icon('minus', 'line', 10), { width: TOGGLE_SIZE, height: TOGGLE_SIZE });
    const button = framed(sign, { ...LOOKS.plain, radius: TOGGLE_SIZE / 2 });
    return figure(button, { ...meaning, description: 'Hide the branches', windowOnly: true });
  }
  const words = toggle.branches === 1 ? 'more below' : `${toggle.branches.toLocaleString('en-US')} branches`;
  const fold = foldPill({ id: meaning.id, words, mark: holdsHole ? 'error' : undefined });
  const description = `Show the branches${holdsHole ? ', which hold a missing case' : ''}`;
  return at(4, 0, { ...fold, figures: fold.figures.map((each) => ({ ...each, ...meaning, description })) });
}

/** The constructor over the line and a note under it, with the line's height at the middle. */
function edgeLabel({ kind, label: pattern }: Edge, lit: Colour | false): Block {
  const { note, colour = 'muted' } = EDGE_KINDS[kind];
  const over = code(pattern, { size: 12.5, bold: true, colour: lit || 'ink', maxWidth: 220 });
  const under = label(note ?? '', { size: TEXT_SIZE.least, colour });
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
  // The line runs on under the parent's button, which a slide lacks.
  const lead = parent.toggle?.open ? points.slice(0, 1).map(({ x, y }) => ({ x: x - TOGGLE_SIZE, y })) : [];
  return link([...line([...lead, ...points], style), ...text.marks], { id: `${node.id} edge`, faded });
}
