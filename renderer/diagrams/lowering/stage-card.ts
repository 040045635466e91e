/** One stage of a pattern: its text, its tree, and what changed on the way into it. */
import type { LoweringCell, LoweringData, LoweringStage, Stage } from '../../../engine/explain/lowering/data';
import {
  at,
  block,
  card,
  chip,
  code,
  codeRun,
  column,
  figure,
  icon,
  label,
  largest,
  layers,
  line,
  link,
  LOOKS,
  pad,
  paragraph,
  plainText,
  proseRuns,
  row,
  sideOf,
  sized,
  TEXT_SIZE,
  textLine,
  wrapped,
  type Block,
  type Look,
} from '../kit';
import { elbow } from '../kit/elbow';

const ROW_HEIGHT = 32;
const INDENT = 16;
const DEEPEST_INDENT = 14;
const LEAST_WIDTH = 190;
const WIDEST_WORD = 270;
const PATTERN_STYLE = { size: 14, bold: true };
const PAD = 14;

/** How far the steps have come. */
export interface Progress {
  readonly current: string;
  readonly isReached: (step: string) => boolean;
}

function cellId(stage: Stage, rowId: string): string {
  return `${stage}-${rowId}`;
}

function nodeOf(
  cell: LoweringCell,
  { current, isReached }: Progress,
  fault: Look | undefined,
  maxWidth: number,
): Block {
  const { kind, detail, field, type, change, gone } = cell;
  const isCurrent = change === current;
  if (gone)
    return chip(label('gone', { size: TEXT_SIZE.small, colour: isCurrent ? 'accent' : 'muted' }), {
      ...LOOKS.absent,
      stroke: isCurrent ? 'accent' : 'line',
    });
  const runs = [
    ...(field === undefined ? [] : [codeRun(`.${field} `, { size: 12, colour: 'muted' })]),
    ...proseRuns(kind, { size: 12, bold: true, colour: kind === 'Error' ? 'error' : isCurrent ? 'accent' : 'muted' }),
    ...(detail ? [codeRun(` ${detail}`, { size: 13.5 })] : []),
  ];
  const look = isCurrent
    ? LOOKS.fresh
    : change !== undefined && isReached(change)
      ? { fill: 'accent-soft' as const }
      : LOOKS.quiet;
  const node = chip(pad(sized(textLine(runs, Math.min(230, maxWidth - 16)), { height: 20 }), 2, 0), fault ?? look);
  const left = Math.min(170, maxWidth - node.width - 6);
  return row(
    [node, type !== undefined && left > 40 && code(type, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: left })],
    {
      gap: 6,
    },
  );
}

/** Which rows of the trees are drawn, each at its height, and how wide a tree may be. */
export interface TreeRoom {
  readonly middles: ReadonlyMap<string, number>;
  readonly width: number;
  readonly height: number;
}

export function treeOf(
  { rows, findings }: LoweringData,
  stage: LoweringStage,
  progress: Progress,
  room: TreeRoom,
): Block {
  const faded = !progress.isReached(stage.id);
  const indentOf = ({ depth }: LoweringCell): number =>
    Math.min(Math.min(depth, DEEPEST_INDENT) * (room.width < 320 ? INDENT * 0.7 : INDENT), 0.4 * room.width);
  const parts = rows.flatMap(({ id, span, cells }) => {
    const [cell, y] = [cells[stage.id], room.middles.get(id)];
    if (!cell || y === undefined) return [];
    const finding = findings.find((each) => progress.isReached(each.id) && each.row === id);
    const node = nodeOf(
      cell,
      progress,
      finding && LOOKS[finding.isError ? 'error' : 'warning'],
      room.width - indentOf(cell),
    );
    const { kind, detail, type, parent, gone, change } = cell;
    const parentY = room.middles.get(parent ?? '');
    const own = figure(node, {
      id: cellId(stage.id, id),
      parent: parent && parentY !== undefined ? cellId(stage.id, parent) : undefined,
      description: gone
        ? 'Gone at this stage'
        : plainText(`${kind} ${detail}${type ? `, of type ${type}` : ''}${finding ? `. ${finding.title}` : ''}`),
      source: span,
      action: { kind: 'step', id: finding?.id ?? change ?? stage.id },
    });
    const above = rows.find((each) => each.id === parent)?.cells[stage.id];
    const guide =
      above && parentY !== undefined && !gone && indentOf(cell) > indentOf(above) + 10
        ? link(elbow({ x: indentOf(above) + 5, y: parentY + 12 }, { x: indentOf(cell), y }), {
            id: `guide-${cellId(stage.id, id)}`,
            faded,
          })
        : undefined;
    return [guide, at(indentOf(cell), y - node.height / 2, own)];
  });
  return layers([block(0, room.height), ...parts]);
}

/** From each part that the step changes to what it becomes, where `content` has both. */
export function changeArrows({ stages, rows }: LoweringData, content: Block, current: string): Block[] {
  const boxes = new Map(content.figures.map(({ id, box }) => [id, box]));
  return stages.slice(1).flatMap(({ id: stage }, index) => {
    const before = stages[index]?.id ?? stage;
    return rows.flatMap(({ id, cells }) => {
      const [left, right] = [boxes.get(cellId(before, id)), boxes.get(cellId(stage, id))];
      if (cells[stage]?.change !== current || cells[before]?.gone || !left || !right) return [];
      const [from, to] = [sideOf(left, 'right'), sideOf(right, 'left')];
      const ends = [
        { ...from, x: from.x + 5 },
        { ...to, x: to.x - 2 },
      ];
      return link(line(ends, { stroke: 'accent', strokeWidth: 1.5, arrow: true }), {
        id: `arrow-${cellId(stage, id)}`,
      });
    });
  });
}

function headOf({ title, subtitle, text }: LoweringStage, width: number): Block {
  const pattern = text
    ? wrapped([codeRun(text, PATTERN_STYLE)], { maxWidth: width, maxLines: 5 })
    : label('Not reached', { colour: 'muted' });
  return column(
    [
      column([
        label(title, { size: TEXT_SIZE.large, bold: true }),
        label(subtitle, { size: TEXT_SIZE.small, colour: 'muted' }),
      ]),
      pattern,
    ],
    { gap: 8 },
  );
}

function changesOf(
  { id: stage, changes, text }: LoweringStage,
  width: number,
  { current, isReached }: Progress,
): Block {
  if (changes.length === 0) {
    return stage === 'syntax' || !text
      ? block(0, 0)
      : label(stage === 'thir' ? 'Only types are added' : 'The shape is unchanged', { colour: 'muted' });
  }
  const lines = changes.map(({ id, label: words }) => {
    const colour = id === current ? 'accent' : 'ink';
    const content = row([icon('arrow', 'accent', 11), paragraph(words, { colour, maxWidth: width - 17 })], { gap: 6 });
    return figure(content, {
      id: `change-${id}`,
      description: plainText(words),
      faded: !isReached(id),
      action: { kind: 'step', id },
    });
  });
  return column(lines, { gap: 4 });
}

/** The cards of all stages, with their rows level. Their sizes do not depend on the progress. */
export function stageCards(data: LoweringData, progress: Progress): Block[] {
  const middles = new Map(data.rows.map(({ id }, index) => [id, (index + 0.5) * ROW_HEIGHT]));
  const parts = data.stages.map((stage) => {
    const tree = treeOf(data, stage, progress, { middles, width: Infinity, height: data.rows.length * ROW_HEIGHT });
    const words = stage.text.split(' ').map((word) => code(word, { ...PATTERN_STYLE, maxWidth: WIDEST_WORD }));
    const width = Math.max(LEAST_WIDTH, tree.width, largest(words).width + 1);
    return { stage, tree, width, head: headOf(stage, width), changes: changesOf(stage, width, progress) };
  });
  const headHeight = largest(parts.map(({ head }) => head)).height;
  const changesHeight = largest(parts.map(({ changes }) => changes)).height;
  return parts.map(({ stage, tree, width, head, changes }) => {
    const rule = block(
      width,
      1,
      line(
        [
          { x: 0, y: 0.5 },
          { x: width, y: 0.5 },
        ],
        { stroke: 'border', strokeWidth: 1 },
      ),
    );
    const more = data.truncated && label('… and more', { colour: 'muted' });
    const content = column(
      [
        sized(head, { height: headHeight }, 'start', 'start'),
        rule,
        tree,
        more,
        rule,
        sized(changes, { height: changesHeight }, 'start', 'start'),
      ],
      { gap: 8 },
    );
    const isCurrent = progress.current === stage.id || stage.changes.some(({ id }) => id === progress.current);
    return figure(card(content, isCurrent ? LOOKS.current : LOOKS.plain, PAD, PAD), {
      id: stage.id,
      description: `${stage.title}: ${stage.text || 'not reached'}`,
      faded: !progress.isReached(stage.id),
      gist: { text: stage.title, colour: 'ink' },
      action: { kind: 'step', id: stage.id },
    });
  });
}
