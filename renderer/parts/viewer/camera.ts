/** Where the viewport looks: a point of the scene at `(px, py)` shows at `(x + k * px, y + k * py)`. */
import type { Box, Figure, Scene } from '../../diagrams/scene';

export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A diagram opens whole at a scale from `least` to `most`. One too large for that opens in part, at `reading`. */
export interface Scales {
  readonly least: number;
  readonly reading: number;
  readonly most: number;
}

export const MOST_FIGURES = 500;
const FOCUS_MARGIN = 48;
const CULLING_MARGIN = 160;
/** So much of a scene's width and height is blank margin that need not be in sight. */
const SPARE = 32;
/** The scale at which a picture is comfortable to read, and so worth taking room for. */
const COMFORTABLE = 0.8;

export function fittingScale(scene: Size, viewport: Size): number {
  return Math.min(viewport.width / (scene.width - SPARE), viewport.height / (scene.height - SPARE));
}

/** The height that a viewport of this width would like, to show the scene from top to bottom. */
export function heightWanted(scene: Size, width: number, { least, reading }: Scales): number {
  const across = fittingScale(scene, { width, height: Infinity });
  const scale = across >= least ? Math.min(COMFORTABLE, across) : reading;
  return Math.ceil(scale * (scene.height - SPARE));
}

/** The whole scene, centred, however small that makes it. */
export function fitted(scene: Size, viewport: Size, most: number): Camera {
  const k = Math.min(most, fittingScale(scene, viewport));
  return { k, x: (viewport.width - k * scene.width) / 2, y: (viewport.height - k * scene.height) / 2 };
}

/** The whole scene where that is readable, and otherwise as much as fits around its focus. */
export function opening(scene: Scene, viewport: Size, { least, reading, most }: Scales): Camera {
  if (fittingScale(scene, viewport) >= least) return fitted(scene, viewport, most);
  const place = (room: number, extent: number): number => Math.max(0, (room - reading * extent) / 2);
  const corner = { k: reading, x: place(viewport.width, scene.width), y: place(viewport.height, scene.height) };
  return scene.focus ? showing(corner, scene.focus, scene, viewport) : corner;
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
