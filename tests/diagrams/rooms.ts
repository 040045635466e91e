/** The check that a view can be read in each room that the app gives a picture. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { View } from '../../engine';
import { drawingOf } from '../../renderer/diagrams/draw';
import { contentOf } from '../../renderer/diagrams/framing';
import { fits, LEAST_ROOM, TEXT_SIZE } from '../../renderer/diagrams/kit';
import type { Scene, Size } from '../../renderer/diagrams/scene';
import { sceneFaults } from './geometry';

export const ROOMS = {
  lesson: LEAST_ROOM,
  'slide, beside the code': { width: 590, height: 390 },
  'slide, under the code': { width: 960, height: 290 },
  workbench: { width: 790, height: 500 },
} satisfies Record<string, Size>;

const FOLDER = path.join(import.meta.dirname, 'life-size');

/** Matches of the size that people write, by file name. */
export const LIFE_SIZE = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(path.join(FOLDER, name), 'utf8')]),
);

/** The size of each letter that a scene draws. */
export function letterSizes({ figures }: Scene): number[] {
  return figures.flatMap(({ marks, zoom = 1 }) =>
    marks.flatMap((mark) =>
      mark.kind === 'text'
        ? mark.runs.flatMap((run) => [...run.text.replace(/\s/g, '')].map(() => zoom * run.size))
        : [],
    ),
  );
}

/** What keeps these steps from being read, as a poster or in close-up. Nothing, for a sound diagram. */
export function roomFaults(view: View, steps = [...view.steps.keys()], rooms: Record<string, Size> = ROOMS): string[] {
  const { whole, closeUp } = drawingOf(view);
  const tooSmall = (scene: Scene) =>
    letterSizes(scene).some((size) => size < TEXT_SIZE.least) ? ['some text is too small'] : [];
  return steps.flatMap((step) => [
    ...tooSmall(whole(step)).map((fault) => `step ${step}, whole: ${fault}`),
    ...Object.entries(rooms).flatMap(([name, room]) => {
      const scene = closeUp(step, room);
      const { width, height } = contentOf(scene);
      const spill = fits({ width, height }, room) ? [] : [`it takes ${width} by ${height}`];
      return [...spill, ...tooSmall(scene), ...sceneFaults(scene)].map((fault) => `step ${step}, ${name}: ${fault}`);
    }),
  ]);
}
