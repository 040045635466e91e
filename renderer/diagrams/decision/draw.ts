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
  TEXT_SIZE,
  type Block,
  type LineStyle,
} from '../kit';
import type { Poster, LegendEntry } from '../scene';
import { answerOf, armFace, faceOf, HOLE } from './cards';
import { BEND, layOutDecisions, nodesOf, stacked, type Spot } from './layout';

/** Where the lines from the tree's ends gather at their arms. */
const GATHERING = 64;
const LIT: LineStyle = { stroke: 'accent', strokeWidth: 2.5 };
const CAVEAT = 'One valid order of tests. rustc may choose another, with the same result.';

export function drawDecision(data: DecisionData): Poster {
  const faces = new Map(nodesOf(data.root).map((node) => [node, faceOf(node.content)]));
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
    const path = new Set<Spot>();
    for (let spot = current; spot; spot = spot.parent) path.add(spot);
    // A tour shows the whole tree at its start and end, and uncovers it in between. A value lights only its own path.
    const reached = current && data.tried === undefined ? spots.slice(0, spots.indexOf(current) + 1) : [...path];
    const isFaded = (spot: Spot): boolean => current !== undefined && !reached.includes(spot);

    const nodes = spots.map((spot) => {
      const { node, box, parent } = spot;
      const face = faces.get(node) ?? faceOf(node.content);
      const outline = spot === current ? { strokeWidth: 3 } : {};
      const isLitTest = path.has(spot) && node.content.kind === 'test';
      const look = { ...face.look, ...(isLitTest ? { ...LOOKS.fresh, strokeWidth: 2 } : {}), ...outline };
      const description = `${node.answer ? `If ${node.answer.text}: ` : ''}${face.description}`;
      const meaning = { id: node.id, parent: parent?.node.id, source: node.span, action: node.action };
      return at(box.x, box.y, figure(framed(face.content, look), { ...meaning, description, faded: isFaded(spot) }));
    });
    const links = spots.map((spot) => spot.parent && linkTo(spot, spot.parent, path.has(spot), isFaded(spot)));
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
    const caveat = spots.length > 1 && label(CAVEAT, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: 480 });
    const footer = [
      value && figure(pill(value, LOOKS.fresh), { id: 'tried', description: `Trying ${data.tried}` }),
      caveat && figure(caveat, { id: 'caveat', description: CAVEAT }),
    ];
    const picture = column(
      [layers([...links, ...joins, ...nodes, ...arms]), footer.some(Boolean) && row(footer, { gap: 12 })],
      { gap: 16 },
    );
    return sceneOf(picture, { focus: [(current ?? spots[0])?.node.id ?? ''], legend });
  };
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
    tried !== undefined && legendOfLine(LIT, 'the path of the value'),
  ].filter((entry) => entry !== false);
}
