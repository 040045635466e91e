/** The measure of a slide that a room can read: no text under 10 points, and half of its letters at 12 or more. */
import type { Subject } from '../../renderer/contract/export';
import type { Shape } from '../../renderer/contract/export-choices';
import { layOutSlides, POINTS_PER_UNIT } from '../../renderer/diagrams/slides/slides';
import { sceneFaults } from './geometry';
import { letterSizes } from './rooms';

export function slidesOf(subject: Subject, shape: Shape, whole = false) {
  const style = { shape, whole, theme: 'light', transparent: false, code: true, caption: true, legend: true } as const;
  return layOutSlides(subject, style, [0, subject.view.steps.length - 1]);
}

export function slideFaults(subject: Subject, shape: Shape, steps = [...subject.view.steps.keys()], whole = false) {
  const slides = slidesOf(subject, shape, whole);
  return steps.flatMap((step) => {
    const scene = slides.sceneAt(step);
    const points = letterSizes(scene)
      .map((size) => size * POINTS_PER_UNIT)
      .sort((a, b) => a - b);
    const [least, median] = [points[0]!, points[points.length >> 1]!];
    const size =
      least < 10
        ? [`its smallest text has ${least.toFixed(1)} points`]
        : median < 12
          ? [`half of its text has ${median.toFixed(1)} points`]
          : [];
    return [...size, ...sceneFaults(scene)].map((fault) => `${shape} slide ${step}: ${fault}`);
  });
}
