import { boundsOf } from '../../renderer/diagrams/kit/bounds';
import type { Box, Figure, Scene } from '../../renderer/diagrams/scene';

const TOLERANCE = 0.51;

/** What is wrong with the geometry of a view's steps, in words. Nothing, for a sound diagram. */
export function geometryFaults(scenes: readonly Scene[]): string[] {
  const corners = new Map<string, Box>();
  return scenes.flatMap((scene, step) => {
    const resized = scene.width !== scenes[0]!.width || scene.height !== scenes[0]!.height;
    const moved = scene.figures.filter(({ id, role, box }) => role === 'node' && !isAt(box, corners.get(id) ?? box));
    for (const { id, box } of scene.figures) corners.set(id, box);
    return [
      ...(resized ? ['the canvas changes size'] : []),
      ...moved.map(({ id }) => `${id} jumps`),
      ...sceneFaults(scene),
    ].map((fault) => `step ${step}: ${fault}`);
  });
}

export function sceneFaults(scene: Scene): string[] {
  const faults: string[] = [];
  const canvas = { x: 0, y: 0, width: scene.width, height: scene.height };
  const byId = new Map<string, Figure>();
  for (const figure of scene.figures) {
    if (byId.has(figure.id)) faults.push(`two figures are called ${figure.id}`);
    byId.set(figure.id, figure);
  }
  if (scene.focus && !holds(canvas, scene.focus)) faults.push('the focus leaves the canvas');

  const texts: { box: Box; text: string }[] = [];
  for (const { id, box, marks, zoom = 1, inside, parent, role } of scene.figures) {
    if (!holds(canvas, box)) faults.push(`${id} leaves the canvas`);
    for (const other of [inside, parent]) {
      if (other !== undefined && !byId.has(other)) faults.push(`${id} refers to ${other}, which is not there`);
    }
    const outer = inside === undefined ? undefined : byId.get(inside);
    if (outer && role === 'node' && !holds(outer.box, box)) faults.push(`${id} sticks out of ${inside}`);
    for (const mark of marks) {
      const { x, y, width, height } = boundsOf(mark);
      const bounds = { x: box.x + zoom * x, y: box.y + zoom * y, width: zoom * width, height: zoom * height };
      if (!holds(box, bounds)) faults.push(`a ${mark.kind} sticks out of ${id}`);
      if (mark.kind === 'text') texts.push({ box: bounds, text: mark.runs.map((run) => run.text).join('') });
    }
  }

  const liesInside = (inner: Figure | undefined, outer: Figure): boolean =>
    inner?.inside !== undefined && (inner.inside === outer.id || liesInside(byId.get(inner.inside), outer));
  for (const [a, b] of overlapping(scene.figures.filter((figure) => figure.role === 'node'))) {
    if (!liesInside(a, b) && !liesInside(b, a)) faults.push(`${a.id} overlaps ${b.id}`);
  }
  for (const [a, b] of overlapping(texts)) faults.push(`"${a.text}" overlaps "${b.text}"`);
  return faults;
}

function isAt(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < TOLERANCE && Math.abs(a.y - b.y) < TOLERANCE;
}

/** False too where a coordinate is not a number. */
function holds(outer: Box, inner: Box): boolean {
  return (
    inner.width >= 0 &&
    inner.height >= 0 &&
    inner.x >= outer.x - TOLERANCE &&
    inner.y >= outer.y - TOLERANCE &&
    inner.x + inner.width <= outer.x + outer.width + TOLERANCE &&
    inner.y + inner.height <= outer.y + outer.height + TOLERANCE
  );
}

function overlapping<Item extends { box: Box }>(items: readonly Item[]): [Item, Item][] {
  const sorted = [...items].sort((a, b) => a.box.y - b.box.y);
  const pairs: [Item, Item][] = [];
  sorted.forEach((upper, index) => {
    const { x, y, width, height } = upper.box;
    for (let next = index + 1; next < sorted.length && sorted[next]!.box.y < y + height - TOLERANCE; next++) {
      const lower = sorted[next]!;
      const shared = Math.min(x + width, lower.box.x + lower.box.width) - Math.max(x, lower.box.x);
      if (shared > TOLERANCE) pairs.push([upper, lower]);
    }
  });
  return pairs;
}
