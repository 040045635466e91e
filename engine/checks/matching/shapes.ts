/** Sets of values that one pattern can name, and what can be asked of them. */
import { positionOf, type Cell, type Part } from './parts';

/**
 * The cases that a part may be, by index, each with the shapes of its fields. A field past the end of the list may be
 * anything. A shape that allows every value of its part is always `ANY`.
 */
export type Shape = ReadonlyMap<number, readonly Shape[]> | typeof ANY;
export const ANY = undefined;

export function isAny(shape: Shape): shape is typeof ANY {
  return shape === ANY;
}

export function shapeOf(part: Part, cases: ReadonlyMap<number, readonly Shape[]>): Shape {
  const isAll = cases.size === part.cases.length && [...cases.values()].every((fields) => fields.every(isAny));
  return isAll ? ANY : cases;
}

export function fieldsAt(part: Part, index: number): readonly Part[] {
  return part.cases[index]?.fields ?? [];
}

/** The narrowest shape that holds both. */
export function joinShapes(part: Part, a: Shape, b: Shape): Shape {
  if (!a || !b) return ANY;
  const cases = new Map(a);
  for (const [index, fields] of b) {
    const other = a.get(index);
    cases.set(
      index,
      other ? fieldsAt(part, index).map((field, at) => joinShapes(field, other[at], fields[at])) : fields,
    );
  }
  return shapeOf(part, cases);
}

export function holds(outer: Shape, inner: Shape): boolean {
  if (!outer || !inner) return !outer;
  for (const [index, fields] of inner) {
    if (!outer.get(index)?.every((field, at) => holds(field, fields[at]))) return false;
  }
  return true;
}

export function meet(a: Shape, b: Shape): boolean {
  if (!a || !b) return true;
  for (const [index, fields] of a) {
    if (b.get(index)?.every((field, at) => meet(field, fields[at]))) return true;
  }
  return false;
}

/** Whether a pattern matches some value of a shape. `constants` says whether a string or float is counted. */
export function touches(part: Part, shape: Shape, cell: Cell, constants: boolean): boolean {
  if (cell.ctor.kind === 'wildcard') return true;
  if (cell.ctor.kind === 'or') return cell.fields.some(({ pattern }) => touches(part, shape, pattern, constants));
  const touchesCase = (index: number): boolean => {
    if (shape && !shape.has(index)) return false;
    const parts = fieldsAt(part, index);
    return cell.fields.every((field) => {
      const at = positionOf(cell, field.index, parts.length);
      return !parts[at] || touches(parts[at], shape?.get(index)?.[at], field.pattern, constants);
    });
  };
  return part.named.get(cell)?.some(touchesCase) ?? constants;
}

/** The share of its part that a shape takes, where each case weighs the same. */
export function shareOf(part: Part, shape: Shape): number {
  if (!shape) return 1;
  let sum = 0;
  for (const [index, fields] of shape) {
    sum += fieldsAt(part, index).reduce((product, field, at) => product * shareOf(field, fields[at]), 1);
  }
  return sum / part.cases.length;
}

/** How many cases it names, at all depths. */
export function sizeOf(shape: Shape): number {
  let size = 0;
  for (const fields of shape?.values() ?? []) size += fields.reduce((sum, field) => sum + sizeOf(field), 1);
  return size;
}

/** What a place of a shape becomes. `put` gives the whole shape with something else in that place. */
export type Rewrite = (part: Part, here: NonNullable<Shape>, put: (other: Shape) => Shape) => Shape;

/** Rewrites each place that is not `ANY`, innermost first. */
export function rewritten(root: Part, shape: Shape, rewrite: Rewrite): Shape {
  const visit = (part: Part, here: Shape, put: (other: Shape) => Shape): Shape => {
    if (!here) return ANY;
    const cases = new Map(here);
    for (const [index, written] of here) {
      const fields = [...written];
      cases.set(index, fields);
      for (const [at, field] of fieldsAt(part, index).entries()) {
        const putField = (other: Shape): Shape => put(shapeOf(part, new Map(cases).set(index, fields.with(at, other))));
        if (fields[at]) fields[at] = visit(field, fields[at], putField);
      }
    }
    const kept = shapeOf(part, cases);
    return kept && rewrite(part, kept, put);
  };
  return visit(root, shape, (whole) => whole);
}
