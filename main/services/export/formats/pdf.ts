/** A page a slide, in vectors and real text. */
import { buffer } from 'node:stream/consumers';
import inter from '@fontsource/inter/files/inter-latin-400-normal.woff?inline';
import interBold from '@fontsource/inter/files/inter-latin-600-normal.woff?inline';
import mono from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff?inline';
import monoBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-600-normal.woff?inline';
import PDFDocument from 'pdfkit';
import { PALETTES } from '../../../../renderer/diagrams/palette';
import { POINTS_PER_UNIT } from '../../../../renderer/diagrams/slides/slides';
import { bytesOf } from '../fonts';
import { latinFigures } from '../other-scripts';
import { drawFigure } from './pdf-marks';
import { unseenText } from './unseen-text';
import type { Writer } from './writer';

/** The same faces as elsewhere, but in WOFF 1: PDFKit cannot take glyphs out of WOFF 2. */
const FONTS = { text: inter, 'text bold': interBold, code: mono, 'code bold': monoBold };
/** In points. Readers refuse a larger page. */
const LONGEST_SIDE = 14_400;

export const write: Writer = async (show) => {
  const zoom = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(show.width, show.height));
  const [width, height] = [zoom * show.width, zoom * show.height];
  // With no font named, PDFKit would look for Helvetica's metrics in its own folder, which a bundle lacks.
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', info: { Title: show.title, Creator: 'Matchscope' } });
  for (const [name, url] of Object.entries(FONTS)) pdf.registerFont(name, bytesOf(url));
  const makeSelectable = unseenText(pdf);
  const palette = PALETTES[show.style.theme];
  let chapter = pdf.outline;
  for (const { scene, title, opens, within } of show.frames) {
    pdf.addPage({ size: [width, height], margin: 0 });
    if (opens) chapter = pdf.outline.addItem(title);
    if (within !== undefined) chapter.addItem(within);
    pdf.scale(zoom);
    if (!show.style.transparent) pdf.rect(0, 0, show.width, show.height).fill(palette.canvas);
    const { figures, outlined, shapes } = await latinFigures(scene, show);
    for (const figure of figures) drawFigure(pdf, figure, palette);
    if (shapes) {
      const { default: drawSvg } = await import('svg-to-pdfkit');
      const svg = `<svg viewBox="0 0 ${show.width} ${show.height}">${shapes}</svg>`;
      drawSvg(pdf, svg, 0, 0, { width: show.width, height: show.height, assumePt: true });
    }
    outlined.forEach(makeSelectable);
  }
  pdf.end();
  return [await buffer(pdf)];
};
