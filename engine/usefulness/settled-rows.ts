/** The one shortcut that rustc does not take. A diagram shows rustc's steps, so it is drawn without this. */
import type { Matrix, Row } from './matrix';
import type { Reachability } from './reachability';

/** A matrix without the rows that cannot change the verdict. Where none can, it has no rows and wants no witnesses. */
export function withoutSettledRows<Type, Source>(
  matrix: Matrix<Type, Source>,
  reachability: Reachability<Source>,
): Matrix<Type, Source> {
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
  return { columns, rows: rows.slice(0, kept), wantsWitnesses, depth };
}

function isCatchAll(row: Row<unknown>): boolean {
  return row.demands === 0 && !row.guarded;
}
