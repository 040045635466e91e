import { FILLER, fieldsOf, type Constructor, type Deconstructed, type Field, type TypeSystem } from './constructors';
import type { List } from './list';

/** The question put to the algorithm. */
export interface Match<Type, Source> {
  readonly types: TypeSystem<Type>;
  readonly type: Type;
  /** Whether the matched place is known to hold a valid value. */
  readonly valid: boolean;
  readonly arms: readonly { readonly pattern: Deconstructed<Source>; readonly guarded: boolean }[];
  readonly rules: EmptyCaseRules;
}

export interface EmptyCaseRules {
  readonly omitEmptyArms: 'at-scrutinee' | 'in-valid-places' | 'everywhere';
  readonly lintEmptyArms: 'at-scrutinee' | 'in-valid-places';
  readonly trustReferences: boolean;
}

/** One place within the matched value. */
export interface Column<Type> extends Field<Type> {
  readonly valid: boolean;
  /** Which field of which place it is. The scrutinee has none. */
  readonly origin?: { readonly column: Column<Type>; readonly ctor: Constructor; readonly index: number } | undefined;
}

/** What is left of an arm, or of one choice among its alternatives, to be compared with the columns. */
export interface Row<Source> {
  readonly cells: List<Deconstructed<Source>>;
  /** How many of the cells are not wildcards. */
  readonly demands: number;
  readonly arm: number;
  readonly guarded: boolean;
  /** False once another branch is sure to tell as much about this row. */
  readonly relevant: boolean;
  /** The alternatives taken so far, latest first, and last the arm's whole pattern. */
  readonly choices: NonNullable<List<Deconstructed<Source>>>;
  /** The row that it came from, in the matrix above. */
  readonly parent?: Row<Source> | undefined;
}

/** The arms that are still in the running for the values that the path to here describes. */
export interface Matrix<Type, Source> {
  readonly columns: List<Column<Type>>;
  readonly rows: readonly Row<Source>[];
  /** False once another branch is sure to give a simpler witness than any found here. */
  readonly wantsWitnesses: boolean;
  readonly depth: number;
}

export function initialMatrix<Type, Source>(match: Match<Type, Source>): Matrix<Type, Source> {
  return {
    columns: { head: { type: match.type, valid: match.valid }, tail: undefined },
    rows: match.arms.map(({ pattern, guarded }, arm) => {
      const cells = { head: pattern, tail: undefined };
      return { cells, demands: demandOf(pattern), arm, guarded, relevant: true, choices: cells, parent: undefined };
    }),
    wantsWitnesses: true,
    depth: 0,
  };
}

export function headOf<Source>(row: Row<Source>): Deconstructed<Source> {
  return row.cells?.head ?? FILLER;
}

function demandOf(cell: Deconstructed<unknown>): number {
  return cell.ctor.kind === 'wildcard' ? 0 : 1;
}

function childRow<Source>(
  parent: Row<Source>,
  cells: Row<Source>['cells'],
  demands: number,
  relevant: boolean,
  choices = parent.choices,
): Row<Source> {
  return { cells, demands, arm: parent.arm, guarded: parent.guarded, relevant, choices, parent };
}

/** Gives each alternative of an or-pattern in the first column a row of its own. */
export function expandAlternatives<Type, Source>(matrix: Matrix<Type, Source>): Matrix<Type, Source> {
  const rows = matrix.rows.flatMap((row) => {
    const { cells, demands, relevant, choices } = row;
    if (cells?.head.ctor.kind !== 'or') return childRow(row, cells, demands, relevant);
    return cells.head.fields.map(({ pattern: head }) =>
      childRow(row, { head, tail: cells.tail }, demands - 1 + demandOf(head), relevant, { head, tail: choices }),
    );
  });
  return { columns: matrix.columns, rows, wantsWitnesses: matrix.wantsWitnesses, depth: matrix.depth + 1 };
}

/** The places that a constructor's fields stand in. */
export function fieldColumns<Type>(
  match: Pick<Match<Type, unknown>, 'types' | 'rules'>,
  column: Column<Type>,
  ctor: Constructor,
): Column<Type>[] {
  const fields = fieldsOf(match.types, column.type, ctor);
  if (fields.length === 0) return [];
  const throughPointer = ctor.kind === 'ref' || ctor.kind === 'deref';
  const valid = column.valid && ctor.kind !== 'union' && (!throughPointer || match.rules.trustReferences);
  return fields.map(({ type, privatelyEmpty }, index) => {
    const origin = { column, ctor, index };
    return { type, privatelyEmpty, valid, origin };
  });
}

/** Replaces a row's first cell by its `arity` fields. The cell must accept the constructor that they belong to. */
export function specializeRow<Source>(row: Row<Source>, arity: number, ctorIsRelevant: boolean): Row<Source> {
  const head = headOf(row);
  const { ctor, fields } = head;
  // The `..` of a slice pattern stands for as many wildcards as the length at hand leaves over.
  const gapAt = ctor.kind === 'slice' ? ctor.prefix : arity;
  const gap = ctor.kind === 'slice' ? arity - ctor.prefix - ctor.suffix : 0;
  let cells = row.cells?.tail;
  let demands = row.demands - demandOf(head);
  let last = fields.length - 1;
  for (let position = arity - 1; position >= 0; position--) {
    const field = last >= 0 ? fields[last] : undefined;
    const written = field && (field.index < gapAt ? field.index : field.index + gap) === position;
    if (written) last--;
    cells = { head: written ? field.pattern : FILLER, tail: cells };
    demands += demandOf(cells.head);
  }
  return childRow(row, cells, demands, row.relevant && (ctorIsRelevant || ctor.kind !== 'wildcard'));
}
