/** Text that draws nothing, laid over outlines so that they can be selected and searched. */
import type { Lettering } from '../other-scripts';

/** In thousandths of an em. Readers guess the size of such a font by taking its letters to be this wide. */
const GLYPH_WIDTH = 500;

/** Each different text gets a font of one blank glyph that stands for it, so no real font need have its letters. */
export function unseenText(pdf: PDFKit.PDFDocument): (lettering: Lettering) => void {
  const fonts = new Map<string, { name: string; font: PDFKit.PDFKitReference }>();
  const add = (dictionary: object, stream?: string): PDFKit.PDFKitReference => {
    const reference = pdf.ref(dictionary);
    reference.end(stream && Buffer.from(stream));
    return reference;
  };
  const fontFor = (text: string): PDFKit.PDFKitReference =>
    add({
      Type: 'Font',
      Subtype: 'Type3',
      FontBBox: [0, -200, GLYPH_WIDTH, 800],
      FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
      CharProcs: { blank: add({}, `${GLYPH_WIDTH} 0 d0`) },
      Encoding: { Differences: [1, 'blank'] },
      FirstChar: 1,
      LastChar: 1,
      Widths: [GLYPH_WIDTH],
      ToUnicode: add({}, meaningOfGlyph(text)),
    });

  return ({ text, x, baseline, size, width }) => {
    const { name, font } = fonts.get(text) ?? { name: `Unseen${fonts.size}`, font: fontFor(text) };
    fonts.set(text, { name, font });
    pdf.page.fonts[name] = font;
    const matrix = [(1000 * width) / GLYPH_WIDTH, 0, 0, -size, x, baseline].map((each) => each.toFixed(3));
    pdf.addContent(`BT /${name} 1 Tf ${matrix.join(' ')} Tm <01> Tj ET`);
  };
}

function meaningOfGlyph(written: string): string {
  // A reader takes the letters to run from left to right, and turns Hebrew and Arabic round itself.
  const text = /^[\u0590-\u08ff]/.test(written) ? [...written].reverse().join('') : written;
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Unseen def /CMapType 2 def',
    '1 begincodespacerange <00> <ff> endcodespacerange',
    `1 beginbfchar <01> <${Buffer.from(text, 'utf16le').swap16().toString('hex')}> endbfchar`,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}
