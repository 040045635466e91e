/** Where the viewport looks: a point of the scene at `(px, py)` shows at `(x + k * px, y + k * py)`. */
import { contentOf } from '../../diagrams/framing';
import { LEAST_ROOM } from '../../diagrams/kit';
import type { Box, Figure, Size } from '../../diagrams/scene';

export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export const MOST_FIGURES = 600;
const FOCUS_MARGIN = 48;
const CULLING_MARGIN = 160;
/** Between a picture and the edges of the viewport. */
const INSET = { width: 28, height: 14 };
/** A close-up is comfortable in this much more than the least room. */
const COMFORT = 60;

/** The part of a viewport that a picture may fill. */
export function spaceIn({ width, height }: Size): Size {
  return { width: Math.max(1, width - INSET.width), height: Math.max(1, height - INSET.height) };
}

/** The height that a viewport of this width needs for a picture at its own size, and the one that it would like. */
export function heightsFor(poster: Size, width: number): { least: number; wanted: number } {
  const content = contentOf(poster);
  const whole = content.width <= width - INSET.width ? content.height + INSET.height + 1 : Infinity;
  const least = Math.min(whole, LEAST_ROOM.height + INSET.height);
  return { least, wanted: whole <= least + 2 * COMFORT ? whole : least + COMFORT };
}

export function centred(scene: Size, viewport: Size, k: number): Camera {
  return { k, x: (viewport.width - k * scene.width) / 2, y: (viewport.height - k * scene.height) / 2 };
}

/** Leaves the camera alone where `box` is in sight. Otherwise centres on it, as far as the scene's edges allow. */
export function showing(camera: Camera, box: Box, scene: Size, viewport: Size): Camera {
  const { k } = camera;
  const along = (offset: number, start: number, length: number, extent: number, room: number): number => {
    if (offset + k * start >= 0 && offset + k * (start + length) <= room) return offset;
    if (k * extent <= room) return (room - k * extent) / 2;
    const margin = Math.min(FOCUS_MARGIN, room / 8);
    const wanted = k * length > room ? margin - k * start : room / 2 - k * (start + length / 2);
    return Math.min(0, Math.max(room - k * extent, wanted));
  };
  return {
    k,
    x: along(camera.x, box.x, box.width, scene.width, viewport.width),
    y: along(camera.y, box.y, box.height, scene.height, viewport.height),
  };
}

/** The figures in or near the viewport, in their order. Where there are too many, those nearest to its centre. */
export function figuresInSight(figures: readonly Figure[], { x, y, k }: Camera, viewport: Size): Figure[] {
  const gap = (offset: number, start: number, length: number, room: number): number =>
    Math.max(0, offset + k * start - room / 2, room / 2 - offset - k * (start + length));
  const across = ({ box }: Figure): number => gap(x, box.x, box.width, viewport.width);
  const down = ({ box }: Figure): number => gap(y, box.y, box.height, viewport.height);
  const near = figures.filter(
    (figure) =>
      across(figure) <= viewport.width / 2 + CULLING_MARGIN && down(figure) <= viewport.height / 2 + CULLING_MARGIN,
  );
  if (near.length <= MOST_FIGURES) return near;
  const distance = (figure: Figure): number => Math.hypot(across(figure), down(figure));
  const nearest = new Set(near.toSorted((a, b) => distance(a) - distance(b)).slice(0, MOST_FIGURES));
  return near.filter((figure) => nearest.has(figure));
}
