/** Chooses, once for each room, which sheet to draw and what stands around it. */
import type { Note, Sheet } from '../../../engine/explain/coverage/data';
import type { Size } from '../kit';
import { layOutBands, type Density } from './bands';
import { SMALL_MAP_WIDTH } from './folding';
import { heightOf, type Layout } from './layout';
import type { Moment } from './moment';
import { armsBelow, notesBelow, notesBeside } from './notes';
import { layOutTable } from './table';

export const SIDE_WIDTH = 210;
export const SIDE_GAP = 16;
export const MAP_GAP = 8;
export const BELOW_GAP = 10;
export const HEADING_HEIGHT = 28;
const MOST_ARMS_BELOW = 8;
const MOST_LARGE = 12;
/** A table that has to fold is still chosen over bands that are this many times shorter. */
const WORTH_OF_A_TABLE = 1.7;

export interface Plan {
  readonly sheet: Sheet;
  readonly layout: Layout;
  /** The room that the lines have. What stands above and below them is no wider. */
  readonly width: number;
  readonly height: number;
  readonly folds: boolean;
  readonly headed: boolean;
  /** What stands around the map. `side` is a column for the arms and then the notes. The others stand below. */
  readonly around: 'side' | 'notes' | 'arms' | 'nothing';
  readonly notes: readonly Note[];
}

/** The most telling sheet that fits whole, with as much around it as fits. Else the one that has to fold least. */
export function planFor(end: Moment, room: Size): Plan {
  for (const sheet of end.data.sheets) {
    for (const density of densitiesOf(sheet)) {
      const plan = wholePlan(sheet, density, end, room);
      if (plan) return plan;
    }
    // Folding a few rows of the best table does less harm than giving it up.
    const isLastOfBest =
      sheet.kind === 'table' && sheet === end.data.sheets.findLast((each) => isLike(each, end.data.sheets[0]));
    const folding = isLastOfBest ? foldingPlan(end, room) : undefined;
    if (folding && isLike(folding.sheet, sheet) && heightOf(folding.layout) < 1.3 * room.height) return folding;
  }
  return foldingPlan(end, room);
}

/** Whether both are tables that have their places on the same sides. */
function isLike(one: Sheet, other: Sheet): boolean {
  return one.kind === 'table' && other.kind === 'table' && one.down.join() === other.down.join();
}

function densitiesOf(sheet: Sheet): Density[] {
  if (sheet.kind === 'table') return ['grid'];
  const [first, second] = sheet.bands;
  return !second && (first?.regions.length ?? 0) <= MOST_LARGE ? ['large', 'grid', 'packed'] : ['grid', 'packed'];
}

function layOut(sheet: Sheet, density: Density, end: Moment, room: Size): Layout | undefined {
  return sheet.kind === 'table' ? layOutTable(sheet, end, room) : layOutBands(sheet, end, room, density);
}

function wholePlan(sheet: Sheet, density: Density, end: Moment, room: Size): Plan | undefined {
  const { data } = end;
  const isNamed = sheet.kind === 'bands' && sheet.bands.length === 1;
  // Every hole is in view, so only a column at the side has room to say more of them than the narration does.
  const idle = data.notes.filter(({ kind }) => kind === 'idle');
  const isSmall =
    sheet.kind === 'table'
      ? sheet.down.length === 1 && sheet.rows.length * sheet.columns.length <= MOST_LARGE
      : density === 'large';
  const arounds: Plan['around'][] = [
    ...(isSmall && data.armCount > 0 && data.armCount <= MOST_ARMS_BELOW ? (['arms'] as const) : []),
    ...(data.notes.length > 0 && !isNamed && !isSmall ? (['side'] as const) : []),
    ...(idle.length > 0 ? (['notes'] as const) : []),
    'nothing',
  ];
  for (const around of arounds) {
    const notes = around === 'side' ? data.notes : idle;
    for (const headed of isNamed ? [true, false] : [false]) {
      const width = room.width - (around === 'side' ? SIDE_WIDTH + SIDE_GAP : 0);
      const below =
        around === 'arms' ? armsBelow(end, width) : around === 'notes' ? notesBelow(notes, end, width) : undefined;
      const height = room.height - (headed ? HEADING_HEIGHT : 0) - (below ? below.height + BELOW_GAP : 0);
      if (around === 'side' && (width < 400 || !notesBeside(notes, end, { width: SIDE_WIDTH, height }))) continue;
      const layout = layOut(sheet, density, end, { width, height });
      if (layout && heightOf(layout) <= height)
        return { sheet, layout, width, height, folds: false, headed, around, notes };
    }
  }
  return undefined;
}

function foldingPlan(end: Moment, room: Size): Plan {
  const { sheets, notes } = end.data;
  const planOf = (sheet: Sheet, around: 'side' | 'nothing'): Plan[] => {
    const width = room.width - SMALL_MAP_WIDTH - MAP_GAP - (around === 'side' ? SIDE_WIDTH + SIDE_GAP : 0);
    const hasSide = notes.length > 0 && width >= 480 && notesBeside(notes, end, { ...room, width: SIDE_WIDTH });
    const layout = (around === 'nothing' || hasSide) && layOut(sheet, 'packed', end, { ...room, width });
    return layout ? [{ sheet, layout, ...room, folds: true, headed: false, around, notes }] : [];
  };
  const costOf = ({ sheet, layout, around }: Plan): number =>
    (heightOf(layout) / (sheet.kind === 'table' ? WORTH_OF_A_TABLE : 1) / (around === 'side' ? 1.15 : 1)) *
    (sheet.kind === 'table' && !isLike(sheet, sheets[0]) ? 1.4 : 1);
  const plans = sheets.flatMap((sheet) => [...planOf(sheet, 'side'), ...planOf(sheet, 'nothing')]);
  return plans.reduce((best, plan) => (costOf(plan) < costOf(best) ? plan : best));
}
