/** One step of Places within a room: the places that matter to it, and the conclusions in a line each. */
import type { Panel, PlaceBox, PlacesData, Remark } from '../../../engine/explain/places/data';
import {
  armBadge,
  block,
  card,
  code,
  column,
  figure,
  fits,
  LOOKS,
  paragraph,
  row,
  sized,
  stackWithin,
  type Block,
  type Size,
} from '../kit';
import { allPlaces, memory } from './memory';
import { outline } from './outline';
import { reasonsText, remarkDescription, TITLE_COLOURS } from './remarks';

interface Fitted {
  readonly content: Block;
  readonly cramped: boolean;
}

const GAP = 14;
const SIDE = { least: 190, most: 300, share: 0.34 };

export function placesCloseUp(data: PlacesData, step: number, room: Size): Fitted {
  const focus = data.focus[step] ?? [];
  const reached = new Set(data.focus.slice(0, step + 1).flat());
  const isAbout = ({ id, root }: Panel): boolean =>
    focus.includes(id) || allPlaces(root).some((place) => focus.includes(place.id));
  const panel = data.panels.find(isAbout) ?? data.panels[0];
  if (!panel) return { content: block(0, 0), cramped: false };
  const width = Math.min(SIDE.most, Math.max(SIDE.least, room.width * SIDE.share));
  const side =
    data.panels.length > 1
      ? waysList(data.panels, panel, { width, height: room.height })
      : remarksList(
          panel.remarks.filter(({ id }) => reached.has(id)),
          focus,
          { width, height: room.height },
        );
  const places = placesWithin(panel.root, data.arm, focus, {
    width: room.width - (side ? width + GAP : 0),
    height: room.height,
  });
  return { content: row([places.content, side], { gap: GAP }), cramped: places.cramped };
}

/** Every place stays in view while that can be had, since an exercise may ask for any of them. */
function placesWithin(root: PlaceBox, arm: number | undefined, focus: readonly string[], room: Size): Fitted {
  const places = allPlaces(root);
  const named = places
    .flatMap(({ id, groups }) => [id, ...groups.map((group) => group.id)])
    .filter((id) => focus.includes(id));
  const notable = places.filter(({ invalid, empty, matched }) => invalid || empty || matched).map(({ id }) => id);
  const wanted = named.length > 0 ? named : notable;
  const boxes = (tree: PlaceBox): Block | undefined =>
    [false, true].map((compact) => memory(tree, { arm, focus, compact })).find((each) => fits(each, room));
  const whole = boxes(root);
  if (whole) return { content: whole, cramped: false };
  const lines = outline(root, arm, focus, wanted, { ...room, width: Math.min(room.width, 560) });
  const isFew = !lines.cramped && places.length <= 9;
  // A place says little alone, so what hangs from it comes too, as far down as there is room.
  const near = [2, 1].map((depth) =>
    pruned(root, places.flatMap((place) => (wanted.includes(place.id) ? idsBelow(place, depth) : [])).concat(wanted)),
  );
  return { content: (isFew ? undefined : near.map(boxes).find(Boolean)) ?? lines.content, cramped: true };
}

function idsBelow({ groups, pointee }: PlaceBox, depth: number): string[] {
  const parts = depth > 0 ? [...groups.flatMap(({ fields }) => fields), ...(pointee ? [pointee] : [])] : [];
  return parts.flatMap((part) => [part.id, ...idsBelow(part, depth - 1)]);
}

/** Only the wanted places and those that lead to them. The rest are counted. */
function pruned(place: PlaceBox, wanted: readonly string[]): PlaceBox {
  const matters = (each: PlaceBox): boolean =>
    allPlaces(each).some(({ id, groups }) => wanted.includes(id) || groups.some((group) => wanted.includes(group.id)));
  const groups = place.groups
    .filter(({ id, fields }) => wanted.includes(id) || fields.some(matters))
    .map((group) => {
      const fields = group.fields.filter(matters).map((field) => pruned(field, wanted));
      return { ...group, fields, fieldsLeftOut: group.fieldsLeftOut + group.fields.length - fields.length };
    });
  const groupsLeftOut = place.groupsLeftOut + place.groups.length - groups.length;
  return { ...place, groups, groupsLeftOut, pointee: place.pointee && pruned(place.pointee, wanted) };
}

function verdictCard(
  parts: readonly (Block | undefined | false)[],
  { tone }: Pick<Remark, 'tone'>,
  isCurrent: boolean,
  width: number,
): Block {
  const look = tone === 'neutral' ? LOOKS.plain : LOOKS[tone];
  const outlined = isCurrent
    ? { strokeWidth: 2.5, ...(tone === 'neutral' && ({ stroke: 'accent' } as const)) }
    : { strokeWidth: 1 };
  return card(sized(column(parts, { gap: 2 }), { width: width - 20 }, 'start'), { ...look, ...outlined }, 10, 5);
}

/** The narration has each remark's sentences. Here it is a headline, with its reasons where those fit. */
function remarksList(remarks: readonly Remark[], focus: readonly string[], { width, height }: Size): Block | undefined {
  if (remarks.length === 0) return undefined;
  const draw = (index: number): Block => {
    const remark = remarks[index];
    if (!remark) return block(0, 0);
    const { id, arm, title, tone, derivation, source } = remark;
    const badge = arm === undefined ? undefined : armBadge(arm);
    const maxWidth = width - 20 - (badge ? badge.width + 6 : 0);
    const heading = row([badge, paragraph(title, { bold: true, colour: TITLE_COLOURS[tone], maxWidth, maxLines: 4 })], {
      gap: 6,
    });
    const reasons = focus.includes(id) && derivation ? reasonsText(derivation, width - 20) : undefined;
    const hasRoom = reasons && heading.height + reasons.height < height - 70 && reasons.width <= width - 20;
    const content = verdictCard([heading, hasRoom && reasons], remark, focus.includes(id), width);
    return figure(content, { id, description: remarkDescription(remark), source: source ?? derivation?.source });
  };
  const wanted = [remarks.findIndex(({ id }) => focus.includes(id)), remarks.findIndex(({ tone }) => tone === 'error')];
  return stackWithin({
    count: remarks.length,
    wanted,
    height,
    gap: 6,
    draw,
    fold: ({ first, end }) => ({
      id: `remarks-from-${first}`,
      words: `${end - first} more ${end - first === 1 ? 'conclusion' : 'conclusions'}`,
      mark: remarks.slice(first, end).some(({ tone }) => tone === 'error') ? 'error' : undefined,
      maxWidth: width,
    }),
  }).content;
}

function waysList(panels: readonly Panel[], current: Panel, { width, height }: Size): Block {
  const maxLines = Math.max(1, Math.floor((height / panels.length - 36) / 18));
  const cards = panels.map((panel) => {
    const { id, heading, remarks } = panel;
    const { title = '', tone = 'neutral' } = remarks[0] ?? {};
    const name = paragraph(heading?.title ?? '', { bold: true, maxWidth: width - 20, maxLines: 1 });
    const scrutinee = code(heading?.code ?? '', { colour: 'muted' });
    const top = name.width + scrutinee.width + 28 <= width ? row([name, scrutinee], { gap: 8 }) : name;
    const verdict = paragraph(title, { colour: TITLE_COLOURS[tone], maxWidth: width - 20, maxLines });
    const description = `${heading?.title}: ${heading?.code}. ${remarks.map(remarkDescription).join(' ')}`;
    return figure(verdictCard([top, verdict], { tone }, panel === current, width), {
      id,
      description,
      action: { kind: 'step', id: `way-${id}` },
    });
  });
  return column(cards, { gap: 6 });
}
