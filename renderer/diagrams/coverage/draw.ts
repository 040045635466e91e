import type { ArmEntry, CoverageData, Folded, Region, Tile } from '../../../engine/explain/coverage/data';
import {
  armBadge,
  armColour,
  at,
  block,
  code,
  column,
  figure,
  flow,
  framed,
  label,
  layers,
  legendOfBlock,
  legendOfShape,
  line,
  link,
  LOOKS,
  pad,
  pill,
  plainText,
  row,
  sceneOf,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
} from '../kit';
import type { Poster, LegendEntry } from '../scene';
import { AREA_PADDING, AXIS_HEIGHT, GAP, layOutMap, type Placed } from './layout';
import { HOLE, maybeLook, PASSED_OVER, TileFace, type Moment } from './tile';

const MOST_ARMS_LISTED = 12;

export function drawCoverage(data: CoverageData): Poster {
  const faces = new Map<Region, TileFace>(facesIn(data.root).map((leaf) => [leaf, new TileFace(leaf, data)]));
  const labels = new Map<Region, Block>();
  const labelOf = (region: Region): Block => {
    const words = labels.get(region) ?? label(region.kind === 'area' ? region.label : '', { maxWidth: 280 });
    labels.set(region, words);
    return words;
  };
  const map = layOutMap(data.root, {
    content: (region): Size => faces.get(region)?.size ?? labelOf(region),
    axis: (region) => endsOf(region).reduce((width, end) => width + end.width + 12, 0),
  });
  const { width } = map.box;
  const within = data.root.kind === 'area' && data.root.label ? `, where ${data.root.label}` : '';
  const heading = label(`${data.heading}${within}`, { size: TEXT_SIZE.large, maxWidth: width });
  const legend = legendOf(data);

  return (step) => {
    const turn = data.turns[step] ?? data.armCount;
    const arm = data.arms.find((entry) => entry.arm === turn)?.arm;
    const moment: Moment = { turn, arm, final: turn === data.armCount };
    const focus: string[] = [];

    const draw = ({ region, level, box, onAxis, parts }: Placed): Block => {
      const space = block(box.width, box.height);
      const face = faces.get(region)?.at(moment);
      let body: Block;
      if (face && region.kind !== 'area') {
        const isTried = data.tried?.region === region.id;
        if (data.tried ? isTried : face.current) focus.push(region.id);
        const content = sized(face.content, box);
        const taker = region.kind === 'tile' && (region.taker ?? Infinity) <= turn ? region.taker : undefined;
        body = figure(framed(content, { radius: 8, ...face.look }), {
          id: region.id,
          description: `${face.description}${isTried ? `. ${data.tried?.value} lies here` : ''}`,
          source: data.arms.find((entry) => entry.arm === taker)?.span,
          action: region.action,
        });
      } else if (level === 0) body = layers([space, ...parts.map(draw)]);
      else {
        const content = layers([space, at(AREA_PADDING + 2, AREA_PADDING, labelOf(region)), ...parts.map(draw)]);
        const look = { fill: level % 2 ? 'sunken' : 'surface', stroke: 'border', radius: 11 } as const;
        const description = plainText(region.kind === 'area' ? region.label : '');
        body = figure(framed(content, look), { id: region.id, description });
      }
      // The pin sits astride the corner, where no text is.
      const pinned = data.tried?.region === region.id && link(at(-4, -4, pin()).marks, { id: 'pin' });
      return at(box.x, box.y, layers([column([body, onAxis && axisUnder(region, box.width)]), pinned]));
    };

    const whole = framed(pad(column([heading, draw(map)], { gap: 12 }), 16, 14), { ...LOOKS.plain, radius: 14 });
    const listed = data.armCount <= MOST_ARMS_LISTED ? data.arms.map((entry) => armEntry(entry, moment)) : [];
    const tried = data.tried && row([pin(), code(data.tried.value, { colour: 'accent', bold: true })], { gap: 6 });
    const footer = [
      ...listed,
      tried && figure(pill(tried, LOOKS.fresh), { id: 'tried', description: `Trying ${data.tried?.value}` }),
    ];
    const picture = column(
      [
        figure(whole, { id: 'map', description: plainText(data.heading) }),
        footer.some(Boolean) && flow(footer, whole.width, { gap: 8 }),
      ],
      { gap: 14 },
    );
    return sceneOf(picture, { focus, legend });
  };
}

/** The regions that have a face of their own. */
function facesIn(region: Region): (Tile | Folded)[] {
  return region.kind === 'area' ? region.parts.flatMap(facesIn) : [region];
}

/** Marks the region of the value being tried. */
function pin(): Block {
  const ring = { kind: 'circle', x: 8, y: 8, radius: 7, fill: 'surface', stroke: 'accent', strokeWidth: 2 } as const;
  return block(16, 16, [ring, { kind: 'circle', x: 8, y: 8, radius: 3.5, fill: 'accent' }]);
}

function armEntry({ arm, pattern, guard, span, unreachable }: ArmEntry, moment: Moment): Block {
  const isIdle = unreachable && arm <= moment.turn;
  const remark = unreachable && label('never runs', { colour: isIdle ? 'warning' : 'muted', bold: true });
  const content = row(
    [
      armBadge(arm),
      code(pattern, { maxWidth: 260 }),
      guard !== undefined && code(guard, { colour: 'muted', maxWidth: 160 }),
      remark && (isIdle ? remark : block(remark.width, 0)),
    ],
    {
      gap: 7,
    },
  );
  const look =
    arm === moment.arm ? { fill: armColour(arm, 'soft'), stroke: armColour(arm), strokeWidth: 2 } : LOOKS.plain;
  return figure(pill(content, look), {
    id: `arm-${arm + 1}`,
    description: `Arm ${arm + 1}: ${pattern}${isIdle ? ', never runs' : ''}`,
    faded: arm > moment.turn,
    source: span,
    action: { kind: 'step', id: `arm-${arm + 1}` },
  });
}

function endsOf({ stretch }: Region): Block[] {
  const ends = stretch?.from === stretch?.to ? [stretch?.from] : [stretch?.from, stretch?.to];
  return ends.map((end) => code(end ?? '', { size: TEXT_SIZE.small, colour: 'muted' }));
}

/** A region's piece of the number line: a dot for one value, else a stretch between ticks, or an arrow for an open end. */
function axisUnder(region: Region, width: number): Block {
  const y = 10;
  const { from, to } = region.stretch ?? {};
  const [first = block(0, 0), last] = endsOf(region);
  const style = { strokeWidth: 1.5 };
  const reach = GAP / 2;
  const middle = { x: width / 2, y };
  const end = (value: string | undefined, x: number, outward: number): Block =>
    block(0, 0, [
      ...line([middle, { x: x + (value === undefined ? 0 : outward), y }], { ...style, arrow: value === undefined }),
      ...(value === undefined || !last
        ? []
        : line(
            [-5, 5].map((dy) => ({ x: x - outward, y: y + dy })),
            style,
          )),
    ]);
  const isPoint = !last && from !== undefined;
  return layers([
    block(width, AXIS_HEIGHT, isPoint ? [{ kind: 'circle', ...middle, radius: 4, fill: 'line' }] : []),
    end(from, 0, -reach),
    end(to, width, reach),
    at(last ? 0 : (width - first.width) / 2, y + 6, first),
    last && at(width - last.width, y + 6, last),
  ]);
}

function legendOf({ root, otherwise, hasArms, tried }: CoverageData): LegendEntry[] {
  const leaves = facesIn(root);
  const tiles = leaves.filter((leaf) => leaf.kind === 'tile');
  const [guarded] = tiles.flatMap(({ maybe }) => maybe);
  const hole = otherwise
    ? legendOfShape(PASSED_OVER, 'does not match')
    : legendOfShape(HOLE, hasArms ? 'a hole: no arm takes it' : 'a hole');
  return [
    leaves.some((leaf) => leaf.hole) && hole,
    guarded !== undefined && legendOfShape(maybeLook(guarded), 'maybe: up to a guard'),
    tiles.some(({ empty }) => empty) && legendOfShape(LOOKS.empty, 'has no values'),
    tried !== undefined && legendOfBlock(pin(), 'the value being tried'),
  ].filter((entry) => entry !== false);
}
