/** A page a step, in vectors and real text. */
import { buffer } from 'node:stream/consumers';
import inter from '@fontsource/inter/files/inter-latin-400-normal.woff?inline';
import interBold from '@fontsource/inter/files/inter-latin-600-normal.woff?inline';
import mono from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff?inline';
import monoBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-600-normal.woff?inline';
import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { FONT_FAMILIES } from '../../../../renderer/diagrams/svg';
import { POINTS_PER_UNIT } from '../../../../renderer/export/slides';
import { bytesOf } from '../fonts';
import { latinSvg, type Lettering } from '../other-scripts';
import type { Writer } from './writer';

/** The same faces as elsewhere, but in WOFF 1: PDFKit cannot take glyphs out of WOFF 2. */
const FONTS = { text: inter, 'text bold': interBold, code: mono, 'code bold': monoBold };
/** In points. Readers refuse a larger page. */
const LONGEST_SIDE = 14_400;
/** The mode in which text is neither filled nor stroked. */
const UNSEEN_TEXT = '3 Tr';

export const write: Writer = async (show) => {
  const zoom = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(show.width, show.height));
  const [width, height] = [zoom * show.width, zoom * show.height];
  // With no font named, PDFKit would look for Helvetica's metrics in its own folder, which a bundle lacks.
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', info: { Title: show.title, Creator: 'Matchscope' } });
  for (const [name, url] of Object.entries(FONTS)) pdf.registerFont(name, bytesOf(url));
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
    for (const lettering of outlined) makeSelectable(pdf, lettering);
  }
  pdf.end();
  return [await buffer(pdf)];
};

/** Lays unseen text over outlines. It says what it stands for, so it needs no font that has those letters. */
function makeSelectable(pdf: PDFKit.PDFDocument, { text, x, baseline, size, width }: Lettering): void {
  pdf.save().font('code', size);
  pdf.transform(width / pdf.widthOfString('?'), 0, 0, 1, x, baseline).addContent(UNSEEN_TEXT);
  pdf.markContent('Span', { actual: text }).text('?', 0, 0, { baseline: 'alphabetic', lineBreak: false });
  // Poppler places the span by the matrix in force at its end, so that must be the one which PDFKit wrote the text in.
  pdf.transform(1, 0, 0, -1, 0, pdf.page.height).endMarkedContent().restore();
}
