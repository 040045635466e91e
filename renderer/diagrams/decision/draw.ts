import type { Step } from '../../../engine/explain';
import type { DecisionData } from '../../../engine/explain/decision/data';
import type { Drawing } from '../scene';
import { decisionCloseUp } from './close-up';
import { decisionPoster } from './poster';

export function drawDecision(data: DecisionData, steps: readonly Step[]): Drawing {
  return { whole: decisionPoster(data, steps), closeUp: decisionCloseUp(data, steps) };
}
