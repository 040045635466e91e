/** A matrix within a room: its first column in full where that can be, and the rows that the step is about. */
import type { Column, Gap, Matrix, Row } from '../../../engine/explain/specialization/data';
import {
  armBadge,
  at,
  block,
  card,
  code,
  codeRun,
  column,
  figure,
  framed,
  label,
  largest,
  layers,
  line,
  LOOKS,
  pad,
  row,
  sized,
  stackWithin,
  TEXT_SIZE,
  textLine,
  wrapped,
  type Block,
  type Size,
} from '../kit';
import { describeRow, STRIKE } from './matrix-card';

export interface TableState {
  /** The first column is being split. */
  readonly splitting: boolean;
  /** The rows that go down the current branch. The others fade. */
  readonly kept?: readonly number[] | undefined;
  /** The arms that a finding is about. */
  readonly flagged?: readonly number[] | undefined;
  /** The walk is over, so the rows that never run are struck out. */
  readonly concluded: boolean;
}

const ROW_HEIGHT = 22;
const HEADER_HEIGHT = 26;
const CELL_PAD = 6;
const CARD_PAD = 6;
/** A column narrower than this says nothing, and is left out. */
const NARROWEST = 86;
const NARROWEST_WRAPPED = 120;
const MOST_LINES = 4;
const MUTED = { colour: 'muted' } as const;
const UNBOUNDED = { maxWidth: Infinity };

/** Cells wrap for as long as all rows still fit. After that only those of the first column do. */
export function tableWithin(
  id: string,
  matrix: Matrix,
  room: Size,
  state: TableState,
): { content: Block; cramped: boolean } {
  const wrapping = tableOf(id, matrix, room, state, matrix.columns.length);
  return wrapping.folded ? tableOf(id, matrix, room, state, 1) : wrapping;
}

function tableOf(
  id: string,
  matrix: Matrix,
  room: Size,
  state: TableState,
  wrappedColumns: number,
): { content: Block; cramped: boolean; folded: boolean } {
  const rows = matrix.rows.filter((each) => each.kind === 'row');
  const badgeWidth = largest([block(18, 0), ...rows.map(({ arm }) => armBadge(arm))]).width + 6;
  const guard = pad(code('if', { colour: 'warning', bold: true }), 4, 0);
  const guardWidth = rows.some((each) => each.guard) ? guard.width : 0;
  const natural = matrix.columns.map((each, index) => {
    const cells = rows.map(({ cells: own }) => code(own[index]?.text ?? '', UNBOUNDED));
    return largest([heading(each, 200), ...cells]).width + 2 * CELL_PAD;
  });
  const available = room.width - 2 * CARD_PAD - badgeWidth - guardWidth;
  const beyond = matrix.moreColumns?.count ?? 0;
  const moreWidth = (count: number): number => (count > 0 ? label(`+${count}`).width + 2 * CELL_PAD : 0);
  const roomy = widthsWithin(natural, available - moreWidth(beyond));
  const widths =
    roomy.length === natural.length ? roomy : widthsWithin(natural, available - moreWidth(beyond + natural.length));
  const hidden = beyond + natural.length - widths.length;
  const width = Math.max(130, badgeWidth + sum(widths) + moreWidth(hidden) + guardWidth);
  const cell = (content: Block, least: number | undefined, height = ROW_HEIGHT): Block =>
    sized(pad(content, CELL_PAD, 0), { width: least, height }, 'start');

  const header = row([
    block(badgeWidth, HEADER_HEIGHT),
    ...matrix.columns.slice(0, widths.length).map((each, index) => {
      const description = `Column ${each.place}, of type ${each.type}, ${each.validity.replace('-', ' ')}`;
      return figure(cell(heading(each, (widths[index] ?? 0) - 2 * CELL_PAD), widths[index], HEADER_HEIGHT), {
        id: `column ${each.place} ${index}`,
        description,
      });
    }),
    hidden > 0 &&
      figure(cell(label(`+${hidden}`, MUTED), 0), {
        id: 'more columns',
        description: `${hidden} more columns, which are split later`,
      }),
  ]);

  const rowOf = (each: Row, position: number): Block => {
    // A row keeps its id from one matrix to the next, and so is seen to stay.
    const rowId = `row ${each.arm}.${matrix.rows.slice(0, position).filter((other) => other.kind === 'row' && other.arm === each.arm).length}`;
    const cells = widths.map((own, index) => {
      const { text = '', span } = each.cells[index] ?? {};
      const run = codeRun(text, { colour: span && each.relevant ? 'ink' : 'muted' });
      const maxLines = index < wrappedColumns && own >= NARROWEST_WRAPPED ? MOST_LINES : 1;
      const drawn = pad(wrapped([run], { maxWidth: own - 2 * CELL_PAD, maxLines }), 0, 2);
      return figure(cell(drawn, own), { id: `${rowId} cell ${index}`, source: span });
    });
    const content = row([
      sized(armBadge(each.arm), { width: badgeWidth }),
      ...cells,
      hidden > 0 && cell(code('…', MUTED), moreWidth(hidden)),
      each.guard && figure(guard, { id: `${rowId} guard`, source: each.guard.span }),
    ]);
    const stays = state.kept?.includes(each.index);
    const struck = state.concluded && each.unreachable;
    const fill = struck || state.flagged?.includes(each.arm) ? 'warning-soft' : stays ? 'accent-soft' : undefined;
    const strike = block(
      0,
      0,
      line(
        [badgeWidth + 3, width - 3].map((x) => ({ x, y: content.height / 2 })),
        STRIKE,
      ),
    );
    const marked = layers([sized(content, { width, height: ROW_HEIGHT }, 'start'), struck && strike]);
    // At the end every row is to be read, since none of them takes the missing value.
    const faded = stays === false && !state.concluded;
    return figure(fill ? framed(marked, { fill, radius: 4 }) : marked, {
      id: rowId,
      description: describeRow(each),
      faded,
    });
  };

  const positionsOf = (holds: (each: Row) => unknown): number[] =>
    matrix.rows.flatMap((each, position) => (each.kind === 'row' && holds(each) ? position : []));
  const body = stackWithin({
    count: matrix.rows.length,
    wanted: [
      ...positionsOf(({ arm }) => state.flagged?.includes(arm)),
      ...positionsOf(({ index }) => state.kept?.includes(index)),
    ],
    height: room.height - 2 * CARD_PAD - HEADER_HEIGHT,
    draw(position) {
      const each = matrix.rows[position];
      if (each?.kind === 'row') return rowOf(each, position);
      return at(
        badgeWidth,
        0,
        cell(label(rowsNamed([each]), { ...MUTED, maxWidth: width - badgeWidth - 2 * CELL_PAD }), 0),
      );
    },
    fold({ first, end }) {
      const folded = matrix.rows.slice(first, end);
      const mark =
        state.concluded && folded.some((each) => each.kind === 'row' && each.unreachable) ? 'warning' : undefined;
      return { id: `rows from ${first}`, words: rowsNamed(folded), mark, maxWidth: width };
    },
  });
  const grid = column([
    header,
    matrix.rows.length > 0 ? body.content : at(badgeWidth, 0, cell(label('no rows', MUTED), 0)),
  ]);
  const band =
    widths.length > 1 || state.splitting
      ? framed(block(widths[0] ?? 0, grid.height), { fill: state.splitting ? 'accent-soft' : 'sunken' })
      : undefined;
  const content = card(
    sized(layers([band && at(badgeWidth, 0, band), grid]), { width }, 'start'),
    LOOKS.current,
    CARD_PAD,
    CARD_PAD,
  );
  const description = `The matrix for ${matrix.columns.map(({ place }) => place).join(', ') || 'no column'}`;
  const lacksColumns = widths.length < Math.min(natural.length, 3);
  return { content: figure(content, { id, description }), cramped: body.cramped || lacksColumns, folded: body.cramped };
}

/** The first column is the one that is split, so it is served first. The others share what is left, or are left out. */
function widthsWithin(natural: readonly number[], available: number): number[] {
  if (sum(natural) <= available) return [...natural];
  const [first = 0, ...others] = natural;
  const least = others.map((each) => Math.min(each, NARROWEST));
  const own = Math.min(first, available - (least[0] ?? 0) >= 180 ? available - (least[0] ?? 0) : available);
  let left = available - own;
  const kept = least.slice(0, least.findLastIndex((_, index) => sum(least.slice(0, index + 1)) <= left) + 1);
  left -= sum(kept);
  const wishes = kept.map((each, index) => (others[index] ?? 0) - each);
  const share = Math.min(1, left / Math.max(1, sum(wishes)));
  return [own, ...kept.map((each, index) => each + share * (wishes[index] ?? 0))];
}

/** The type goes first, where room is short. */
function heading({ shortPlace: place, type }: Column, maxWidth: number): Block {
  const name = codeRun(place, { bold: true });
  const typed = textLine([name, codeRun(`: ${type}`, { ...MUTED, size: TEXT_SIZE.small })], Infinity);
  return typed.width <= maxWidth + 0.01 ? typed : textLine([name], maxWidth);
}

/** "arms 4 to 9", or a count where the rows are not those of one run of arms. */
function rowsNamed(entries: readonly (Row | Gap | undefined)[]): string {
  const arms = [...new Set(entries.flatMap((each) => (each?.kind === 'row' ? each.arm + 1 : [])))];
  const count = sum(entries.map((each) => (each?.kind === 'gap' ? each.count : 1)));
  const [first = 0, last = 0] = [arms[0], arms.at(-1)];
  if (entries.some((each) => each?.kind !== 'row') || (arms.length > 3 && last - first >= arms.length))
    return `${count.toLocaleString('en-US')} more rows`;
  return arms.length > 3 ? `arms ${first} to ${last}` : `${arms.length === 1 ? 'arm' : 'arms'} ${arms.join(', ')}`;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
