/** The shapes that all diagrams share, so that they look like one family. */
import type { Prose } from '../../../engine/base';
import type { Paint } from '../marks';
import { armColour, type Colour } from '../palette';
import { block, layers, pad, row, sized, type Block } from './block';
import { label, TEXT_SIZE } from './text';

export interface Look extends Paint {
  readonly hatch?: Colour | undefined;
  readonly radius?: number | undefined;
}

/** The look of a shape, by what it means. */
export const LOOKS = {
  plain: { fill: 'surface', stroke: 'border' },
  quiet: { fill: 'sunken' },
  /** What the step is about: `current` for a card, `fresh` for something small. */
  current: { fill: 'surface', stroke: 'accent', strokeWidth: 2 },
  fresh: { fill: 'accent-soft', stroke: 'accent', strokeWidth: 1.5 },
  error: { fill: 'error-soft', stroke: 'error', strokeWidth: 1.5 },
  warning: { fill: 'warning-soft', stroke: 'warning', strokeWidth: 1.5 },
  good: { fill: 'good-soft', stroke: 'good', strokeWidth: 1.5 },
  'known-valid': { fill: 'good-soft', stroke: 'good', strokeWidth: 1.5 },
  'maybe-invalid': { fill: 'warning-soft', stroke: 'warning', strokeWidth: 1.5, dash: 'dashed' },
  /** A type with no values. */
  empty: { fill: 'surface', stroke: 'border', hatch: 'border' },
  /** Something that is not there. */
  absent: { stroke: 'line', dash: 'dashed' },
} as const satisfies Record<string, Look>;

/** A rounded rectangle behind a block, of just its size. */
export function framed(content: Block, look: Look): Block {
  const { width, height } = content;
  return layers([block(width, height, [{ kind: 'rect', x: 0, y: 0, width, height, radius: 6, ...look }]), content]);
}

export function card(content: Block, look: Look = LOOKS.plain, padX = 12, padY = 10): Block {
  return framed(pad(content, padX, padY), { radius: 10, ...look });
}

/** One line with round ends. */
export function pill(content: Block, look: Look = LOOKS.plain, height = 28): Block {
  const body = sized(pad(content, height * 0.38, 0), { width: height, height });
  return framed(body, { radius: height / 2, ...look });
}

/** A small box around a word or a piece of code. */
export function chip(content: Block, look: Look = LOOKS.quiet): Block {
  return framed(pad(content, 6, 2), { radius: 5, ...look });
}

/** A short remark in a tone's colour, such as "never runs". */
export function tag(words: Prose, tone: 'accent' | 'error' | 'warning' | 'good'): Block {
  return chip(label(words, { size: TEXT_SIZE.small, colour: tone, bold: true }), { fill: `${tone}-soft` });
}

/** An arm's number on its colour. Arms count from 0, and show from 1. */
export function armBadge(arm: number, height = 18): Block {
  const size = Math.max(TEXT_SIZE.least, height * 0.62);
  const number = label(String(arm + 1), { size, colour: armColour(arm, 'on'), bold: true });
  const body = sized(number, { width: Math.max(height, number.width + 7), height });
  return framed(body, { fill: armColour(arm), radius: height / 2 });
}

/** The badges of the first few arms, and a count of the rest. `count` is of all, where `arms` are not. */
export function armBadges(arms: readonly number[], most = 4, count = arms.length): Block {
  const shown = arms.slice(0, count > most ? most - 1 : most);
  const rest = count - shown.length;
  const more = rest > 0 && label(`+${rest.toLocaleString('en-US')}`, { size: TEXT_SIZE.small, colour: 'muted' });
  return row([...shown.map((arm) => armBadge(arm)), more], { gap: 2 });
}

const ICON_STROKES = {
  check: [[2, 6.5, 5, 9.5, 10, 3]],
  cross: [
    [3, 3, 9, 9],
    [9, 3, 3, 9],
  ],
  plus: [
    [6, 2.5, 6, 9.5],
    [2.5, 6, 9.5, 6],
  ],
  minus: [[2.5, 6, 9.5, 6]],
  chevron: [[4, 2, 8, 6, 4, 10]],
  arrow: [
    [1, 6, 11, 6],
    [7, 2, 11, 6, 7, 10],
  ],
} as const;

/** Signs are drawn, not typed: the bundled fonts have no tick, cross or arrow. */
export function icon(name: keyof typeof ICON_STROKES, colour: Colour, size = 12): Block {
  const scale = size / 12;
  return block(
    size,
    size,
    ICON_STROKES[name].map((stroke: readonly number[]) => ({
      kind: 'path',
      x: 0,
      y: 0,
      points: stroke.flatMap((x, index) => (index % 2 ? [] : [{ x: x * scale, y: (stroke[index + 1] ?? 0) * scale }])),
      stroke: colour,
      strokeWidth: 1.6 * scale,
    })),
  );
}
