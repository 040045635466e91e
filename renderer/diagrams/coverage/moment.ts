/** How far the map has been filled, and how a region looks by then. */
import type { CoverageData, Fate, Region, Tile } from '../../../engine/explain/coverage/data';
import { armColour, at, block, figure, framed, layers, link, LOOKS, plainText, type Block, type Look } from '../kit';

export interface Moment {
  readonly data: CoverageData;
  /** The last arm that has had its turn. */
  readonly turn: number;
  /** The arm that the step is about. */
  readonly arm: number | undefined;
  readonly final: boolean;
}

export const HOLE: Look = { ...LOOKS.error, dash: 'dashed' };
export const PASSED_OVER: Look = { ...LOOKS.absent, fill: 'sunken', strokeWidth: 1.5 };
/** The step's arm matches it, but an earlier arm has taken it. */
export const TOO_LATE: Look = { stroke: 'warning', strokeWidth: 2, dash: 'dotted' };
/** The palest arms need an edge to stand out from the page. */
const TAKEN: Look = { stroke: 'border', strokeWidth: 0.5 };
const MOST_DESCRIBED = 5;

export function momentOf(data: CoverageData, step: number): Moment {
  const turn = data.turns[step] ?? data.armCount;
  return { data, turn, arm: data.arms.find((entry) => entry.arm === turn)?.arm, final: turn === data.armCount };
}

export function takerBy({ taker }: Fate, { turn }: Moment): number | undefined {
  return taker !== undefined && taker <= turn ? taker : undefined;
}

export function askedBy({ maybe }: Fate, { turn }: Moment): number[] {
  return maybe.filter((arm) => arm <= turn);
}

export function isHole(region: Region): boolean {
  return region.kind === 'tile' && region.hole;
}

/** Whether the step's arm takes it or may; at the verdict, whether it is a hole. */
export function isCurrent(region: Region, { arm, final }: Moment): boolean {
  if (region.kind === 'folded') return false;
  return final ? region.hole : arm !== undefined && (region.taker === arm || region.maybe.includes(arm));
}

export function isLate(region: Region, { arm }: Moment): boolean {
  return region.kind === 'tile' && arm !== undefined && region.late.includes(arm);
}

export function lookOf(region: Region, moment: Moment): Look {
  if (region.kind === 'folded') return { ...LOOKS.plain, fill: 'sunken' };
  const { arm, final, data } = moment;
  const hatch = region.empty ? 'border' : undefined;
  const taker = takerBy(region, moment);
  if (taker !== undefined) {
    const edge = isLate(region, moment)
      ? TOO_LATE
      : taker === arm
        ? { stroke: armColour(taker), strokeWidth: 2.5 }
        : TAKEN;
    return { fill: armColour(taker, 'soft'), hatch, ...edge };
  }
  if (final && region.hole) return { ...(data.otherwise ? PASSED_OVER : HOLE), hatch };
  if (arm !== undefined && region.maybe.includes(arm)) {
    return { fill: 'surface', stroke: armColour(arm), strokeWidth: 2.5, dash: 'dotted', hatch };
  }
  return { ...LOOKS.plain, hatch };
}

/** A region as a figure: it can be clicked, lights its arm, and carries the pin where the tried value lies in it. */
export function regionFigure(region: Region, content: Block, moment: Moment): Block {
  const { arms, tried } = moment.data;
  const owner = region.kind === 'tile' ? (takerBy(region, moment) ?? askedBy(region, moment).at(-1)) : undefined;
  const words = region.kind === 'tile' ? described(region, moment) : `${region.label} ${region.words}. Click to open.`;
  const radius = Math.min(8, content.height / 4);
  const body = figure(framed(content, { radius, ...lookOf(region, moment) }), {
    id: region.id,
    description: `${words.trim()}${region.tried ? `. ${tried} lies here` : ''}`,
    source: arms.find(({ arm }) => arm === owner)?.span,
    action: region.action,
  });
  if (!region.tried) return body;
  // The pin sits astride the corner, where no text is. A ring says which of the regions that meet there it means.
  const ring = framed(block(content.width, content.height), { stroke: 'accent', strokeWidth: 2, radius });
  return layers([body, link(layers([ring, at(-6, -6, pin())]).marks, { id: 'pin' })]);
}

/** Marks the region of the value being tried. */
export function pin(): Block {
  const ring = { kind: 'circle', x: 8, y: 8, radius: 7, fill: 'surface', stroke: 'accent', strokeWidth: 2 } as const;
  return block(16, 16, [ring, { kind: 'circle', x: 8, y: 8, radius: 3.5, fill: 'accent' }]);
}

function described(tile: Tile, moment: Moment): string {
  const { otherwise, hasArms } = moment.data;
  const taker = takerBy(tile, moment);
  const taken = taker !== undefined && (hasArms ? `arm ${taker + 1}` : 'matches');
  const ending = !moment.final ? 'still open' : tile.hole ? (otherwise ?? 'a hole, not covered') : 'needs no arm';
  const asked = askedBy(tile, moment).slice(0, MOST_DESCRIBED);
  const fate = [...asked.map((arm) => `maybe arm ${arm + 1}`), taken || ending].join(', else ');
  return `${tile.pattern}${plainText(`${tile.note ? ` (${tile.note})` : ''}: ${fate}`)}`;
}
