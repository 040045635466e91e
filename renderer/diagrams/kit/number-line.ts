import { block, column, figure, pad, row, sized, type Block, type Meaning } from './block';
import { framed, type Look } from './shapes';

export interface Stretch {
  /** Under the line: the numbers that the stretch holds. */
  readonly caption: Block;
  readonly look: Look;
  /** On the line, such as the badge of the arm that takes it. */
  readonly content?: Block | undefined;
  /** One value: a dot, not a bar. */
  readonly single?: boolean | undefined;
  readonly meaning?: Meaning | undefined;
}

/** Stretches of numbers side by side. It is not to scale: one value among 2^128 must be as easy to see as the rest. */
export function numberLine(stretches: readonly Stretch[], thickness = 10): Block {
  return row(
    stretches.map(({ caption, look, content = block(0, 0), single, meaning }) => {
      const width = Math.max(caption.width, content.width, thickness) + 10;
      const bar = sized(content, { width: single ? thickness : width, height: thickness });
      const shape = framed(bar, { radius: single ? thickness / 2 : 3, ...look });
      const drawn = column([shape, pad(caption, 5, 0)], { gap: 3, align: 'center' });
      return meaning ? figure(drawn, meaning) : drawn;
    }),
    { gap: 2, align: 'start' },
  );
}
