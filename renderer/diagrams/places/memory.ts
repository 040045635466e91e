/** Places as nested boxes, with what lies behind each pointer on the level below. */
import type { GroupBox, PlaceBox } from '../../../engine/explain/places/data';
import {
  armBadge,
  armColour,
  at,
  block,
  boxOf,
  card,
  code,
  codeRun,
  column,
  curve,
  figure,
  flow,
  label,
  layers,
  line,
  link,
  LOOKS,
  pad,
  row,
  sideOf,
  sized,
  tag,
  TEXT_SIZE,
  textLine,
  type Block,
  type LineStyle,
  type Look,
} from '../kit';
import type { Mark } from '../marks';

export interface MemoryStyle {
  readonly arm: number | undefined;
  readonly focus: readonly string[];
  /** Several trees stand side by side, so room is short. */
  readonly compact: boolean;
}

const PAD = 10;
const GAP = 4;
const HALO = 3;
const ARROW_ROOM = 50;
const BEND_ROOM = 16;
const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;

export const ARROWS = {
  reference: { name: 'reference', style: { strokeWidth: 1.75 } },
  box: { name: 'box', style: { strokeWidth: 3.5 } },
  smart: { name: 'smart pointer', style: { strokeWidth: 2, dash: 'dotted' } },
  raw: { name: 'raw pointer', style: { strokeWidth: 1.75, dash: 'dashed' } },
} as const satisfies Record<string, { name: string; style: LineStyle }>;

export function arrowOf({ hop }: PlaceBox): (typeof ARROWS)[keyof typeof ARROWS] {
  return hop === 'box' || hop === 'smart' || hop === 'raw' ? ARROWS[hop] : ARROWS.reference;
}

/** A place and the places within its bytes. */
export function inlinePlaces(place: PlaceBox): PlaceBox[] {
  return [place, ...place.groups.flatMap((group) => group.fields.flatMap(inlinePlaces))];
}

export function allPlaces(root: PlaceBox): PlaceBox[] {
  return inlinePlaces(root).flatMap((place) => [place, ...(place.pointee ? allPlaces(place.pointee) : [])]);
}

export function memory(root: PlaceBox, style: MemoryStyle): Block {
  const levels: Block[] = [placeCard(root, undefined, style)];
  const hops: [PlaceBox, PlaceBox][] = [];
  for (let above = [root]; ;) {
    const pairs = above
      .flatMap(inlinePlaces)
      .flatMap((from): [PlaceBox, PlaceBox][] => (from.pointee ? [[from, from.pointee]] : []));
    if (pairs.length === 0) break;
    hops.push(...pairs);
    above = pairs.map(([, target]) => target);
    levels.push(
      row(
        above.map((target) => behindArrow(target, style)),
        { gap: 20, align: 'start' },
      ),
    );
  }
  const boxes = column(levels, { align: 'center', gap: hops.length >= levels.length ? 2 * BEND_ROOM : BEND_ROOM });
  return layers([boxes, ...hops.map(([from, to]) => arrow(boxes, from, to, style))]);
}

/** A pointee, below room for the last stretch of its arrow and for what is written on either side of that. */
function behindArrow(target: PlaceBox, style: MemoryStyle): Block {
  const sides = [
    label(arrowOf(target).name, SMALL),
    target.losesTrust ? tag('trust is lost', 'warning') : block(0, 0),
  ] as const;
  const width = Math.max(sides[0].width, sides[1].width);
  const caption = row([sized(sides[0], { width }, 'end'), sized(sides[1], { width }, 'start')], { gap: 22 });
  return column(
    [sized(caption, { height: ARROW_ROOM - BEND_ROOM }, 'center', 'start'), placeCard(target, undefined, style)],
    { align: 'center' },
  );
}

function arrow(boxes: Block, from: PlaceBox, to: PlaceBox, { focus }: MemoryStyle): Block {
  const [start, end] = [sideOf(boxOf(boxes, from.id), 'bottom'), sideOf(boxOf(boxes, to.id), 'top')];
  const path = [
    ...curve({ x: start.x, y: start.y - HALO }, { x: end.x, y: end.y - ARROW_ROOM + BEND_ROOM }, 'down'),
    { x: end.x, y: end.y + 1 },
  ];
  const stroke = focus.includes(to.id) ? 'accent' : 'muted';
  return link(line(path, { ...arrowOf(to).style, stroke, arrow: true }), { id: `${to.id}:arrow` });
}

function readMark(word: string, arm: number | undefined, compact: boolean): Block | undefined {
  if (arm === undefined) return undefined;
  if (compact) return block(10, 10, [{ kind: 'circle', x: 5, y: 5, radius: 5, fill: armColour(arm) }]);
  return row([armBadge(arm, 16), label(word, { size: TEXT_SIZE.small })], { gap: 4 });
}

/** `left` and `right` at the two ends of a line of at least this width. */
function spread(left: Block, right: Block | undefined, width: number): Block {
  return right
    ? row([sized(left, { width: width - right.width - 12 }, 'start'), right], { gap: 12 })
    : sized(left, { width }, 'start');
}

function placeCard(place: PlaceBox, around: PlaceBox | undefined, style: MemoryStyle, leastWidth = 0): Block {
  const { id, description, source, action } = place;
  const standsOut = !around || place.validity !== around.validity || place.matched;
  const heading = textLine(
    [
      codeRun(standsOut ? place.name : place.shortName, { bold: true }),
      codeRun(`: ${place.type}`, { colour: standsOut ? 'ink' : 'muted' }),
    ],
    style.compact ? 280 : 340,
  );
  const marks = [
    place.invalid && tag('invalid', 'error'),
    place.losesTrust && around && !style.compact && tag('trust is lost', 'warning'),
    place.matched && !style.compact && tag('matched', 'accent'),
    place.read !== undefined && readMark(place.read, style.arm, style.compact),
  ].filter((mark) => mark !== undefined && mark !== false);
  const right = marks.length > 0 ? row(marks, { gap: 6 }) : undefined;
  const least = Math.max(leastWidth - 2 * (PAD + HALO), spread(heading, right, 0).width, around ? 0 : 150);
  const parts = partsOf(place, style, least);
  const width = Math.max(least, parts?.width ?? 0);
  const tagLine =
    place.tag &&
    card(
      spread(
        label(place.tag.name, SMALL),
        place.tag.read ? readMark('reads', style.arm, style.compact) : undefined,
        width - 2 * PAD,
      ),
      LOOKS.plain,
      PAD,
      4,
    );
  const content = column([spread(heading, right, width), tagLine, parts], { gap: 6 });

  const base: Look = place.invalid ? LOOKS.error : standsOut ? LOOKS[place.validity] : LOOKS.plain;
  const look = { ...base, radius: standsOut ? 10 : 7, hatch: place.empty ? ('border' as const) : undefined };
  return figure(haloed(card(content, look, PAD, standsOut ? PAD : 6), style.focus.includes(id)), {
    id,
    description,
    source,
    action,
  });
}

/** The outline says what a place is, so the step's subject gets a glow around that instead. */
function haloed(content: Block, on: boolean): Block {
  const spaced = pad(content, HALO);
  const glow: Mark = {
    kind: 'rect',
    x: 0,
    y: 0,
    width: spaced.width,
    height: spaced.height,
    radius: 12,
    fill: 'accent-soft',
    stroke: 'accent',
  };
  return on ? { ...spaced, marks: [glow, ...spaced.marks] } : spaced;
}

function partsOf(place: PlaceBox, style: MemoryStyle, leastWidth: number): Block | undefined {
  const [first] = place.groups;
  // Parts that wrapped would lie in the way of the arrows from those above them.
  const widest = inlinePlaces(place).some((each) => each.pointee) ? Infinity : style.compact ? 320 : 560;
  if (!first) return undefined;
  if (place.layout === 'variants') {
    const variants = place.groups.map((group) => variantCard(group, place, style));
    return flow([...variants, leftOut(place.groupsLeftOut, 'variant')], widest, { gap: GAP, align: 'start' });
  }
  if (place.layout === 'union') return unionViews(first, place, style, leastWidth);
  const fields = first.fields.map((field) =>
    placeCard(field, place, style, first.fields.length === 1 && first.fieldsLeftOut === 0 ? leastWidth : 0),
  );
  return fields.length > 0
    ? flow([...fields, leftOut(first.fieldsLeftOut, 'field')], widest, { gap: GAP, align: 'start' })
    : undefined;
}

function leftOut(count: number, noun: string): Block | undefined {
  return count > 0 ? sized(label(`${count} more ${noun}${count === 1 ? '' : 's'}`, SMALL), { height: 30 }) : undefined;
}

function variantCard(
  { id, variant = '', empty, fields, fieldsLeftOut, action }: GroupBox,
  place: PlaceBox,
  style: MemoryStyle,
): Block {
  const content = column(
    [
      code(variant, { bold: true, maxWidth: 200 }),
      ...fields.map((field) => placeCard(field, place, style)),
      leftOut(fieldsLeftOut, 'field'),
    ],
    { gap: 5 },
  );
  const framed = card(content, { ...(empty ? LOOKS.empty : LOOKS.plain), radius: 8 }, 7, 6);
  return figure(haloed(framed, style.focus.includes(id)), {
    id,
    action,
    description: `Variant ${variant}${empty ? ', which is empty' : ''}`,
  });
}

/** Stacked, and all as wide as each other, since they lie over the same bytes. */
function unionViews(
  { fields, fieldsLeftOut }: GroupBox,
  place: PlaceBox,
  style: MemoryStyle,
  leastWidth: number,
): Block {
  const width = Math.max(leastWidth, ...fields.map((field) => placeCard(field, place, style).width));
  const height = 24;
  const guide = (x: number): Mark[] =>
    line(
      [
        { x, y: 0 },
        { x, y: height },
      ],
      { stroke: 'warning', dash: 'dotted', strokeWidth: 1.5 },
    );
  const sameBytes = layers([
    block(width, height, [...guide(14), ...guide(width - 14)]),
    at(0, 0, sized(label('the same bytes', SMALL), { width, height })),
  ]);
  const [sharing, apart] = [fields.filter(({ noBytes }) => !noBytes), fields.filter(({ noBytes }) => noBytes)];
  const views = sharing.flatMap((field, index) => [index > 0 && sameBytes, placeCard(field, place, style, width)]);
  const others = apart.flatMap((field) => [
    sized(label('takes no bytes:', SMALL), { height }, 'start', 'end'),
    placeCard(field, place, style, width),
  ]);
  return column([...views, ...others, leftOut(fieldsLeftOut, 'field')]);
}
