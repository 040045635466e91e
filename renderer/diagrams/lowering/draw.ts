/** The Lowering diagram: a card for each stage, side by side, with each part of the pattern level in all of them. */
import type { Step } from '../../../engine/explain';
import type { LoweringData } from '../../../engine/explain/lowering/data';
import { armBadge, column, icon, label, layers, legendOfShape, LOOKS, pad, row, sceneOf, TEXT_SIZE } from '../kit';
import type { Drawing, Poster } from '../scene';
import { stagesWithin } from './close-up';
import { desugaringCard } from './desugaring-card';
import { changeArrows, stageCards, type Progress } from './stage-card';

const LEGEND = [
  legendOfShape(LOOKS.quiet, 'as in the stage before'),
  legendOfShape(LOOKS.fresh, 'changed or added'),
  legendOfShape(LOOKS.absent, 'dropped'),
];

export function drawLowering(data: LoweringData, steps: readonly Step[]): Drawing {
  const progressAt = (step: number): Progress => ({
    current: steps[step]?.id ?? 'syntax',
    isReached: (wanted) => steps.findIndex(({ id }) => id === wanted) <= step,
  });
  const whole: Poster = (step) => {
    const progress = progressAt(step);
    const { current } = progress;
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
    const content = column([title, data.desugaring && desugaringCard(data.desugaring, cards.width, progress), cards], {
      gap: 14,
    });
    const stage = data.stages.find(({ changes }) => changes.some(({ id }) => id === current));
    return sceneOf(layers([content, ...changeArrows(data, content, current)]), {
      focus: [stage?.id ?? current],
      legend: LEGEND,
    });
  };
  return {
    whole,
    closeUp(step, room) {
      const { content, cramped } = stagesWithin(data, progressAt(step), room);
      return sceneOf(content, { legend: LEGEND, cramped });
    },
  };
}
