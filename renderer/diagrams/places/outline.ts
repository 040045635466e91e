/** Places as indented lines, for a room that is too small for boxes. */
import type { GroupBox, PlaceBox } from '../../../engine/explain/places/data';
import {
  armBadge,
  at,
  block,
  code,
  codeRun,
  figure,
  framed,
  icon,
  label,
  LOOKS,
  pad,
  row,
  sized,
  stackWithin,
  tag,
  TEXT_SIZE,
  textLine,
  type Block,
  type Size,
} from '../kit';

interface Line {
  readonly depth: number;
  readonly place: PlaceBox;
  /** The variant that the place is a field of. */
  readonly group?: GroupBox | undefined;
  readonly isTarget: boolean;
}

const HEIGHT = 24;
const INDENT = 14;
const DEEPEST = 6;

function linesOf(place: PlaceBox, depth = 0, group?: GroupBox, isTarget = false): Line[] {
  const fields = place.groups.flatMap((each) => each.fields.flatMap((field) => linesOf(field, depth + 1, each)));
  return [
    { depth, place, group, isTarget },
    ...fields,
    ...(place.pointee ? linesOf(place.pointee, depth + 1, undefined, true) : []),
  ];
}

export function outline(
  root: PlaceBox,
  arm: number | undefined,
  focus: readonly string[],
  wanted: readonly string[],
  room: Size,
): { content: Block; cramped: boolean } {
  const lines = linesOf(root);
  const isAmong = (ids: readonly string[], { place, group }: Line): boolean =>
    ids.includes(place.id) || ids.includes(group?.id ?? '');
  const draw = (index: number): Block => {
    const line = lines[index];
    if (!line) return block(0, 0);
    const { depth, place, group, isTarget } = line;
    const { id, description, source, action } = place;
    const indent = INDENT * Math.min(depth, DEEPEST);
    const read = place.read ?? (place.tag?.read ? 'reads' : undefined);
    const marks = row(
      [
        place.invalid ? tag('invalid', 'error') : place.losesTrust && tag('trust is lost', 'warning'),
        place.empty && label('empty', { size: TEXT_SIZE.small, colour: 'muted' }),
        read !== undefined && arm !== undefined && armBadge(arm, 16),
      ],
      { gap: 6 },
    );
    const width = room.width - indent - 16 - marks.width - 6;
    const before = row(
      [
        isTarget && icon('arrow', 'muted'),
        group?.variant !== undefined && code(`${group.variant} `, { colour: 'muted', maxWidth: width / 3 }),
      ],
      { gap: 4 },
    );
    const named = (text: string, most: number): Block =>
      textLine([codeRun(text, { bold: true }), codeRun(`: ${place.type}`)], most);
    const left = width - before.width - 4;
    const name = named(named(place.name, Infinity).width <= left ? place.name : place.shortName, left);
    const words = row([sized(row([before, name], { gap: 4 }), { width, height: HEIGHT }, 'start'), marks], { gap: 6 });
    const look = place.invalid ? LOOKS.error : LOOKS[place.validity];
    const outlined = isAmong(focus, line) ? ({ stroke: 'accent', strokeWidth: 2.5 } as const) : { strokeWidth: 1 };
    return at(
      indent,
      0,
      figure(framed(pad(words, 8, 0), { ...look, ...outlined }), { id, description, source, action }),
    );
  };
  return stackWithin({
    count: lines.length,
    wanted: lines.flatMap((line, index) => (isAmong(wanted, line) ? index : [])),
    height: room.height,
    gap: 3,
    draw,
    fold: ({ first, end }) => ({
      id: `places-from-${first}`,
      words: `${end - first} more ${end - first === 1 ? 'place' : 'places'}`,
    }),
  });
}
