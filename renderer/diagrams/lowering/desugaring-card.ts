/** A construct as it is written, beside the match that it stands for. */
import type { Desugaring, Listing } from '../../../engine/explain/lowering/data';
import {
  at,
  card,
  codeRun,
  column,
  figure,
  icon,
  label,
  LOOKS,
  pad,
  row,
  sized,
  TEXT_SIZE,
  textLine,
  type Block,
} from '../kit';
import type { Progress } from './stage-card';

const PADDING = 14;

function listingOf(heading: string, listing: Listing, maxWidth: number): Block {
  const lines = listing.map((pieces) => {
    const [first, ...others] = pieces;
    // SVG drops the spaces that a line starts with.
    const indent = /^ */.exec(first?.text ?? '')?.[0].length ?? 0;
    const runs = [{ text: first?.text.slice(indent) ?? '', isPattern: false }, ...others]
      .filter(({ text }) => text !== '')
      .map(({ text, isPattern }) => codeRun(text, { colour: isPattern ? 'accent' : 'ink', bold: isPattern }));
    const margin = textLine([codeRun('x'.repeat(indent))]).width;
    return at(margin, 0, textLine(runs, maxWidth - margin));
  });
  return column([label(heading, { size: TEXT_SIZE.small, colour: 'muted', bold: true }), column(lines)], { gap: 6 });
}

export function desugaringCard(
  { written, lowered }: Desugaring,
  width: number,
  { current, isReached }: Progress,
): Block {
  const inner = width - 2 * PADDING;
  const left = listingOf('As written', written, inner * 0.42);
  const arrow = pad(icon('arrow', 'accent', 18), width < 700 ? 8 : 24, 22);
  const right = listingOf('As HIR has it', lowered, inner - left.width - arrow.width);
  const content = sized(row([left, arrow, right], { align: 'start' }), { width: inner });
  const description = lowered.map((pieces) => pieces.map(({ text }) => text.trimStart()).join('')).join(' ');
  return figure(card(content, current === 'desugar' ? LOOKS.current : LOOKS.plain, PADDING, 12), {
    id: 'desugar',
    description: `Desugared: ${description}`,
    faded: !isReached('desugar'),
    action: { kind: 'step', id: 'desugar' },
  });
}
