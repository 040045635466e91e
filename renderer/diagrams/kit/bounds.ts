import type { Mark } from '../marks';
import type { Box } from '../scene';
import { around } from './block';
import { lineWidth } from './measure';

/** From the top of an ascender to the bottom of a descender, in ems. */
const INK_HEIGHT = 1.1;

/** The box that a mark covers, not counting the width of its stroke. */
export function boundsOf(mark: Mark): Box {
  const { x, y } = mark;
  switch (mark.kind) {
    case 'rect':
      return { x, y, width: mark.width, height: mark.height };
    case 'circle':
      return { x: x - mark.radius, y: y - mark.radius, width: 2 * mark.radius, height: 2 * mark.radius };
    case 'path':
      // A curve stays between its control points.
      return around(
        mark.points
          .flatMap((point) => [point, ...(point.via ?? [])])
          .map((point) => ({ x: x + point.x, y: y + point.y, width: 0, height: 0 })),
      );
    case 'text': {
      const height = INK_HEIGHT * Math.max(0, ...mark.runs.map((run) => run.size));
      return { x, y: y - height / 2, width: lineWidth(mark.runs), height };
    }
  }
}
