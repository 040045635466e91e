/** The matched value, taken apart as far as any arm looks into it. */
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import { FILLER, type Constructor, type Deconstructed } from '../../usefulness/constructors';
import { fieldColumns, type Column } from '../../usefulness/matrix';
import { splitColumn } from '../../usefulness/split';
import { emptyCasesOf } from '../../usefulness/step';
import type { Work } from '../../usefulness/work';
import type { RustMatch } from './rust-match';

export type Cell = Deconstructed<Pattern>;

/** One place within the value. Unlike a column, it is split once, by what all the arms write there. */
export interface Part {
  readonly type: Ty;
  /** Whether any value here needs an arm. */
  readonly inhabited: boolean;
  /** Those that need an arm, in the order of their declaration. A field that no arm looks into lists none. */
  readonly cases: readonly Case[];
  /** The cases that each pattern names, by index. A string or float names none: no list of them is ever complete. */
  readonly named: ReadonlyMap<Cell, readonly number[]>;
}

export interface Case {
  readonly ctor: Constructor;
  /** None where no arm writes a field of it. */
  readonly fields: readonly Part[];
}

export function partsOf(match: RustMatch, work: Work): Part {
  const patterns = match.arms.map((arm) => arm.pattern);
  return partAt(match, { type: match.type, valid: match.valid }, patterns, work);
}

function partAt(match: RustMatch, column: Column<Ty>, patterns: readonly Cell[], work: Work): Part {
  const { type } = column;
  const named = new Map<Cell, number[]>();
  if (column.privatelyEmpty) return { type, inhabited: true, cases: [], named };
  const set = match.types.constructorsOf(type);
  const cells = patterns
    .flatMap(alternativesOf)
    .filter(({ ctor }) => ctor.kind !== 'wildcard' && (set.kind !== 'unlistable' || ctor.kind === 'deref'));
  const heads = cells.map((cell) => cell.ctor);
  const { written, missing, missingEmpty } = splitColumn(set, heads);
  const unwritten = emptyCasesOf(match, column) === 'required' ? [missing, missingEmpty] : [missing];
  const unwrittenCount = unwritten.reduce((sum, each) => sum + each.count, 0);
  if (cells.length === 0 && column.origin) return { type, inhabited: unwrittenCount > 0, cases: [], named };

  work.spendOnMatrix(written.reduce((sum, { rows }) => sum + rows.length, unwrittenCount));
  const found = [...written, ...unwritten.flatMap((each) => each.first(Infinity)).map((ctor) => ({ ctor, rows: [] }))];
  const cases: Case[] = [];
  for (const { ctor, rows } of found.sort((a, b) => compareConstructors(a.ctor, b.ctor))) {
    const own = rows.flatMap((row) => cells[row] ?? []);
    const columns = own.length > 0 ? fieldColumns(match, column, ctor) : [];
    const below = columns.map((): Cell[] => []);
    for (const cell of own) {
      if (!named.has(cell)) named.set(cell, []);
      for (const { index, pattern } of cell.fields) below[positionOf(cell, index, columns.length)]?.push(pattern);
    }
    const fields = columns.map((field, index) => partAt(match, field, below[index] ?? [], work));
    if (!fields.every((field) => field.inhabited)) continue;
    for (const cell of own) named.get(cell)?.push(cases.length);
    cases.push({ ctor, fields });
  }
  return { type, inhabited: cases.length > 0, cases, named };
}

export function alternativesOf(cell: Cell): Cell[] {
  return cell.ctor.kind === 'or' ? cell.fields.map((field) => field.pattern) : [cell];
}

/** Where a pattern's field lies among `arity` fields. What follows the `..` of a slice is counted from the end. */
export function positionOf({ ctor }: Cell, index: number, arity: number): number {
  return ctor.kind === 'slice' && index >= ctor.prefix ? index + arity - ctor.prefix - ctor.suffix : index;
}

export function fieldCells(cell: Cell, arity: number): Cell[] {
  const cells = new Array<Cell>(arity).fill(FILLER);
  for (const { index, pattern } of cell.fields) cells[positionOf(cell, index, arity)] = pattern;
  return cells;
}

/** The order in which people list the constructors of one type. What has no name comes last. */
export function compareConstructors(a: Constructor, b: Constructor): number {
  const [left, right] = [rankOf(a), rankOf(b)];
  return left < right ? -1 : Number(left > right);
}

function rankOf(ctor: Constructor): number | bigint {
  switch (ctor.kind) {
    case 'variant':
      return ctor.index;
    case 'bool':
      return Number(!ctor.value);
    case 'range':
      return ctor.lo;
    case 'slice':
      return ctor.prefix + ctor.suffix;
    default:
      return Infinity;
  }
}
