import type { Step } from '../../../engine/explain';
import type { WitnessData } from '../../../engine/explain/witness/data';
import {
  at,
  block,
  card,
  column,
  figure,
  largest,
  layers,
  line,
  link,
  LOOKS,
  paragraph,
  plainText,
  sceneOf,
  sized,
  TEXT_SIZE,
} from '../kit';
import type { Poster } from '../scene';
import { describe, layOutTerm, LEGEND, rowsHere, stackOf, termTree } from './term';

const ARROW_ROOM = 30;
const LINE_GAP = 20;
const NARROWEST_PANEL = 170;
const WIDEST_STACK = 420;
/** Panels wrap into the lines that best fill a picture of this shape. */
const ASPECT = 16 / 9;

/** A strip of panels, one a step. */
export function filmStrip({ term, frames }: WitnessData, steps: readonly Step[]): Poster {
  const tree = layOutTerm(term, 'down', TEXT_SIZE.normal);
  const stacks = frames.map((frame) => stackOf(frame, WIDEST_STACK, TEXT_SIZE.normal, 4));
  const headers = frames.map(rowsHere);
  const width = Math.max(NARROWEST_PANEL, largest([tree, ...stacks, ...headers]).width);
  const captions = frames.map((frame) =>
    paragraph(frame.caption, { bold: true, maxWidth: width, align: 'center', maxLines: 3 }),
  );
  const contents = frames.map((_, index) =>
    column(
      [
        sized(headers[index] ?? block(0, 0), { width }, 'start'),
        termTree(tree, index, TEXT_SIZE.normal),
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
        gist: { text: plainText(frame.caption), colour: own?.mark ?? 'ink' },
        action: own && { kind: 'step', id: own.id },
      });
      const ends = [x - ARROW_ROOM + 4, x - 4].map((end) => ({ x: end, y: y + panel.height / 2 }));
      return [index > 0 && link(line(ends, { arrow: true }), { id: `arrow ${index}`, faded }), at(x, y, drawn)];
    });
    return sceneOf(layers(panels), { focus: [`frame ${step}`], legend: LEGEND });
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
