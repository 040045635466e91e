/** The current stage beside the one before it, with the rows that the step changes, under a strip of all the stages. */
import type { LoweringData, LoweringStage } from '../../../engine/explain/lowering/data';
import {
  armBadge,
  at,
  block,
  card,
  codeRun,
  column,
  figure,
  FOLD_HEIGHT,
  foldPill,
  icon,
  keptWithin,
  label,
  largest,
  layers,
  LOOKS,
  pad,
  pill,
  row,
  sized,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Size,
} from '../kit';
import { desugaringCard } from './desugaring-card';
import { changeArrows, treeOf, type Progress } from './stage-card';

const STRIP_HEIGHT = 24;
const GAP = 10;
const PAD = { x: 10, y: 8 };
const ROW_HEIGHT = 27;
const WIDEST_CARD = 470;

export function stagesWithin(data: LoweringData, progress: Progress, room: Size): { content: Block; cramped: boolean } {
  const area = { width: room.width, height: room.height - STRIP_HEIGHT - GAP };
  const reached = data.stages.findLastIndex(
    ({ id, text }, index) => progress.isReached(id) && (text !== '' || index === 0 || id === progress.current),
  );
  const body =
    data.desugaring && progress.current === 'desugar'
      ? desugaringWithin(data.desugaring, progress, area)
      : cardsWithin(data, data.stages.slice(Math.max(0, reached - 1), Math.max(0, reached) + 1), progress, area);
  const content = column([stripOf(data, progress, reached), sized(body.content, area)], { gap: GAP, align: 'center' });
  return { content: layers([content, ...changeArrows(data, content, progress.current)]), cramped: body.cramped };
}

function stripOf({ arm, stages }: LoweringData, { isReached, current }: Progress, reached: number): Block {
  const stops = stages.flatMap(({ id, title }, index) => {
    const here = index === reached && current !== 'desugar';
    const words = label(title, { bold: here, colour: here ? 'accent' : isReached(id) ? 'ink' : 'muted' });
    const stop = pill(words, here ? LOOKS.fresh : isReached(id) ? LOOKS.plain : LOOKS.absent, STRIP_HEIGHT);
    return [
      index > 0 && icon('chevron', 'line'),
      figure(stop, { id: `map ${id}`, description: `On the map: ${title}`, onMap: true, action: { kind: 'step', id } }),
    ];
  });
  return row(
    [arm !== undefined && figure(pad(armBadge(arm, 20), 4, 0), { id: 'arm', description: `Arm ${arm + 1}` }), ...stops],
    { gap: 4 },
  );
}

function desugaringWithin(
  { written, lowered }: NonNullable<LoweringData['desugaring']>,
  progress: Progress,
  room: Size,
): { content: Block; cramped: boolean } {
  const most = Math.floor((room.height - 48) / 18);
  const within = (listing: typeof written): typeof written =>
    listing.length > most
      ? [...listing.slice(0, most - 1), [{ text: `… ${listing.length - most + 1} more lines`, isPattern: false }]]
      : listing;
  const content = desugaringCard({ written: within(written), lowered: within(lowered) }, room.width, progress);
  const isCut = content.figures.some(({ marks }) =>
    marks.some((mark) => mark.kind === 'text' && mark.whole !== undefined),
  );
  return { content, cramped: isCut || lowered.length > most };
}

function cardsWithin(
  data: LoweringData,
  stages: readonly LoweringStage[],
  progress: Progress,
  room: Size,
): { content: Block; cramped: boolean } {
  const arrow = pad(icon('arrow', 'line', 14), 3, 10);
  const width = Math.min(WIDEST_CARD, (room.width - (stages.length - 1) * arrow.width) / stages.length) - 2 * PAD.x;
  const rows = data.rows.filter(({ cells }) => stages.some(({ id }) => cells[id]));
  const spare = room.height - 2 * PAD.y - 24 - rows.length * ROW_HEIGHT;
  const maxLines = Math.max(room.height < 300 ? 2 : 4, Math.min(6, Math.floor(spare / 18)));
  const heads = stages.map(({ title, subtitle, text }) => {
    const name = label(title, { bold: true });
    const pattern = text
      ? wrapped([codeRun(text, { bold: true })], { maxWidth: width, maxLines })
      : label('Not reached', { colour: 'muted' });
    return column([
      row([name, label(subtitle, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: width - name.width - 8 })], {
        gap: 8,
      }),
      pattern,
    ]);
  });
  const headHeight = largest(heads).height + 6;

  const faulty = data.findings.find(({ id }) => id === progress.current)?.row;
  const wanted = rows.flatMap(({ id, cells }, index) =>
    id === faulty || stages.some((stage) => cells[stage.id]?.change === progress.current) ? index : [],
  );
  const entries = keptWithin({
    count: rows.length,
    wanted,
    room: room.height - 2 * PAD.y - headHeight,
    extentOf: () => ROW_HEIGHT,
    foldExtent: ROW_HEIGHT,
  });
  const middles = new Map(
    entries.flatMap((entry, line) =>
      typeof entry === 'number' ? [[rows[entry]?.id ?? '', (line + 0.5) * ROW_HEIGHT]] : [],
    ),
  );

  const cards = stages.map((stage, index) => {
    const folds = entries.map((entry, line) => {
      const hidden =
        typeof entry === 'number' ? [] : rows.slice(entry.first, entry.end).filter(({ cells }) => cells[stage.id]);
      const finding = data.findings.find(
        ({ id, row: own }) => progress.isReached(id) && hidden.some((each) => each.id === own),
      );
      const fold = {
        id: `${stage.id} fold ${line}`,
        words: `${hidden.length} more ${hidden.length === 1 ? 'part' : 'parts'}`,
        mark: finding && (finding.isError ? ('error' as const) : ('warning' as const)),
      };
      return hidden.length > 0 && at(0, line * ROW_HEIGHT + (ROW_HEIGHT - FOLD_HEIGHT) / 2, foldPill(fold));
    });
    const tree = layers([
      treeOf(data, stage, progress, { middles, width, height: entries.length * ROW_HEIGHT }),
      ...folds,
    ]);
    const content = column([sized(heads[index] ?? block(0, 0), { width, height: headHeight }, 'start', 'start'), tree]);
    return figure(card(content, index === stages.length - 1 ? LOOKS.current : LOOKS.plain, PAD.x, PAD.y), {
      id: stage.id,
      description: `${stage.title}: ${stage.text || 'not reached'}`,
      action: { kind: 'step', id: stage.id },
    });
  });
  const content = row(
    cards.flatMap((each, index) => [index > 0 && arrow, each]),
    { align: 'start' },
  );
  return { content, cramped: middles.size < rows.length };
}
