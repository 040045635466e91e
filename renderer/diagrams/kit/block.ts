/** Layout by composition: a block knows its size, and blocks stack into larger ones. */
import type { Mark, Point } from '../marks';
import type { Box, Figure, Size } from '../scene';

export type { Size };

/** A piece of a picture, with its corner at the origin. */
export interface Block extends Size {
  /** These belong to the figure that the block ends up in. */
  readonly marks: readonly Mark[];
  readonly figures: readonly Figure[];
}

/** What a figure means, apart from its geometry. */
export type Meaning = Omit<Figure, 'box' | 'marks' | 'zoom' | 'role'>;

export type Align = 'start' | 'center' | 'end';

/** Lists of blocks may have gaps, so that a part can be written as `condition && block`. */
export type Blocks = readonly (Block | false | undefined)[];

export interface Stacking {
  readonly gap?: number | undefined;
  readonly align?: Align | undefined;
}

/** Marks in a box of a given size. With none, it is empty space. */
export function block(width: number, height: number, marks: readonly Mark[] = []): Block {
  return { width, height, marks, figures: [] };
}

/** Makes a block a figure. The figures that it already holds lie inside the new one, and fade with it. */
export function figure(content: Block, meaning: Meaning): Block {
  const { width, height, marks } = content;
  const inner = content.figures.map((each) => ({
    ...each,
    inside: each.inside ?? meaning.id,
    faded: each.faded || meaning.faded,
  }));
  const own: Figure = { ...meaning, role: 'node', box: { x: 0, y: 0, width, height }, marks };
  return { width, height, marks: [], figures: [own, ...inner] };
}

/** The same block further from the origin, and larger by as much. */
export function at(x: number, y: number, content: Block): Block {
  if (x === 0 && y === 0) return content;
  return {
    width: x + content.width,
    height: y + content.height,
    marks: content.marks.map((mark) => ({ ...mark, x: mark.x + x, y: mark.y + y })),
    figures: content.figures.map((each) => ({ ...each, box: moved(each.box, x, y) })),
  };
}

/** Blocks on top of each other, back to front, with their corners together. */
export function layers(blocks: Blocks): Block {
  const present = presentOf(blocks);
  const { width, height } = largest(present);
  const marks: Mark[] = [];
  const figures: Figure[] = [];
  // Every layout passes through here many times, and `flatMap` is several times slower than a loop.
  for (const each of present) {
    for (const mark of each.marks) marks.push(mark);
    for (const inner of each.figures) figures.push(inner);
  }
  return { width, height, marks, figures };
}

export function row(blocks: Blocks, { gap = 0, align = 'center' }: Stacking = {}): Block {
  const present = presentOf(blocks);
  const { height } = largest(present);
  let x = 0;
  return layers(
    present.map((each) => {
      const placed = at(x, offset(align, height - each.height), each);
      x += each.width + gap;
      return placed;
    }),
  );
}

export function column(blocks: Blocks, { gap = 0, align = 'start' }: Stacking = {}): Block {
  const present = presentOf(blocks);
  const { width } = largest(present);
  let y = 0;
  return layers(
    present.map((each) => {
      const placed = at(offset(align, width - each.width), y, each);
      y += each.height + gap;
      return placed;
    }),
  );
}

/** A row that wraps. */
export function flow(blocks: Blocks, maxWidth: number, { gap = 0, align }: Stacking = {}, lineGap = gap): Block {
  const lines: Block[][] = [];
  let used = Infinity;
  for (const each of presentOf(blocks)) {
    if (used + each.width > maxWidth || lines.length === 0) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(each);
    used += each.width + gap;
  }
  return column(
    lines.map((line) => row(line, { gap, align })),
    { gap: lineGap },
  );
}

/** Rows of cells in aligned columns. */
export function table(rows: readonly (readonly Block[])[], columnGap: number, rowGap: number): Block {
  const widths: number[] = [];
  for (const cells of rows) cells.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.width)));
  const widen = (cell: Block, index: number): Block => sized(cell, { width: widths[index] }, 'start');
  return column(
    rows.map((cells) => row(cells.map(widen), { gap: columnGap })),
    { gap: rowGap },
  );
}

export function pad(content: Block, x: number, y = x): Block {
  return { ...at(x, y, content), width: content.width + 2 * x, height: content.height + 2 * y };
}

/** A block in a space of at least this size. */
export function sized(
  content: Block,
  least: { readonly width?: number | undefined; readonly height?: number | undefined },
  across: Align = 'center',
  down: Align = 'center',
): Block {
  const width = Math.max(content.width, least.width ?? 0);
  const height = Math.max(content.height, least.height ?? 0);
  return {
    ...at(offset(across, width - content.width), offset(down, height - content.height), content),
    width,
    height,
  };
}

/** The least size that holds each of these. */
export function largest(sizes: readonly Size[]): Size {
  return {
    width: sizes.reduce((most, each) => Math.max(most, each.width), 0),
    height: sizes.reduce((most, each) => Math.max(most, each.height), 0),
  };
}

/** The least box around these. */
export function around(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = boxes.reduce((least, box) => Math.min(least, box.x), Infinity);
  const y = boxes.reduce((least, box) => Math.min(least, box.y), Infinity);
  return { x, y, ...largest(boxes.map((box) => ({ width: box.x + box.width - x, height: box.y + box.height - y }))) };
}

/** Where a figure has ended up within a block. */
export function boxOf(content: Block, id: string): Box {
  const found = content.figures.find((each) => each.id === id);
  if (!found) throw new Error(`The diagram has no figure "${id}".`);
  return found.box;
}

/** The middle of one side of a box. */
export function sideOf({ x, y, width, height }: Box, side: 'left' | 'right' | 'top' | 'bottom'): Point {
  switch (side) {
    case 'left':
      return { x, y: y + height / 2 };
    case 'right':
      return { x: x + width, y: y + height / 2 };
    case 'top':
      return { x: x + width / 2, y };
    case 'bottom':
      return { x: x + width / 2, y: y + height };
  }
}

function moved({ x, y, width, height }: Box, right: number, down: number): Box {
  return { x: x + right, y: y + down, width, height };
}

function presentOf(blocks: Blocks): Block[] {
  return blocks.filter((each) => each !== false && each !== undefined);
}

function offset(align: Align, room: number): number {
  return align === 'start' ? 0 : align === 'center' ? room / 2 : room;
}
