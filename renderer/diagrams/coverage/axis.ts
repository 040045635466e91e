/** The number line under a band of ranges. It is not to scale: one value must be as easy to see as 2^64. */
import type { Region } from '../../../engine/explain/coverage/data';
import { at, block, code, layers, line, TEXT_SIZE, type Block } from '../kit';

export const AXIS_HEIGHT = 32;
const WIDEST_END = 110;

function endsOf({ stretch }: Region): Block[] {
  const ends = stretch?.from === stretch?.to ? [stretch?.from] : [stretch?.from, stretch?.to];
  return ends.map((end) => code(end ?? '', { size: TEXT_SIZE.small, colour: 'muted', maxWidth: WIDEST_END }));
}

/** The least width of the numbers at a region's ends. */
export function axisWidth(region: Region): number {
  return endsOf(region).reduce((width, end) => width + end.width + 8, 0);
}

/** A region's piece of the line: a dot for one value, else a stretch between ticks, or an arrow for an open end. */
export function axisUnder(region: Region, width: number, gap: number): Block {
  const y = 10;
  const { from, to } = region.stretch ?? {};
  const [first = block(0, 0), last] = endsOf(region);
  const style = { strokeWidth: 1.5 };
  const middle = { x: width / 2, y };
  const end = (value: string | undefined, x: number, outward: number): Block => {
    const tick = [-5, 5].map((dy) => ({ x: x - outward, y: y + dy }));
    return block(0, 0, [
      ...line([middle, { x: x + (value === undefined ? 0 : outward), y }], { ...style, arrow: value === undefined }),
      ...(value === undefined || !last ? [] : line(tick, style)),
    ]);
  };
  const isPoint = !last && from !== undefined;
  return layers([
    block(width, AXIS_HEIGHT, isPoint ? [{ kind: 'circle', ...middle, radius: 4, fill: 'line' }] : []),
    end(from, 0, -gap / 2),
    end(to, width, gap / 2),
    at(last ? 0 : (width - first.width) / 2, y + 5, first),
    last && at(width - last.width, y + 5, last),
  ]);
}
