import type { Constructor, ConstructorOf } from './constructors';
import type { Written } from './split';

/**
 * Groups slices by the lengths that a column can tell apart. Past some length every pattern sees only the same
 * first and last elements, so one open constructor stands for all longer slices: `[a]` and `[.., b]` give
 * `[]`, `[_]` and `[_, .., _]`. An array has one length, and so one constructor.
 */
export function splitSlices(arrayLength: number | undefined, heads: readonly Constructor[]): Written[] {
  const long = longSlices(heads);
  const shortestLong = long.prefix + long.suffix;
  if (arrayLength !== undefined) {
    const rows = heads.flatMap((head, row) => (head.kind === 'slice' ? [row] : []));
    return [{ ctor: shortestLong < arrayLength ? long : ofLength(arrayLength), rows }];
  }
  const groups = Array.from({ length: shortestLong + 1 }, (_, length) => ({
    ctor: length < shortestLong ? ofLength(length) : long,
    rows: new Array<number>(),
  }));
  heads.forEach((head, row) => {
    if (head.kind !== 'slice') return;
    const least = head.prefix + head.suffix;
    for (const group of groups.slice(least, head.open ? undefined : least + 1)) group.rows.push(row);
  });
  return groups;
}

function ofLength(length: number): ConstructorOf<'slice'> {
  return { kind: 'slice', prefix: length, suffix: 0, open: false };
}

function longSlices(heads: readonly Constructor[]): ConstructorOf<'slice'> {
  // `[]` always stands apart: it is a value even where the elements' type is empty.
  let [prefix, suffix, pastFixed] = [0, 0, 1];
  for (const head of heads) {
    if (head.kind !== 'slice') continue;
    if (head.open) [prefix, suffix] = [Math.max(prefix, head.prefix), Math.max(suffix, head.suffix)];
    else pastFixed = Math.max(pastFixed, head.prefix + 1);
  }
  return { kind: 'slice', prefix: Math.max(prefix, pastFixed - suffix), suffix, open: true };
}
