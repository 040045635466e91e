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
  tag,
  TEXT_SIZE,
  textLine,
  type Block,
  type Look,
} from '../kit';
import { elbow } from '../kit/elbow';

const CODE_SIZE = 14;
const ROW_HEIGHT = 34;
const INDENT = 20;
const DEEPEST_INDENT = 12;
const WIDEST_CODE = 290;
const COLUMN_GAP = 26;
const PADDING = 12;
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

function ledCode({ lead, rest }: Led, quiet = false): Block {
  const runs = [
    codeRun(lead, { size: CODE_SIZE, colour: 'accent', bold: true }),
    codeRun(rest, { size: CODE_SIZE, colour: quiet ? 'muted' : 'ink' }),
  ];
  return textLine(
    runs.filter(({ text }) => text !== ''),
    WIDEST_CODE,
  );
}

function indentOf({ depth }: BindingRow): number {
  return Math.min(depth, DEEPEST_INDENT) * INDENT;
}

function cellsOf(each: BindingRow): Block[] {
  const { before, after, trouble } = each;
  const changes = before !== after;
  const rule = label(each.rule, { colour: trouble === 'error' ? 'error' : 'ink', maxWidth: 220 });
  return [
    at(indentOf(each), 0, ledCode(each.pattern, each.continued)),
    ledCode(each.type),
    row([modeChip(before), changes && icon('arrow', 'muted'), changes && modeChip(after)], { gap: 6 }),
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
      const content = lines[index] ?? block(0, 0);
      const look = each.trouble === 'error' ? LOOKS.error : LOOKS.fresh;
      return figure(index === current ? framed(content, { ...look, radius: 8 }) : content, {
        id: each.id,
        parent: each.parent,
        description: describe(each),
        faded: index > current,
        source: each.span,
        action: { kind: 'step', id: each.id },
      });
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

function describe({ pattern, type, before, after, rule }: BindingRow): string {
  const mode =
    before === after ? `The default binding mode is ${before}` : `The binding mode goes from ${before} to ${after}`;
  return `${pattern.lead}${pattern.rest} against ${type.lead}${type.rest}: ${plainText(rule)}. ${mode}.`;
}
