/** From a scene to pixels, by way of its SVG. */
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasm from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import type { Scene } from '../../../renderer/diagrams/scene';
import { bytesOf, LATIN_FACES } from './fonts';
import type { Show } from './formats/writer';
import { latinSvg } from './other-scripts';

export type Picture = ReturnType<InstanceType<typeof Resvg>['render']>;

/**
 * Draws a scene and hands it to `use`. The picture's memory is WebAssembly's, and is freed afterwards.
 * `outlines` gives the same as an SVG whose letters are shapes, and so need no font.
 */
export type Rasterize = <Result>(
  scene: Scene,
  use: (picture: Picture, outlines: () => string) => Result,
) => Promise<Result>;

let ready: Promise<void> | undefined;

export async function rasterizer(show: Show): Promise<Rasterize> {
  await (ready ??= initWasm(bytesOf(wasm)));
  const fontBuffers = LATIN_FACES.map(({ url }) => bytesOf(url));
  return async (scene, use) => {
    const svg = await latinSvg(scene, show);
    const drawing = new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: 'zoom', value: show.scale } });
    const picture = drawing.render();
    try {
      return use(picture, () => drawing.toString());
    } finally {
      picture.free();
      drawing.free();
    }
  };
}
