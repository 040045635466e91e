/** One position in a value, opened by each constructor that could stand there. */
import type { RustMatch } from '../../checks/matching/rust-match';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Ty } from '../../rust/types/ty';
import { FILLER, fieldsOf, type Constructor } from '../../usefulness/constructors';
import { toArray } from '../../usefulness/list';
import { initialMatrix, specializeRow } from '../../usefulness/matrix';
import { splitColumn } from '../../usefulness/split';
import type { Cell } from './find-value';
import { Unsuitable } from './grader';

export interface Opening {
  readonly ctor: Constructor;
  readonly isWritten: boolean;
  /** For each field, the patterns that stand at it. */
  readonly fields: readonly (readonly Cell[])[];
}

const MOST_CONSTRUCTORS = 24;

/** The constructors that `cells`, the patterns at that position, can tell apart. They come in the type's own order. */
export function openings(match: RustMatch, type: Ty, cells: readonly Cell[]): Opening[] {
  const written = cells.flatMap(alternativesOf);
  const heads = written.map(({ ctor }) => ctor);
  const split = splitColumn(match.types.constructorsOf(type), heads);
  const unwritten = [split.missing, split.missingEmpty].flatMap((list) => list.first(MOST_CONSTRUCTORS + 1));
  const groups = [...split.written, ...unwritten.map((ctor) => ({ ctor, rows: new Array<number>() }))];
  if (groups.length > MOST_CONSTRUCTORS) throw new Unsuitable(`a type has more than ${MOST_CONSTRUCTORS} constructors`);

  const arms = written.map((pattern) => ({ pattern, guarded: false }));
  const { rows } = initialMatrix<Ty, Pattern>({ ...match, arms });
  return groups
    .sort((a, b) => Number(rankOf(a.ctor) - rankOf(b.ctor)))
    .map(({ ctor, rows: naming }) => {
      const types = fieldsOf(match.types, type, ctor);
      const opened = rows
        .filter(({ arm }) => naming.includes(arm))
        .map((row) => toArray(specializeRow(row, types.length, true).cells));
      const fields = types.map((_, index) => opened.map((row) => row[index] ?? FILLER));
      return { ctor, isWritten: naming.length > 0, fields };
    });
}

function alternativesOf(cell: Cell): Cell[] {
  return cell.ctor.kind === 'or' ? cell.fields.flatMap(({ pattern }) => alternativesOf(pattern)) : [cell];
}

function rankOf(ctor: Constructor): bigint {
  if (ctor.kind === 'range') return ctor.lo;
  if (ctor.kind === 'slice') return BigInt(ctor.prefix + ctor.suffix);
  if (ctor.kind === 'bool') return ctor.value ? 0n : 1n;
  return BigInt(ctor.kind === 'variant' ? ctor.index : Number.MAX_SAFE_INTEGER);
}
