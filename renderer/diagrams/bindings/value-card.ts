/** The matched value with its parts on the left, the variables on the right, and an arrow for each variable. */
import type { Part, Picture, Tone, Variable } from '../../../engine/explain/bindings/data';
import {
  at,
  block,
  boxOf,
  card,
  codeRun,
  column,
  figure,
  foldPill,
  FOLD_HEIGHT,
  framed,
  keptWithin,
  label,
  layers,
  line,
  link,
  LOOKS,
  pad,
  plainText,
  row,
  sized,
  TEXT_SIZE,
  textLine,
  type Block,
  type LineStyle,
  type Look,
} from '../kit';
import type { Colour } from '../palette';
import { TONE_COLOURS, type Stage } from './stage';

const PAD = 8;
const GAP = 5;
const INDENT = 14;
const DEEPEST_INDENT = 4;
const POINTER_ARROW = 30;
const LEAST_ARROW = 120;
const MOVED_OUT = 'moved out';

export const HOLLOW: Look = { fill: 'surface', stroke: 'line', strokeWidth: 1.25, dash: 'dashed' };

export const ARROWS: Readonly<Record<Exclude<Tone, 'plain'>, LineStyle>> = {
  move: { stroke: 'accent', strokeWidth: 2.25, arrow: true },
  copy: { stroke: 'good', strokeWidth: 2, dash: 'dotted', arrow: true },
  borrow: { stroke: 'warning', strokeWidth: 2, dash: 'dashed', arrow: true },
  error: { stroke: 'error', strokeWidth: 2, dash: 'dashed', arrow: true },
};

function toneOf({ action, refused }: Variable): keyof typeof ARROWS {
  return refused ? 'error' : action === 'copies' ? 'copy' : action.startsWith('borrows') ? 'borrow' : 'move';
}

function declaration(name: string, type: string, size: number, maxWidth: number, colour: Colour = 'ink'): Block {
  const runs = [codeRun(name, { size, bold: true, colour }), codeRun(name ? `: ${type}` : type, { size, colour })];
  return textLine(
    runs.filter(({ text }) => text !== ''),
    maxWidth,
  );
}

const nameOf = ({ mutable, name }: Variable): string => `${mutable ? 'mut ' : ''}${name}`;
const indentOf = ({ depth }: Part): number => Math.min(Math.max(depth - 1, 0), DEEPEST_INDENT) * INDENT;

/** What a part's row needs at any step, with nothing cut short. */
function widthOf(part: Part, size: number): number {
  const remark = part.variable?.action === 'moves' ? MOVED_OUT : part.remark;
  const words = remark === undefined ? 0 : label(remark).width + 8;
  return indentOf(part) + declaration(part.name, part.type, size, Infinity).width + words + 21;
}

function isBound({ variable, steps }: Part, stage: Stage): boolean {
  return !!variable && stage.isReached(steps.at(-1) ?? 'variables');
}

function partRow(part: Part, width: number, stage: Stage): Block {
  const { variable, steps, misfits, isGroup } = part;
  const isGone = isBound(part, stage) && variable?.action === 'moves' && !variable.refused;
  const remark = isGone ? MOVED_OUT : part.remark;
  const isBare = isGroup && !variable;
  const inner = width - (isBare ? 8 : 20);
  const words =
    remark !== undefined &&
    label(remark, { colour: misfits ? 'error' : 'muted', maxWidth: inner * (misfits ? 0.55 : 0.45) });
  const room = inner - (words ? words.width + 8 : 0);
  const text = declaration(part.name, part.type, stage.size, room, isGone ? 'muted' : 'ink');
  const height = isBare ? stage.size + 9 : stage.rowHeight;
  const content = pad(
    sized(
      row([sized(text, { width: isBare ? 0 : room }, 'start'), words], { gap: 8 }),
      { width: inner, height },
      'start',
    ),
    (width - inner) / 2,
    0,
  );
  const isCurrent = steps.includes(stage.current);
  const look = misfits ? LOOKS.error : isGone ? HOLLOW : isBare ? undefined : LOOKS.good;
  const shown =
    isCurrent && !misfits ? ({ ...(look ?? LOOKS.fresh), stroke: 'accent', strokeWidth: 2 } as const) : look;
  const [step] = steps.filter(stage.has);
  return figure(shown ? framed(content, shown) : content, {
    id: part.id,
    description: `${part.name || 'The value'}: ${part.type}${remark ? `, ${plainText(remark)}` : ''}`,
    source: part.span,
    action: step === undefined ? undefined : { kind: 'step', id: step },
  });
}

/** `wanted` are the parts to keep where `height` does not hold them all, the most important first. */
export function valueCard(
  picture: Picture,
  stage: Stage,
  height: number,
  wanted: readonly number[],
): { content: Block; cramped: boolean } {
  const { parts, pointer, omitted } = picture;
  const { size, rowHeight } = stage;
  const hasVariables = parts.some(({ variable }) => variable);
  const widths = {
    pointer:
      pointer === undefined ? 0 : declaration('', pointer, TEXT_SIZE.normal, Infinity).width + 16 + POINTER_ARROW,
    value: Math.max(...parts.map((part) => widthOf(part, size))) + 2 * PAD,
    variables: Math.max(
      0,
      ...parts.map(({ variable }) =>
        variable ? declaration(nameOf(variable), variable.type, size, Infinity).width + 21 : 0,
      ),
    ),
  };
  // Where the three would cut each other's text short, the reference stands above the value.
  const isBeside = widths.pointer + widths.value + (hasVariables ? LEAST_ARROW + widths.variables : 0) <= stage.width;
  const lead =
    pointer !== undefined &&
    figure(card(declaration('', pointer, TEXT_SIZE.normal, stage.width * 0.7), LOOKS.plain, 8, isBeside ? 7 : 2), {
      id: 'pointer',
      description: `The reference ${pointer}`,
    });
  const [left, top] = !lead ? [0, 0] : isBeside ? [lead.width + POINTER_ARROW, 0] : [POINTER_ARROW, lead.height + 4];
  const rest = stage.width - left;
  const arrowWidth = Math.max(LEAST_ARROW, Math.min(rest * 0.17, rest - widths.value - widths.variables));
  const share = Math.max(0.4, Math.min(widths.value / (widths.value + widths.variables), 0.75));
  const both = rest - arrowWidth;
  const valueWidth = !hasVariables
    ? Math.min(rest, Math.max(520, widths.value))
    : widths.value + widths.variables > both
      ? both * share
      : Math.max(widths.value, Math.min(both * share, both - widths.variables));
  const variableWidth = rest - arrowWidth - valueWidth;

  const rows = parts.map((part) => {
    const indent = indentOf(part);
    return at(indent, 0, partRow(part, valueWidth - 2 * PAD - indent, stage));
  });
  const more = omitted > 0 && label(`… and ${omitted.toLocaleString('en-US')} more parts`, { colour: 'muted' });
  const entries = keptWithin({
    count: rows.length,
    wanted,
    room: height - top - 2 * PAD + GAP - (more ? more.height + GAP : 0),
    extentOf: (index) => (rows[index]?.height ?? 0) + GAP,
    foldExtent: FOLD_HEIGHT + GAP,
  });
  const stacked = entries.map((entry) => {
    if (typeof entry === 'number') return rows[entry];
    const hidden = parts.slice(entry.first, entry.end);
    const mark = hidden.some(({ misfits, variable }) => misfits || variable?.refused) ? 'error' : undefined;
    const names = hidden.map(({ name, type }) => (/^[^\d]/.test(name) ? name : type)).join(', ');
    return foldPill({
      id: `fold-${entry.first}`,
      words: `${hidden.length} more: ${names}`,
      mark,
      maxWidth: valueWidth - 2 * PAD,
    });
  });
  const body = sized(column([...stacked, more], { gap: GAP }), { width: valueWidth - 2 * PAD }, 'start');
  const value = at(
    left,
    top,
    figure(card(body, LOOKS.plain, PAD, PAD), { id: 'value', description: 'The matched value' }),
  );

  const variables = entries.flatMap((entry) => {
    const part = typeof entry === 'number' ? parts[entry] : undefined;
    if (!part?.variable) return [];
    const { variable } = part;
    const box = boxOf(value, part.id);
    const [tone, faded] = [toneOf(variable), !isBound(part, stage)];
    const [x, y] = [stage.width - variableWidth, box.y + box.height / 2];
    const verb = variable.refused ? (variable.action === 'moves' ? 'cannot move' : 'cannot borrow') : variable.action;
    const words = label(verb, { size: TEXT_SIZE.small, colour: TONE_COLOURS[tone].ink, bold: true });
    const ends = [
      { x: box.x + box.width, y: y + 4 },
      { x: x - 1, y: y + 4 },
    ];
    const name = nameOf(variable);
    const text = sized(
      pad(declaration(name, variable.type, size, variableWidth - 20), 10, 0),
      { width: variableWidth, height: rowHeight },
      'start',
    );
    const look = tone === 'error' ? LOOKS.error : tone === 'borrow' ? LOOKS.warning : LOOKS.good;
    const description = `${name}: ${variable.type} ${verb}`;
    return [
      // A borrow points back at its part. A move or a copy carries the value across.
      link(
        [
          ...line(variable.action.startsWith('borrows') ? ends.toReversed() : ends, ARROWS[tone]),
          ...at(x - (arrowWidth + words.width) / 2, y + 1 - words.height, words).marks,
        ],
        { id: `arrow-${part.id}`, faded },
      ),
      at(
        x,
        box.y,
        figure(framed(text, look), {
          id: `variable-${part.id}`,
          description,
          source: part.span && variable.span,
          faded,
        }),
      ),
    ];
  });

  const way = !lead
    ? []
    : isBeside
      ? [
          { x: lead.width, y: lead.height / 2 },
          { x: left - 1, y: lead.height / 2 },
        ]
      : [
          { x: 12, y: lead.height },
          { x: 12, y: top + 18 },
          { x: left - 1, y: top + 18 },
        ];
  const leadsTo = lead && link(line(way, { strokeWidth: 1.75, arrow: true }), { id: 'points-to' });
  return {
    content: layers([block(stage.width, 0), lead, value, leadsTo, ...variables]),
    cramped: entries.some((entry) => typeof entry !== 'number'),
  };
}
