/** What the algorithm does with one matrix. The verdict and every diagram follow these same steps. */
import { prepend } from './list';
import { fieldColumns, headOf, specializeRow, type Column, type Match, type Matrix, type Row } from './matrix';
import { listed, splitColumn, type Constructors, type Split, type Written } from './split';

export type Step<Type, Source> = Readonly<
  /** Nothing here is relevant: a `missing` branch beside this one tells all that it could. */
  | { kind: 'pruned' }
  /** No column is left. `winner` is the first row without a guard; where there is none, these values are missing. */
  | { kind: 'leaf'; winner: Row<Source> | undefined }
  /** The first column holds an or-pattern. There is one branch. */
  | { kind: 'alternatives' }
  | SplitStep<Type>
>;

export interface SplitStep<Type> {
  readonly kind: 'split';
  readonly column: Column<Type>;
  readonly split: Split;
  /** The written constructors, and then `missing` where anything is left for a wildcard to take. */
  readonly branches: readonly Written[];
  /** The rows that start with a wildcard, which go down every branch. */
  readonly wildcardRows: readonly number[];
  readonly emptyCases: EmptyCases;
  /** What a witness of the `missing` branch starts with. With none, that branch can hold no witness. */
  readonly reported: Constructors;
  /** False where something is missing: then the written constructors are irrelevant to witnesses and wildcard rows. */
  readonly writtenAreRelevant: boolean;
}

/** What becomes of a column's empty constructors: they need an arm, may do without, or make an arm unreachable. */
export type EmptyCases = 'required' | 'optional' | 'unreachable';

export function emptyCasesOf<Type>(match: Match<Type, unknown>, column: Column<Type>): EmptyCases {
  const { omitEmptyArms, lintEmptyArms } = match.rules;
  const emptyScrutinee = !column.origin && match.types.constructorsOf(column.type).kind === 'none';
  if (column.valid && (emptyScrutinee || lintEmptyArms === 'in-valid-places')) return 'unreachable';
  const omit = omitEmptyArms === 'everywhere' || (omitEmptyArms === 'in-valid-places' && column.valid);
  return omit || emptyScrutinee ? 'optional' : 'required';
}

const MISSING: Written = { ctor: { kind: 'missing' }, rows: [] };
const PRIVATE: Split = {
  written: [{ ctor: { kind: 'private' }, rows: [] }],
  missing: listed([]),
  missingEmpty: listed([]),
  endless: false,
};

/** With `allWitnesses` every constructor is relevant, so nothing is pruned and every missing value is reported. */
export function stepOf<Type, Source>(
  match: Match<Type, Source>,
  matrix: Matrix<Type, Source>,
  allWitnesses: boolean,
): Step<Type, Source> {
  if (!matrix.wantsWitnesses && !matrix.rows.some((row) => row.relevant)) return { kind: 'pruned' };
  if (!matrix.columns) return { kind: 'leaf', winner: matrix.rows.find((row) => !row.guarded) };

  const column = matrix.columns.head;
  const heads = matrix.rows.map((row) => headOf(row).ctor);
  const wildcardRows: number[] = [];
  for (let row = 0; row < heads.length; row++) {
    const kind = heads[row]?.kind;
    if (kind === 'or') return { kind: 'alternatives' };
    if (kind === 'wildcard' || column.privatelyEmpty) wildcardRows.push(row);
  }
  const split = column.privatelyEmpty ? PRIVATE : splitColumn(match.types.constructorsOf(column.type), heads);
  const emptyCases = emptyCasesOf(match, column);
  const leftForWildcards = split.missing.count > 0 || (split.missingEmpty.count > 0 && emptyCases !== 'unreachable');
  const reported = reportedConstructors(split, column, emptyCases, allWitnesses);
  return {
    kind: 'split',
    column,
    split,
    branches: leftForWildcards ? split.written.concat(MISSING) : split.written,
    wildcardRows,
    emptyCases,
    reported,
    writtenAreRelevant: allWitnesses || reported.count === 0,
  };
}

const ANYTHING = listed([{ kind: 'wildcard' }]);
const ANYTHING_ELSE = listed([{ kind: 'unlisted' }]);

function reportedConstructors<Type>(
  { written, missing, missingEmpty, endless }: Split,
  column: Column<Type>,
  emptyCases: EmptyCases,
  allWitnesses: boolean,
): Constructors {
  const count = missing.count + (emptyCases === 'required' ? missingEmpty.count : 0);
  if (count === 0) return missing;
  // Where no row looks at a field, listing its constructors would only be noise.
  if (column.origin && written.length === 0) return ANYTHING;
  if (endless && !allWitnesses) return ANYTHING_ELSE;
  if (count === missing.count) return missing;
  return { count, first: (most) => [...missing.first(most), ...missingEmpty.first(most)].slice(0, most) };
}

/** The matrix down one branch: the rows that accept its constructor, with the first column opened into fields. */
export function specialize<Type, Source>(
  match: Match<Type, Source>,
  matrix: Matrix<Type, Source>,
  step: SplitStep<Type>,
  branch: Written,
): Matrix<Type, Source> {
  const isMissing = branch.ctor.kind === 'missing';
  const relevant = isMissing || step.writtenAreRelevant;
  const columns = fieldColumns(match, step.column, branch.ctor);
  const rows = merged(branch.rows, step.wildcardRows).map((index) =>
    specializeRow(matrix.rows[index] as Row<Source>, columns.length, relevant),
  );
  return {
    columns: prepend(columns, matrix.columns?.tail),
    rows,
    wantsWitnesses: matrix.wantsWitnesses && relevant,
    depth: matrix.depth + 1,
  };
}

/** Two ascending lists as one, which keeps the arms in order. */
function merged(left: readonly number[], right: readonly number[]): number[] {
  const all: number[] = [];
  for (let l = 0, r = 0; l < left.length || r < right.length;) {
    all.push(((left[l] ?? Infinity) < (right[r] ?? Infinity) ? left[l++] : right[r++]) as number);
  }
  return all;
}
