/** The map as a table, where the arms ask about several places side by side, as in `match (state, event)`. */
import type { RustMatch } from '../../checks/matching/rust-match';
import type { Value } from '../../rust/types/constants/value';
import { prepend, toArray } from '../../usefulness/list';
import { allValues, forkAt, onlyBranch, type Case, type CaseRow, type Place } from '../../values/cases';
import { byteStringsOf } from './byte-strings';
import { abridged, isPayload, type Condition, type Wording } from './conditions';
import type { Fate, Table, Tile } from './data';
import { endingsOf, outlineOf, type Ending, type Joining } from './outline';
import { Piece } from './pieces';
import { keyOfFate, type Tiler } from './tiles';

const MOST_PLACES = 4;
const MOST_ROWS_OF_PATTERNS = 400;
const MOST_PIECES = { down: 200, across: 80 };
const LARGEST = { rows: 64, columns: 14 };
/** Up to this size, variants keep a row or a column each, though they fare alike. */
const SMALL = { rows: 10, columns: 8 };
/** A table with more cells than this for each region that bands need says little in much room. */
const MOST_CELLS_A_REGION = 6;
const MOST_TABLES = 3;

/** The tables that are worth drawing, the best first. `regions` is how many the map has without a table. */
export function tablesOf(tiler: Tiler, regions: number, tried: Value | undefined): Table[] {
  const base = unwrapped(tiler.subject.match);
  const asked = base ? askedPositions(base) : [];
  if (!base || asked.length < 2 || asked.length > MOST_PLACES) return [];
  const plans = [...asked].reverse().flatMap((across) => {
    const down = asked.filter((position) => position !== across);
    const orders = down.length === 2 ? [down, [...down].reverse()] : [down];
    return orders.flatMap((order) => Grid.of(tiler, base, order, across) ?? []);
  });
  const drafts = plans
    .map((grid, order) => {
      const joined = grid.axes('all');
      const [rows, columns] = [joined.rows.length, joined.columns.length];
      // The order in which the places are written is the easiest to read, and rows have more room for labels.
      return { grid, joined, rows, columns, cost: rows * (columns + 2) ** (columns > 9 ? 1.2 : 1) * (order ? 1.5 : 1) };
    })
    .filter(({ rows, columns }) => rows > 1 && columns > 1 && rows <= LARGEST.rows && columns <= LARGEST.columns)
    .filter(({ rows, columns }) => rows * columns <= MOST_CELLS_A_REGION * regions)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_TABLES);
  return drafts.flatMap(({ grid, joined, rows, columns }, index) => {
    const apart = grid.axes('numbers');
    const isSmall = apart.rows.length <= SMALL.rows && apart.columns.length <= SMALL.columns;
    const differs = apart.rows.length > rows || apart.columns.length > columns;
    const table = grid.table(joined, tried);
    const shorter = rows > SMALL.rows ? gathered(table) : table;
    return [
      ...(index === 0 && isSmall && differs ? [grid.table(apart, tried)] : []),
      table,
      ...(shorter.rows.length < rows ? [shorter] : []),
    ];
  });
}

function headerOf(wording: Wording, place: Place, conditions: readonly Condition[]): Table['columns'][number] {
  const [outer, ...inner] = conditions;
  const [payload, other] = wording.labels(inner, 'short', true);
  const isWithin =
    outer && payload && !other && payload.name === undefined && inner.some((each) => isPayload(each.place));
  return isWithin
    ? { within: wording.labelAt(place, [outer]), label: payload.text }
    : { label: wording.labelAt(place, conditions) };
}

/** The same table with one row for all that fare alike and differ only in their last label. */
function gathered(table: Table): Table {
  const alike = new Map<string, Table['rows'][number][]>();
  for (const row of table.rows) {
    const key = JSON.stringify([row.labels.slice(0, -1), row.cells.map(keyOfFate)]);
    alike.set(key, [...(alike.get(key) ?? []), row]);
  }
  const rows = [...alike.values()].flatMap((all) =>
    all.slice(0, 1).map(({ labels, cells }) => ({
      labels: [
        ...labels.slice(0, -1),
        abridged(
          all.map((row) => row.labels.at(-1) ?? ''),
          all.length,
        ),
      ],
      cells: cells.map((cell, index): Tile => {
        const joined = all.flatMap((row) => row.cells[index] ?? []);
        return {
          ...cell,
          pattern: joined.map(({ pattern }) => pattern).join(' | '),
          note: joined.find(({ note }) => note)?.note,
          late: [...new Set(joined.flatMap(({ late }) => late))],
          tried: joined.some(({ tried }) => tried),
        };
      }),
    })),
  );
  return { ...table, rows };
}

/** All values, with the tuples, structs and pointers that the arms look into opened. */
function unwrapped(match: RustMatch): Case | undefined {
  let whole = allValues(match);
  for (let position = 0; position < toArray(whole.matrix.columns).length;) {
    const asked = askedPositions(whole);
    if (whole.matrix.rows.length > MOST_ROWS_OF_PATTERNS || asked.length > MOST_PLACES) return undefined;
    if (byteStringsOf(whole)) return undefined;
    const type = toArray(whole.matrix.columns)[position]?.type ?? match.type;
    const isWrapper = type.kind === 'array' || ['single', 'ref'].includes(match.types.constructorsOf(type).kind);
    const fork = isWrapper && asked.includes(position) ? forkAt(match, whole, position) : undefined;
    const only = fork && 'split' in fork ? onlyBranch(fork) : undefined;
    if (fork && 'matrix' in fork) whole = fork;
    else if (fork && only) whole = fork.enter(only);
    else position++;
  }
  return whole;
}

function askedPositions({ matrix: { rows } }: Case): number[] {
  const asked = rows.flatMap(({ cells }) =>
    toArray(cells).flatMap(({ ctor }, at) => (ctor.kind === 'wildcard' ? [] : at)),
  );
  return [...new Set(asked)].sort((a, b) => a - b);
}

interface Axes {
  readonly rows: readonly Ending[];
  readonly columns: readonly Ending[];
}

/** The two sides are cut apart, each by the patterns of its own places. A cell goes to the rows that both keep. */
class Grid {
  private readonly fates = new Map<Piece, Map<Piece, Fate>>();

  private constructor(
    private readonly tiler: Tiler,
    private readonly places: { readonly down: readonly Place[]; readonly across: Place },
    private readonly down: Piece,
    private readonly across: Piece,
    rows: readonly CaseRow[],
  ) {
    const kept = ({ division }: Piece): Set<number> => new Set(division.whole.matrix.rows.map(({ arm }) => arm));
    const columns = across.leaves().map((column) => ({ column, own: kept(column) }));
    for (const row of down.leaves()) {
      const mine = [...kept(row)];
      const cells = columns.map(({ column, own }) => {
        const common = mine.flatMap((index) => (own.has(index) ? (rows[index] ?? []) : []));
        return [column, tiler.fate([row, column], common)] as const;
      });
      this.fates.set(row, new Map(cells));
    }
  }

  static of(tiler: Tiler, base: Case, down: readonly number[], across: number): Grid | undefined {
    const places = toArray(base.matrix.columns);
    const unasked = [...places.keys()].filter((position) => position !== across && !down.includes(position));
    const [rows, columns] = [[...down, ...unasked], [across]].map((own) =>
      Piece.of(tiler.subject.match, sideOf(base, own)),
    );
    const place = places[across];
    if (!place || !rows?.openUpTo(MOST_PIECES.down) || !columns?.openUpTo(MOST_PIECES.across)) return undefined;
    const named = { down: down.flatMap((position) => places[position] ?? []), across: place };
    return new Grid(tiler, named, rows, columns, base.matrix.rows);
  }

  axes(joining: Joining): Axes {
    const all = [...this.fates.values()];
    const keyOf = (fates: readonly (Fate | undefined)[]): string =>
      fates.map((fate) => fate && keyOfFate(fate)).join(';');
    return {
      rows: endingsOf(outlineOf(this.down, joining, (row) => keyOf([...(this.fates.get(row)?.values() ?? [])]))),
      columns: endingsOf(outlineOf(this.across, joining, (column) => keyOf(all.map((row) => row.get(column))))),
    };
  }

  table({ rows, columns }: Axes, tried: Value | undefined): Table {
    const { tiler, places } = this;
    const { wording } = tiler;
    const piecesOf = ({ outline }: Ending): readonly Piece[] => (outline.kind === 'leaf' ? outline.pieces : []);
    const [triedRow, triedColumn] = [this.down, this.across].map((side) => tried && side.holding(tried));
    const cellOf = (row: Ending, column: Ending): Tile => {
      const [down, across] = [piecesOf(row), piecesOf(column)];
      const first = [down[0] ?? this.down, across[0] ?? this.across] as const;
      const fates = down.flatMap((one) => across.flatMap((other) => this.fates.get(one)?.get(other) ?? []));
      return {
        ...tiler.tile(first, fates, [...row.conditions, ...column.conditions]),
        id: `${first[0].id} by ${first[1].id}`,
        label: '',
        tried: down.some((piece) => piece === triedRow) && across.some((piece) => piece === triedColumn),
      };
    };
    return {
      kind: 'table',
      down: places.down.map((place) => wording.nameOf(place)),
      across: wording.nameOf(places.across),
      columns: columns.map(({ conditions }) => headerOf(wording, places.across, conditions)),
      rows: rows.map((row) => ({
        labels: places.down.map((place) => wording.labelAt(place, row.conditions)),
        cells: columns.map((column) => cellOf(row, column)),
      })),
    };
  }
}

/** Only these columns. Each row stands for itself, and counts as guarded where it asks something of another column. */
function sideOf({ matrix, facts }: Case, positions: readonly number[]): Case {
  const chosen = <Item>(items: readonly Item[]): Item[] =>
    positions.flatMap((position) => items.slice(position, position + 1));
  const rows = matrix.rows.map((row, arm) => {
    const cells = chosen(toArray(row.cells));
    const demands = cells.filter(({ ctor }) => ctor.kind !== 'wildcard').length;
    return { ...row, arm, demands, cells: prepend(cells, undefined), guarded: row.guarded || demands < row.demands };
  });
  return { matrix: { ...matrix, rows, columns: prepend(chosen(toArray(matrix.columns)), undefined) }, facts };
}
