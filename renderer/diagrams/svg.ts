/** Marks as SVG attributes, in the subset that browsers, resvg, librsvg and svg-to-pdfkit all draw alike. */
import { runWidth } from './kit/measure';
import type { MarkOf, Paint, Point, Run } from './marks';
import type { Palette } from './palette';

// Some programs ignore an SVG's own fonts. They get one that is no wider than Inter, so the text still fits its box.
export const FONT_FAMILIES = {
  text: "Inter, Arial, 'DejaVu Sans Condensed', sans-serif",
  code: "'JetBrains Mono', monospace",
} as const;
export const FONT_WEIGHTS = { regular: 400, bold: 600 } as const;
export const FADED_OPACITY = 0.36;

const HATCH_SPACING = 8;
/** From the middle of a line of text down to its baseline, in ems. */
const BASELINE = 0.36;
// Between signs that a font would join, as in `..=` or `=>`; and after a character that another font may have to draw.
const PIECE_BOUNDARY =
  /(?<=[-=<>!&|.:/*+#?~^$%;_\\@])(?=[-=<>!&|.:/*+#?~^$%;_\\@])|(?<=#)(?=[[({])|(?<=[[{])(?=[|<])|(?<=[|>])(?=[\]}])|(?<=[^ -\u052f])(?=[ -~])/;

type Attributes = Record<string, string | number | undefined>;

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

export function paintAttributes({ fill, stroke, strokeWidth = 1, dash }: Paint, palette: Palette): Attributes {
  const filled = { fill: fill ? palette[fill] : 'none' };
  if (!stroke) return filled;
  return {
    ...filled,
    stroke: palette[stroke],
    'stroke-width': rounded(strokeWidth),
    'stroke-dasharray': dash && (dash === 'dashed' ? '5 4' : '1.5 3'),
    'stroke-linecap': dash ? undefined : 'round',
    'stroke-linejoin': 'round',
  };
}

export function pathData(path: MarkOf<'path'>): string {
  const print = ({ x, y }: Point): string => `${rounded(path.x + x)} ${rounded(path.y + y)}`;
  const commands = path.points.map((point, index) => {
    if (index === 0) return `M${print(point)}`;
    return point.via ? `C${[...point.via, point].map(print).join(' ')}` : `L${print(point)}`;
  });
  return commands.join('') + (path.fill ? 'Z' : '');
}

/** Diagonal lines cut to a rectangle by arithmetic: a pattern or a clip would need an id that is unique in the page. */
export function hatchData(rect: MarkOf<'rect'>): string {
  const inset = 0.5 + 0.3 * cornerRadius(rect);
  const [width, height] = [rect.width - 2 * inset, rect.height - 2 * inset];
  const print = (x: number, y: number): string => `${rounded(rect.x + inset + x)} ${rounded(rect.y + inset + y)}`;
  let data = '';
  for (let sum = HATCH_SPACING / 2; sum < width + height; sum += HATCH_SPACING) {
    const [left, right] = [Math.max(0, sum - height), Math.min(width, sum)];
    data += `M${print(left, sum - left)}L${print(right, sum - right)}`;
  }
  return data;
}

export function cornerRadius({ radius = 0, width, height }: MarkOf<'rect'>): number {
  return rounded(Math.min(radius, width / 2, height / 2));
}

export function baselineOf(text: MarkOf<'text'>): number {
  return rounded(text.y + BASELINE * Math.max(0, ...text.runs.map((run) => run.size)));
}

export function fontAttributes(run: Run, palette: Palette): Attributes {
  return {
    fill: palette[run.colour],
    'font-family': run.code ? FONT_FAMILIES.code : FONT_FAMILIES.text,
    'font-size': rounded(run.size),
    'font-weight': run.bold ? FONT_WEIGHTS.bold : FONT_WEIGHTS.regular,
  };
}

/** A line's runs in pieces that each start at a position of their own. That keeps ligatures out in every renderer. */
export function piecesOf(text: MarkOf<'text'>): { x: number; run: Run }[] {
  let next = text.x;
  return text.runs
    .flatMap((run) => run.text.split(PIECE_BOUNDARY).map((piece) => ({ ...run, text: piece })))
    .map((run) => {
      const x = rounded(next);
      next += runWidth(run);
      return { x, run };
    });
}
