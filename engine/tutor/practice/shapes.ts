/** Types to set problems on, each of which can divide its values into cases. */
import type { Dice } from '../dice';

export interface Shape {
  readonly type: string;
  /** The items that the type needs. */
  readonly items: readonly string[];
  /** Patterns that share no value and leave none out. Each call may divide the type in another way. */
  cases(dice: Dice): string[];
}

/** How often a field is divided further, where `_` would do. */
const DIVIDE = 0.65;

export const BOOL: Shape = { type: 'bool', items: [], cases: () => ['true', 'false'] };

/** A type whose values are not told apart. */
export function whole(type: string, ...items: string[]): Shape {
  return { type, items, cases: () => ['_'] };
}

/** The cases of several fields side by side. One field, at least, is divided. */
function rowsOf(fields: readonly Shape[], dice: Dice): string[][] {
  let rows = [fields.map(() => '_')];
  dice.shuffled([...fields.entries()]).forEach(([at, field], turn) => {
    const divided = (row: string[]): string[][] =>
      field.cases(dice).map((each) => row.map((old, index) => (index === at ? each : old)));
    rows = rows.flatMap((row) => (turn === 0 || dice.chance(DIVIDE) ? divided(row) : [row]));
  });
  return rows;
}

const itemsOf = (shapes: readonly Shape[]): string[] => shapes.flatMap(({ items }) => items);
const typesOf = (shapes: readonly Shape[]): string => shapes.map(({ type }) => type).join(', ');

export function tuple(...fields: Shape[]): Shape {
  const cases = (dice: Dice): string[] => rowsOf(fields, dice).map((row) => `(${row.join(', ')})`);
  return { type: `(${typesOf(fields)})`, items: itemsOf(fields), cases };
}

export function struct(type: string, fields: Readonly<Record<string, Shape>>): Shape {
  const [names, shapes] = [Object.keys(fields), Object.values(fields)];
  const declared = Object.entries(fields).map(([name, field]) => `    pub ${name}: ${field.type},\n`);
  const pattern = (row: string[]): string => {
    const named = row.flatMap((each, at) => (each === '_' ? [] : `${names[at]}: ${each}`));
    return `${type} { ${[...named, ...(named.length < row.length ? ['..'] : [])].join(', ')} }`;
  };
  const items = [...itemsOf(shapes), `pub struct ${type} {\n${declared.join('')}}`];
  return { type, items, cases: (dice) => rowsOf(shapes, dice).map(pattern) };
}

type Variants = Readonly<Record<string, readonly Shape[]>>;

function variantCases(path: string, variants: Variants, dice: Dice): string[] {
  return Object.entries(variants).flatMap(([name, fields]) => {
    if (fields.length === 0) return path + name;
    const rows = dice.chance(DIVIDE) ? rowsOf(fields, dice) : [fields.map(() => '_')];
    return rows.map((row) => `${path}${name}(${row.join(', ')})`);
  });
}

export function enumeration(type: string, variants: Variants): Shape {
  const declared = Object.entries(variants).map(([name, fields]) =>
    fields.length > 0 ? `${name}(${typesOf(fields)})` : name,
  );
  const body = declared.join('').includes('(')
    ? `\n${declared.map((each) => `    ${each},\n`).join('')}`
    : ` ${declared.join(', ')} `;
  const items = [...itemsOf(Object.values(variants).flat()), `pub enum ${type} {${body}}`];
  return { type, items, cases: (dice) => variantCases(`${type}::`, variants, dice) };
}

export function option(inner: Shape): Shape {
  return {
    type: `Option<${inner.type}>`,
    items: inner.items,
    cases: (dice) => variantCases('', { None: [], Some: [inner] }, dice),
  };
}

export function result(ok: Shape, err: Shape): Shape {
  const cases = (dice: Dice): string[] => variantCases('', { Ok: [ok], Err: [err] }, dice);
  return { type: `Result<${typesOf([ok, err])}>`, items: itemsOf([ok, err]), cases };
}

/** `ends` are where its ranges may meet. Often one of them is a case of its own, which is so easily left out. */
export function integer(type: string, ends: readonly number[]): Shape {
  const cases = (dice: Dice): string[] => {
    const cuts = dice.shuffled(ends).slice(0, dice.between(1, 3));
    const starts = [...new Set(cuts.flatMap((cut) => (dice.chance(0.5) ? [cut, cut + 1] : cut)))].sort((a, b) => a - b);
    return [type.startsWith('u') ? 0 : undefined, ...starts].map((lo, at) => {
      const next = starts[at];
      if (next === undefined) return `${lo}..`;
      if (lo === next - 1) return String(lo);
      return dice.chance(0.5) ? `${lo ?? ''}..${next}` : `${lo ?? ''}..=${next - 1}`;
    });
  };
  return { type, items: [], cases };
}

/** Each length below some bound is a case, and all from there on are one more. */
export function slice(element: Shape, mostFixed: number): Shape {
  const cases = (dice: Dice): string[] => {
    const bound = dice.between(1, mostFixed);
    return Array.from({ length: bound + 1 }, (_, length) => {
      const fields = Array.from({ length }, () => element);
      const rows = length > 0 && dice.chance(DIVIDE) ? rowsOf(fields, dice) : [fields.map(() => '_')];
      const rest = dice.between(0, length);
      return rows.map(
        (row) => `[${(length < bound ? row : [...row.slice(0, rest), '..', ...row.slice(rest)]).join(', ')}]`,
      );
    }).flat();
  };
  return { type: `&[${element.type}]`, items: element.items, cases };
}

/** The same type, with two of its cases as one or-pattern. */
export function grouped(shape: Shape): Shape {
  const cases = (dice: Dice): string[] => {
    const all = shape.cases(dice);
    const pair = all.length > 2 ? dice.shuffled(all).slice(0, 2) : [];
    const joined = all.filter((each) => pair.includes(each)).join(' | ');
    return all.flatMap((each) => (each === pair[0] ? joined : each === pair[1] ? [] : each));
  };
  return { ...shape, cases };
}
