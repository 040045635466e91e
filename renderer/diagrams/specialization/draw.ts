import type { Step } from '../../../engine/explain';
import type { SpecializationData } from '../../../engine/explain/specialization/data';
import type { Drawing } from '../scene';
import { specializationCloseUp } from './close-up';
import { specializationPoster } from './poster';

export function drawSpecialization(data: SpecializationData, steps: readonly Step[]): Drawing {
  return { whole: specializationPoster(data, steps), closeUp: specializationCloseUp(data, steps) };
}
