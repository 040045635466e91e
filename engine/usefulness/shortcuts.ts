import type { Matrix } from './matrix';
import type { Reachability } from './reachability';

/**
 * A matrix without the rows that can no longer change the verdict, or undefined where none can. rustc takes
 * neither of these shortcuts, so they are for when nobody watches: a diagram shows every step that rustc takes.
 */
export function withoutSettledRows<Type, Source>(
  matrix: Matrix<Type, Source>,
  reachability: Reachability<Source>,
): Matrix<Type, Source> | undefined {
  const { columns, rows, depth } = matrix;
  let { wantsWitnesses } = matrix;
  let kept = rows.length;

  // A row of nothing but wildcards takes all that is left: no value is missing, and no row below it is reached.
  const catchAll = rows.findIndex((row) => row.demands === 0 && !row.guarded);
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
