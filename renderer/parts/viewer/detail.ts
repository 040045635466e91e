/** A poster from afar: where its text would be too small to read, it has bars for text and a gist for each large part. */
import { codeRun, TEXT_SIZE, textLine } from '../../diagrams/kit';
import { boundsOf } from '../../diagrams/kit/bounds';
import type { Mark } from '../../diagrams/marks';
import type { Box, Figure } from '../../diagrams/scene';

/** Under this scale ordinary text has less than 8.5 pixels. */
export const LEAST_READABLE_SCALE = 0.65;
/** Under this scale only the outermost figures are drawn. */
const OUTLINE_SCALE = 0.3;
const GIST_PAD = 3;
const MOST_GISTS = 200;

export function atScale(figures: readonly Figure[], scale: number): readonly Figure[] {
  if (scale >= LEAST_READABLE_SCALE) return figures;
  const hasFrame = new Set(figures.flatMap(({ id, marks }) => (marks.length > 0 ? id : [])));
  const kept = scale < OUTLINE_SCALE ? figures.filter(({ inside }) => !inside || !hasFrame.has(inside)) : figures;
  return kept.map((figure) => ({ ...figure, marks: figure.marks.map(withoutLetters) }));
}

function withoutLetters(mark: Mark): Mark {
  if (mark.kind !== 'text') return mark;
  const { x, width, height } = boundsOf(mark);
  return { kind: 'rect', x, y: mark.y - height / 5, width, height: height / 2.5, radius: 2, fill: 'border' };
}

/** The gists of these figures, at full size and about their middles, as far as they keep clear of each other. */
export function gistsOf(figures: readonly Figure[], scale: number): Mark[] {
  if (scale >= LEAST_READABLE_SCALE) return [];
  const placed: Box[] = [];
  const isFinding = ({ gist }: Figure): number => Number(gist?.colour === 'error');
  const sorted = figures.filter(({ gist }) => gist?.text).sort((a, b) => isFinding(b) - isFinding(a));
  return sorted.slice(0, MOST_GISTS).flatMap(({ box, gist, faded }): Mark[] => {
    const run = codeRun(gist?.text ?? '', {
      size: TEXT_SIZE.small,
      bold: true,
      colour: faded ? 'muted' : gist?.colour,
    });
    const text = textLine([run], Math.max(64, scale * box.width));
    const [width, height] = [text.width + 2 * GIST_PAD, text.height];
    const [x, y] = [scale * (box.x + box.width / 2) - width / 2, scale * (box.y + box.height / 2) - height / 2];
    const touches = (other: Box): boolean =>
      x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height;
    if (placed.some(touches)) return [];
    placed.push({ x, y, width, height });
    const letters = text.marks.map((mark) => ({ ...mark, x: x + GIST_PAD, y: y + mark.y }));
    return [{ kind: 'rect', x, y, width, height, radius: 4, fill: 'surface' }, ...letters];
  });
}
