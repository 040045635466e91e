/** One node of a large tree in close-up: the choices that led to it, its card, its branches, and a map of the whole. */
import type { Prose } from '../../../engine/base';
import type { Action } from '../../../engine/explain';
import type { Colour } from '../palette';
import { at, block, column, figure, flow, largest, layers, row, sized, type Block, type Size } from './block';
import { fits, FOLD_HEIGHT, foldPill, keptWithin, type Fold, type Folded } from './fitting';
import { curve, line, link } from './links';
import { treeMap, type SpotTree } from './maps';
import { armBadges, card, icon, LOOKS, type Look } from './shapes';
import { label, plainText, TEXT_SIZE } from './text';

/** A choice on the way here. */
export interface Stop {
  readonly id: string;
  readonly choice: Prose;
  /** What the choice did, such as "rules out", and to which arms. `count` is of all, where `arms` are the first few. */
  readonly effect?: { readonly words: Prose; readonly arms: readonly number[]; readonly count?: number } | undefined;
  readonly action?: Action | undefined;
}

export function rulingOut(dropped: { readonly arms: readonly number[]; readonly count: number }): Stop['effect'] {
  return { words: dropped.count > 0 ? 'rules out' : 'rules out no arm', ...dropped };
}

export interface Branch {
  /** Give it the id of the node that it leads to, and its card glides over when that node's turn comes. */
  readonly id: string;
  readonly description: string;
  /** What its card holds, within a width. With `brief` it is beside the point, and should take one line. */
  readonly content: (maxWidth: number, brief: boolean) => Block;
  readonly look?: Look | undefined;
  readonly dashed?: boolean | undefined;
  /** Set where the step is about it. */
  readonly lit?: Colour | undefined;
  readonly faded?: boolean | undefined;
  /** Set where it holds a finding. */
  readonly mark?: 'error' | 'warning' | undefined;
  readonly action?: Action | undefined;
}

export interface Fork {
  readonly trail: readonly Stop[];
  readonly map: SpotTree;
  /** The id, on the map, of what the step is about. */
  readonly current: string;
  /** The node's own card, as a figure within a room. */
  readonly card: (room: Size) => { readonly content: Block; readonly cramped: boolean };
  readonly branches: readonly Branch[];
  /** The words for a run of branches that is left out. */
  readonly fold: (folded: Folded) => Pick<Fold, 'words' | 'action'>;
}

const GAP = 12;
const BRANCH_GAP = 6;
const BRANCH_PAD = { x: 10, y: 5 };
const WIDEST_BRANCH = 420;
/** From this width the map has a column of its own. */
const WIDE = 880;
/** The band above has room for two lines of the trail, for one, or for one whose stops take a single line each. */
const BAND_HEIGHTS = [100, 48];
const LEAST_BAND = 34;
const MAP_WIDTH = 116;

export function forkWithin(fork: Fork, room: Size): { content: Block; cramped: boolean } {
  const mapAside = room.width >= WIDE;
  const width = room.width - (mapAside ? MAP_WIDTH + 2 * GAP : 0);
  const withBand = (height: number): { content: Block; cramped: boolean; bodyCramped: boolean } => {
    const map = treeMap(fork.map, fork.current, {
      width: MAP_WIDTH,
      height: mapAside ? Math.min(room.height, 240) : height,
    });
    const trail = trailWithin(fork.trail, { width: room.width - MAP_WIDTH - GAP, height });
    const top = (mapAside ? trail.content.height : Math.max(trail.content.height, map.height)) + GAP;
    const area = { width, height: room.height - top };
    const body = bodyWithin(fork, area);
    const content = layers([
      block(room.width, room.height),
      trail.content,
      at(room.width - map.width, 0, map),
      at(0, top, sized(body.content, area)),
    ]);
    return { content, cramped: trail.cramped || body.cramped, bodyCramped: body.cramped };
  };
  // The trail and the map get what the node and its branches can spare.
  for (const height of BAND_HEIGHTS.filter((each) => room.height >= 3 * each)) {
    const drawn = withBand(height);
    if (!drawn.bodyCramped) return drawn;
  }
  return withBand(LEAST_BAND);
}

/** The latest choices, after a fold for those that do not fit. */
export function trailWithin(stops: readonly Stop[], room: Size): { content: Block; cramped: boolean } {
  const oneLine = room.height < 44;
  const cards = stops.slice(-MOST_STOPS).map((stop) => stopCard(stop, oneLine, Math.min(300, room.width - 150)));
  const chevron = icon('chevron', 'line');
  const arranged = (kept: number): Block => {
    const hidden = stops.length - kept;
    const words = `${hidden} earlier`;
    const fold = hidden > 0 ? [foldPill({ id: 'trail fold', words, action: stops[hidden - 1]?.action })] : [];
    const parts = [...fold, ...cards.slice(cards.length - kept)];
    const led = parts.map((part, index) => row([index > 0 && chevron, part], { gap: 3 }));
    return flow(led, room.width, { gap: 3 }, 6);
  };
  let kept = cards.length;
  while (kept > 1 && !fits(arranged(kept), room)) kept--;
  return { content: arranged(kept), cramped: kept < stops.length };
}

const MOST_STOPS = 10;

function stopCard({ id, choice, effect, action }: Stop, oneLine: boolean, maxWidth: number): Block {
  const told =
    effect &&
    row(
      [
        label(effect.words, { size: TEXT_SIZE.small, colour: 'muted' }),
        armBadges(effect.arms, oneLine ? 3 : 6, effect.count),
      ],
      { gap: 4 },
    );
  const words = label(choice, { bold: true, maxWidth: oneLine && told ? maxWidth - told.width + 40 : maxWidth });
  const content = oneLine ? row([words, told], { gap: 8 }) : sized(column([words, told]), { height: 37 }, 'start');
  const arms = effect?.arms.map((arm) => arm + 1).join(', ');
  const description = plainText(effect ? `${choice}: ${effect.words} ${arms}`.trimEnd() : choice);
  return figure(card(content, { ...LOOKS.plain, radius: 8 }, 8, 4), { id: `trail ${id}`, description, action });
}

function bodyWithin({ card: cardWithin, branches, fold }: Fork, room: Size): { content: Block; cramped: boolean } {
  if (branches.length === 0) {
    const alone = cardWithin(room);
    return { ...alone, content: sized(alone.content, { width: room.width }) };
  }
  const own = cardWithin({ width: Math.max(0.5 * room.width, room.width - 380), height: room.height });
  const spare = room.width - own.content.width;
  const linkWidth = Math.max(28, Math.min(110, spare - 330));
  const width = Math.min(WIDEST_BRANCH, spare - linkWidth);
  const inner = width - 2 * BRANCH_PAD.x;

  const indexes = [...branches.keys()];
  const wanted = [
    ...indexes.filter((index) => branches[index]?.lit),
    ...(['error', 'warning'] as const).flatMap((mark) => indexes.filter((index) => branches[index]?.mark === mark)),
  ];
  const listed = (brief: boolean): { contents: Map<number, Block>; entries: (number | Folded)[] } => {
    const contents = new Map<number, Block>();
    const extentOf = (index: number): number => {
      const branch = branches[index];
      const content = branch?.content(inner, brief && index !== wanted[0]) ?? block(0, 0);
      contents.set(index, content);
      return content.height + 2 * BRANCH_PAD.y + BRANCH_GAP;
    };
    const listing = {
      count: branches.length,
      wanted,
      room: room.height + BRANCH_GAP,
      foldExtent: FOLD_HEIGHT + BRANCH_GAP,
    };
    return { entries: keptWithin({ ...listing, extentOf }), contents };
  };
  const isAll = ({ entries }: ReturnType<typeof listed>): boolean =>
    entries.every((entry) => typeof entry === 'number');
  const full = listed(false);
  const { entries, contents } = isAll(full) ? full : listed(true);
  const shown = entries.flatMap((entry) => (typeof entry === 'number' ? (contents.get(entry) ?? []) : []));
  const cardWidth = Math.min(inner, Math.max(200, largest(shown).width));

  const ends = entries.map((entry): { drawn: Block; branch?: Branch | undefined } => {
    if (typeof entry === 'number') {
      const branch = branches[entry];
      const content = sized(contents.get(entry) ?? block(0, 0), { width: cardWidth }, 'start');
      return { branch, drawn: branch ? branchCard(branch, content) : content };
    }
    const marks = branches.slice(entry.first, entry.end).map((branch) => branch.mark);
    const mark = marks.includes('error') ? 'error' : marks.find(Boolean);
    return { drawn: foldPill({ ...fold(entry), id: `branches from ${entry.first}`, mark, maxWidth: width }) };
  });

  const taken = ends.reduce((sum, { drawn }) => sum + drawn.height, 0);
  const gap = Math.max(BRANCH_GAP, Math.min(18, (room.height - taken) / Math.max(1, ends.length - 1)));
  const listHeight = taken + gap * (ends.length - 1);
  const height = Math.max(listHeight, own.content.height);
  const from = { x: own.content.width, y: height / 2 };
  let y = (height - listHeight) / 2;
  const placed = ends.map(({ drawn, branch }, index) => {
    const to = { x: from.x + linkWidth, y: y + drawn.height / 2 };
    const stroke = branch?.lit ?? (branch?.mark === 'error' && !branch.faded ? 'error' : undefined);
    const dash = !branch ? 'dotted' : branch.dashed ? 'dashed' : undefined;
    const marks = line(curve(from, to), { stroke, dash, strokeWidth: branch?.lit && 2.25 });
    const parts = {
      link: link(marks, { id: `link to ${branch?.id ?? index}`, faded: branch?.faded }),
      end: at(to.x, y, drawn),
    };
    y += drawn.height + gap;
    return parts;
  });
  const content = layers([
    ...placed.map((each) => each.link),
    at(0, (height - own.content.height) / 2, own.content),
    ...placed.map((each) => each.end),
  ]);
  return { content, cramped: own.cramped || !isAll(full) };
}

function branchCard({ id, description, look = LOOKS.plain, lit, faded, action }: Branch, content: Block): Block {
  const outlined: Look = { ...look, ...(lit && { stroke: lit, strokeWidth: 2.25 }), radius: 8 };
  return figure(card(content, outlined, BRANCH_PAD.x, BRANCH_PAD.y), { id, description, faded, action });
}
