import type { Step } from '../../../engine/explain';
import type { WitnessData } from '../../../engine/explain/witness/data';
import type { Drawing } from '../scene';
import { growingTerm } from './close-up';
import { filmStrip } from './film-strip';

export function drawWitness(data: WitnessData, steps: readonly Step[]): Drawing {
  return { whole: filmStrip(data, steps), closeUp: growingTerm(data, steps), closeUpIsWhole: true };
}
