/**
 * resvg and PDFKit are given the four Latin faces alone, and could not choose among more. So each stretch of other
 * letters is taken out of its line, and drawn in the room that the layout kept for it.
 */
import { graphemes, graphemeWidth, isLatin } from '../../../renderer/diagrams/kit/measure';
import type { Mark, MarkOf, Run } from '../../../renderer/diagrams/marks';
import { PALETTES } from '../../../renderer/diagrams/palette';
import type { Figure, Scene } from '../../../renderer/diagrams/scene';
import { baselineOf, FADED_OPACITY } from '../../../renderer/diagrams/svg';
import { svgText } from '../../../renderer/diagrams/svg-text';
import type { Show } from './formats/writer';

/** These scripts join their letters, which must then be shaped together. */
const JOINING = /^[\u0590-\u1dff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Letters in their place on the canvas. */
export interface Lettering extends Run {
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
  readonly opacity: number;
}

/** The figures with their Latin text alone. The rest is `outlined`, and `shapes` is the SVG that draws it. */
export async function latinFigures(
  scene: Scene,
  show: Show,
): Promise<{ figures: Figure[]; outlined: Lettering[]; shapes: string }> {
  const outlined: Lettering[] = [];
  const figures = scene.figures.map((figure) => ({
    ...figure,
    marks: figure.marks.flatMap((mark) =>
      mark.kind === 'text' && !mark.runs.every(({ text }) => isLatin(text)) ? divide(mark, figure, outlined) : mark,
    ),
  }));
  if (outlined.length === 0) return { figures, outlined, shapes: '' };
  const { outlineOf } = await import('./outlines');
  const shapes = outlined.map((each) =>
    outlineOf(each, PALETTES[show.style.theme][each.colour] ?? 'black', show.undrawable),
  );
  return { figures, outlined, shapes: shapes.join('') };
}

/** The scene's SVG, in which all text is Latin, and other letters are shapes. */
export async function latinSvg(scene: Scene, show: Show): Promise<string> {
  const { figures, shapes } = await latinFigures(scene, show);
  const svg = svgText({ ...scene, figures }, show.style.theme, show.title, show.style.transparent);
  return svg.replace(/<\/svg>$/, (end) => shapes + end);
}

/** Gives the Latin parts of a line, and adds the others to `outlined`. */
function divide(line: MarkOf<'text'>, { box, zoom = 1, faded }: Figure, outlined: Lettering[]): Mark[] {
  const latin: Mark[] = [];
  let x = line.x;
  for (const run of line.runs) {
    for (const letters of stretchesOf(run.text)) {
      const text = letters.join('');
      const width = letters.reduce((sum, letter) => sum + graphemeWidth(letter, run), 0);
      if (isLatin(text)) latin.push({ kind: 'text', x, y: line.y, runs: [{ ...run, text }] });
      else {
        const place = { x: box.x + zoom * x, baseline: box.y + zoom * baselineOf(line), width: zoom * width };
        outlined.push({ ...run, ...place, text, size: zoom * run.size, opacity: faded ? FADED_OPACITY : 1 });
      }
      x += width;
    }
  }
  return latin;
}

/** Latin letters stay together, as do those that join. Any other stands alone, and so finds its own font. */
function stretchesOf(text: string): string[][] {
  const kindOf = (letter: string): string | undefined =>
    isLatin(letter) ? 'latin' : JOINING.test(letter) ? 'joining' : undefined;
  const stretches: string[][] = [];
  for (const letter of graphemes(text)) {
    const last = stretches.at(-1);
    if (last?.[0] && kindOf(letter) && kindOf(letter) === kindOf(last[0])) last.push(letter);
    else stretches.push([letter]);
  }
  return stretches;
}
