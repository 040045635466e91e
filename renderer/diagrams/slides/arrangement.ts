/** How the code and the diagram share the part of a slide that the words leave. */
import type { Subject } from '../../contract/export';
import { frameView, type Framing } from '../framing';
import { fits, LEAST_ROOM, type Size } from '../kit';
import type { Box } from '../scene';
import { codeCard, type CodeCard } from './code-card';

/** At `least`, ordinary text has 12 points, and at `most` 19.5. */
export const SLIDE_ZOOMS = { least: 1.25, most: 2 } as const;

const CODE_ZOOMS = [1.85, 1.55, SLIDE_ZOOMS.least];
const GAP = 24;
/** The most of the area that the code takes where all of it fits, and where it is wrapped and folded. */
const SHARES = { beside: { whole: 0.5, folded: 0.37 }, above: { whole: 0.45, folded: 0.3 } };

export interface Arrangement {
  readonly code?: { readonly card: CodeCard; readonly x: number; readonly y: number; readonly zoom: number };
  readonly diagram: Box;
  readonly framing: Framing;
}

/** Tries the code beside the diagram and above it, at several sizes, and keeps what shows most at the largest size. */
export function arrange({ view, excerpt }: Subject, area: Box, withCode: boolean, whole: boolean): Arrangement {
  const alone = (): Arrangement => ({ diagram: area, framing: frameView(view, area, SLIDE_ZOOMS, whole) });
  if (!withCode) return alone();
  const candidate = (
    side: keyof typeof SHARES,
    zoom: number,
    share: number,
  ): (Arrangement & { card: CodeCard }) | undefined => {
    const space: Size =
      side === 'beside'
        ? { width: share * area.width, height: area.height }
        : { width: area.width, height: share * area.height };
    const card = codeCard(excerpt, { width: space.width / zoom, height: space.height / zoom });
    if (card.share < 1 && share === SHARES[side].whole) return undefined;
    const [width, height] = [zoom * card.width, zoom * card.height];
    const diagram =
      side === 'beside'
        ? { ...area, x: area.x + width + GAP, width: area.width - width - GAP }
        : { ...area, y: area.y + height + GAP / 2, height: area.height - height - GAP / 2 };
    const code = { card, zoom, x: area.x, y: area.y + (side === 'beside' ? (area.height - height) / 2 : 0) };
    return { card, code, diagram, framing: frameView(view, diagram, SLIDE_ZOOMS, whole) };
  };
  const candidates = (['beside', 'above'] as const).flatMap((side) => [
    ...CODE_ZOOMS.flatMap((zoom) => candidate(side, zoom, SHARES[side].whole) ?? []),
    ...[candidate(side, SLIDE_ZOOMS.least, SHARES[side].folded) ?? []].flat(),
  ]);
  const merits = candidates.map(meritOf);
  return candidates[merits.indexOf(Math.max(...merits))] ?? alone();
}

function meritOf({ code, diagram, framing }: Arrangement): number {
  const { least } = SLIDE_ZOOMS;
  const room = { width: diagram.width / least, height: diagram.height / least };
  if (framing.kind === 'close-up' && !fits(LEAST_ROOM, room))
    return Math.min(room.width / LEAST_ROOM.width, room.height / LEAST_ROOM.height) - 10;
  const shown = framing.kind === 'whole' ? 1 : -0.6 * framing.crampedShare;
  const share = code?.card.share ?? 0;
  // Code that could stand whole is not folded for the sake of a larger picture.
  return shown + framing.zoom + 0.5 * (code?.zoom ?? 0) + 0.7 * share + Number(share === 1);
}
