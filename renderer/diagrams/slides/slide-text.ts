/** The caption and the legend of a slide. */
import type { View } from '../../../engine/explain';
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
} from '../kit';
import type { LegendEntry } from '../scene';

/** The step's title as a heading, over its narration. `size` is the narration's. */
export function captionOf({ steps }: View, index: number, width: number, size: number, counted: boolean): Block {
  const { title = '', text = '', mark } = steps[index] ?? {};
  const counter = counted && label(`${index + 1} / ${steps.length}`, { size: 0.85 * size, colour: 'muted' });
  const room = width - (counter ? 5 * size : 0);
  const heading = paragraph(title, { size: 1.5 * size, bold: true, colour: mark, maxWidth: room, maxLines: 2 });
  const top = row(
    [
      sized(heading, { width: room }, 'start'),
      counter && sized(counter, { width: width - room, height: 2.1 * size }, 'end'),
    ],
    { align: 'start' },
  );
  const narration = paragraph(text, { size, colour: 'muted', maxWidth: width, maxLines: 6 });
  return figure(column([top, narration], { gap: 0.25 * size }), { id: 'slide caption' });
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
