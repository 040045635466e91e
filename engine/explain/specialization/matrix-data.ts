import { shortened } from '../../base/wording';
import { printCell } from '../../checks/matching/print-pattern';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { isSingleton, type Constructor } from '../../usefulness/constructors';
import { toArray } from '../../usefulness/list';
import type { SplitStep } from '../../usefulness/step';
import type { Subject, TraceRow } from '../subject';
import type { ViewOptions } from '../view';
import type { Matrix, Piece, Row, Split } from './data';
import { elide, toggled, type Elision } from './elide';
import { shownBranches, type Outline } from './outline';

const ROWS = { whole: 14, head: 5 };
const ROWS_WHEN_FOLDED = { whole: 5, head: 3 };
export const ROWS_IN_CLOSE_UP = { whole: 48, head: 24 };
const COLUMNS = { whole: 4, most: 6 };
const MOST_COLUMNS_OPENED = 24;
const PIECES = { variants: { whole: 12, head: 4 }, numbers: { whole: 8, head: 3 }, lengths: { whole: 9, head: 5 } };
/** Enough for the whole of a cell on hover, but not for an or-pattern of thousands. */
const LONGEST_CELL = 400;

/** A matrix, cut down to its first rows and those that the walk is about: the `flagged` arms, and one for each branch. */
export function matrixData(
  subject: Subject,
  outline: Outline,
  flagged: ReadonlySet<number>,
  options: ViewOptions,
  room: Pick<Elision, 'whole' | 'head' | 'keep'> = outline.branches ? ROWS : ROWS_WHEN_FOLDED,
): Matrix {
  const { id, trace, split } = outline.visit;
  const { rows } = trace.matrix;
  const allColumns = toArray(trace.matrix.columns);
  const columnsId = `${id} columns`;
  const opened = options.expanded?.includes(columnsId);
  const positions = opened
    ? [...allColumns.keys()].slice(0, MOST_COLUMNS_OPENED)
    : tellingColumns(rows, allColumns.length);
  const columns = positions.flatMap((position) => allColumns[position] ?? []);
  const hidden = allColumns.length - columns.length;

  const firstRowOf = (branch: number): number[] => {
    const first = split?.branches[branch]?.rows[0] ?? split?.wildcardRows[0];
    return first === undefined ? [] : [first];
  };
  const keep = [
    ...(room.keep ?? []),
    ...(outline.leap ? [] : shownBranches(outline)).flatMap(({ visit }) => firstRowOf(visit.branch)),
    ...[...flagged].map((arm) => rows.findIndex((row) => row.arm === arm)).filter((index) => index >= 0),
  ];
  // The first matrix spells each guard out. After that it matters only that there is one.
  const guardOf = (arm: number): Row['guard'] => {
    const guard = subject.guardOf(arm);
    return guard && { ...guard, text: outline.visit.parent ? 'if …' : clipped(guard.text) };
  };
  const rowData = (row: TraceRow, index: number): Row => ({
    kind: 'row',
    index,
    arm: row.arm,
    cells: toArray(row.cells)
      .filter((_, position) => positions.includes(position))
      .map((cell) => ({ text: clipped(printCell(cell)), span: cell.source?.span })),
    guard: guardOf(row.arm),
    relevant: row.relevant,
    unreachable: subject.isUnreachable(row),
  });
  const shownRows = elide({ count: rows.length, ...room, keep, opens: { name: `${id} rows`, options } }).flatMap(
    (each): Matrix['rows'] =>
      typeof each === 'number' ? rows.slice(each, each + 1).map((row) => rowData(row, each)) : [each],
  );
  const indexes = shownRows.flatMap((each) => (each.kind === 'row' ? [each.index] : []));
  return {
    kind: 'matrix',
    columns: columns.map((column) => ({
      place: subject.place(column),
      shortPlace: subject.shortPlace(column),
      type: clipped(printType(column.type)),
      validity: column.valid ? 'known-valid' : 'maybe-invalid',
    })),
    moreColumns:
      hidden > 0
        ? { kind: 'gap', count: hidden, action: opened ? undefined : toggled(options, columnsId, true) }
        : undefined,
    rows: shownRows,
    split: split && outline.branches && splitData(subject, split, outline.pinned, indexes),
  };
}

/** Of a wide matrix, the first column and the next few that some row looks at. */
function tellingColumns(rows: readonly TraceRow[], count: number): number[] {
  const telling = Array.from({ length: count }, (_, position) => position === 0 || count <= COLUMNS.whole);
  if (count > COLUMNS.whole) {
    for (const row of rows)
      toArray(row.cells).forEach((cell, position) => (telling[position] ||= cell.ctor.kind !== 'wildcard'));
  }
  return [...telling.keys()].filter((position) => telling[position]).slice(0, COLUMNS.most);
}

function clipped(text: string): string {
  return shortened(text, LONGEST_CELL);
}

/** Only where it adds to the branches: they say all that there is to say of `bool`, strings and floats. */
function splitData(
  subject: Subject,
  step: SplitStep<Ty>,
  pinned: readonly number[],
  shownRows: readonly number[],
): Split | undefined {
  const { column, split, emptyCases, branches, wildcardRows } = step;
  const set = subject.match.types.constructorsOf(column.type).kind;
  const kind = set === 'variants' ? set : set === 'integers' ? 'numbers' : set === 'slices' ? 'lengths' : undefined;
  if (!kind || column.type.kind === 'array' || (split.written.length === 0 && wildcardRows.length > 0))
    return undefined;

  const unwritten = (status: Piece['kind']) => (ctor: Constructor) => ({ ctor, rows: new Array<number>(), status });
  const all = [
    ...split.written.map((each) => ({ ...each, status: 'written' as const })),
    ...split.missing.first(Infinity).map(unwritten('missing')),
    ...split.missingEmpty.first(Infinity).map(unwritten(emptyCases === 'required' ? 'required' : 'empty')),
  ].sort((a, b) => Number(rankOf(a.ctor) - rankOf(b.ctor)));
  const keep = [
    ...pinned.map((branch) => all.findIndex(({ ctor }) => ctor === branches[branch]?.ctor)),
    ...(['written', 'missing', 'required', 'empty'] as const).map((wanted) =>
      all.findIndex(({ status }) => status === wanted),
    ),
    kind === 'variants' ? -1 : all.length - 1,
  ].filter((position) => position >= 0);

  const pieces = elide({ count: all.length, ...PIECES[kind], keep }).flatMap((each): Split['pieces'] =>
    typeof each !== 'number'
      ? [each]
      : all.slice(each, each + 1).map(({ ctor, rows, status }) => ({
          kind: status,
          label: pieceLabel(subject, step, ctor),
          single: ctor.kind === 'range' ? isSingleton(ctor) : ctor.kind === 'slice' && !ctor.open,
          rows: shownRows.filter((row) => rows.includes(row)),
        })),
  );
  return { kind, pieces };
}

function rankOf(ctor: Constructor): bigint {
  if (ctor.kind === 'range') return ctor.lo;
  if (ctor.kind === 'slice') return BigInt(ctor.prefix + ctor.suffix);
  return BigInt(ctor.kind === 'variant' ? ctor.index : Number.MAX_SAFE_INTEGER);
}

function pieceLabel(subject: Subject, { column }: SplitStep<Ty>, ctor: Constructor): string {
  if (ctor.kind === 'slice') return `${ctor.prefix + ctor.suffix}${ctor.open ? ' or more' : ''}`;
  if (ctor.kind === 'unlisted') return 'future variants';
  if (ctor.kind === 'hidden') return 'hidden variants';
  return subject.constructorName(column.type, ctor);
}
