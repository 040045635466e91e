/** An animation that loops. Each frame after the first holds only the pixels that changed. */
import { GIFEncoder, nearestColorIndex } from 'gifenc';
import { UserError } from '../../base/user-error';
import { rasterizer } from '../raster';
import type { Writer } from './writer';

const LONGEST_SIDE = 0xffff;
/** The index of a pixel that lets what is behind it show. */
const CLEAR = 255;
const LEAST_OPACITY = 0x40;
const DISPOSE = { keep: 1, erase: 2 };

export const write: Writer = async (show) => {
  if (Math.max(show.width, show.height) * show.scale > LONGEST_SIDE) {
    throw new UserError(`The export passed the limit on a GIF's side (65,535 pixels). Choose a smaller scale.`);
  }
  const { transparent } = show.style;
  const rasterize = await rasterizer(show);
  const gif = GIFEncoder();
  let before: Uint32Array | undefined;
  for (const { scene } of show.frames) {
    await rasterize(scene, ({ pixels: bytes, width, height }) => {
      const pixels = new Uint32Array(bytes.buffer, bytes.byteOffset, width * height);
      const { palette, indexes } = indexed(pixels, before);
      const dispose = transparent ? DISPOSE.erase : DISPOSE.keep;
      const delay = 1000 * show.seconds;
      gif.writeFrame(indexes, width, height, { palette, delay, dispose, transparent: true, transparentIndex: CLEAR });
      // On a clear background, each frame must be wiped and drawn whole.
      if (!transparent) before = pixels;
    });
  }
  gif.finish();
  return [gif.bytes()];
};

/** The commonest colours are kept exactly, so that flat areas never flicker. The rest are the edges of shapes. */
function indexed(pixels: Uint32Array, before: Uint32Array | undefined): { palette: number[][]; indexes: Uint8Array } {
  const counts = new Map<number, number>();
  forEachRun(pixels, before, (pixel, start, end) => counts.set(pixel, (counts.get(pixel) ?? 0) + end - start));
  const colours = [...counts].sort((a, b) => b[1] - a[1]).map(([pixel]) => pixel);
  const palette = spreadOut(colours.map(rgbOf));
  const indexOf = new Map(colours.map((pixel) => [pixel, nearestColorIndex(palette, rgbOf(pixel))]));
  const indexes = new Uint8Array(pixels.length).fill(CLEAR);
  forEachRun(pixels, before, (pixel, start, end) => indexes.fill(indexOf.get(pixel) ?? CLEAR, start, end));
  return { palette: Array.from({ length: CLEAR + 1 }, (_, index) => palette[index] ?? [0, 0, 0]), indexes };
}

/** Visits each stretch of one colour that must be drawn: it starts with a change, and is not all but clear. */
function forEachRun(
  pixels: Uint32Array,
  before: Uint32Array | undefined,
  visit: (pixel: number, start: number, end: number) => void,
): void {
  for (let start = 0, end = 1; start < pixels.length; start = end++) {
    const pixel = pixels[start] ?? 0;
    if (pixel === before?.[start] || pixel >>> 24 < LEAST_OPACITY) continue;
    while (end < pixels.length && pixels[end] === pixel) end++;
    visit(pixel, start, end);
  }
}

/** The first colours as they come, and then only those unlike any before, so that a rare hue keeps its place. */
function spreadOut(colours: readonly number[][]): number[][] {
  const palette = colours.slice(0, 48);
  const isNear = (a: number[], b: number[], by: number): boolean =>
    a.every((part, i) => Math.abs(part - (b[i] ?? 0)) < by);
  for (const distance of [32, 12, 4]) {
    for (const colour of colours) {
      if (palette.length < CLEAR && !palette.some((kept) => isNear(kept, colour, distance))) palette.push(colour);
    }
  }
  return palette;
}

/** resvg gives colours already multiplied by their opacity. */
function rgbOf(pixel: number): number[] {
  return [0, 8, 16].map((shift) => Math.round((((pixel >>> shift) & 0xff) * 0xff) / (pixel >>> 24)));
}
