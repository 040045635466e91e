/** The caption and the legend of a slide. */
import type { Prose } from '../../../engine/base';
import type { Step } from '../../../engine/explain';
import {
  block,
  column,
  figure,
  fits,
  flow,
  label,
  paragraph,
  row,
  sized,
  TEXT_SIZE,
  type Block,
  type Size,
  type TextStyle,
} from '../kit';
import type { Figure, LegendEntry } from '../scene';
import { partOf, proseParagraph, type TextPart } from './slide';

/** What stands at the top of a slide. */
export interface Heading {
  readonly title: Prose;
  readonly text: Prose;
  readonly mark?: Step['mark'];
  /** Such as `2 / 5`. */
  readonly count?: string | undefined;
}

function stylesOf({ mark }: Heading, size: number): Record<'title' | 'text', TextStyle & { size: number }> {
  return { title: { size: 1.5 * size, bold: true, colour: mark }, text: { size, colour: 'muted' } };
}

/** A title over its narration. `size` is the narration's. */
export function captionOf(heading: Heading, width: number, size: number): Block {
  const styles = stylesOf(heading, size);
  const counter = heading.count !== undefined && label(heading.count, { size: 0.85 * size, colour: 'muted' });
  const room = width - (counter ? 5 * size : 0);
  const title = paragraph(heading.title, { ...styles.title, maxWidth: room, maxLines: 2 });
  const top = row(
    [
      figure(sized(title, { width: room }, 'start'), { id: 'slide title' }),
      counter && sized(counter, { width: width - room, height: 2.1 * size }, 'end'),
    ],
    { align: 'start' },
  );
  const narration = paragraph(heading.text, { ...styles.text, maxWidth: width, maxLines: 6 });
  const below = figure(sized(narration, { width }, 'start'), { id: 'slide narration' });
  return figure(column([top, below], { gap: 0.25 * size }), { id: 'slide caption' });
}

/** The same words as parts, where `figures` hold that caption. */
export function captionParts(figures: readonly Figure[], heading: Heading, size: number): TextPart[] {
  const styles = stylesOf(heading, size);
  return [
    ...partOf(figures, 'slide title', 'title', [proseParagraph(heading.title, styles.title)]),
    ...partOf(figures, 'slide narration', 'caption', [proseParagraph(heading.text, styles.text)]),
  ];
}

export function captionSizeFor({ width }: Size): number {
  return width > 1000 ? 18 : 16.5;
}

/** As many of the entries as fit. */
export function legendOf(entries: readonly LegendEntry[], { width, height }: Size): Block {
  const items = entries.map((entry) =>
    row(
      [
        block(26, 16, entry.sample),
        label(entry.label, { size: TEXT_SIZE.small, colour: 'muted', maxWidth: width - 32 }),
      ],
      { gap: 6 },
    ),
  );
  while (items.length > 0 && !fits(flow(items, width, { gap: 18 }, 2), { width, height })) items.pop();
  return items.length > 0 ? figure(flow(items, width, { gap: 18 }, 2), { id: 'slide legend' }) : block(0, 0);
}
