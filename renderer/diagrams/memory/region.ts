/** One stretch of memory: its bytes, the rows that own them, and the pointer that leads there. */
import type { ByteRow, Cell, Extent, PointerBox, Region } from '../../../engine/explain/memory/data';
import {
  armColour,
  at,
  block,
  card,
  code,
  codeRun,
  column,
  figure,
  foldPill,
  framed,
  label,
  largest,
  layers,
  line,
  LOOKS,
  paragraph,
  row,
  sized,
  TEXT_SIZE,
  textLine,
  type Block,
  type Look,
} from '../kit';
import { columnsOf, holds, meets, type Column } from './columns';

export interface RegionStyle {
  readonly id: string;
  readonly width: number;
  readonly mostRows: number;
  /** The bytes that `arm` reads. */
  readonly reads: readonly Extent[];
  readonly arm: number | undefined;
}

const ROW_HEIGHT = 24;
const GAP = 2;
const ARROW = 52;
const WIDEST_CELL = 170;
const NARROWEST_REMARK = 180;
const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;

export const CELL_LOOKS = {
  field: { fill: 'surface', stroke: 'line' },
  tag: { fill: 'accent-soft', stroke: 'accent' },
  niche: { fill: 'accent-soft', stroke: 'accent', dash: 'dashed' },
  padding: { fill: 'sunken', stroke: 'border', dash: 'dotted' },
} as const satisfies Record<Cell['role'], Look>;

export function drawRegion(region: Region, style: RegionStyle): Block {
  const bytes = withPointer(region, style);
  const maxWidth = style.width - bytes.width - 16;
  if (!region.remark || region.bytes.length === 0 || maxWidth < NARROWEST_REMARK) return bytes;
  return row([bytes, paragraph(region.remark, { colour: 'muted', maxWidth, maxLines: 4 })], { gap: 16 });
}

function withPointer(region: Region, style: RegionStyle): Block {
  const { name, type, stretch, from } = region;
  const { id, width } = style;
  const pointer = from && pointerBox(from, `${id}-pointer`, Math.min(width * 0.46, 400));
  const beside = width - (pointer?.width ?? 0);
  // With room for one row or none, there is none for a fold either.
  const hidden = style.mostRows > 1 ? 0 : region.rows.length - style.mostRows;
  const unseen = hidden > 0 ? `, ${hidden} ${hidden === 1 ? 'row' : 'rows'} not shown` : '';
  const size = label(
    stretch.block < 0 ? '' : `${stretch.size} ${stretch.size === 1 ? 'byte' : 'bytes'}${unseen}`,
    SMALL,
  );
  const title = textLine(
    [codeRun(name, { bold: true }), codeRun(`: ${type}`, { colour: 'muted' })],
    beside - size.width - 10,
  );
  const heading = figure(row([title, size], { gap: 10 }), {
    id,
    description: `${name}: ${type}, ${stretch.size} bytes`,
  });
  const grid = drawGrid(region, style);
  if (!pointer) return column([heading, grid], { gap: 4 });
  if (grid.width > beside) return column([row([pointer, heading]), grid], { gap: 4 });
  // The arrow points at the bytes themselves.
  return row(
    [at(0, Math.max(0, heading.height + 40 - pointer.height / 2), pointer), column([heading, grid], { gap: 4 })],
    { align: 'start' },
  );
}

function pointerBox({ name, type, isRaw, bytes, fault }: PointerBox, id: string, most: number): Block {
  const maxWidth = most - ARROW - 20;
  const words = [
    textLine([codeRun(name, { bold: true }), codeRun(`: ${type}`)], maxWidth),
    bytes !== undefined && code(bytes, { ...SMALL, maxWidth, colour: fault ? 'error' : 'muted' }),
    fault && label(fault, { size: TEXT_SIZE.small, colour: 'error', bold: true }),
  ];
  const description = `The pointer ${name}: ${type}${bytes ? `, bytes ${bytes}` : ''}${fault ? `, which is ${fault}` : ''}`;
  const box = figure(card(column(words), fault ? LOOKS.error : LOOKS.plain, 10, 5), { id, description });
  const ends = [3, ARROW - 6].map((x) => ({ x, y: 6 }));
  const shaft = line(ends, {
    arrow: true,
    strokeWidth: 1.75,
    stroke: fault ? 'error' : 'muted',
    dash: isRaw ? 'dashed' : undefined,
  });
  return row([box, block(ARROW, 12, shaft)]);
}

function drawGrid(region: Region, style: RegionStyle): Block {
  const { id, width, mostRows, reads } = style;
  const { bytes, flawed, from } = region;
  const ranked = [...region.rows].sort((a, b) => rank(a, reads) - rank(b, reads));
  const kept = new Set(
    ranked.slice(0, region.rows.length > mostRows ? Math.max(mostRows - 1, Math.min(mostRows, 1)) : mostRows),
  );
  const rows = region.rows.filter((each) => kept.has(each));
  const names = rows.map(({ name, state }) =>
    code(name, { bold: state === 'current', colour: state === 'current' ? 'ink' : 'muted', maxWidth: width * 0.26 }),
  );
  const gutter = largest(names).width > 0 ? largest(names).width + 10 : 0;
  const wishes = rows.flatMap(({ cells }) =>
    cells.map((cell) => ({ ...cell, width: cellWords(cell, WIDEST_CELL).width + 14 })),
  );
  const columns = columnsOf(bytes.length, wishes, flawed ?? reads.at(-1), width - gutter);
  const nothing = label(
    from?.fault && from.fault !== 'misaligned'
      ? 'nothing is there'
      : from?.fault
        ? 'no value can start there'
        : 'no bytes',
    { colour: 'muted' },
  );
  const top = bytes.length > 0 ? byteStrip(region, columns, style) : at(0, 18, card(nothing, LOOKS.absent, 12, 9));
  const lines = rows.map((each, index) => {
    const body =
      each.cells.length > 0
        ? layers(each.cells.map((cell) => drawCell(cell, columns, each)))
        : label(each.note ?? '', { ...SMALL, maxWidth: width - gutter });
    const content = row([sized(names[index] ?? block(0, 0), { width: gutter, height: ROW_HEIGHT }, 'start'), body]);
    return figure(content, {
      id: `${id}-row-${region.rows.indexOf(each)}`,
      parent: id,
      description: rowDescription(each),
    });
  });
  const hidden = region.rows.length - rows.length;
  const words = `${hidden} more ${hidden === 1 ? 'way' : 'ways'} to read these bytes`;
  return column([at(gutter, 0, top), ...lines, hidden > 0 && mostRows > 1 && foldPill({ id: `${id}-more`, words })], {
    gap: GAP + 1,
  });
}

function rank({ state, cells }: ByteRow, reads: readonly Extent[]): number {
  const isRead = cells.some(
    (cell) => cell.role !== 'padding' && reads.some((read) => holds(read, cell) && holds(cell, read)),
  );
  return state === 'current' ? Number(!isRead) : 2;
}

function rowDescription({ name, cells, note, state }: ByteRow): string {
  const owners = cells.map((cell) => `${[cell.name, cell.detail].filter(Boolean).join(' ')} at byte ${cell.offset}`);
  return `${name || 'Fields'}${state === 'empty' ? ', which is empty' : ''}: ${owners.join('; ') || note}`;
}

function byteStrip({ bytes, flawed }: Region, columns: readonly Column[], { id, reads, arm }: RegionStyle): Block {
  const isFew = bytes.length <= 4 && columns.every(({ width }) => width >= 48);
  const cells = columns.map((each) => {
    const { offset, size, x, width } = each;
    const isFlawed = flawed !== undefined && meets(flawed, each);
    const text = size > 1 ? `${bytes[offset]} …` : (bytes[offset] ?? '');
    const colour = isFlawed ? 'error' : text.startsWith('_') ? 'muted' : 'ink';
    const digits = code(text, { size: isFew ? 24 : TEXT_SIZE.large, bold: true, colour });
    const look: Look = isFlawed ? { ...LOOKS.error, strokeWidth: 2 } : { fill: 'surface', stroke: 'ink' };
    const box = framed(sized(digits, { width: width - GAP, height: isFew ? 40 : 30 }), { ...look, radius: 5 });
    const index = label(size > 1 ? `${offset}–${offset + size - 1}` : String(offset), {
      ...SMALL,
      size: TEXT_SIZE.least,
      maxWidth: width - GAP,
    });
    const isRead = arm !== undefined && reads.some((read) => meets(read, each));
    const bar = block(
      width - GAP,
      4,
      isRead ? [{ kind: 'rect', x: 0, y: 0, width: width - GAP, height: 4, radius: 2, fill: armColour(arm) }] : [],
    );
    return at(x, 0, column([index, box, bar], { align: 'center', gap: 1 }));
  });
  const description = `Bytes: ${bytes.slice(0, 64).join(' ')}${bytes.length > 64 ? ' …' : ''}`;
  return figure(layers(cells), { id: `${id}-bytes`, parent: id, description });
}

/** The fullest wording that fits. */
function cellWords({ role, name, detail }: Cell, maxWidth: number, isMuted = false): Block {
  const style = { maxWidth: Infinity, colour: isMuted ? 'muted' : role === 'field' ? 'ink' : 'accent' } as const;
  const short = detail.replace(/( 00)+$/, '');
  const ways =
    role === 'padding'
      ? [label('padding', SMALL), label('pad', SMALL), block(0, 0)]
      : role === 'field'
        ? [
            code(name ? `${name}: ${detail}` : detail, style),
            code(/^\.\d+$/.test(name) || !name ? detail : name, { ...style, maxWidth }),
          ]
        : [
            label(`${name} \`${detail}\``, style),
            label(`${name} \`${short}\``, style),
            code(short, { ...style, maxWidth }),
          ];
  return ways.find(({ width }) => width <= maxWidth) ?? block(0, 0);
}

function drawCell(cell: Cell, columns: readonly Column[], { state }: ByteRow): Block | undefined {
  const under = columns.filter((each) => holds(cell, each));
  const width = under.reduce((sum, each) => sum + each.width, -GAP);
  if (!under[0]) return undefined;
  const body = sized(cellWords(cell, width - 4, state !== 'current'), { width, height: ROW_HEIGHT });
  const look =
    state === 'empty' ? LOOKS.empty : state === 'other' && cell.role === 'field' ? LOOKS.plain : CELL_LOOKS[cell.role];
  return at(under[0].x, 0, framed(body, { ...look, radius: 4 }));
}
