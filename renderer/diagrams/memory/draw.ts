import type { Focus, MemoryData } from '../../../engine/explain/memory/data';
import {
  armColour,
  block,
  column,
  firstFitting,
  label,
  legendOfBlock,
  legendOfShape,
  LOOKS,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
} from '../kit';
import type { Drawing, LegendEntry } from '../scene';
import { armsCard, assuranceCards, bitPatternStrip } from './panels';
import { CELL_LOOKS, drawRegion } from './region';

/** How much is drawn. The part that a step is about always is. */
interface Fullness {
  /** Under the bytes. Below 0, the bytes are left out too. */
  readonly rows: number;
  readonly allRegions: boolean;
  readonly bitPatterns: boolean;
  readonly arms: boolean;
  readonly footnote: boolean;
}

const POSTER_WIDTH = 760;
const WIDEST = 920;
const GAP = 12;
const FULL: Fullness = { rows: 12, allRegions: true, bitPatterns: true, arms: true, footnote: true };
const ARM_LINE = 30;

export function drawMemory(data: MemoryData): Drawing {
  const focusAt = (step: number): Focus => data.focus[step] ?? { part: 'arms', region: 0, reads: [] };
  const compose = (step: number, { width, height }: Size, fullness: Fullness, withAssurances: boolean): Block => {
    const { part, region: current, reads, arm } = focusAt(step);
    const regions = data.regions.map((region, index) => {
      const { block: own, offset } = region.stretch;
      const within = reads
        .filter((read) => read.block === own)
        .map((read) => ({ ...read, offset: read.offset - offset }));
      const style = { id: `region-${index}`, width, mostRows: fullness.rows, reads: within, arm };
      return fullness.rows >= 0 && (fullness.allRegions || index === current) && drawRegion(region, style);
    });
    const above = column(
      [...regions, fullness.bitPatterns && data.bitPatterns && bitPatternStrip(data.bitPatterns, width)],
      { gap: GAP },
    );
    const footnote =
      fullness.footnote && label(data.footnote, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: width });
    const below = withAssurances ? assuranceCards(data, width) : footnote;
    // The list of arms folds to what is left, but a fuller picture is not worth having at the cost of most of it.
    const least = fullness.bitPatterns || fullness.rows > 1 ? Math.min(data.arms.length, 3) * ARM_LINE + 12 : 0;
    const left = Math.max(least, height - above.height - GAP - (below ? below.height + GAP : 0));
    const isOver = step === data.focus.length - 1;
    const arms =
      fullness.arms && armsCard(data, { width, height: left, current: part === 'arms' ? arm : undefined, isOver });
    return sized(column([above.height > 0 && above, arms, below], { gap: GAP }), { width }, 'start');
  };
  const focusIds = (step: number): string[] => {
    const { part, region, arm = -1 } = focusAt(step);
    return [part === 'assurances' ? 'assurance-1' : part === 'arms' ? `arm-${arm + 1}` : `region-${region}`];
  };
  return {
    whole: (step) =>
      sceneOf(compose(step, { width: POSTER_WIDTH, height: Infinity }, { ...FULL, rows: 40 }, true), {
        focus: focusIds(step),
        legend: legendOf(data, focusAt(step)),
      }),
    closeUp(step, room) {
      const { part } = focusAt(step);
      const size = { width: Math.min(room.width, WIDEST), height: room.height };
      const { content, cramped } = firstFitting(
        room,
        [{ ...FULL, arms: part === 'arms', bitPatterns: part !== 'assurances' }, ...waysFor(part)],
        (way) => compose(step, size, way, part === 'assurances'),
      );
      return sceneOf(content, { focus: focusIds(step), legend: legendOf(data, focusAt(step)), cramped });
    },
  };
}

/** From fuller to barer, keeping what the step is about for longest. */
function waysFor(part: Focus['part']): Fullness[] {
  const fewerRows = (base: Partial<Fullness>, counts: number[]): Fullness[] =>
    counts.map((rows) => ({ ...FULL, ...base, rows }));
  const alone = { allRegions: false, footnote: false };
  switch (part) {
    case 'layout':
      return [...fewerRows({ ...alone, arms: false, bitPatterns: false }, [16, 12, 10, 8, 6, 5, 4, 3, 2])];
    case 'assurances':
      return fewerRows({ ...alone, arms: false, bitPatterns: false }, [8, 4, 1, -1]);
    case 'values':
      return [...fewerRows({ ...alone, arms: false }, [8, 5, 3, 1, 0])];
    case 'arms':
      return [
        ...fewerRows({}, [5, 3]),
        ...fewerRows({ footnote: false, bitPatterns: false }, [4]),
        ...fewerRows(alone, [3, 1]),
        ...fewerRows({ ...alone, bitPatterns: false }, [3, 1, 0, -1]),
      ];
  }
}

function legendOf({ regions }: MemoryData, { arm, reads }: Focus): LegendEntry[] {
  const roles = new Set(regions.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.map(({ role }) => role))));
  const words = {
    tag: 'tag: says which variant',
    niche: 'niche: a tag in unused bit patterns',
    padding: 'padding',
  } as const;
  const bar = block(22, 4, [{ kind: 'rect', x: 0, y: 0, width: 22, height: 4, radius: 2, fill: armColour(arm ?? 0) }]);
  return [
    ...(['tag', 'niche', 'padding'] as const)
      .filter((role) => roles.has(role))
      .map((role) => legendOfShape(CELL_LOOKS[role], words[role])),
    ...(regions.some(({ flawed }) => flawed) ? [legendOfShape(LOOKS.error, 'invalid bytes')] : []),
    ...(regions.some(({ bytes }) => bytes.includes('__')) ? [legendOfBlock(label('`__`'), 'uninitialized')] : []),
    ...(arm !== undefined && reads.length > 0 ? [legendOfBlock(bar, `used by arm ${arm + 1}`)] : []),
  ];
}
