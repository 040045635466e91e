/** The text and the picture of one slide of a deck. */
import type { Run } from '../../../../../renderer/diagrams/marks';
import type { Palette } from '../../../../../renderer/diagrams/palette';
import type { Box } from '../../../../../renderer/diagrams/scene';
import type { Paragraph, TextPart } from '../../../../../renderer/diagrams/slides/slide';
import { POINTS_PER_UNIT } from '../../../../../renderer/diagrams/slides/slides';
import { DECK_FONTS, TIES } from './masters';
import { emu, escaped, frame, placeholder, rgb } from './xml';

/** How the canvas lies on the page: a cropped picture is scaled and centred. */
export interface Fit {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

const NAMES = { title: 'Title', caption: 'Caption', code: 'Code' } as const;
const SVG_EXTENSION = '{96DAC541-7B7A-43D3-8B79-37D633B846F1}';

export function textShapes(parts: readonly TextPart[], fit: Fit, palette: Palette): string[] {
  const code = parts.filter(({ role }) => role === 'code');
  return parts.map((part, index) => {
    const { role, box, paragraphs } = part;
    const tie = role === 'code' ? TIES.code[code.indexOf(part) === 0 ? 0 : 1] : TIES[role];
    const layout = `<a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t"><a:noAutofit/></a:bodyPr><a:lstStyle/>`;
    const body = layout + paragraphs.map((each) => paragraphXml(each, fit.zoom, palette)).join('');
    return placeholder({ name: NAMES[role], tie, box: fitted(box, fit), body }, index + 3);
  });
}

/** `rId3` is the bitmap, for programs that cannot draw the SVG of `rId4`. */
export function pictureShape(box: Box, alt: string, fit: Fit): string {
  const vector = `<a:extLst><a:ext uri="${SVG_EXTENSION}"><asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="rId4"/></a:ext></a:extLst>`;
  return [
    `<p:pic><p:nvPicPr><p:cNvPr id="2" name="Diagram" descr="${escaped(alt)}"/><p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr>`,
    `<p:blipFill><a:blip r:embed="rId3">${vector}</a:blip><a:stretch><a:fillRect/></a:stretch></p:blipFill>`,
    `<p:spPr>${frame(fitted(box, fit))}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr></p:pic>`,
  ].join('');
}

function fitted({ x, y, width, height }: Box, { zoom, ...corner }: Fit): Box {
  return { x: corner.x + zoom * x, y: corner.y + zoom * y, width: zoom * width, height: zoom * height };
}

function paragraphXml(
  { runs, lineHeight, spaceBefore = 0, indent = 0, bullet }: Paragraph,
  zoom: number,
  palette: Palette,
): string {
  const hundredths = (units: number): number => Math.round(100 * POINTS_PER_UNIT * zoom * units);
  // Some programs round a font's size to a tenth of a point, which must not make a line longer.
  const sizeOf = (units: number): number => Math.max(100, 10 * Math.floor(hundredths(units) / 10));
  const runXml = ({ text, size, bold, colour, code }: Run): string =>
    `<a:r><a:rPr lang="en-US" sz="${sizeOf(size)}" b="${Number(bold)}"${code ? ' noProof="1"' : ''}><a:solidFill>${rgb(palette[colour])}</a:solidFill>${code ? `<a:latin typeface="${DECK_FONTS.code}"/>` : ''}</a:rPr><a:t>${escaped(text)}</a:t></a:r>`;
  const margin = emu(zoom * indent);
  const spacing = `<a:lnSpc><a:spcPts val="${hundredths(lineHeight)}"/></a:lnSpc><a:spcBef><a:spcPts val="${hundredths(spaceBefore)}"/></a:spcBef>`;
  const style = `<a:pPr marL="${margin}" indent="${bullet ? -margin : 0}">${spacing}${bullet ? '<a:buChar char="•"/>' : '<a:buNone/>'}</a:pPr>`;
  return `<a:p>${style}${runs.map(runXml).join('')}</a:p>`;
}
