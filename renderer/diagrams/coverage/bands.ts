/** Regions that carry their own labels: large tiles for a small map, a number line, a grid, or nested groups. */
import type { Band, Bands, Region } from '../../../engine/explain/coverage/data';
import {
  at,
  code,
  column,
  figure,
  label,
  layers,
  pad,
  paragraph,
  row,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
} from '../kit';
import { AXIS_HEIGHT, axisUnder, axisWidth } from './axis';
import { wrappedLabel, type Layout, type Line } from './layout';
import { isCurrent, regionFigure, type Moment } from './moment';
import { statusOf, statusSpace } from './status';

/** `large` tiles spell out their fate under their name. The others have it beside the name: in a `grid` they align. */
export type Density = 'large' | 'grid' | 'packed';

const GAP: Record<Density, number> = { large: 6, grid: 4, packed: 3 };
const HEADING_HEIGHT = 20;
const PATH_SHARE = 0.3;
const PATH_GAP = 10;
const NESTING = 14;
const LARGE = { width: 150, widest: 250, tallest: 96 };
const TALLEST_SMALL = 36;

interface Face extends Size {
  readonly region: Region;
  draw(moment: Moment, size: Size): Block;
}

/** It grows to fill the room, and may be taller. */
export function layOutBands({ bands, spelt }: Bands, end: Moment, room: Size, density: Density): Layout {
  const gap = GAP[density];
  const pathLabel = ({ path }: Band, bold = false): Block =>
    at(
      path.length > 1 ? NESTING : 0,
      0,
      wrappedLabel(path.at(-1) ?? '', { maxWidth: room.width * PATH_SHARE, bold }, 3),
    );
  const indent = Math.max(0, ...bands.map((band) => (band.path.length > 0 ? pathLabel(band).width + PATH_GAP : 0)));

  const drafts = bands.flatMap((band, index) => {
    const left = band.path.length > 0 ? indent : 0;
    const asks = band.asks === undefined ? undefined : code(`${band.asks}:`, { colour: 'muted', maxWidth: 110 });
    const start = left + (asks ? asks.width + 6 : 0);
    const width = room.width - start;
    const hasLine = density !== 'packed' && band.regions.some(({ stretch }) => stretch);
    const faces = band.regions.map((region) => {
      const face = density === 'large' ? largeFace(region, end, spelt) : smallFace(region, end, density, width);
      return { ...face, width: Math.max(face.width, hasLine && region.stretch ? axisWidth(region) : 0) };
    });
    const isGrid = density !== 'packed' && bands.length === 1 && !hasLine;
    const heading = band.path.slice(0, -1).join(', ');
    const before = bands[index - 1];

    const rows = isGrid ? gridded(faces, width, gap) : flowed(faces, width, gap);
    return rows.map((own, part) => {
      const onLine = hasLine && own.some(({ region }) => region.stretch);
      const least = Math.max(...own.map(({ height }) => height));
      return {
        band,
        left,
        start,
        asks,
        onLine,
        heading,
        own,
        least,
        isFirst: part === 0,
        opens: part === 0 && !continues(band, before),
      };
    });
  });

  const natural = Math.max(...drafts.map(({ start, own }) => start + widthOf(own, gap)));
  const most = Math.max(...drafts.map(({ own }) => own.length));
  const width = Math.min(
    room.width,
    Math.max(natural, density === 'large' ? Math.max(2, most) * LARGE.width : room.width * 0.8),
  );
  const used = drafts.reduce(
    (sum, { least, onLine, heading, opens, isFirst, band }) =>
      sum +
      Math.max(least, isFirst ? pathLabel(band).height : 0) +
      gap +
      (onLine ? AXIS_HEIGHT : 0) +
      (heading && opens ? HEADING_HEIGHT : 0),
    0,
  );
  const growth = Math.max(0, Math.floor((room.height - used) / drafts.length));
  const columns = bands.length === 1 && density !== 'packed' && !drafts.some(({ onLine }) => onLine) ? most : undefined;

  const lines = drafts.map(({ band, left, start, asks, onLine, heading, own, least }): Line => {
    const tileHeight = Math.max(least, Math.min(least + growth, density === 'large' ? LARGE.tallest : TALLEST_SMALL));
    const bandAt = (above: number | undefined): Band | undefined =>
      above === undefined ? undefined : drafts[above]?.band;
    const isHeaded = (above: number | undefined): boolean => heading !== '' && !continues(band, bandAt(above));
    const bodyHeight = (above: number | undefined): number =>
      Math.max(tileHeight + (onLine ? AXIS_HEIGHT : 0), bandAt(above) === band ? 0 : pathLabel(band).height);
    const spare = width - start - widthOf(own, gap);
    // A short line is not stretched across a width that it has no claim to.
    const extra = onLine || spare < width / 3 ? spare / own.length : Math.min(24, spare / own.length);
    const widths = own.map((face) => (columns ? (width - start + gap) / columns - gap : face.width + extra));
    const regions = own.map(({ region }) => region);
    return {
      regions,
      name: band.path.join(', ') || (regions[0]?.label ?? ''),
      height: (above) => bodyHeight(above) + (isHeaded(above) ? HEADING_HEIGHT : 0),
      draw(moment, above) {
        const tiles = own.map((face, index) => {
          const size = { width: widths[index] ?? 0, height: tileHeight };
          const tile = regionFigure(face.region, face.draw(moment, size), moment);
          return column([tile, onLine && face.region.stretch && axisUnder(face.region, size.width, gap)]);
        });
        const isNamed = bandAt(above) !== band;
        const path =
          isNamed &&
          left > 0 &&
          pathLabel(
            band,
            band.regions.some((region) => isCurrent(region, moment)),
          );
        const words = layers([
          path && sized(path, { height: tileHeight }),
          isNamed && asks && at(left, 0, sized(asks, { height: tileHeight })),
        ]);
        const id = `band ${regions[0]?.id}`;
        const over = isHeaded(above) && sized(code(heading, { maxWidth: width }), { height: HEADING_HEIGHT });
        const body = layers([
          words.width > 0 && figure(words, { id }),
          at(start, 0, row(tiles, { gap, align: 'start' })),
        ]);
        return column([over && figure(over, { id: `over ${id}` }), body]);
      },
    };
  });
  return { width, gap, unit: 'region', lines };
}

/** Whether a band's heading stands over the band before it, or is that band's own name. */
function continues({ path }: Band, before: Band | undefined): boolean {
  return [before?.path.slice(0, -1).join(), before?.path.join()].includes(path.slice(0, -1).join());
}

function largeFace(region: Region, end: Moment, spelt: boolean): Face {
  const name = nameOf(region, spelt);
  const space = statusSpace(region, end, 'full', 22);
  const content = (status: Block): Block => pad(column([name, status], { gap: 4, align: 'center' }), 10, 7);
  const { width, height } = content(space);
  return { region, width, height, draw: (moment, size) => sized(content(statusOf(region, moment, 'full', 22)), size) };
}

/** Its pattern, over any words about it. A lone `_` says nothing, so there the words take its place. */
function nameOf(region: Region, spelt: boolean): Block {
  const style = { size: TEXT_SIZE.large, bold: true, maxWidth: LARGE.widest };
  if (region.kind === 'folded' || !spelt) return wrappedLabel(region.label, style, 3, 'center');
  const words = region.note ?? region.gloss;
  if (/^&*_$/.test(region.pattern))
    return paragraph(words ?? 'every value', { ...style, maxWidth: 150, maxLines: 3, align: 'center' });
  const under =
    words !== undefined && paragraph(words, { maxWidth: LARGE.widest, maxLines: 2, align: 'center', colour: 'muted' });
  return column([wrappedLabel(region.pattern, style, 3, 'center'), under], { align: 'center' });
}

function smallFace(region: Region, end: Moment, density: Density, most: number): Face {
  const [badge, padding] = density === 'grid' ? [20, 7] : [18, 5];
  const space = statusSpace(region, end, 'brief', badge);
  const maxWidth = Math.min(360, most - space.width - 3 * padding);
  const nameAt = (bold: boolean): Block =>
    region.label === '_' ? label('every value') : wrappedLabel(region.label, { maxWidth, bold }, 3);
  const name = nameAt(false);
  return {
    region,
    width: name.width + space.width + 3 * padding,
    height: Math.max(name.height, badge) + (density === 'grid' ? 6 : 3),
    draw: (moment, { width, height }) =>
      layers([
        at(padding, 0, sized(nameAt(isCurrent(region, moment)), { height })),
        sized(pad(statusOf(region, moment, 'brief', badge), padding, 0), { width, height }, 'end'),
      ]),
  };
}

function widthOf(faces: readonly Face[], gap: number): number {
  return faces.reduce((sum, { width }) => sum + width + gap, -gap);
}

function flowed(faces: readonly Face[], width: number, gap: number): Face[][] {
  const rows: Face[][] = [];
  for (const face of faces) {
    const last = rows.at(-1);
    if (last && widthOf([...last, face], gap) <= width) last.push(face);
    else rows.push([face]);
  }
  return rows;
}

/** Rows of equal tiles, as evenly filled as they can be. */
function gridded(faces: readonly Face[], width: number, gap: number): Face[][] {
  const widest = Math.max(...faces.map((face) => face.width));
  const count = Math.ceil(faces.length / Math.max(1, Math.floor((width + gap) / (widest + gap))));
  const across = Math.ceil(faces.length / count);
  const even = faces.map((face) => ({ ...face, width: widest }));
  return Array.from({ length: count }, (_, index) => even.slice(index * across, (index + 1) * across));
}
