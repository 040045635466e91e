/** Letters as SVG shapes, from whichever font has them. */
import type { Glyph } from 'fontkit';
import { rounded } from '../../../renderer/diagrams/svg';
import { typefaceFor, type Typeface } from './find-font';
import type { Lettering } from './other-scripts';

/** How far a picture of an emoji reaches above the baseline, as a share of its height. */
const EMOJI_RISE = 0.8;

/** Letters that no font has become an empty box, and are added to `undrawable`. */
export function outlineOf(lettering: Lettering, ink: string, undrawable: Set<string>): string {
  const { text, x, baseline, size, width, opacity } = lettering;
  const typeface = typefaceFor(lettering);
  if (!typeface) {
    undrawable.add(text);
    const box = `x="${x + 0.12 * size}" y="${baseline - 0.8 * size}" width="${width - 0.24 * size}" height="${0.9 * size}"`;
    return `<rect ${box} fill="none" stroke="${ink}" stroke-width="${size / 16}" opacity="${opacity}"/>`;
  }
  const { glyphs, positions, advanceWidth } = typeface.font.layout(text);
  const scale = Math.min(size / typeface.font.unitsPerEm, width / advanceWidth);
  let pen = 0;
  const shapes = glyphs.map((glyph, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
    pen += xAdvance;
    return `<g transform="translate(${pen - xAdvance + xOffset} ${-yOffset})">${shapeOf(glyph, typeface)}</g>`;
  });
  const transform = `translate(${rounded(x + (width - scale * advanceWidth) / 2)} ${rounded(baseline)}) scale(${scale})`;
  return `<g transform="${transform}" fill="${ink}" opacity="${opacity}">${shapes.join('')}</g>`;
}

/** In the font's units, from its origin. */
function shapeOf(glyph: Glyph, { pictureOf }: Typeface): string {
  const png = pictureOf(glyph);
  if (png) {
    const side = glyph.advanceWidth;
    const href = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
    return `<image y="${-EMOJI_RISE * side}" width="${side}" height="${side}" href="${href}"/>`;
  }
  const path = (each: Glyph, fill = ''): string => `<path transform="scale(1 -1)" d="${each.path.toSVG()}"${fill}/>`;
  const layers = glyph.layers ?? [];
  if (layers.length === 0) return path(glyph);
  return layers
    .map(({ glyph, color }) => path(glyph, ` fill="rgb(${color.red},${color.green},${color.blue})"`))
    .join('');
}
