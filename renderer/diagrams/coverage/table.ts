/** A table with a badge in each cell. */
import type { Region, Table } from '../../../engine/explain/coverage/data';
import {
  at,
  block,
  code,
  column,
  figure,
  largest,
  layers,
  line,
  row,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
  type TextStyle,
} from '../kit';
import { narrowest, wrappedLabel, type Layout, type Line } from './layout';
import { isCurrent, regionFigure, type Moment } from './moment';
import { isWordless, statusOf, statusSpace, type Wordiness } from './status';

const GAP = 3;
const LABEL_GAP = 12;
const TEXT_HEIGHT = 18;
const CELL = { least: 21, most: 40, widest: 84 };
const WIDEST_HEADER = 150;

/** From the most comfortable to the narrowest. Row labels wrap at `labelWidth`. */
const WAYS: readonly { wordiness: Wordiness; headerLines: number; labelWidth: number }[] = [
  { wordiness: 'brief', headerLines: 1, labelWidth: 280 },
  { wordiness: 'brief', headerLines: 2, labelWidth: 280 },
  { wordiness: 'terse', headerLines: 2, labelWidth: 280 },
  { wordiness: 'terse', headerLines: 3, labelWidth: 200 },
  { wordiness: 'least', headerLines: 2, labelWidth: 200 },
  { wordiness: 'least', headerLines: 3, labelWidth: 130 },
];

/** It grows to fill the room, and may be taller. Undefined where it cannot be made narrow enough. */
export function layOutTable(table: Table, end: Moment, room: Size): Layout | undefined {
  for (const way of WAYS) {
    const layout = layOutWay(table, end, room, way);
    if (layout) return layout;
  }
  return undefined;
}

function layOutWay(table: Table, end: Moment, room: Size, way: (typeof WAYS)[number]): Layout | undefined {
  const { down, across, rows } = table;
  const columns = table.columns.map(({ label }) => label);
  const spans = spansOf(table);
  const topHeight = TEXT_HEIGHT * (spans.some(({ within }) => within) ? 2 : 1);
  const { wordiness, headerLines, labelWidth } = way;
  const rowLabel = (text: string, style: TextStyle = {}): Block =>
    wrappedLabel(
      text === '_' ? 'any' : text,
      { ...(text === '_' ? { colour: 'muted' } : {}), ...style, maxWidth: labelWidth },
      2,
    );
  const name = (text: string, maxWidth = 110): Block =>
    code(text, { size: TEXT_SIZE.small, colour: 'muted', maxWidth });
  const measured = rows.map(({ labels }) => labels.map((text) => rowLabel(text)));
  const labelWidths = down.map(
    (place, index) => Math.max(name(place).width, ...measured.map((own) => own[index]?.width ?? 0)) + LABEL_GAP,
  );
  const left = sum(labelWidths);
  const headerWidths = columns.map((text) => Math.min(WIDEST_HEADER, narrowest(text, headerLines)));
  if (headerLines === 1 && columns.some((text) => narrowest(text, 1) > WIDEST_HEADER)) return undefined;
  const leastWidths = (badge: number): number[] =>
    headerWidths.map((header, index) => {
      const statuses = rows.flatMap(({ cells }) =>
        cells.slice(index, index + 1).map((cell) => statusSpace(cell, end, wordiness, badge).width),
      );
      const { within = '', first = 0, end: past = 1 } = spans.find((span) => span.end > index) ?? {};
      return Math.max(
        header + 5,
        Math.min(WIDEST_HEADER, narrowest(within, 1) + 5) / (past - first),
        Math.max(...statuses) + (isWordless(wordiness) ? 5 : 10),
      );
    });
  const available = room.width - left - GAP * (columns.length - 1);
  if (sum(leastWidths(18)) > available) return undefined;

  const header = (text: string, width: number, style: TextStyle = {}): Block =>
    wrappedLabel(text, { ...style, maxWidth: width - 4.9 }, headerLines, 'center');
  const headHeightAt = (widths: readonly number[]): number =>
    topHeight + Math.max(...columns.map((text, index) => header(text, widths[index] ?? 0).height));
  const labelHeights = measured.map((own) => largest(own).height);
  const free = room.height - headHeightAt(leastWidths(18));
  let cellHeight = CELL.most;
  while (cellHeight > CELL.least && sum(labelHeights.map((each) => Math.max(each, cellHeight) + GAP)) > free)
    cellHeight--;
  const badge = cellHeight >= 30 && sum(leastWidths(23)) <= available ? 23 : 18;
  const widths = levelled(leastWidths(badge), available);
  const headHeight = headHeightAt(widths);
  const width = left + sum(widths) + GAP * (columns.length - 1);

  const drawHead = (moment: Moment): Block => {
    const variants = spans.map(({ within, first, end: past }) => {
      const own = sum(widths.slice(first, past)) + GAP * (past - first - 1);
      return within ? ruled(code(within, { maxWidth: own }), own) : block(own, 0);
    });
    const headers = columns.map((text, index) => {
      const own = widths[index] ?? 0;
      const style = emphasisOf(
        rows.flatMap(({ cells }) => cells[index] ?? []),
        moment,
      );
      return sized(header(text, own, style), { width: own, height: headHeight - topHeight }, 'center', 'end');
    });
    const names = down.map((place, index) => sized(name(place), { width: labelWidths[index] }, 'start'));
    const top = column([
      ruled(name(across, width - left), width - left),
      row(variants, { gap: GAP }),
      row(headers, { gap: GAP }),
    ]);
    const description = `Rows by ${down.join(' and ')}, columns by ${across}`;
    return figure(row([...names, top], { align: 'end' }), { id: 'head', description });
  };

  const lines = rows.map(({ labels, cells }, index): Line => {
    const height = Math.max(cellHeight, labelHeights[index] ?? 0);

    return {
      regions: cells,
      name: labels.filter((text) => text !== '_').join(' '),
      height: () => height,
      draw(moment, above) {
        // An outer label stands once, over the rows that share it.
        const fresh =
          above === undefined
            ? 0
            : labels.findIndex((text, place) => text !== rows[above]?.labels[place] || place === labels.length - 1);
        const words = labels.map((text, place) => {
          const shown = place >= fresh ? rowLabel(text, emphasisOf(cells, moment)) : block(0, 0);
          return sized(shown, { width: labelWidths[place], height }, 'start');
        });
        const ends = [0, left - LABEL_GAP / 2].map((x) => ({ x, y: 0 }));
        const rule = labels.length > 1 && fresh === 0 && block(0, 0, line(ends, { stroke: 'border', strokeWidth: 1 }));
        const drawn = cells.map((cell, place) =>
          regionFigure(cell, sized(statusOf(cell, moment, wordiness, badge), { width: widths[place], height }), moment),
        );
        return layers([
          figure(layers([rule, row(words)]), { id: `row ${cells[0]?.id}` }),
          at(left, 0, row(drawn, { gap: GAP })),
        ]);
      },
    };
  });
  return { width, gap: GAP, unit: 'row', head: { height: headHeight, draw: drawHead }, lines };
}

/** The runs of columns that lie within one variant, or within none. */
function spansOf({ columns }: Table): { within: string | undefined; first: number; end: number }[] {
  const starts = [...columns.keys()].filter(
    (index) => index === 0 || columns[index]?.within !== columns[index - 1]?.within,
  );
  return starts.map((first, index) => ({
    within: columns[first]?.within,
    first,
    end: starts[index + 1] ?? columns.length,
  }));
}

/** A title in the middle of a rule that spans what it names. */
function ruled(title: Block, width: number): Block {
  const reach = (width - title.width) / 2 - 10;
  const rule =
    reach > 0 &&
    block(
      reach,
      TEXT_HEIGHT,
      line(
        [0, reach].map((x) => ({ x, y: TEXT_HEIGHT / 2 })),
        { stroke: 'border' },
      ),
    );
  return sized(row([rule, title, rule], { gap: 6 }), { width, height: TEXT_HEIGHT });
}

/** The labels of the cells that the step is about stand out. */
function emphasisOf(cells: readonly Region[], moment: Moment): TextStyle {
  if (!cells.some((cell) => isCurrent(cell, moment))) return {};
  return { bold: true, colour: moment.final && !moment.data.otherwise ? 'error' : 'ink' };
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Widens the narrowest columns first, so that they come out equal where there is room. */
function levelled(least: readonly number[], available: number): number[] {
  let level = CELL.widest;
  while (level > 0 && sum(least.map((each) => Math.max(each, level))) > available) level--;
  return least.map((each) => Math.max(each, level));
}
