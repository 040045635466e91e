import type { Prose } from '../../../engine/base';
import type { CoverageData } from '../../../engine/explain/coverage/data';
import {
  at,
  block,
  code,
  column,
  figure,
  label,
  layers,
  legendOfBlock,
  legendOfShape,
  LOOKS,
  plainText,
  row,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
} from '../kit';
import type { Drawing, LegendEntry, Scene } from '../scene';
import { allLines, drawLines, hidesHoles, linesWithin, smallMap, SMALL_MAP_WIDTH } from './folding';
import { heightOf } from './layout';
import { HOLE, isCurrent, isHole, isLate, momentOf, PASSED_OVER, pin, TOO_LATE, type Moment } from './moment';
import { armsBelow, armsBeside, notesBelow, notesBeside } from './notes';
import { BELOW_GAP, HEADING_HEIGHT, MAP_GAP, planFor, SIDE_GAP, SIDE_WIDTH, type Plan } from './plan';
import { guardBadge } from './status';

const LINE_ABOVE = 24;
const UNGUARDED: Prose = 'If every guard fails, as the checker must assume:';
const LARGEST_POSTER = { width: 1500, height: Infinity };
/** The poster takes the first of these that holds the best sheet whole. A small one can be drawn the larger. */
const POSTERS: readonly Size[] = [
  { width: 600, height: 270 },
  { width: 900, height: 440 },
  { width: 1200, height: 800 },
  LARGEST_POSTER,
];
/** A window that is being resized asks for many rooms. */
const MOST_PLANS = 12;

export function drawCoverage(data: CoverageData): Drawing {
  const end = momentOf(data, data.turns.length - 1);
  const planOf = plannerFor(end);
  const unguarded = data.unguarded && { ...end, data: { ...data, sheets: data.unguarded } };
  const unguardedPlanOf = unguarded && plannerFor(unguarded, UNGUARDED);
  // A table is worth a larger poster, for its notes.
  const isBest = ({ sheet, folds, around }: Plan): boolean =>
    !folds &&
    sheet === data.sheets[0] &&
    (sheet.kind === 'bands' || data.notes.length === 0 || around === 'arms' || around === 'side');
  let poster: Plan | undefined;
  return {
    whole(step) {
      poster ??= planOf(
        POSTERS.find((room) => isBest(planOf(room))) ?? POSTERS.find((room) => !planOf(room).folds) ?? LARGEST_POSTER,
      );
      return sceneAt(poster, momentOf(data, step), end);
    },
    closeUp(step, room) {
      const [plan, moment] = [planOf(room), momentOf(data, step)];

      const simpler = moment.final && plan.folds ? unguardedPlanOf?.(room) : undefined;
      if (!unguarded || !simpler || simpler.folds) return sceneAt(plan, moment, end);
      return { ...sceneAt(simpler, unguarded, unguarded, UNGUARDED), legend: legendOf(plan, data), cramped: true };
    },
  };
}

/** Plans each room once, and leaves space for the lines that stand over the map. */
function plannerFor(end: Moment, remark?: Prose): (room: Size) => Plan {
  const plans = new Map<string, Plan>();
  const above = [end.data.tried, remark].filter((line) => line !== undefined).length * LINE_ABOVE;
  return ({ width, height }) => {
    const key = `${width} ${height}`;
    const plan = plans.get(key) ?? planFor(end, { width, height: height - above });
    if (plans.size > MOST_PLANS) plans.clear();
    plans.set(key, plan);
    return plan;
  };
}

function sceneAt(plan: Plan, moment: Moment, end: Moment, remark?: Prose): Scene {
  const { layout, folds, around, notes, headed, sheet } = plan;
  const { data, final } = moment;
  const mapWidth = layout.width + (folds ? MAP_GAP + SMALL_MAP_WIDTH : 0);
  let height = folds ? plan.height : heightOf(layout);
  let entries = folds ? linesWithin(layout, moment, height) : allLines(layout);

  // Where the holes are too many to show, the notes that sum them up take the place of some lines.
  const isCrowded = folds && final && around !== 'side' && hidesHoles(layout, entries);
  const summary = isCrowded
    ? notesBelow(
        notes.filter(({ kind }) => kind === 'hole'),
        moment,
        plan.width,
      )
    : undefined;
  if (summary) entries = linesWithin(layout, moment, (height -= summary.height + BELOW_GAP));
  const map = layers([
    block(mapWidth, height),
    drawLines(layout, entries, moment),
    folds && at(layout.width + MAP_GAP, 0, smallMap(layout, entries, moment, height)),
  ]);

  const notesUnder = around === 'notes' && notesBelow(notes, end, plan.width);
  const below =
    around === 'arms'
      ? armsBelow(moment, plan.width)
      : notesUnder
        ? final
          ? notesUnder
          : block(notesUnder.width, notesUnder.height)
        : summary;
  const heading = headed && label(data.heading, { size: TEXT_SIZE.large, maxWidth: plan.width });
  const main = column([
    heading &&
      figure(sized(heading, { height: HEADING_HEIGHT }, 'start', 'start'), {
        id: 'heading',
        description: plainText(data.heading),
      }),
    remark !== undefined &&
      figure(sized(label(remark, { colour: 'muted' }), { height: LINE_ABOVE }, 'start', 'start'), {
        id: 'remark',
        description: remark,
      }),
    data.tried !== undefined && triedLine(data.tried, mapWidth),
    column([map, below], { gap: BELOW_GAP, align: sheet.kind === 'table' && !folds ? 'center' : 'start' }),
  ]);
  const picture = row([main, around === 'side' && sideOf(plan, moment, end, main.height)], {
    gap: SIDE_GAP,
    align: 'start',
  });

  const regions = layout.lines.flatMap((line) => line.regions);
  const focus = regions.filter((region) =>
    data.tried === undefined ? isCurrent(region, moment) || isLate(region, moment) : region.tried,
  );
  const cramped = folds || sheet.kind !== data.sheets[0].kind;
  return sceneOf(picture, { focus: focus.map(({ id }) => id), legend: legendOf(plan, data), cramped });
}

/** It has one size at every step, so that the map holds still. */
function sideOf({ notes, height: most }: Plan, moment: Moment, end: Moment, mapHeight: number): Block {
  const cards = notesBeside(notes, end, { width: SIDE_WIDTH, height: most }) ?? block(0, 0);
  const size = { width: SIDE_WIDTH, height: Math.max(mapHeight, cards.height) };
  return moment.final ? sized(cards, size) : sized(armsBeside(moment, size), size, 'start', 'start');
}

function triedLine(value: string, width: number): Block {
  const content = row([pin(), code(value, { colour: 'accent', bold: true, maxWidth: width - 24 })], { gap: 6 });
  return sized(
    figure(content, { id: 'tried', description: `Trying ${value}` }),
    { height: LINE_ABOVE },
    'start',
    'start',
  );
}

function legendOf({ layout }: Plan, { otherwise, hasArms, tried }: CoverageData): LegendEntry[] {
  const tiles = layout.lines.flatMap(({ regions }) => regions.filter((region) => region.kind === 'tile'));
  const [guarded] = tiles.flatMap(({ maybe }) => maybe).sort((a, b) => a - b);
  const hole = otherwise
    ? legendOfShape(PASSED_OVER, 'does not match')
    : legendOfShape(HOLE, hasArms ? 'a hole: no arm is sure to take it' : 'a hole');
  return [
    tiles.some(isHole) && hole,
    guarded !== undefined && legendOfBlock(guardBadge(guarded, 16), 'only if its guard holds'),
    tiles.some(({ late }) => late.length > 0) && legendOfShape(TOO_LATE, 'matched, but already taken'),
    tiles.some(({ empty }) => empty) && legendOfShape(LOOKS.empty, 'has no values'),
    tried !== undefined && legendOfBlock(pin(), 'the value being tried'),
  ].filter((entry) => entry !== false);
}
