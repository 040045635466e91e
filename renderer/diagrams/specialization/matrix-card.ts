import type { Column, Gap, Matrix, Row } from '../../../engine/explain/specialization/data';
import {
  armBadge,
  at,
  block,
  code,
  column,
  figure,
  framed,
  label,
  largest,
  layers,
  line,
  pad,
  row,
  sized,
  TEXT_SIZE,
  type Block,
  type LineStyle,
  type Look,
} from '../kit';
import { splitStrip } from './split-strip';

/** What a step lights within a matrix. */
export interface MatrixState {
  readonly look: Look;
  /** The first column is being split. */
  readonly splitting?: boolean;
  /** The split has not been made yet. */
  readonly unsplit?: boolean;
  /** The rows that go down the current branch. The others fade. */
  readonly survivors?: readonly number[] | undefined;
  /** The arms that a finding is about. */
  readonly flagged?: readonly number[] | undefined;
  /** The walk is over, so the rows that never run are struck out. */
  readonly concluded?: boolean;
}

export const VALIDITY_LINES = {
  'known-valid': { stroke: 'good', strokeWidth: 1.25 },
  'maybe-invalid': { stroke: 'warning', strokeWidth: 1.25, dash: 'dashed' },
} as const satisfies Record<Column['validity'], LineStyle>;

export const STRIKE: LineStyle = { stroke: 'warning', strokeWidth: 1.25 };

const ROW_HEIGHT = 23;
const CELL_PAD = 7;
const CARD_PAD = 6;
const WIDEST_CELL = 250;
const WIDEST_HEADING = 150;
const GUARD_STYLE = { colour: 'warning', size: 12, maxWidth: 170 } as const;

/** Measures a matrix once. The function that it returns draws it in any state, always at the same size. */
export function matrixCard(id: string, matrix: Matrix): (state: MatrixState) => Block {
  const rows = matrix.rows.filter((each) => each.kind === 'row');
  const badgeWidth = largest(rows.map((each) => armBadge(each.arm))).width + 7;
  const cellsOf = (each: Row): Block[] =>
    each.cells.map(({ text, span }) =>
      code(text, { maxWidth: WIDEST_CELL, colour: span && each.relevant ? 'ink' : 'muted' }),
    );
  const cells = rows.map(cellsOf);
  const noRows = matrix.rows.length === 0 && label('no rows', { colour: 'muted' });
  const natural = matrix.columns.map((each, index) => {
    const contents = [heading(each, WIDEST_HEADING), ...cells.flatMap((texts) => texts[index] ?? [])];
    return largest(noRows && index === 0 ? [...contents, noRows] : contents).width + 2 * CELL_PAD;
  });
  const guards = rows.map(({ guard }) => guard && pad(code(guard.text, GUARD_STYLE), CELL_PAD, 0));
  const gaps = matrix.rows.flatMap((each) => (each.kind === 'gap' ? [gapLink(id, each, 'row')] : []));
  const columnsWidth = natural.reduce((sum, each) => sum + each, 0);
  const gridWidth = badgeWidth + columnsWidth + largest(guards.flatMap((each) => each ?? [])).width;
  const strip = matrix.split && splitStrip(matrix.split, rows, Math.max(210, gridWidth - 8));
  // The first column takes up whatever room the split below it needs.
  const spare = Math.max(0, (strip ? strip.width + 8 : 0) - gridWidth, largest(gaps).width - columnsWidth);
  const widths = natural.map((each, index) => (index === 0 ? each + spare : each));

  const header = row([
    block(badgeWidth, 0),
    ...matrix.columns.map((each, index) => columnHeader(`${id} column ${index}`, id, each, widths[index] ?? 0)),
    matrix.moreColumns && gapLink(`${id} columns`, matrix.moreColumns, 'column'),
  ]);
  const lines = matrix.rows.map((each, position) => {
    if (each.kind === 'gap') return at(badgeWidth, 0, gapLink(`${id} rows ${position}`, each, 'row'));
    const rowId = `${id} row ${each.index}`;
    const drawn = (cells[rows.indexOf(each)] ?? []).map((text, index) => {
      const body = sized(pad(text, CELL_PAD, 0), { width: widths[index], height: ROW_HEIGHT }, 'start');
      return figure(body, { id: `${rowId} cell ${index}`, source: each.cells[index]?.span });
    });
    const guard = guards[rows.indexOf(each)];
    return row([
      sized(armBadge(each.arm), { width: badgeWidth }),
      ...drawn,
      matrix.moreColumns && pad(code('…', { colour: 'muted' }), CELL_PAD, 0),
      guard && figure(guard, { id: `${rowId} guard`, source: each.guard?.span }),
    ]);
  });
  const { width } = largest([header, ...lines]);

  return ({ look, splitting, unsplit, survivors, flagged, concluded }) => {
    const body = matrix.rows.map((each, position) => {
      const content = sized(lines[position] ?? block(0, 0), { width, height: ROW_HEIGHT }, 'start');
      if (each.kind === 'gap') return content;
      const survives = survivors?.includes(each.index);
      const struck = concluded && each.unreachable;
      const fill = struck || flagged?.includes(each.arm) ? 'warning-soft' : survives ? 'accent-soft' : undefined;
      const ends = [badgeWidth + 3, width - 3].map((x) => ({ x, y: ROW_HEIGHT / 2 }));
      const marked = layers([content, struck && block(0, 0, line(ends, STRIKE))]);
      return figure(fill ? framed(marked, { fill, radius: 4 }) : marked, {
        id: `${id} row ${each.index}`,
        description: describeRow(each),
        faded: survives === false,
      });
    });
    const grid = column([header, block(0, 2), ...body, noRows && at(badgeWidth, 0, inRow(noRows))]);
    const band = framed(block(widths[0] ?? 0, grid.height), { fill: splitting ? 'accent-soft' : 'sunken' });
    const description = matrix.split && `Split into ${describePieces(matrix.split.pieces)}`;
    const footer = strip && figure(pad(strip, 4, 3), { id: `${id} split`, faded: unsplit, description });
    const content = column([layers([at(badgeWidth, 0, band), grid]), footer], { gap: 6 });
    return framed(pad(sized(content, { width }, 'start'), CARD_PAD), { ...look, radius: 10 });
  };
}

function heading({ place, type }: Column, maxWidth: number): Block {
  return column([
    code(place, { size: 12, bold: true, maxWidth }),
    code(type, { size: TEXT_SIZE.least, colour: 'muted', maxWidth }),
  ]);
}

function columnHeader(id: string, parent: string, each: Column, width: number): Block {
  const inner = width - 2 * CELL_PAD;
  const ends = [0, inner].map((x) => ({ x, y: 1 }));
  const rule = block(inner, 2, line(ends, VALIDITY_LINES[each.validity]));
  const description = `Column ${each.place}, of type ${each.type}, ${each.validity.replace('-', ' ')}`;
  return figure(at(0, 3, pad(column([heading(each, inner), rule], { gap: 2 }), CELL_PAD, 0)), {
    id,
    parent,
    description,
  });
}

function inRow(content: Block): Block {
  return sized(pad(content, CELL_PAD, 0), { height: ROW_HEIGHT });
}

function gapLink(id: string, { count, action }: Gap, noun: 'row' | 'column'): Block {
  const amount = count.toLocaleString('en-US');
  const words = `${amount} more ${noun}${count === 1 ? '' : 's'}`;
  const text = label(noun === 'column' ? `+${amount}` : words, {
    size: TEXT_SIZE.small,
    colour: action ? 'accent' : 'muted',
  });
  return figure(inRow(text), { id, action, description: action ? `Show some of ${words}` : words });
}

export function describeRow({ arm, cells, guard, relevant }: Row): string {
  const patterns = [cells.map((cell) => cell.text).join(', '), guard?.text ?? ''].join(' ').trim();
  return `Arm ${arm + 1}: ${patterns}${relevant ? '' : ' (irrelevant here: a missing branch tests it)'}`;
}

function describePieces(pieces: NonNullable<Matrix['split']>['pieces']): string {
  return pieces.map((each) => (each.kind === 'gap' ? `${each.count} more` : `${each.label} (${each.kind})`)).join(', ');
}
