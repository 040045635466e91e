/** The Lowering diagram: a card for each stage, side by side, with each part of the pattern level in all of them. */
import type { Step } from '../../../engine/explain';
import type { Desugaring, Listing, LoweringData, LoweringFinding } from '../../../engine/explain/lowering/data';
import {
  armBadge,
  at,
  boxOf,
  card,
  codeRun,
  column,
  figure,
  icon,
  label,
  layers,
  legendOfShape,
  line,
  link,
  LOOKS,
  pad,
  paragraph,
  plainText,
  row,
  sceneOf,
  sideOf,
  sized,
  TEXT_SIZE,
  textLine,
  type Block,
} from '../kit';
import type { Poster } from '../scene';
import { cellId, stageCards, type Progress } from './stage-card';

const PADDING = 14;

const LEGEND = [
  legendOfShape(LOOKS.quiet, 'as in the stage before'),
  legendOfShape(LOOKS.fresh, 'changed or added'),
  legendOfShape(LOOKS.absent, 'dropped'),
];

export function drawLowering(data: LoweringData, steps: readonly Step[]): Poster {
  return (step) => {
    const current = steps[step]?.id ?? 'syntax';
    const progress: Progress = { current, isReached: (wanted) => steps.findIndex(({ id }) => id === wanted) <= step };
    const arrow = pad(icon('arrow', 'line', 14), 4, 18);
    const cards = row(
      stageCards(data, progress).flatMap((each, index) => [index > 0 && arrow, each]),
      { align: 'start' },
    );
    const title =
      data.arm !== undefined &&
      row(
        [armBadge(data.arm, 22), label(`The pattern of arm ${data.arm + 1}`, { size: TEXT_SIZE.large, bold: true })],
        { gap: 10 },
      );
    const content = column(
      [
        title,
        data.desugaring && desugaringCard(data.desugaring, cards.width, progress),
        cards,
        ...data.findings.map((each) => findingCard(each, cards.width, progress)),
      ],
      {
        gap: 14,
      },
    );
    const stage = data.stages.find(({ changes }) => changes.some(({ id }) => id === current));
    return sceneOf(layers([content, ...changeArrows(data, content, current)]), {
      focus: [stage?.id ?? current],
      legend: LEGEND,
    });
  };
}

/** From each part that the step changes to what it becomes. */
function changeArrows({ stages, rows }: LoweringData, content: Block, current: string): Block[] {
  return stages.slice(1).flatMap(({ id: stage }, index) => {
    const before = stages[index]?.id ?? stage;
    return rows.flatMap(({ id, cells }) => {
      if (cells[stage]?.change !== current || !cells[before] || cells[before].gone) return [];
      const from = sideOf(boxOf(content, cellId(before, id)), 'right');
      const to = sideOf(boxOf(content, cellId(stage, id)), 'left');
      const ends = [
        { ...from, x: from.x + 5 },
        { ...to, x: to.x - 2 },
      ];
      return [
        link(line(ends, { stroke: 'accent', strokeWidth: 1.5, arrow: true }), { id: `arrow-${cellId(stage, id)}` }),
      ];
    });
  });
}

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

function desugaringCard({ written, lowered }: Desugaring, width: number, { current, isReached }: Progress): Block {
  const inner = width - 2 * PADDING;
  const left = listingOf('As written', written, inner * 0.47);
  const arrow = pad(icon('arrow', 'accent', 18), 24, 22);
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

function findingCard(
  { id, isError, title, explanation, span }: LoweringFinding,
  width: number,
  { isReached }: Progress,
): Block {
  const tone = isError ? 'error' : 'warning';
  const maxWidth = width - 2 * PADDING;
  const words = column(
    [
      paragraph(title, { size: TEXT_SIZE.large, bold: true, colour: tone, maxWidth }),
      paragraph(explanation, { maxWidth }),
    ],
    { gap: 4 },
  );
  return figure(card(sized(words, { width: maxWidth }, 'start'), LOOKS[tone], PADDING, 12), {
    id,
    description: plainText(`${title}. ${explanation}`),
    source: span,
    faded: !isReached(id),
    action: { kind: 'step', id },
  });
}
