/** Chooses how a view fills the space that it is given: whole where that can be read, else step by step in close-up. */
import type { View } from '../../engine/explain';
import { drawingOf } from './draw';
import { fits, largest, LEAST_ROOM, SCENE_MARGIN } from './kit';
import type { Box, Figure, Scene, Size } from './scene';

/** How many times its own size a picture may be drawn. At `least`, its text can just be read. */
export interface Zooms {
  readonly least: number;
  readonly most: number;
}

export interface Framing {
  readonly kind: 'whole' | 'close-up';
  /** The same at every step, so that text keeps its size. */
  readonly zoom: number;
  /** The share of the steps that would show more in a larger space. */
  readonly crampedShare: number;
  /** The step at its own size, with the scale at which it fits: `zoom`, unless the space is under the least room. */
  sceneAt(step: number): { scene: Scene; scale: number };
}

/** The zoom is chosen by this many steps, spread evenly. */
const SAMPLED_STEPS = 12;
const ZOOM_LEVELS = 3;

/** With `whole`, the poster is shown however small that makes it. */
export function frameView(view: View, space: Size, { least, most }: Zooms, whole = false): Framing {
  const drawing = drawingOf(view);
  const wholeZoom = scaleToFit(drawing.whole(view.steps.length - 1), space, most);
  if (whole || wholeZoom >= (drawing.closeUpIsWhole ? most : least)) {
    const sceneAt: Framing['sceneAt'] = (step) => ({ scene: drawing.whole(step), scale: wholeZoom });
    return { kind: 'whole', zoom: wholeZoom, crampedShare: 0, sceneAt };
  }

  const steps = sampleOf(view.steps.length);
  const roomAt = (zoom: number): Size => ({ width: space.width / zoom, height: space.height / zoom });
  const closeUp = (step: number, zoom: number): Scene => drawing.closeUp(step, largest([LEAST_ROOM, roomAt(zoom)]));
  const isCramped = (step: number, zoom: number): boolean => {
    const scene = closeUp(step, zoom);
    return scene.cramped === true || !fits(contentOf(scene), roomAt(zoom));
  };
  const larger = Array.from({ length: ZOOM_LEVELS }, (_, level) => most - ((most - least) * level) / ZOOM_LEVELS);
  const zoom = larger.find((each) => each > least && !steps.some((step) => isCramped(step, each))) ?? least;
  return {
    kind: 'close-up',
    zoom,
    get crampedShare() {
      return steps.filter((step) => isCramped(step, zoom)).length / steps.length;
    },
    sceneAt(step) {
      const scene = closeUp(step, zoom);
      return { scene, scale: fits(contentOf(scene), roomAt(zoom)) ? zoom : scaleToFit(scene, space, zoom) };
    },
  };
}

/** A scene's size without its margin, which is rounded up to whole units. */
export function contentOf({ width, height }: Size): Size {
  return { width: width - 2 * SCENE_MARGIN - 1, height: height - 2 * SCENE_MARGIN - 1 };
}

export function scaleToFit(scene: Size, space: Size, most: number): number {
  const { width, height } = contentOf(scene);
  return Math.floor(1000 * Math.min(most, space.width / width, space.height / height)) / 1000;
}

/** A scene's figures, scaled and centred in an area of a larger canvas. */
export function placedIn(area: Box, scene: Scene, scale: number): Figure[] {
  const x = area.x + (area.width - scale * scene.width) / 2;
  const y = area.y + (area.height - scale * scene.height) / 2;
  return scene.figures.map((figure) => scaled(figure, x, y, scale));
}

export function scaled({ box, ...figure }: Figure, x: number, y: number, scale: number): Figure {
  return {
    ...figure,
    zoom: scale === 1 ? undefined : scale,
    box: { x: x + scale * box.x, y: y + scale * box.y, width: scale * box.width, height: scale * box.height },
  };
}

function sampleOf(count: number): number[] {
  const length = Math.min(count, SAMPLED_STEPS);
  // The last step is the fullest as a rule, so it is tried first.
  return Array.from({ length }, (_, index) => Math.round((count - 1) * (1 - index / Math.max(1, length - 1))));
}
