/** One large term that grows from step to step, over its stack, with the film strip as its map. */
import type { Step } from '../../../engine/explain';
import type { Term, WitnessData } from '../../../engine/explain/witness/data';
import {
  at,
  block,
  column,
  figure,
  fits,
  largest,
  layers,
  link,
  LOOKS,
  plainText,
  row,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
  type TreeLayout,
} from '../kit';
import type { Mark } from '../marks';
import type { CloseUp } from '../scene';
import { describe, layOutTerm, LEGEND, rowsHere, stackOf, termLinks, termPill } from './term';

const GAP = 12;
const THUMBNAIL = { width: 42, height: 28 };
const ROWS_WIDTH = 200;

interface Way {
  /** Where there is no room for the tree, the stack alone shows the term. */
  readonly grows?: 'down' | 'right';
  readonly size: number;
  readonly lines: number;
}

const WAYS: readonly Way[] = [
  ...[24, TEXT_SIZE.title, TEXT_SIZE.large, TEXT_SIZE.normal].flatMap((size): Way[] => [
    { grows: 'down', size, lines: 3 },
    { grows: 'right', size, lines: 3 },
  ]),
  { size: TEXT_SIZE.title, lines: 6 },
  { size: TEXT_SIZE.large, lines: 7 },
];

export function growingTerm({ term, frames }: WitnessData, steps: readonly Step[]): CloseUp {
  const outline = layOutTerm(term, 'down', TEXT_SIZE.normal);
  /** One way serves every step, so that the term holds still. */
  const planFor = (room: Size): { way: Way; tree?: TreeLayout<Term> | undefined; stacks: Block[] } => {
    const plans = WAYS.map((way) => () => ({
      way,
      tree: way.grows && layOutTerm(term, way.grows, way.size),
      stacks: frames.map((frame) => stackOf(frame, room.width, way.size, way.lines)),
    }));
    for (const make of plans) {
      const plan = make();
      const height = (plan.tree ? plan.tree.height + GAP : 0) + largest(plan.stacks).height;
      if (fits({ width: plan.tree?.width ?? 0, height }, room)) return plan;
    }
    const way = { size: TEXT_SIZE.normal, lines: Math.floor((room.height - 34) / 18) };
    return { way, stacks: frames.map((frame) => stackOf(frame, room.width, way.size, way.lines)) };
  };
  const plans = new Map<string, ReturnType<typeof planFor>>();

  return (step, room) => {
    const area = { width: room.width, height: room.height - THUMBNAIL.height - GAP };
    const key = `${area.width} ${area.height}`;
    const { way, tree, stacks } = plans.get(key) ?? planFor(area);
    plans.set(key, { way, tree, stacks });
    const frame = frames[step];
    const parts =
      tree &&
      layers([
        link(termLinks(tree, step).marks, { id: 'term links' }),
        block(tree.width, tree.height),
        ...tree.nodes.map(({ node, box }, index) =>
          at(box.x, box.y, figure(termPill(node, step, way.size), { id: `term ${index}` })),
        ),
      ]);
    const stack = figure(stacks[step] ?? block(0, 0), { id: 'stack', description: frame && describe(frame) });
    const spare = area.height - (tree?.height ?? 0) - largest(stacks).height;
    const body = column(
      [parts, sized(stack, { height: largest(stacks).height }, 'center', tree ? 'start' : 'center')],
      { gap: Math.min(3 * GAP, spare), align: 'center' },
    );
    const strip = thumbnails(outline, steps, step, room.width - ROWS_WIDTH);
    const top = row([
      sized(strip, { width: room.width - ROWS_WIDTH }, 'start'),
      frame && sized(figure(rowsHere(frame), { id: 'rows here' }), { width: ROWS_WIDTH }, 'end'),
    ]);
    return sceneOf(column([top, sized(body, area)], { gap: GAP }), {
      legend: tree ? LEGEND : LEGEND.slice(0, 2),
      cramped: !tree,
    });
  };
}

/** Each frame in miniature: the parts of the term that are built by then. */
function thumbnails(tree: TreeLayout<Term>, steps: readonly Step[], current: number, most: number): Block {
  const pitch = Math.min(THUMBNAIL.width + 4, most / steps.length);
  const size = { width: pitch - Math.min(4, pitch / 4), height: THUMBNAIL.height };
  const [across, down] = [(0.8 * size.width) / tree.width, (size.height - 8) / tree.height];
  const frames = steps.map(({ id, title, mark }, index) => {
    const look =
      index === current
        ? ({ ...LOOKS.current, stroke: mark ?? 'accent' } as const)
        : mark
          ? { ...LOOKS[mark], strokeWidth: 1 }
          : LOOKS.plain;
    const parts = tree.nodes.flatMap(({ node, box }): Mark[] => {
      const scaled = {
        x: 0.1 * size.width + across * box.x,
        y: 4 + down * box.y,
        width: across * box.width,
        height: down * box.height,
      };
      return node.builtAt <= index
        ? [{ kind: 'rect', ...scaled, radius: 2, fill: node.builtAt === index ? 'accent' : 'line' }]
        : [];
    });
    const drawn = block(size.width, size.height, [{ kind: 'rect', x: 0, y: 0, ...size, radius: 4, ...look }, ...parts]);
    const description = `On the map: ${plainText(title)}`;
    return at(
      index * pitch,
      0,
      figure(drawn, { id: `map ${id}`, description, onMap: true, action: { kind: 'step', id } }),
    );
  });
  return layers(frames);
}
