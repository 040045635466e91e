/** Fits the regions of the map into one rectangle. They are not to scale: one value must be as easy to see as 2^64. */
import type { Area, Region } from '../../../engine/explain/coverage/data';
import { largest, type Size } from '../kit';
import type { Box } from '../scene';

export const GAP = 6;
export const AREA_PADDING = 8;
export const LABEL_HEIGHT = 24;
export const AXIS_HEIGHT = 32;
/** The shape of the room that a diagram usually has. */
const ROOM = { width: 900, height: 440 };
/** A small map is stretched towards this. */
const LEAST = { width: 620, height: 130 };
/** How much smaller the map may become for the sake of a number line, or of rows that are all full. */
const WORTH_OF_A_LINE = 1.2;
const WORTH_OF_FULL_ROWS = 1.2;
const FEW_PARTS = 5;
const PARTS_IN_A_ROW = [Infinity, 1, 2, 3, 4, 5, 6, 8];

export interface Measures {
  /** The least size of a tile, or of the label of an area. */
  readonly content: (region: Region) => Size;
  /** The least width of the numbers at its ends. */
  readonly axis: (region: Region) => number;
}

export interface Placed {
  readonly region: Region;
  readonly level: number;
  /** From the corner of the area around it. */
  readonly box: Box;
  /** A number line runs beneath the box. */
  readonly onAxis: boolean;
  readonly parts: readonly Placed[];
}

/** How many parts stand side by side, by level. Areas of one level are alike, so that a product comes out as a grid. */
type Plan = readonly number[];

export function layOutMap(root: Region, measures: Measures): Placed {
  const plan = bestPlan(root, measures);
  const sizes = new Sizes(plan, measures);
  const least = sizes.of(root, 0);
  const width = Math.max(least.width, LEAST.width);
  return sizes.place(root, 0, { x: 0, y: 0, width, height: Math.max(least.height, LEAST.height) }, false);
}

function bestPlan(root: Region, measures: Measures): Plan {
  const levels: Area[][] = [];
  const collect = (region: Region, level: number): void => {
    if (region.kind !== 'area') return;
    (levels[level] ??= []).push(region);
    for (const part of region.parts) collect(part, level + 1);
  };
  collect(root, 0);

  const costOf = (plan: Plan): number => {
    const { width, height } = new Sizes(plan, measures).of(root, 0);
    return levels.reduce(
      (cost, areas, level) => {
        const across = plan[level] ?? 1;
        const breaksLine = areas.some((area) => isNumberLine(area) && area.parts.length > across);
        // Many parts have to wrap, and do so better than they stack.
        const wraps = across > 1 && areas.some(({ parts }) => parts.length > across && parts.length <= FEW_PARTS);
        return cost * (breaksLine ? WORTH_OF_A_LINE : 1) * (wraps ? WORTH_OF_FULL_ROWS : 1);
      },
      // Any map that fits is as good as another.
      Math.max(width / ROOM.width, height / ROOM.height, 1),
    );
  };
  const improved = (start: Plan): Plan => {
    let [plan, cost] = [start, costOf(start)];
    for (const level of [...levels.keys(), ...levels.keys()]) {
      for (const across of PARTS_IN_A_ROW) {
        const other = plan.map((each, index) => (index === level ? across : each));
        const otherCost = costOf(other);
        if (otherCost < cost - 0.001) [plan, cost] = [other, otherCost];
      }
    }
    return plan;
  };
  const alternating = (first: number): Plan => levels.map((_, level) => (level % 2 === first ? Infinity : 1));
  const [one, other] = [improved(alternating(0)), improved(alternating(1))];
  return costOf(other) < costOf(one) - 0.001 ? other : one;
}

function isNumberLine({ parts }: Area): boolean {
  return parts.some(({ stretch }) => stretch !== undefined);
}

class Sizes {
  private readonly known = new Map<Region, Size>();

  constructor(
    private readonly plan: Plan,
    private readonly measures: Measures,
  ) {}

  of(region: Region, level: number): Size {
    let size = this.known.get(region);
    if (!size) this.known.set(region, (size = this.measure(region, level)));
    return size;
  }

  place(region: Region, level: number, box: Box, onAxis: boolean): Placed {
    if (region.kind !== 'area') return { region, level, box, onAxis, parts: [] };
    const { rows, axis, inset, top } = this.arrangement(region, level);
    const innerWidth = box.width - 2 * inset;
    const heights = shared(
      rows.map((row) => largest(row.map(({ size }) => size)).height + axis),
      box.height - top - inset,
    );
    let y = top;
    const parts = rows.flatMap((row, index) => {
      const height = heights[index] ?? 0;
      const widths = shared(
        row.map(({ size }) => size.width),
        innerWidth,
      );
      let x = inset;
      const placed = row.map(({ part }, position) => {
        const width = widths[position] ?? 0;
        x += width + GAP;
        return this.place(part, level + 1, { x: x - width - GAP, y, width, height: height - axis }, axis > 0);
      });
      y += height + GAP;
      return placed;
    });
    return { region, level, box, onAxis, parts };
  }

  private measure(region: Region, level: number): Size {
    const own = this.measures.content(region);
    if (region.kind !== 'area') return own;
    const { rows, axis, inset, top } = this.arrangement(region, level);
    const lines = rows.map((row) => ({
      width: total(row.map(({ size }) => size.width)),
      height: largest(row.map(({ size }) => size)).height + axis,
    }));
    const width = Math.max(largest(lines).width, own.width) + 2 * inset;
    return { width, height: total(lines.map(({ height }) => height)) + top + inset };
  }

  private arrangement(area: Area, level: number): Arrangement {
    const most = this.plan[level] ?? 1;
    const axis = most > 1 && isNumberLine(area) ? AXIS_HEIGHT : 0;
    const sized = area.parts.map((part) => {
      const { width, height } = this.of(part, level + 1);
      return { part, size: { width: Math.max(width, axis && this.measures.axis(part)), height } };
    });
    const count = Math.max(1, Math.ceil(sized.length / most));
    const across = Math.ceil(sized.length / count);
    const rows = Array.from({ length: count }, (_, row) => sized.slice(row * across, (row + 1) * across));
    const inset = level === 0 ? 0 : AREA_PADDING;
    return { rows: rows.filter((row) => row.length > 0), axis, inset, top: level === 0 ? 0 : inset + LABEL_HEIGHT };
  }
}

interface Arrangement {
  readonly rows: readonly (readonly { readonly part: Region; readonly size: Size }[])[];
  readonly axis: number;
  readonly inset: number;
  readonly top: number;
}

function total(lengths: readonly number[]): number {
  return lengths.reduce((sum, length) => sum + length + GAP, -GAP);
}

/** Stretches lengths to fill some room. The shortest grow first, so that they come out equal where they can. */
function shared(lengths: readonly number[], room: number): number[] {
  let left = room - GAP * (lengths.length - 1);
  let count = lengths.length;
  for (const length of [...lengths].sort((a, b) => b - a)) {
    if (length * count <= left) break;
    left -= length;
    count--;
  }
  return lengths.map((length) => (count > 0 ? Math.max(length, left / count) : length));
}
