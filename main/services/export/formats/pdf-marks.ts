/** Figures drawn straight into a PDF. Going by way of SVG would take many times the time and the memory. */
import type { Mark, Paint, Run } from '../../../../renderer/diagrams/marks';
import type { Colour, Palette } from '../../../../renderer/diagrams/palette';
import type { Figure } from '../../../../renderer/diagrams/scene';
import {
  baselineOf,
  cornerRadius,
  FADED_OPACITY,
  hatchData,
  pathData,
  piecesOf,
} from '../../../../renderer/diagrams/svg';

type Rgb = [number, number, number];
type Ink = (colour: Colour) => Rgb;

const DASHES = { dashed: [5, 4], dotted: [1.5, 3] } as const;

function fontName({ code, bold }: Pick<Run, 'code' | 'bold'>): string {
  return (code ? 'code' : 'text') + (bold ? ' bold' : '');
}

/** All text must be Latin. */
export function drawFigure(pdf: PDFKit.PDFDocument, { box, zoom = 1, marks, faded }: Figure, palette: Palette): void {
  if (marks.length === 0) return;
  // A faded figure is mixed with the canvas, since with opacity its marks would show through each other.
  const share = faded ? FADED_OPACITY : 1;
  const channel = (hex: string | undefined, at: number): number => parseInt(hex?.slice(at, at + 2) ?? '0', 16);
  const ink: Ink = (colour) =>
    [1, 3, 5].map((at) => share * channel(palette[colour], at) + (1 - share) * channel(palette.canvas, at)) as Rgb;
  pdf.save().transform(zoom, 0, 0, zoom, box.x, box.y).lineJoin('round');
  for (const mark of marks) drawMark(pdf, mark, ink);
  pdf.restore();
}

function drawMark(pdf: PDFKit.PDFDocument, mark: Mark, ink: Ink): void {
  switch (mark.kind) {
    case 'rect': {
      const { x, y, width, height, hatch } = mark;
      const radius = cornerRadius(mark);
      paint(pdf, mark, ink, () =>
        radius > 0 ? pdf.roundedRect(x, y, width, height, radius) : pdf.rect(x, y, width, height),
      );
      return paint(pdf, { stroke: hatch }, ink, () => pdf.path(hatchData(mark)));
    }
    case 'circle':
      return paint(pdf, mark, ink, () => pdf.circle(mark.x, mark.y, mark.radius));
    case 'path':
      return paint(pdf, mark, ink, () => pdf.path(pathData(mark)));
    case 'text':
      for (const { x, run } of piecesOf(mark)) {
        pdf.font(fontName(run)).fontSize(run.size).fillColor(ink(run.colour));
        pdf.text(run.text, x, baselineOf(mark), { lineBreak: false, baseline: 'alphabetic' });
      }
  }
}

function paint(
  pdf: PDFKit.PDFDocument,
  { fill, stroke, strokeWidth = 1, dash }: Paint,
  ink: Ink,
  trace: () => void,
): void {
  if (!fill && !stroke) return;
  if (fill) pdf.fillColor(ink(fill));
  if (stroke) {
    pdf
      .strokeColor(ink(stroke))
      .lineWidth(strokeWidth)
      .lineCap(dash ? 'butt' : 'round');
    if (dash) pdf.dash(DASHES[dash][0], { space: DASHES[dash][1] });
    else pdf.undash();
  }
  trace();
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
}
