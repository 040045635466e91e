/** A finished slide, and the parts of it that a deck holds as text which can be edited. */
import type { Prose } from '../../../engine/base';
import { proseRuns, type Block, type TextStyle } from '../kit';
import { scaled } from '../framing';
import type { Mark, MarkOf, Run } from '../marks';
import type { Box, Figure, Scene } from '../scene';

export const SLIDE_MARGIN = 36;
export const LINE_HEIGHT = 1.4;

export interface Paragraph {
  readonly runs: readonly Run[];
  readonly lineHeight: number;
  readonly spaceBefore?: number | undefined;
  readonly indent?: number | undefined;
  readonly bullet?: boolean | undefined;
}

/** Text in a box, in the slide's own units. */
export interface TextPart {
  readonly role: 'title' | 'caption' | 'code';
  readonly box: Box;
  readonly paragraphs: readonly Paragraph[];
  /** The marks of the scene that it stands for. */
  readonly marks: readonly Mark[];
}

export interface Slide {
  /** All of it, words included. */
  readonly scene: Scene;
  readonly title: string;
  readonly narration: string;
  readonly notes: string;
  /** What the picture shows, for those who cannot see it. */
  readonly alt: string;
  readonly parts: readonly TextPart[];
}

export function put(content: Block, x: number, y: number, zoom = 1): Figure[] {
  return content.figures.map((figure) => scaled(figure, x, y, zoom));
}

export function proseParagraph(prose: Prose, style: TextStyle & { size: number }): Paragraph {
  return { runs: proseRuns(prose, style), lineHeight: Math.round(LINE_HEIGHT * style.size) };
}

/** The figure of this id as a part, if the slide has it. */
export function partOf(
  figures: readonly Figure[],
  id: string,
  role: TextPart['role'],
  paragraphs: readonly Paragraph[],
): TextPart[] {
  const found = figures.find((figure) => figure.id === id);
  return found && found.marks.length > 0 ? [{ role, box: found.box, paragraphs, marks: found.marks }] : [];
}

/** The rows of a code card, each where the card has it, so that the badges and highlights behind them still fit. */
export function codePartOf(figures: readonly Figure[], id: string, rowHeight: number): TextPart[] {
  const { box, marks: all = [], zoom = 1 } = figures.find((figure) => figure.id === id) ?? {};
  const marks = all.filter(
    (mark): mark is MarkOf<'text'> => mark.kind === 'text' && mark.runs.every(({ code }) => code),
  );
  const [first] = marks;
  if (!box || !first) return [];
  const left = Math.min(...marks.map(({ x }) => x));
  const rowOf = ({ y }: Mark): number => Math.round((y - first.y) / rowHeight);
  const paragraphs = Array.from({ length: 1 + Math.max(...marks.map(rowOf)) }, (_, row): Paragraph => {
    const own = marks.filter((mark) => rowOf(mark) === row);
    const runs = own.flatMap((mark) => mark.runs).map((run) => ({ ...run, size: zoom * run.size }));
    // Indentation is typed where it can be, so that it survives copying.
    const [indent, space] = [zoom * ((own[0]?.x ?? left) - left), 0.6 * (runs[0]?.size ?? 1)];
    const spaces = Math.floor(indent / space + 0.01);
    return {
      runs: runs.map((run, index) => (index === 0 ? { ...run, text: ' '.repeat(spaces) + run.text } : run)),
      indent: Math.max(0, indent - spaces * space),
      lineHeight: zoom * rowHeight,
    };
  });
  const corner = { x: box.x + zoom * left, y: box.y + zoom * (first.y - rowHeight / 2) };
  const size = { width: box.width - zoom * left, height: zoom * rowHeight * paragraphs.length };
  return [{ role: 'code', box: { ...corner, ...size }, paragraphs, marks }];
}

/** What is left to draw once the parts have been set as text. */
export function pictureOf({ scene, parts }: Slide): Figure[] {
  const set = new Set(parts.flatMap(({ marks }) => marks));
  return scene.figures
    .map((figure) => ({ ...figure, marks: figure.marks.filter((mark) => !set.has(mark)) }))
    .filter(({ marks }) => marks.length > 0);
}
