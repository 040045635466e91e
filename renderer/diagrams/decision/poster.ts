/** The whole tree, with each arm once at its right. */
import type { Step } from '../../../engine/explain';
import type { DecisionData, TreeNode } from '../../../engine/explain/decision/data';
import {
  armColour,
  around,
  at,
  block,
  code,
  column,
  curve,
  figure,
  framed,
  label,
  largest,
  layers,
  legendOfBlock,
  legendOfLine,
  legendOfShape,
  line,
  link,
  LOOKS,
  pill,
  row,
  sceneOf,
  sideOf,
  sized,
  type Block,
  type LineStyle,
} from '../kit';
import type { Figure, LegendEntry, Poster } from '../scene';
import { answerOf, armFace, faceOf, HOLE, letterChip } from './cards';
import { BEND, layOutDecisions, nodesOf, stacked, type Spot } from './layout';
import { Routes } from './routes';

/** Where the lines from the tree's ends gather at their arms. */
const GATHERING = 64;
const LIT: LineStyle = { stroke: 'accent', strokeWidth: 2.5 };

export function decisionPoster(data: DecisionData, steps: readonly Step[]): Poster {
  const routes = new Routes(data, steps);
  const faces = new Map(nodesOf(data.root).map((node) => [node, faceOf(node, routes)]));
  const spots = layOutDecisions(data.root, {
    node: (node) => faces.get(node)?.content ?? block(0, 0),
    answer: (node) => answerOf(node, false) ?? block(0, 0),
  });
  const tree = around(spots.map(({ box }) => box));
  const armOf = ({ node: { content } }: Spot): number | undefined => (content.kind === 'arm' ? content.arm : undefined);
  const wishes = data.arms
    .map((card) => {
      const ends = spots.filter((spot) => armOf(spot) === card.arm);
      const middles = ends.map(({ box }) => box.y + box.height / 2);
      const wanted = ends.length > 0 ? middles.reduce((sum, y) => sum + y) / ends.length : tree.y + tree.height;
      const face = armFace(card);
      return { card, ends, face, wanted, height: face.content.height };
    })
    .sort((a, b) => a.wanted - b.wanted);
  const tops = stacked(wishes);
  const { width } = largest(wishes.map(({ face }) => face.content));
  const cards = wishes.map((wish, index) => ({
    ...wish,
    box: { x: tree.width + GATHERING, y: tops[index] ?? 0, width, height: wish.height },
  }));
  const legend = legendOf(data);

  return (step) => {
    const current = spots.find(({ node }) => node.id === data.stops[step]);
    const ids = new Set(current ? routes.pathTo(step).flatMap(({ node, from }) => [node, from?.branch]) : []);
    const path = new Set(spots.filter(({ node }) => ids.has(node.id)));
    // A tour shows the whole tree at its start and end, and uncovers it in between. A value lights only its own path.
    const passed =
      data.tried === undefined
        ? spots.slice(
            0,
            spots.findLastIndex((spot) => path.has(spot)),
          )
        : [];
    const reached = new Set([...passed, ...path]);
    const isFaded = (spot: Spot): boolean => current !== undefined && !reached.has(spot);
    const isTaken = (spot: Spot): boolean => routes.pathTo(step).some(({ from }) => from?.branch === spot.node.id);

    const nodes = spots.map((spot) => {
      const { node, box, parent } = spot;
      const face = faces.get(node) ?? faceOf(node, routes);
      const outline = spot === current ? { strokeWidth: 3 } : {};
      const isLitTest = path.has(spot) && node.content.kind === 'test';
      const look = { ...face.look, ...(isLitTest ? { ...LOOKS.fresh, strokeWidth: 2 } : {}), ...outline };
      const description = `${node.answer ? `If ${node.answer.text}: ` : ''}${face.description}`;
      const action = node.content.kind === 'same' ? routes.goTo(node) : node.action;
      const meaning = { id: node.id, parent: parent?.node.id, source: node.span, action, gist: gistOf(node) };
      return at(box.x, box.y, figure(framed(face.content, look), { ...meaning, description, faded: isFaded(spot) }));
    });
    const links = spots.map(
      (spot) => spot.parent && linkTo(spot, spot.parent, path.has(spot) && isTaken(spot), isFaded(spot)),
    );
    const joins = cards.flatMap(({ card, ends, box }) =>
      ends.map((end) => {
        const from = sideOf(end.box, 'right');
        const points = [from, ...curve({ x: tree.width + 4, y: from.y }, sideOf(box, 'left'))];
        const style = { stroke: armColour(card.arm), strokeWidth: end === current ? 3.5 : 1.5 };
        return link(line(points, style), { id: `join:${end.node.id}`, faded: isFaded(end) });
      }),
    );
    const arms = cards.map(({ card, ends, face, box }) => {
      const look = ends.some((end) => end === current) ? { ...face.look, strokeWidth: 3 } : face.look;
      const faded = current !== undefined && ends.every(isFaded);
      const meaning = { id: `arm-${card.arm + 1}`, description: face.description, source: card.span, faded };
      return at(box.x, box.y, figure(framed(sized(face.content, box, 'start'), look), meaning));
    });

    const value =
      data.tried !== undefined &&
      row([label('trying', { colour: 'accent' }), code(data.tried, { colour: 'accent', bold: true })], { gap: 6 });
    const footer = value && figure(pill(value, LOOKS.fresh), { id: 'tried', description: `Trying ${data.tried}` });
    const picture = column([layers([...links, ...joins, ...nodes, ...arms]), footer], { gap: 16 });
    return sceneOf(picture, { focus: [(current ?? spots[0])?.node.id ?? ''], legend });
  };
}

function gistOf({ content, holdsHole }: TreeNode): Figure['gist'] {
  if (content.kind === 'test') return { text: content.place, colour: 'ink' };
  if (content.kind === 'guard') return { text: 'if', colour: armColour(content.arm) };
  if (content.kind === 'arm') return { text: String(content.arm + 1), colour: armColour(content.arm) };
  return holdsHole && content.kind === 'none' ? { text: content.label, colour: 'error' } : undefined;
}

function linkTo({ node, box }: Spot, parent: Spot, lit: boolean, faded: boolean): Block {
  const [from, to] = [sideOf(parent.box, 'right'), sideOf(box, 'left')];
  const turned = { x: from.x + BEND, y: to.y };
  const fallsThrough = parent.node.content.kind === 'guard' && node !== parent.node.children[0];
  const stroke = line([...curve(from, turned), to], { ...(lit ? LIT : {}), dash: fallsThrough ? 'dashed' : undefined });
  const answer = answerOf(node, lit);
  const words = answer ? at(turned.x + 2, to.y - answer.height - 1, answer).marks : [];
  return link([...stroke, ...words], { id: `link:${node.id}`, faded });
}

function legendOf({ root, tried }: DecisionData): LegendEntry[] {
  const has = (holds: (content: TreeNode['content']) => boolean): boolean =>
    nodesOf(root).some(({ content }) => holds(content));
  return [
    has(({ kind }) => kind === 'guard') && legendOfLine({ dash: 'dashed' }, 'a false guard falls through'),
    has((content) => content.kind === 'none' && content.fate === 'hole') && legendOfShape(HOLE, 'nowhere to go'),
    has(({ kind }) => kind === 'same') && legendOfBlock(letterChip('A'), 'tests that several paths share'),
    tried !== undefined && legendOfLine(LIT, 'the path of the value'),
  ].filter((entry) => entry !== false);
}
