import type { Step } from '../../../engine/explain';
import type { BindingsData } from '../../../engine/explain/bindings/data';
import type { Drawing } from '../scene';
import { drawPicture } from './picture';
import { drawTable } from './table';

export function drawBindings(data: BindingsData, steps: readonly Step[]): Drawing {
  if (!data.picture) return drawTable(data, steps);
  // With an error, the picture's own lines tell the whole story.
  return { ...drawPicture(data, data.picture, steps), holdsCode: steps.some(({ mark }) => mark === 'error') };
}
