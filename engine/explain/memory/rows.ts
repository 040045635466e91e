/** Who owns which bytes: a row for a struct, for each variant, and for each field of a union. */
import { printType } from '../../rust/types/print-type';
import { bytesOfNumber, printBytes, within, type Spot } from '../../values/bytes/memory';
import { Flaw, type Inspector } from '../../values/bytes/validity';
import type { Extent, FieldLayout, Layout } from '../../values/layout/layout';
import type { ByteRow, Cell } from './data';

const MOST_LEVELS = 2;
const MOST_ELEMENTS = 8;
const MOST_CELLS = 64;

/** The fields that take room, with structs and short arrays opened. */
export function leavesOf(field: FieldLayout): FieldLayout[] {
  const { name, offset, layout } = field;
  const { shape } = layout;
  if (layout.size === 0) return [];
  const isShort = shape.kind === 'array' && shape.length <= MOST_ELEMENTS && layout.type.kind !== 'str';
  const parts: readonly FieldLayout[] = isShort
    ? Array.from({ length: shape.length }, (_, at) => ({
        name: `[${at}]`,
        offset: at * shape.element.size,
        layout: shape.element,
      }))
    : shape.kind === 'struct' && !(shape.sealed && name)
      ? shape.fields
      : [];
  const leaves = parts.flatMap((part) =>
    leavesOf({ ...part, name: joinedName(name, part.name), offset: offset + part.offset }),
  );
  return leaves.length > 0 && leaves.length <= MOST_CELLS ? leaves : [field];
}

function joinedName(outer: string, inner: string): string {
  return inner.startsWith('[') || (outer === '' && !/^\d/.test(inner)) ? outer + inner : `${outer}.${inner}`;
}

export function rowsOf(inspector: Inspector, whole: Spot): ByteRow[] {
  const visit = (field: FieldLayout, level: number): ByteRow[] => {
    const { shape, size } = field.layout;
    const extent = { offset: field.offset, size };
    const moved = (part: FieldLayout): FieldLayout => ({
      ...part,
      name: joinedName('', part.name),
      offset: field.offset + part.offset,
    });
    const below = (leaves: readonly FieldLayout[]): ByteRow[] =>
      leaves.flatMap((leaf) => (level < MOST_LEVELS && hasViews(leaf.layout) ? visit(leaf, level + 1) : []));
    const named = (name: string, between: string): string => (field.name ? `${field.name}${between}${name}` : name);
    if (shape.kind === 'union') return shape.fields.map((view) => unionRow(named(view.name, '.'), moved(view), extent));
    if (shape.kind !== 'enum') {
      const leaves = leavesOf(field);
      return size > 0
        ? [{ name: '', state: 'current', cells: padded(leaves.map(cellOf), extent) }, ...below(leaves)]
        : [];
    }
    const found = inspector.variantAt(within(whole, field));
    const rows = shape.variants.map((each): ByteRow => {
      const name = named(each.variant.name, ': ');
      if (each.dropped) return { name, state: 'empty', cells: [], note: 'has no values, and is given no room' };
      const cells = each.fields.map(moved).flatMap(leavesOf).map(cellOf);
      if (shape.tag && each.tag !== undefined) {
        const role = shape.tag.nicheOf === undefined ? 'tag' : 'niche';
        const detail = printBytes(bytesOfNumber(each.tag, shape.tag.size));
        cells.push({ role, name: role, detail, offset: field.offset + shape.tag.offset, size: shape.tag.size });
      }
      const state = each.empty ? 'empty' : each === found ? 'current' : 'other';
      return { name, state, cells: padded(cells, extent), note: size === 0 ? 'takes no bytes' : undefined };
    });
    return [...rows, ...(found instanceof Flaw ? [] : below(found.fields.map(moved).flatMap(leavesOf)))];
  };
  return visit({ name: '', offset: 0, layout: whole.layout }, 0);
}

/** A field of a union, as far as it lies within `extent`. */
export function unionRow(name: string, { offset, layout }: FieldLayout, extent: Extent): ByteRow {
  const end = extent.offset + extent.size;
  const leaves = leavesOf({ name: '', offset, layout }).filter((leaf) => leaf.offset < end);
  const cells = leaves
    .map(cellOf)
    .map((cell) =>
      cell.offset + cell.size > end ? { ...cell, size: end - cell.offset, detail: `part of ${cell.detail}` } : cell,
    );
  if (cells.length > 0) return { name, state: 'current', cells: padded(cells, extent) };
  return {
    name,
    state: layout.empty ? 'empty' : 'current',
    cells,
    note: layout.size > 0 ? 'lies beyond these bytes' : 'takes no bytes',
  };
}

function hasViews({ shape }: Layout): boolean {
  return shape.kind === 'enum' || shape.kind === 'union';
}

function cellOf({ name, offset, layout }: FieldLayout): Cell {
  return { role: 'field', name, detail: printType(layout.type), offset, size: layout.size };
}

function padded(cells: readonly Cell[], { offset, size }: Extent): Cell[] {
  let next = offset;
  const upTo = (end: number): Cell[] =>
    end > next ? [{ role: 'padding', name: 'padding', detail: '', offset: next, size: end - next }] : [];
  const inOrder = [...cells]
    .sort((a, b) => a.offset - b.offset)
    .flatMap((cell) => {
      const gap = upTo(cell.offset);
      next = cell.offset + cell.size;
      return [...gap, cell];
    });
  return [...inOrder, ...upTo(offset + size)];
}
