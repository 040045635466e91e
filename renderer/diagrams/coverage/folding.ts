/** The lines of a map that a step needs, with a fold for each run of others and a small map of them all. */
import type { Action } from '../../../engine/explain';
import type { Region } from '../../../engine/explain/coverage/data';
import {
  armColour,
  at,
  block,
  column,
  figure,
  FOLD_HEIGHT,
  foldPill,
  keptWithin,
  layers,
  link,
  type Block,
  type Colour,
} from '../kit';
import type { Mark } from '../marks';
import type { Layout, Line } from './layout';
import { isCurrent, isHole, isLate, takerBy, type Moment } from './moment';

export const SMALL_MAP_WIDTH = 34;
const MOST_SLICES = 40;
const TALLEST_SLICE = 10;

/** A line by its position, or a fold by the positions of the lines that it hides. */
export type Entries = readonly (number | readonly number[])[];

export function allLines({ lines }: Layout): Entries {
  return [...lines.keys()];
}

/** The lines that the step is about, and then their neighbours, within a height. */
export function linesWithin(layout: Layout, moment: Moment, height: number): Entries {
  const { lines, gap, head } = layout;
  const where = (holds: (region: Region) => boolean): number[] =>
    lines.flatMap(({ regions }, index) => (regions.some(holds) ? index : []));
  const [tried, current] = [where((region) => region.tried), where((region) => isCurrent(region, moment))];
  const late = where((region) => isLate(region, moment));
  const [first, ...others] = [...current, ...late];
  const wanted = moment.final || first === undefined ? [...tried, ...current] : [first, ...tried, ...others];
  const fits = (entries: Entries): boolean => {
    const heights = entries.map((entry, at) =>
      typeof entry === 'number' ? (lines[entry]?.height(aboveOf(entries, at)) ?? 0) : FOLD_HEIGHT,
    );
    return heights.reduce((sum, each) => sum + each + gap, head?.height ?? -gap) <= height;
  };
  const extentOf = (index: number): number => (lines[index]?.height(index - 1) ?? 0) + gap;
  // A line after a fold may need its heading again, which shows only once the lines are chosen.
  for (let room = height - (head?.height ?? -gap); room > 0; room -= 8) {
    const entries = keptWithin({ count: lines.length, wanted, room, extentOf, foldExtent: FOLD_HEIGHT + gap }).map(
      (entry) => (typeof entry === 'number' ? entry : [...lines.keys()].slice(entry.first, entry.end)),
    );
    if ([...tried, ...current].some((index) => !entries.includes(index))) break;
    if (fits(entries)) return entries;
  }

  // With no room for what lies between them, the wanted lines close ranks, and one fold stands for all others.
  const closed = (kept: readonly number[]): Entries => {
    const hidden = [...lines.keys()].filter((index) => !kept.includes(index));
    return [...[...kept].sort((a, b) => a - b), ...(hidden.length > 0 ? [hidden] : [])];
  };
  const all = [...new Set(wanted.length > 0 ? wanted : [0])];
  let count = 1;
  while (count < all.length && fits(closed(all.slice(0, count + 1)))) count++;
  return closed(all.slice(0, count));
}

export function hidesHoles({ lines }: Layout, entries: Entries): boolean {
  return entries.some(
    (entry) => typeof entry !== 'number' && entry.some((index) => lines[index]?.regions.some(isHole)),
  );
}

export function drawLines(layout: Layout, entries: Entries, moment: Moment): Block {
  const drawn = entries.map((entry, at) =>
    typeof entry === 'number' ? layout.lines[entry]?.draw(moment, aboveOf(entries, at)) : foldOf(layout, entry, moment),
  );
  return column([layout.head?.draw(moment), ...drawn], { gap: layout.gap });
}

function aboveOf(entries: Entries, at: number): number | undefined {
  const above = entries[at - 1];
  return typeof above === 'number' ? above : undefined;
}

function regionsIn(lines: readonly Line[]): Region[] {
  return lines.flatMap(({ regions }) => regions);
}

function foldOf({ lines, unit, width }: Layout, positions: readonly number[], moment: Moment): Block {
  const hidden = positions.flatMap((index) => lines[index] ?? []);
  const regions = regionsIn(hidden);
  const count = unit === 'row' ? hidden.length : regions.length;
  const named = hidden.find((line) => line.regions.some((region) => isCurrent(region, moment)));
  const isError = moment.final && !moment.data.otherwise && named !== undefined;
  const share = isError ? ', some with no arm' : named && !moment.final ? `, some for arm ${moment.turn + 1}` : '';
  const example = (named ?? hidden[0])?.name.replaceAll('`', "'");
  const words = `${count} more ${unit}${count === 1 ? '' : `s${share}`}${example ? `: \`${example}\`${count > 1 ? ' …' : ''}` : ''}`;
  const action = stepInto(regions, moment);
  return foldPill({ id: `fold ${positions[0]}`, words, mark: isError ? 'error' : undefined, maxWidth: width, action });
}

/** Goes to the step of an arm that has a share in these regions, which brings some of them into view. */
function stepInto(regions: readonly Region[], { data, arm: current }: Moment): Action {
  const hasAny = (arm: number): boolean =>
    regions.some((region) => region.kind === 'tile' && (region.taker === arm || region.maybe.includes(arm)));
  const arm = data.arms.find((entry) => entry.arm !== current && hasAny(entry.arm))?.arm;
  return { kind: 'step', id: arm === undefined ? 'verdict' : `arm-${arm + 1}` };
}

/** Every line as a thin strip of its regions' colours. A bar marks those that are in view. */
export function smallMap({ lines }: Layout, entries: Entries, moment: Moment, height: number): Block {
  const each = Math.ceil(lines.length / MOST_SLICES);
  const count = Math.ceil(lines.length / each);
  const pitch = Math.min(TALLEST_SLICE, height / count);
  const [left, width] = [5, SMALL_MAP_WIDTH - 5];
  const slices = Array.from({ length: count }, (_, index) => {
    const own = lines.slice(index * each, (index + 1) * each);
    const regions = regionsIn(own);
    const hasHole = moment.final && regions.some(isHole);
    const shown =
      (own.find((line) => line.regions.some((region) => isCurrent(region, moment))) ?? own[0])?.regions ?? [];
    const marks = shown.map((region, at): Mark => {
      const span = width / shown.length;
      return { kind: 'rect', x: left + at * span, y: 0, width: span, height: pitch - 1, fill: shadeOf(region, moment) };
    });
    const isSeen = entries.some((entry) => typeof entry === 'number' && Math.floor(entry / each) === index);
    if (isSeen) marks.push({ kind: 'rect', x: 0, y: 0, width: 2.5, height: pitch, fill: 'accent' });
    const description = `On the map: ${own[0]?.name}${hasHole ? ', with a hole' : ''}`;
    const action = stepInto(regions, moment);
    return at(0, index * pitch, link(marks, { id: `map ${index}`, description, action, onMap: true }));
  });
  return figure(layers([block(SMALL_MAP_WIDTH, count * pitch), ...slices]), { id: 'map' });
}

function shadeOf(region: Region, moment: Moment): Colour {
  if (isCurrent(region, moment))
    return moment.final ? (moment.data.otherwise ? 'line' : 'error') : armColour(moment.turn);
  const taker = region.kind === 'tile' ? takerBy(region, moment) : undefined;
  return taker === undefined ? 'border' : armColour(taker, 'soft');
}
