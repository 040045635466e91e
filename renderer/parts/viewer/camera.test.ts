import { expect, test } from 'vitest';
import type { Figure, Scene } from '../../diagrams/scene';
import { figuresInSight, heightWanted, MOST_FIGURES, opening, showing } from './camera';

const VIEWPORT = { width: 800, height: 600 };
const SCALES = { least: 0.6, reading: 1, most: 1.5 };

function column(rows: number): Scene {
  const figures = Array.from({ length: rows }, (_, row): Figure => {
    return { id: String(row), box: { x: 0, y: row * 30, width: 200, height: 24 }, marks: [], role: 'node' };
  });
  return { width: 200, height: rows * 30, figures, legend: [], focus: figures.at(-1)!.box };
}

test('a small scene opens whole and centred, and is not blown up', () => {
  expect(opening(column(2), VIEWPORT, SCALES)).toEqual({ k: 1.5, x: 250, y: 255 });
});

test('a large scene opens readable, on its focus, with no space past its edge', () => {
  expect(opening(column(1000), VIEWPORT, SCALES)).toEqual({ k: 1, x: 300, y: 600 - 30_000 });
});

test('a scene opens whole in the height that it asks for', () => {
  const scene = column(20);
  const height = heightWanted(scene, VIEWPORT.width, SCALES);
  const { k, y } = opening(scene, { ...VIEWPORT, height }, SCALES);
  expect(k).toBeCloseTo(0.8, 2);
  expect(y + (k * scene.height) / 2).toBeCloseTo(height / 2);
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
