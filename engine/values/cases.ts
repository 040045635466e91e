/**
 * Divides a type's values into cases, one place at a time. The Coverage map and the decision tree are both made so.
 * Unlike the checker's, these branches share no value and leave none out, and any place may be looked at next.
 */
import type { RustMatch, RustWitness } from '../checks/matching/rust-match';
import type { Pattern } from '../rust/patterns/pattern';
import type { Ty } from '../rust/types/ty';
import { isEmptySet, type Constructor } from '../usefulness/constructors';
import { prepend, toArray, type List } from '../usefulness/list';
import {
  expandAlternatives,
  fieldColumns,
  headOf,
  initialMatrix,
  type Column,
  type Matrix,
  type Row,
} from '../usefulness/matrix';
import type { Split, Written } from '../usefulness/split';
import { emptyCasesOf, specialize, stepOf } from '../usefulness/step';
import { splitFloats } from './split-floats';

export type Place = Column<Ty>;
export type CaseRow = Row<Pattern>;

/** Some of the type's values, and the rows that may still take them. */
export interface Case {
  readonly matrix: Matrix<Ty, Pattern>;
  /** What has been found out about them, latest first. */
  readonly facts: List<Fact>;
}

export interface Fact {
  readonly place: Place;
  readonly ctor: Constructor;
  readonly fields: readonly Place[];
}

/** A case, divided by what one place holds. */
export interface Fork {
  readonly place: Place;
  readonly split: Split;
  /** The rows that the split's row numbers refer to. */
  readonly rows: readonly CaseRow[];
  /** `branch` is one of `split.written`, or has no rows of its own. */
  enter(branch: Written): Case;
}

export function allValues(match: RustMatch): Case {
  return { matrix: initialMatrix(match), facts: undefined };
}

/** The rows up to the first that is sure to take all that is left. */
export function liveRows({ matrix: { rows } }: Case): readonly CaseRow[] {
  const last = rows.findIndex((row) => row.demands === 0 && !row.guarded);
  return last < 0 ? rows : rows.slice(0, last + 1);
}

export function withRows({ matrix, facts }: Case, rows: readonly CaseRow[]): Case {
  return { matrix: { ...matrix, rows }, facts };
}

/** The position of the leftmost place that one of these rows asks something of. */
export function firstAsked(rows: readonly CaseRow[]): number | undefined {
  let first = Infinity;
  for (const row of rows) {
    let cells = row.demands > 0 ? row.cells : undefined;
    for (let position = 0; cells && position < first; position++, cells = cells.tail) {
      if (cells.head.ctor.kind !== 'wildcard') first = position;
    }
  }
  return first === Infinity ? undefined : first;
}

/** Where the place holds an or-pattern, there is no fork yet: only the same case, with a row for each alternative. */
export function forkAt(match: RustMatch, { matrix: given, facts }: Case, position: number): Fork | Case {
  const matrix = moved(given, position, 1);
  const step = stepOf(match, matrix, true);
  if (step.kind !== 'split') return { matrix: moved(expandAlternatives(matrix), 1, position), facts };
  const place = step.column;
  const heads = place.type.kind === 'float' && matrix.rows.map((row) => headOf(row).ctor);
  return {
    place,
    split: heads ? { ...step.split, written: splitFloats(heads) } : step.split,
    rows: matrix.rows,
    enter(branch) {
      const below = specialize(match, matrix, step, branch);
      const arity = fieldColumns(match, place, branch.ctor).length;
      const fields = take(below.columns, arity).taken;
      const fact = { place, ctor: branch.ctor, fields };
      return { matrix: moved(below, arity, position), facts: { head: fact, tail: facts } };
    },
  };
}

/** A struct, a tuple, an array or a pointer: there is one branch, and nothing to find out. */
export function onlyBranch({ split: { written, missing, missingEmpty } }: Fork): Written | undefined {
  const [first] = written;
  const isAlone = written.length === 1 && missing.count + missingEmpty.count === 0;
  return isAlone ? first : undefined;
}

/** The pattern that stands for the values of a case. */
export function patternOf(match: RustMatch, { facts }: Case): RustWitness {
  const all = toArray(facts);
  const known = new Map(all.map((fact) => [fact.place, fact]));
  const build = (place: Pick<Place, 'type'>, fact: Fact | undefined): RustWitness => ({
    type: place.type,
    ctor: fact?.ctor ?? { kind: 'wildcard' },
    fields: fact?.fields.map((field) => build(field, known.get(field))) ?? [],
  });
  return build(match, all.at(-1));
}

/** A place that can hold no value, which leaves the whole case without one. */
export interface Vacancy {
  readonly type: Ty;
  /** The checker asks for an arm all the same. */
  readonly needsArm: boolean;
}

export function vacancyOf(match: RustMatch, { matrix }: Case): Vacancy | undefined {
  const isEmpty = (type: Ty): boolean => isEmptySet(match.types.constructorsOf(type));
  let found: Vacancy | undefined;
  for (const place of toArray(matrix.columns)) {
    if (place.privatelyEmpty) continue;
    let { type } = place;
    if (isEmpty(type) && emptyCasesOf(match, place) !== 'required') return { type, needsArm: false };
    while (type.kind === 'ref') type = type.target;
    if (isEmpty(type)) found ??= { type, needsArm: true };
  }
  return found;
}

/** Lets the first `count` columns change places with the `past` after them. */
function moved(matrix: Matrix<Ty, Pattern>, count: number, past: number): Matrix<Ty, Pattern> {
  if (count === 0 || past === 0) return matrix;
  const swap = <Item>(list: List<Item>): List<Item> => {
    const first = take(list, count);
    const second = take(first.rest, past);
    return prepend(second.taken, prepend(first.taken, second.rest));
  };
  const rows = matrix.rows.map((row) => ({ ...row, cells: swap(row.cells) }));
  return { ...matrix, columns: swap(matrix.columns), rows };
}

function take<Item>(list: List<Item>, count: number): { taken: Item[]; rest: List<Item> } {
  const taken: Item[] = [];
  let rest = list;
  for (; rest && taken.length < count; rest = rest.tail) taken.push(rest.head);
  return { taken, rest };
}
