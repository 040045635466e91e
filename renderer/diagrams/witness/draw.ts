import type { Step } from '../../../engine/explain';
import type { Frame, Term, WitnessData } from '../../../engine/explain/witness/data';
import {
  armBadge,
  at,
  block,
  card,
  code,
  codeRun,
  column,
  figure,
  framed,
  label,
  largest,
  layers,
  layOutTree,
  legendOfShape,
  line,
  link,
  LOOKS,
  pad,
  paragraph,
  pill,
  plainText,
  row,
  sceneOf,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Look,
  type TreeLayout,
} from '../kit';
import type { Poster } from '../scene';

const ARROW_ROOM = 30;
const LINE_GAP = 20;
const NARROWEST_PANEL = 170;
const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;
const UNBUILT: Look = { stroke: 'border', dash: 'dashed' };
/** Panels wrap into the lines that best fill a picture of this shape. */
const ASPECT = 16 / 9;

/** A strip of panels, one a step. Each has the whole term's outline, so that its parts appear where they will stay. */
export function drawWitness({ term, frames }: WitnessData, steps: readonly Step[]): Poster {
  const tree = layOutTree(term, {
    grows: 'down',
    gap: 10,
    levelGap: 20,
    childrenOf: (node) => node.fields,
    sizeOf: (node) => termPill(node, node.builtAt),
  });
  const stacks = frames.map(stackOf);
  const headers = frames.map(headerOf);
  const width = Math.max(NARROWEST_PANEL, largest([tree, ...stacks, ...headers]).width);
  const captions = frames.map((frame) =>
    paragraph(frame.caption, { bold: true, maxWidth: width, align: 'center', maxLines: 3 }),
  );
  const contents = frames.map((_, index) =>
    column(
      [
        sized(headers[index] ?? block(0, 0), { width }, 'start'),
        termTree(tree, index),
        block(
          width,
          0,
          line(
            [0, width].map((x) => ({ x, y: 0 })),
            { stroke: 'border', strokeWidth: 0.75 },
          ),
        ),
        sized(stacks[index] ?? block(0, 0), { height: largest(stacks).height }, 'center', 'start'),
        sized(captions[index] ?? block(0, 0), { height: largest(captions).height }),
      ],
      { gap: 12, align: 'center' },
    ),
  );
  const panel = card(sized(block(0, 0), largest(contents)), LOOKS.plain, 14, 12);
  const perLine = panelsPerLine(frames.length, panel.width + ARROW_ROOM, panel.height + LINE_GAP);
  // Where the strip wraps, an arrow also leads into each later line.
  const indent = perLine < frames.length ? ARROW_ROOM : 0;
  const legend = [
    legendOfShape(LOOKS.fresh, 'added by this step'),
    legendOfShape(LOOKS.plain, 'built earlier'),
    legendOfShape(UNBUILT, 'still to come'),
  ];

  return (step) => {
    const panels = frames.flatMap((frame, index) => {
      const x = indent + (index % perLine) * (panel.width + ARROW_ROOM);
      const y = Math.floor(index / perLine) * (panel.height + LINE_GAP);
      const own = steps[index];
      const look = index === step ? ({ ...LOOKS.current, stroke: own?.mark ?? 'accent' } as const) : LOOKS.plain;
      const faded = index > step;
      const drawn = figure(card(contents[index] ?? block(0, 0), look, 14, 12), {
        id: `frame ${index}`,
        description: describe(frame),
        faded,
        action: own && { kind: 'step', id: own.id },
      });
      const ends = [x - ARROW_ROOM + 4, x - 4].map((end) => ({ x: end, y: y + panel.height / 2 }));
      return [index > 0 && link(line(ends, { arrow: true }), { id: `arrow ${index}`, faded }), at(x, y, drawn)];
    });
    return sceneOf(layers(panels), { focus: [`frame ${step}`], legend });
  };
}

function panelsPerLine(count: number, width: number, height: number): number {
  const extent = (perLine: number): number => Math.max(perLine * width, ASPECT * height * Math.ceil(count / perLine));
  let best = count;
  // One line reads best, so wrapping has to gain a good deal.
  for (let perLine = count - 1; perLine > 1; perLine--) {
    if (extent(perLine) <= extent(best) * (best === count ? 0.8 : 1)) best = perLine;
  }
  return best;
}

function termPill({ label: text, field, builtAt, elided }: Term, frame: number): Block {
  const fresh = builtAt === frame;
  const style = { colour: fresh ? 'accent' : elided ? 'muted' : 'ink', maxWidth: 170 } as const;
  const name = field !== undefined && code(`${field}:`, { size: 11, colour: 'muted', maxWidth: 70 });
  const words = elided ? label(text, { ...style, size: TEXT_SIZE.small }) : code(text, style);
  const drawn = pill(row([name, words], { gap: 3 }), fresh ? LOOKS.fresh : LOOKS.plain, 26);
  return builtAt <= frame ? drawn : framed(block(drawn.width, drawn.height), { ...UNBUILT, radius: 13 });
}

function termTree(tree: TreeLayout<Term>, frame: number): Block {
  const links = tree.nodes.flatMap(({ parent, link: points }) => {
    const builtAt = parent?.builtAt ?? 0;
    return line(points, builtAt > frame ? UNBUILT : { stroke: builtAt === frame ? 'accent' : 'line' });
  });
  const pills = tree.nodes.map(({ node, box }) => at(box.x, box.y, termPill(node, frame)));
  return layers([block(tree.width, tree.height, links), ...pills]);
}

/** The rows of the matrix that the walk has come back to. */
function headerOf({ arms, armCount }: Frame): Block {
  const more = armCount > arms.length && label(`+${(armCount - arms.length).toLocaleString('en-US')}`, SMALL);
  const title = pad(label(armCount === 0 ? 'no rows here' : 'rows here', SMALL), 2, 0);
  return sized(row([title, ...arms.map((arm) => armBadge(arm, 15)), more], { gap: 3 }), { height: 18 });
}

function stackOf({ stack, deeper }: Frame): Block {
  if (stack.length === 0) {
    return column([framed(block(64, 30), LOOKS.absent), label('empty stack', SMALL)], { gap: 4, align: 'center' });
  }
  const maxWidth = stack.length === 1 ? 300 : stack.length === 2 ? 170 : 110;
  const entries = stack.map(({ pattern, place, fresh }) => {
    const under = code(place, { size: 11, colour: 'muted', maxWidth: Math.min(maxWidth, 140) });
    const text = wrapped([codeRun(pattern)], { maxWidth, maxLines: stack.length === 1 ? 4 : 2 });
    const cell = framed(sized(pad(text, 9, 6), { width: under.width + 6 }), fresh ? LOOKS.fresh : LOOKS.plain);
    return column([cell, under], { gap: 4, align: 'center' });
  });
  return row([...entries, deeper > 0 && pad(label(`+${deeper}`, SMALL), 2, 7)], { gap: 3, align: 'start' });
}

function describe({ caption, stack, deeper }: Frame): string {
  const entries = stack.map(({ pattern, place }) => `${pattern} for ${place}`).join('; ');
  return `${plainText(caption)}. The stack ${entries ? `holds ${entries}` : 'is empty'}${deeper ? `, and ${deeper} more` : ''}.`;
}
