import type { Panel, PlacesData } from '../../../engine/explain/places/data';
import {
  armColour,
  block,
  card,
  code,
  column,
  figure,
  flow,
  label,
  largest,
  legendOfBlock,
  legendOfLine,
  legendOfShape,
  LOOKS,
  row,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
} from '../kit';
import type { Drawing, LegendEntry, Poster } from '../scene';
import { placesCloseUp } from './close-up';
import { allPlaces, arrowOf, memory } from './memory';
import { remarkCard, remarkDescription, remarkText } from './remarks';

const REMARK_WIDTH = 300;
const PANEL_PAD = 12;
const PANEL_GAP = 12;
const NARROWEST_PANEL = 230;
/** Four panels wider than this stand two by two. */
const WIDEST_ROW = 1600;

export function drawPlaces(data: PlacesData): Drawing {
  const legend = legendOf(data);
  const [only] = data.panels;
  const whole: Poster = (step) => {
    const focus = data.focus[step] ?? [];
    const reached = new Set(data.focus.slice(0, step + 1).flat());
    const picture = only && data.panels.length === 1 ? single(only, data.arm, focus, reached) : sideBySide(data, focus);
    return sceneOf(picture, { focus, legend });
  };
  return {
    whole,
    closeUp(step, room) {
      const { content, cramped } = placesCloseUp(data, step, room);
      return sceneOf(content, { focus: data.focus[step], legend, cramped });
    },
  };
}

function single(
  { root, remarks }: Panel,
  arm: number | undefined,
  focus: readonly string[],
  reached: ReadonlySet<string>,
): Block {
  const cards = remarks.map((remark) =>
    remarkCard(remark, REMARK_WIDTH, focus.includes(remark.id), !reached.has(remark.id)),
  );
  return row([memory(root, { arm, focus, compact: false }), column(cards, { gap: 12 })], { gap: 40, align: 'start' });
}

function sideBySide({ panels, arm }: PlacesData, focus: readonly string[]): Block {
  const memories = panels.map(({ root }) => memory(root, { arm, focus, compact: true }));
  const { height } = largest(memories);
  const widthOf = (index: number): number => Math.max(memories[index]?.width ?? 0, NARROWEST_PANEL);
  const texts = panels.map(({ remarks }, index) =>
    column(
      remarks.map((remark) =>
        figure(remarkText(remark, widthOf(index)), { id: remark.id, description: remarkDescription(remark) }),
      ),
    ),
  );
  const cards = panels.map(({ id, heading }, index) => {
    const width = widthOf(index);
    const scrutinee = code(heading?.code ?? '', { colour: 'muted' });
    const title = sized(
      label(heading?.title ?? '', { size: TEXT_SIZE.large, bold: true }),
      { width: width - scrutinee.width },
      'start',
    );
    const content = column(
      [
        row([title, scrutinee]),
        sized(memories[index] ?? block(0, 0), { width, height }, 'center', 'end'),
        sized(texts[index] ?? block(0, 0), { height: largest(texts).height }, 'start', 'start'),
      ],
      { gap: 18 },
    );
    const framed = card(content, focus.includes(id) ? LOOKS.current : LOOKS.plain, PANEL_PAD, PANEL_PAD);
    return figure(framed, {
      id,
      description: `${heading?.title}: ${heading?.code}`,
      action: { kind: 'step', id: `way-${id}` },
    });
  });
  const each = largest(cards).width + PANEL_GAP;
  return flow(cards, each * cards.length <= WIDEST_ROW ? WIDEST_ROW : 2 * each, { gap: PANEL_GAP });
}

function legendOf({ panels, arm }: PlacesData): LegendEntry[] {
  const places = panels.flatMap(({ root }) => allPlaces(root));
  const arrows = new Set(places.flatMap(({ pointee }) => (pointee ? [arrowOf(pointee)] : [])));
  const dot =
    arm !== undefined && panels.length > 1
      ? block(10, 10, [{ kind: 'circle', x: 5, y: 5, radius: 5, fill: armColour(arm) }])
      : undefined;
  return [
    legendOfShape(LOOKS['known-valid'], 'known valid'),
    legendOfShape(LOOKS['maybe-invalid'], 'maybe invalid'),
    ...(places.some((place) => place.empty) ? [legendOfShape(LOOKS.empty, 'empty type')] : []),
    ...[...arrows].map(({ name, style }) => legendOfLine({ ...style, stroke: 'muted', arrow: true }, name)),
    ...(dot ? [legendOfBlock(dot, `used by arm ${(arm ?? 0) + 1}`)] : []),
  ];
}
