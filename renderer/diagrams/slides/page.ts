/** What the slides of a talk that show no diagram share: a heading, and the room under it. */
import type { Words } from '../../contract/talk';
import { plainText, type Size } from '../kit';
import type { Box, Figure } from '../scene';
import { put, SLIDE_MARGIN, type Slide, type TextPart } from './slide';
import { captionOf, captionParts, captionSizeFor, type Heading } from './slide-text';

export interface Page {
  readonly area: Box;
  finish(figures: readonly Figure[], alt: string, parts?: readonly TextPart[], count?: string): Slide;
}

export function pageOf(
  { title = '', caption = '', notes = '' }: Words,
  size: Size,
  textSize = captionSizeFor(size),
): Page {
  const width = size.width - 2 * SLIDE_MARGIN;
  const heading: Heading = { title, text: caption };
  const top = SLIDE_MARGIN + 10 + captionOf({ ...heading, count: '' }, width, textSize).height;
  return {
    area: { x: SLIDE_MARGIN, y: top, width, height: size.height - SLIDE_MARGIN - top },
    finish(body, alt, parts = [], count) {
      const figures = [
        ...put(captionOf({ ...heading, count }, width, textSize), SLIDE_MARGIN, SLIDE_MARGIN - 10),
        ...body,
      ];
      return {
        scene: { ...size, figures, legend: [] },
        title: plainText(title),
        narration: plainText(caption || alt),
        notes: plainText(notes),
        alt: plainText(alt),
        parts: [...captionParts(figures, heading, textSize), ...parts],
      };
    },
  };
}

/** Items in order, on as few pages as hold them. There is always a page. */
export function paged<Item>(items: readonly Item[], heightOf: (item: Item) => number, room: number): Item[][] {
  const pages: Item[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + heightOf(item) > room) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)?.push(item);
    used += heightOf(item);
  }
  return pages;
}

export function countOf(index: number, pages: readonly unknown[]): string | undefined {
  return pages.length > 1 ? `${index + 1} / ${pages.length}` : undefined;
}
