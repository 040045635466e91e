import { fieldsOf } from './constructors';
import type { List } from './list';
import type { Column, Match, Matrix, Row } from './matrix';
import type { Reachability } from './reachability';
import { splitColumn, type Written } from './split';
import type { SplitStep } from './step';

/**
 * A matrix without the rows that can no longer change the verdict, or undefined where none can. rustc takes
 * none of these shortcuts, so they are for when nobody watches: a diagram shows every step that rustc takes.
 */
export function withoutSettledRows<Type, Source>(
  matrix: Matrix<Type, Source>,
  reachability: Reachability<Source>,
): Matrix<Type, Source> | undefined {
  const { columns, rows, depth } = matrix;
  let { wantsWitnesses } = matrix;
  let kept = rows.length;

  // A row of nothing but wildcards takes all that is left: no value is missing, and no row below it is reached.
  const catchAll = rows.findIndex(isCatchAll);
  const winner = catchAll < 0 ? undefined : rows[catchAll];
  if (winner) {
    wantsWitnesses = false;
    while (kept > catchAll + 1 && reachability.dismiss(rows[kept - 1], winner)) kept--;
  }
  if (wantsWitnesses) return matrix;

  // A row bears only on the rows below it, so what follows the last one in doubt is of no use.
  while (kept > 0 && !reachability.isInDoubt(rows[kept - 1])) kept--;
  return kept === 0
    ? undefined
    : { columns, rows: kept < rows.length ? rows.slice(0, kept) : rows, wantsWitnesses, depth };
}

/** The one row that goes down a branch, where it then takes every value: an arm of a long match on numbers or names. */
export function soleLeafRow<Type, Source>(
  { types }: Match<Type, Source>,
  { columns, rows }: Matrix<Type, Source>,
  { column, wildcardRows }: SplitStep<Type>,
  branch: Written,
): Row<Source> | undefined {
  if (columns?.tail || branch.rows.length !== 1 || wildcardRows.length > 0) return undefined;
  const row = rows[branch.rows[0] ?? 0];
  return row && !row.guarded && fieldsOf(types, column.type, branch.ctor).length === 0 ? row : undefined;
}

function isCatchAll(row: Row<unknown>): boolean {
  return row.demands === 0 && !row.guarded;
}

/** Tells where a lone row of wildcards is sure to be reached, without walking it past every column. */
export class LoneWildcards<Type> {
  private readonly inhabited = new WeakSet<object>();

  constructor(private readonly types: Match<Type, unknown>['types']) {}

  areReached({ rows, columns, wantsWitnesses }: Matrix<Type, unknown>): boolean {
    return !wantsWitnesses && rows.length === 1 && rows[0]?.demands === 0 && this.haveValues(columns);
  }

  /** Matrices share the tails of their columns, so each is looked at once. */
  private haveValues(columns: List<Column<Type>>): boolean {
    const passed: object[] = [];
    for (let node = columns; node && !this.inhabited.has(node); node = node.tail) {
      const { type, privatelyEmpty } = node.head;
      if (privatelyEmpty || splitColumn(this.types.constructorsOf(type), []).missing.count === 0) return false;
      passed.push(node);
    }
    for (const node of passed) this.inhabited.add(node);
    return true;
  }
}
