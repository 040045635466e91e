/** A slide a step, with the narration as the speaker's notes. */
import PptxGenJS from 'pptxgenjs';
import { printable } from '../../../../renderer/diagrams/kit/measure';
import { PALETTES } from '../../../../renderer/diagrams/palette';
import { SLIDE_SIZES } from '../../../../renderer/diagrams/slides/slides';
import { rasterizer } from '../raster';
import type { Writer } from './writer';

const UNITS_PER_INCH = 96;

/** Slides are pictures: a deck cannot carry the fonts, and other fonts would not fit the boxes. */
export const write: Writer = async (show) => {
  const { shape, theme, transparent } = show.style;
  const rasterize = await rasterizer(show);
  const page = SLIDE_SIZES[shape === 'cropped' ? '16:9' : shape];
  const [width, height] = [page.width / UNITS_PER_INCH, page.height / UNITS_PER_INCH];
  const zoom = Math.min(width / show.width, height / show.height);
  const [w, h] = [zoom * show.width, zoom * show.height];

  const deck = new PptxGenJS();
  Object.assign(deck, { title: printable(show.title), subject: '', author: 'Matchscope', company: '' });
  deck.defineLayout({ name: 'slide', width, height });
  deck.layout = 'slide';
  for (const { scene, title, narration } of show.frames) {
    const slide = deck.addSlide();
    if (!transparent) slide.background = { color: PALETTES[theme].canvas.slice(1) };
    const png = await rasterize(scene, (picture) => Buffer.from(picture.asPng()).toString('base64'));
    const place = { x: (width - w) / 2, y: (height - h) / 2, w, h };
    slide.addImage({ data: `image/png;base64,${png}`, altText: printable(title), ...place });
    slide.addNotes(`${printable(title)}\n${printable(narration)}`);
  }
  return [(await deck.write({ outputType: 'uint8array' })) as Uint8Array];
};
