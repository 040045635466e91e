/** The rules that type a pattern, one a row: the part, the type that it meets, the default binding mode, the rule. */
import type { BindingRow, BindingsData, Led } from '../../../engine/explain/bindings/data';
import type { BindingMode } from '../../../engine/rust';
import {
  at,
  block,
  boxOf,
  card,
  chip,
  code,
  codeRun,
  column,
  figure,
  framed,
  icon,
  label,
  largest,
  layers,
  link,
  LOOKS,
  pad,
  plainText,
  row,
  sized,
  stackWithin,
  tag,
  TEXT_SIZE,
  textLine,
  type Block,
  type Look,
} from '../kit';
import { elbow } from '../kit/elbow';
import type { Size } from '../scene';

const CODE_SIZE = 14;
const ROW_HEIGHT = 34;
const INDENT = 20;
const DEEPEST_INDENT = 12;
const WIDEST_CODE = 290;
const COLUMN_GAP = 26;
const PADDING = 12;
const MODE_WIDTH = 160;
const WIDTH_FOR_RULE = 740;
const HEADINGS = ['Pattern', 'Type that it meets', 'Default binding mode', 'Rule'];

export const MODE_LOOKS: Readonly<Record<BindingMode, { look: Look; colour: 'ink' | 'good' | 'warning' }>> = {
  move: { look: { fill: 'sunken', stroke: 'border' }, colour: 'ink' },
  ref: { look: { fill: 'good-soft', stroke: 'good' }, colour: 'good' },
  'ref mut': { look: { fill: 'warning-soft', stroke: 'warning' }, colour: 'warning' },
};

function modeChip(mode: BindingMode): Block {
  const { look, colour } = MODE_LOOKS[mode];
  return chip(code(mode, { colour, bold: true, size: 12.5 }), look);
}

function ledCode({ lead, rest }: Led, quiet = false, maxWidth = WIDEST_CODE): Block {
  const runs = [
    codeRun(lead, { size: CODE_SIZE, colour: 'accent', bold: true }),
    codeRun(rest, { size: CODE_SIZE, colour: quiet ? 'muted' : 'ink' }),
  ];
  return textLine(
    runs.filter(({ text }) => text !== ''),
    maxWidth,
  );
}

function indentOf({ depth }: BindingRow): number {
  return Math.min(depth, DEEPEST_INDENT) * INDENT;
}

function modeCell({ before, after }: BindingRow): Block {
  const changes = before !== after;
  return row([modeChip(before), changes && icon('arrow', 'muted'), changes && modeChip(after)], { gap: 6 });
}

function cellsOf(each: BindingRow): Block[] {
  const { trouble } = each;
  const rule = label(each.rule, { colour: trouble === 'error' ? 'error' : 'ink', maxWidth: 220 });
  return [
    at(indentOf(each), 0, ledCode(each.pattern, each.continued)),
    ledCode(each.type),
    modeCell(each),
    row(
      [rule, trouble === 'reserved' && tag('not in 2024', 'error'), each.variable?.refused && tag('refused', 'error')],
      { gap: 8 },
    ),
  ];
}

/** `current` is the index of the row that the step is about: -1 before the first, the count of rows after the last. */
export function ruleTable({ rows, omitted }: BindingsData, leastWidth: number): (current: number) => Block {
  const headings = HEADINGS.map((text) => label(text, { size: TEXT_SIZE.small, colour: 'muted', bold: true }));
  const cells = rows.map(cellsOf);
  const widths = headings.map(
    (heading, index) => largest([heading, ...cells.map((each) => each[index] ?? heading)]).width,
  );
  const natural = widths.reduce((sum, width) => sum + width + COLUMN_GAP, 4 * PADDING - COLUMN_GAP);
  const spare = Math.max(0, leastWidth - natural) / widths.length;
  const lineOf = (blocks: readonly Block[], height: number): Block =>
    pad(
      row(
        blocks.map((each, index) => sized(each, { width: (widths[index] ?? 0) + spare, height }, 'start')),
        { gap: COLUMN_GAP },
      ),
      PADDING,
      0,
    );
  const lines = cells.map((each) => lineOf(each, ROW_HEIGHT));
  const head = lineOf(headings, 26);
  const rest =
    omitted > 0 &&
    pad(
      label(`… and ${omitted.toLocaleString('en-US')} more steps, by the same rules`, { colour: 'muted' }),
      PADDING,
      8,
    );

  return (current) => {
    const figures = rows.map((each, index) => {
      return ruleFigure(each, lines[index] ?? block(0, 0), index - current, each.parent);
    });
    const table = figure(card(column([head, ...figures, rest]), LOOKS.plain, PADDING, 8), { id: 'rules' });
    const guides = rows.map((each, index) => {
      const parent = rows.find(({ id }) => id === each.parent);
      if (!parent || each.continued || each.depth > DEEPEST_INDENT) return undefined;
      const [above, own] = [boxOf(table, parent.id), boxOf(table, each.id)];
      const from = { x: above.x + PADDING + indentOf(parent) + 4, y: above.y + ROW_HEIGHT - 6 };
      const to = { x: own.x + PADDING + indentOf(each) - 4, y: own.y + ROW_HEIGHT / 2 };
      return link(elbow(from, to), { id: `guide-${each.id}`, faded: index > current });
    });
    return layers([table, ...guides]);
  };
}

/** `ahead` is how many rows after the current one this is. */
function ruleFigure(each: BindingRow, content: Block, ahead: number, parent?: string): Block {
  const look = each.trouble === 'error' ? LOOKS.error : LOOKS.fresh;
  return figure(ahead === 0 ? framed(content, { ...look, radius: 8 }) : content, {
    id: each.id,
    parent,
    description: describe(each),
    faded: ahead > 0,
    source: each.span,
    action: { kind: 'step', id: each.id },
  });
}

/** The rows around the current one. A narrow table leaves the rule to the step's title. */
export function ruleTableWithin(
  { rows }: BindingsData,
  current: number,
  room: Size,
): { content: Block; cramped: boolean } {
  const inner = room.width - 2 * PADDING - 16;
  const ruleWidth = room.width >= WIDTH_FOR_RULE ? 190 : 0;
  const rest = inner - MODE_WIDTH - ruleWidth;
  const widths = [rest * 0.55, rest * 0.45, MODE_WIDTH, ruleWidth];
  const [patternWidth = 0, typeWidth = 0] = widths.map((width) => width - 12);
  const lineOf = (cells: readonly Block[], height: number): Block =>
    pad(
      row(
        cells.slice(0, ruleWidth ? 4 : 3).map((cell, index) => sized(cell, { width: widths[index], height }, 'start')),
      ),
      8,
      0,
    );
  const head = lineOf(
    HEADINGS.map((text) => label(text, { size: TEXT_SIZE.small, colour: 'muted', bold: true })),
    24,
  );
  const { content, cramped } = stackWithin({
    count: rows.length,
    wanted: [Math.max(0, current)],
    height: room.height - head.height - 16,
    draw: (index) => {
      const each = rows[index] as BindingRow;
      const indent = Math.min(each.depth, 5) * 12;
      const cells = [
        at(indent, 0, ledCode(each.pattern, each.continued, patternWidth - indent)),
        ledCode(each.type, false, typeWidth),
        modeCell(each),
        label(each.rule, { colour: each.trouble ? 'error' : 'ink', maxWidth: ruleWidth }),
      ];
      return ruleFigure(each, lineOf(cells, 30), index - current);
    },
    fold: ({ first, end }) => ({
      id: `fold-${first}`,
      words: end - first === 1 ? `rule ${end}` : `rules ${first + 1} to ${end}`,
      mark: rows.slice(first, end).some(({ trouble }) => trouble === 'error') ? 'error' : undefined,
      action: { kind: 'step', id: rows[first]?.id ?? 'start' },
    }),
  });
  return { content: figure(card(column([head, content]), LOOKS.plain, PADDING, 8), { id: 'rules' }), cramped };
}

function describe({ pattern, type, before, after, rule }: BindingRow): string {
  const mode =
    before === after ? `The default binding mode is ${before}` : `The binding mode goes from ${before} to ${after}`;
  return `${pattern.lead}${pattern.rest} against ${type.lead}${type.rest}: ${plainText(rule)}. ${mode}.`;
}
