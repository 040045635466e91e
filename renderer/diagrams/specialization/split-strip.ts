/** Under a matrix: how its first column divides the type. */
import type { Gap, Piece, Row, Split } from '../../../engine/explain/specialization/data';
import {
  armBadge,
  armColour,
  chip,
  code,
  column,
  flow,
  label,
  LOOKS,
  numberLine,
  TEXT_SIZE,
  type Bar,
  type Block,
  type Look,
} from '../kit';

export const PIECE_LOOKS = {
  written: { fill: 'sunken', stroke: 'line' },
  missing: LOOKS.absent,
  required: { ...LOOKS.empty, stroke: 'warning', dash: 'dashed' },
  empty: LOOKS.empty,
  gap: { fill: 'sunken' },
} as const satisfies Record<Piece['kind'] | 'gap', Look>;

export function splitStrip({ kind, pieces }: Split, rows: readonly Row[], maxWidth: number): Block {
  if (kind === 'variants') {
    const chips = pieces.map((piece) => chip(captionOf(piece), piece.kind === 'gap' ? {} : PIECE_LOOKS[piece.kind]));
    return flow(chips, maxWidth, { gap: 4 });
  }
  const stretches = pieces.map((piece) => ({
    caption: captionOf(piece),
    look: piece.kind === 'written' ? ({ fill: 'line' } as const) : PIECE_LOOKS[piece.kind],
    single: piece.kind !== 'gap' && piece.single,
  }));
  const bars = rows.flatMap(({ index, arm }): Bar[] => {
    const named = pieces.map((piece) => piece.kind !== 'gap' && piece.rows.includes(index));
    const [first, last] = [named.indexOf(true), named.lastIndexOf(true)];
    return first < 0 ? [] : [{ first, last, look: { fill: armColour(arm) }, badge: armBadge(arm, 16) }];
  });
  const title = kind === 'lengths' && label('by length', { size: TEXT_SIZE.small, colour: 'muted' });
  return column([title, numberLine(stretches, bars)], { gap: 2 });
}

function captionOf(piece: Piece | Gap): Block {
  if (piece.kind === 'gap') return label(`${piece.count.toLocaleString('en-US')} more`, { size: 11, colour: 'muted' });
  return code(piece.label, { size: 11, colour: piece.kind === 'written' ? 'ink' : 'muted', maxWidth: 140 });
}
