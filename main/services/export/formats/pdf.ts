/** A page a step, in vectors and real text. */
import { buffer } from 'node:stream/consumers';
import inter from '@fontsource/inter/files/inter-latin-400-normal.woff?inline';
import interBold from '@fontsource/inter/files/inter-latin-600-normal.woff?inline';
import mono from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff?inline';
import monoBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-600-normal.woff?inline';
import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { POINTS_PER_UNIT } from '../../../../renderer/diagrams/slides/slides';
import { FONT_FAMILIES } from '../../../../renderer/diagrams/svg';
import { bytesOf } from '../fonts';
import { latinSvg } from '../other-scripts';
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
  for (const frame of show.frames) {
    pdf.addPage({ size: [width, height], margin: 0 });
    pdf.outline.addItem(frame.title);
    pdf.scale(zoom);
    const { svg, outlined } = await latinSvg(frame.scene, show);
    drawSvg(pdf, svg, 0, 0, {
      width: show.width,
      height: show.height,
      assumePt: true,
      fontCallback: (family, bold) => (family === FONT_FAMILIES.code ? 'code' : 'text') + (bold ? ' bold' : ''),
    });
    outlined.forEach(makeSelectable);
  }
  pdf.end();
  return [await buffer(pdf)];
};
