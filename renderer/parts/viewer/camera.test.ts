import { expect, test } from 'vitest';
import { scaleToFit } from '../../diagrams/framing';
import { LEAST_ROOM } from '../../diagrams/kit';
import type { Figure, Scene } from '../../diagrams/scene';
import { centred, figuresInSight, heightsFor, MOST_FIGURES, showing, spaceIn } from './camera';

const VIEWPORT = { width: 800, height: 600 };

function column(rows: number): Scene {
  const figures = Array.from({ length: rows }, (_, row): Figure => {
    return { id: String(row), box: { x: 0, y: row * 30, width: 200, height: 24 }, marks: [], role: 'node' };
  });
  return { width: 200, height: rows * 30, figures, legend: [], focus: figures.at(-1)!.box };
}

test('a scene is centred at its scale', () => {
  expect(centred(column(2), VIEWPORT, 1.5)).toEqual({ k: 1.5, x: 250, y: 255 });
});

test('the camera goes to a focus that is out of sight, with no space past the edge', () => {
  const scene = column(1000);
  expect(showing({ k: 1, x: 300, y: 0 }, scene.focus!, scene, VIEWPORT)).toEqual({ k: 1, x: 300, y: 600 - 30_000 });
});

test('a small scene fits at its own size in the height that it asks for, and a large one asks for a close-up', () => {
  const heightOf = (rows: number) => spaceIn({ ...VIEWPORT, height: heightsFor(column(rows), VIEWPORT.width).least });
  expect(scaleToFit(column(6), heightOf(6), 2)).toBeGreaterThanOrEqual(1);
  expect(scaleToFit(column(6), heightOf(6), 2)).toBeLessThan(1.02);
  expect(heightOf(1000).height).toBe(LEAST_ROOM.height);
});

test('the camera holds still while the focus is in sight', () => {
  const [scene, camera] = [column(1000), { k: 1, x: 10, y: -45 }];
  expect(showing(camera, scene.figures[5]!.box, scene, VIEWPORT)).toEqual(camera);
});

test('what is drawn does not grow with the scene, however far out the camera is', () => {
  const drawn = (rows: number, k: number) => figuresInSight(column(rows).figures, { k, x: 0, y: 0 }, VIEWPORT).length;
  expect(drawn(40_000, 1)).toBe(drawn(400, 1));
  expect(drawn(40_000, 0.001)).toBe(MOST_FIGURES);
});
