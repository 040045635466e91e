/** From a scene to pixels, by way of its SVG. */
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasm from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import type { Scene } from '../../../renderer/diagrams/scene';
import { FONT_FAMILIES, FONT_WEIGHTS } from '../../../renderer/diagrams/svg';
import { svgText } from '../../../renderer/diagrams/svg-text';
import { bytesOf, LATIN_FACES } from './fonts';
import type { Show } from './formats/writer';

export type Picture = ReturnType<InstanceType<typeof Resvg>['render']>;

/** Draws a scene and hands it to `use`. The picture's memory is WebAssembly's, and is freed afterwards. */
export type Rasterize = <Result>(scene: Scene, use: (picture: Picture) => Result) => Result;

let ready: Promise<void> | undefined;

export async function rasterizer(show: Show): Promise<Rasterize> {
  await (ready ??= initWasm(bytesOf(wasm)));
  const fontBuffers = LATIN_FACES.map(({ url }) => bytesOf(url));
  return (scene, use) => {
    const svg = withFaceNames(svgText(scene, show.style.theme, show.title, show.style.transparent));
    const drawing = new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: 'zoom', value: show.scale } });
    const picture = drawing.render();
    try {
      return use(picture);
    } finally {
      picture.free();
      drawing.free();
    }
  };
}

/** The font files call the bold faces families of their own, and resvg goes by that. */
function withFaceNames(svg: string): string {
  const bold = new RegExp(`(<tspan [^>]*font-family=")([^"]*)("[^>]*font-weight="${FONT_WEIGHTS.bold}")`, 'g');
  return svg.replace(bold, (_, before: string, family: string, after: string) => {
    return `${before}${family === FONT_FAMILIES.code ? 'JetBrains Mono' : 'Inter'} SemiBold${after}`;
  });
}
