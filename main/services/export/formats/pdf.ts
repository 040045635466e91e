/** A page a step, in vectors and real text. */
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { FONT_FAMILIES } from '../../../../renderer/diagrams/svg';
import { svgText } from '../../../../renderer/diagrams/svg-text';
import { POINTS_PER_UNIT } from '../../../../renderer/export/slides';
import { bytesOf, LATIN_FACES } from '../fonts';
import type { Writer } from './writer';

/** In points. Readers refuse a larger page. */
const LONGEST_SIDE = 14_400;

export const write: Writer = async (show) => {
  const { title, style } = show;
  const zoom = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(show.width, show.height));
  const [width, height] = [zoom * show.width, zoom * show.height];
  // With no font named, PDFKit would look for Helvetica's metrics in its own folder, which a bundle lacks.
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', info: { Title: title, Creator: 'Matchscope' } });
  for (const face of LATIN_FACES) pdf.registerFont(fontName(face.code, face.bold), bytesOf(face.url));
  for (const frame of show.frames) {
    pdf.addPage({ size: [width, height], margin: 0 });
    pdf.outline.addItem(frame.title);
    pdf.scale(zoom);
    drawSvg(pdf, svgText(frame.scene, style.theme, title, style.transparent), 0, 0, {
      width: show.width,
      height: show.height,
      assumePt: true,
      fontCallback: (family, bold) => fontName(family === FONT_FAMILIES.code, bold),
    });
  }
  pdf.end();
  return [await buffer(pdf)];
};

function fontName(code: boolean, bold: boolean): string {
  return `${code ? 'code' : 'text'}-${bold ? 'bold' : 'regular'}`;
}
