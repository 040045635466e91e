/** A diagram with its caption, code and legend on one canvas. The preview and every format draw these scenes. */
import type { Subject } from '../../contract/export';
import { stepsBetween, type ExportChoices, type SlideStyle } from '../../contract/export-choices';
import { drawView } from '../draw';
import { at, block, largest, layers, TEXT_SIZE, type Block, type Size } from '../kit';
import type { Box, Scene } from '../scene';
import { codeCard } from './code-card';
import { captionOf, legendOf } from './slide-text';

/** PowerPoint's two slides, at 96 units to the inch. */
export const SLIDE_SIZES = { '16:9': { width: 1280, height: 720 }, '4:3': { width: 960, height: 720 } } as const;
export const POINTS_PER_UNIT = 0.75;

/** A scene has a margin of this much already. */
const SCENE_MARGIN = 24;
const SLIDE_MARGIN = 40;
const GAP = 32;
const MOST_ZOOM = 1.9;
const MOST_CODE_ZOOM = 1.4;
const LEGEND_ZOOM = 1.1;
const NARROWEST_CAPTION = 560;
const NOTHING = block(0, 0);

export interface Slides extends Size {
  /** The size of the diagram's ordinary text, where the picture fills a slide. */
  readonly points: number;
  sceneAt(step: number): Scene;
}

/** Where a part goes, and how many times its own size it is drawn. */
interface Spot {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

interface Plan extends Size {
  readonly margin: number;
  readonly captionSize: number;
  readonly code: Spot;
  readonly diagram: Spot;
  readonly legend: Spot;
}

/** How much room the parts need: as much as at any step, so that nothing jumps. */
interface Needs {
  readonly code: Size;
  readonly diagram: Size;
  caption(width: number, size: number): number;
  legend(width: number): number;
}

export function layOutSlides({ view, excerpt }: Subject, style: SlideStyle, range: ExportChoices['steps']): Slides {
  const last = drawView(view, view.steps.length - 1);
  const code = style.code ? codeCard(excerpt) : () => NOTHING;
  const caption = (step: number, width: number, size: number): Block =>
    style.caption ? captionOf(view, step, width, size, range[0] < range[1]) : NOTHING;
  const legend = (scene: Scene, width: number): Block => (style.legend ? legendOf(scene.legend, width) : NOTHING);
  // Slides that are exported one by one must line up too. A cropped picture keeps no room for other steps' words.
  const steps = stepsBetween(style.shape === 'cropped' ? range : [0, view.steps.length - 1]);
  const needs: Needs = {
    code: code([]),
    diagram: { width: last.width - 2 * SCENE_MARGIN, height: last.height - 2 * SCENE_MARGIN },
    caption: (width, size) => largest(steps.map((step) => caption(step, width, size))).height,
    legend: (width) => legend(last, width).height,
  };
  const plan = style.shape === 'cropped' ? crop(needs, style) : fit(needs, SLIDE_SIZES[style.shape]);
  const { width, height, margin } = plan;
  const wide = SLIDE_SIZES['16:9'];
  const onSlide = style.shape === 'cropped' ? Math.min(wide.width / width, wide.height / height) : plan.diagram.zoom;
  return {
    width,
    height,
    points: TEXT_SIZE.normal * onSlide * POINTS_PER_UNIT,
    sceneAt(step) {
      const scene = drawView(view, step);
      const { figures } = layers([
        at(margin, margin - 8, caption(step, width - 2 * margin, plan.captionSize)),
        put(code(view.steps[step]?.spans ?? []), plan.code),
        put(at(-SCENE_MARGIN, -SCENE_MARGIN, { ...scene, marks: [] }), plan.diagram),
        put(legend(scene, (width - 2 * margin) / plan.legend.zoom), plan.legend),
      ]);
      return { width, height, figures: figures.filter(({ windowOnly }) => !windowOnly), legend: [] };
    },
  };
}

/** Everything at its own size, with the code beside the diagram or above it: whichever leaves less room empty. */
function crop(needs: Needs, style: SlideStyle): Plan {
  const { code, diagram } = needs;
  const margin = SCENE_MARGIN;
  const gap = code.width && GAP;
  const beside = { width: code.width + gap + diagram.width, height: Math.max(code.height, diagram.height) };
  const above = { width: Math.max(code.width, diagram.width), height: code.height + gap + diagram.height };
  const body = beside.width * beside.height <= 1.1 * above.width * above.height ? beside : above;
  const inner = Math.max(body.width, style.caption ? NARROWEST_CAPTION : 0);
  const captionSize = Math.min(18, Math.max(14, Math.round(inner / 70)));
  const top = margin + spaced(needs.caption(inner, captionSize), 10);
  const legend = needs.legend(inner);
  return {
    width: Math.ceil(inner + 2 * margin),
    height: Math.ceil(top + body.height + spaced(legend, GAP) + margin),
    margin,
    captionSize,
    code: { x: margin, y: top, zoom: 1 },
    diagram:
      body === beside
        ? { x: margin + code.width + gap, y: top, zoom: 1 }
        : { x: margin, y: top + code.height + gap, zoom: 1 },
    legend: { x: margin, y: top + body.height + GAP, zoom: 1 },
  };
}

/** The code and the diagram share what the words leave, side by side or stacked: whichever draws them larger. */
function fit(needs: Needs, { width, height }: Size): Plan {
  const { code, diagram } = needs;
  const margin = SLIDE_MARGIN;
  const inner = width - 2 * margin;
  const captionSize = width > 1000 ? 18 : 16;
  const top = margin + spaced(needs.caption(inner, captionSize), 10);
  const legend = LEGEND_ZOOM * needs.legend(inner / LEGEND_ZOOM);
  const bottom = height - margin + (legend && 12);
  const area = { x: margin, y: top, width: inner, height: bottom - top - spaced(legend, 16) };
  const beside = share(code, diagram, area);
  const stacked = share(turned(code), turned(diagram), { ...turned(area), x: area.y, y: area.x });
  const turn = ({ x, y, zoom }: Spot): Spot => ({ x: y, y: x, zoom });
  const parts =
    stacked.diagram.zoom > 1.12 * beside.diagram.zoom
      ? { code: turn(stacked.code), diagram: turn(stacked.diagram) }
      : beside;
  return { width, height, margin, captionSize, ...parts, legend: { x: margin, y: bottom - legend, zoom: LEGEND_ZOOM } };
}

/** Side by side, with text of one size where that fits. Beside a huge diagram, the code still stays readable. */
function share(code: Size, diagram: Size, area: Box): { code: Spot; diagram: Spot } {
  const gap = code.width && GAP;
  const room = area.width - gap;
  const even = Math.max(room / (code.width + diagram.width), Math.min(0.9, (0.3 * room) / code.width));
  const codeZoom = roundDown(Math.min(MOST_CODE_ZOOM, area.height / code.height, even));
  const left = room - codeZoom * code.width;
  const zoom = roundDown(Math.min(MOST_ZOOM, area.height / diagram.height, left / diagram.width));
  const middle = (size: Size, by: number): number => area.y + (area.height - by * size.height) / 2;
  return {
    code: { x: area.x, y: middle(code, codeZoom), zoom: codeZoom },
    diagram: { x: area.x + area.width - (left + zoom * diagram.width) / 2, y: middle(diagram, zoom), zoom },
  };
}

function put(content: Block, { x, y, zoom }: Spot): Block {
  const figures = content.figures.map(({ box, ...rest }) => ({
    ...rest,
    zoom: zoom === 1 ? undefined : zoom,
    box: { x: x + zoom * box.x, y: y + zoom * box.y, width: zoom * box.width, height: zoom * box.height },
  }));
  return { ...NOTHING, figures };
}

/** A height with the gap that it needs, or nothing. */
function spaced(height: number, gap: number): number {
  return height && height + gap;
}

function turned({ width, height }: Size): Size {
  return { width: height, height: width };
}

function roundDown(zoom: number): number {
  return Math.floor(zoom * 10_000) / 10_000;
}
