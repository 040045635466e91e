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

export function cellId(stage: Stage, rowId: string): string {
  return `${stage}-${rowId}`;
}

function indentOf({ depth }: LoweringCell): number {
  return Math.min(depth, DEEPEST_INDENT) * INDENT;
}

function nodeOf(cell: LoweringCell, { current, isReached }: Progress, fault: Look | undefined): Block {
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
  const node = chip(pad(sized(textLine(runs, 230), { height: 20 }), 2, 0), fault ?? look);
  return row([node, type !== undefined && code(type, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: 170 })], {
    gap: 6,
  });
}

function treeOf({ rows, findings }: LoweringData, stage: LoweringStage, progress: Progress): Block {
  const middleOf = (index: number): number => (index + 0.5) * ROW_HEIGHT;
  const faded = !progress.isReached(stage.id);
  const parts = rows.flatMap(({ id, span, cells }, index) => {
    const cell = cells[stage.id];
    if (!cell) return [];
    const finding = findings.find((each) => each.id === progress.current && each.row === id);
    const node = nodeOf(cell, progress, finding && LOOKS[finding.isError ? 'error' : 'warning']);
    const { kind, detail, type, parent, gone, change } = cell;
    const own = figure(node, {
      id: cellId(stage.id, id),
      parent: parent && cellId(stage.id, parent),
      description: gone ? 'Gone at this stage' : `${kind} ${detail}${type ? `, of type ${type}` : ''}`,
      source: span,
      action: { kind: 'step', id: change ?? stage.id },
    });
    const parentAt = rows.findIndex((each) => each.id === parent);
    const above = rows[parentAt]?.cells[stage.id];
    const guide =
      above && !gone && cell.depth <= DEEPEST_INDENT
        ? link(
            elbow({ x: indentOf(above) + 7, y: middleOf(parentAt) + 12 }, { x: indentOf(cell), y: middleOf(index) }),
            { id: `guide-${cellId(stage.id, id)}`, faded },
          )
        : undefined;
    return [guide, at(indentOf(cell), middleOf(index) - node.height / 2, own)];
  });
  return layers([block(0, rows.length * ROW_HEIGHT), ...parts]);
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
  const parts = data.stages.map((stage) => {
    const tree = treeOf(data, stage, progress);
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
      action: { kind: 'step', id: stage.id },
    });
  });
}
