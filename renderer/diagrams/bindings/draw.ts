import type { Step } from '../../../engine/explain';
import type { BindingsData } from '../../../engine/explain/bindings/data';
import type { Drawing } from '../scene';
import { drawPicture } from './picture';
import { drawTable } from './table';

export function drawBindings(data: BindingsData, steps: readonly Step[]): Drawing {
  return data.picture ? { ...drawPicture(data, data.picture, steps), holdsCode: true } : drawTable(data, steps);
}
