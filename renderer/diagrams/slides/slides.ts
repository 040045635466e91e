/** A diagram with its caption, code and legend on one canvas. The preview and every format draw these scenes. */
import type { View } from '../../../engine/explain';
import type { Subject } from '../../contract/export';
import { stepsBetween, type ExportChoices, type SlideStyle } from '../../contract/export-choices';
import type { Words } from '../../contract/talk';
import { drawingOf } from '../draw';
import { contentOf, placedIn } from '../framing';
import { block, largest, LEAST_ROOM, plainText, SCENE_MARGIN, TEXT_SIZE, type Block, type Size } from '../kit';
import type { Box, Figure, Scene } from '../scene';
import { arrange, SLIDE_ZOOMS, type Arrangement } from './arrangement';
import { codeCard, ROW_HEIGHT } from './code-card';
import { codePartOf, put, SLIDE_MARGIN, type Slide } from './slide';
import { captionOf, captionParts, captionSizeFor, legendOf, type Heading } from './slide-text';

/** PowerPoint's two slides, at 96 units to the inch. */
export const SLIDE_SIZES = { '16:9': { width: 1280, height: 720 }, '4:3': { width: 960, height: 720 } } as const;
export const POINTS_PER_UNIT = 0.75;

const GAP = 32;
const NARROWEST_CAPTION = 560;
/** The code of a cropped picture wraps at this width, and is folded past this height or the diagram's. */
const CROPPED_CODE = { width: 640, height: 460 };
const NOTHING = block(0, 0);

export interface Slides extends Size {
  /** The size of the diagram's ordinary text, where the picture fills a slide. */
  readonly points: number;
  sceneAt(step: number): Scene;
  slideAt(step: number): Slide;
}

interface Plan extends Size, Arrangement {
  readonly margin: number;
  readonly captionSize: number;
  readonly legend: Box & { readonly zoom: number };
}

/** How much height the words need: as much as at any step, so that nothing jumps. */
interface Needs {
  caption(width: number, size: number): number;
  legend(width: number): number;
}

/** The steps of a scene of a talk, and what the speaker says over them. */
export interface Script {
  readonly words: Words;
  readonly steps: readonly number[];
}

export function layOutSlides(
  subject: Subject,
  style: SlideStyle,
  range: ExportChoices['steps'],
  script?: Script,
): Slides {
  const { view } = subject;
  const last = view.steps.length - 1;
  const drawing = drawingOf(view);
  const headingAt = (step: number): Heading => headingOf(view, step, range[0] < range[1], script);
  const caption = (step: number, width: number, size: number): Block =>
    style.caption ? captionOf(headingAt(step), width, size) : NOTHING;
  const legend = (scene: Scene, room: Size): Block => (style.legend ? legendOf(scene.legend, room) : NOTHING);
  // Slides that are exported one by one must line up too. A cropped picture keeps no room for other steps' words.
  const steps = script?.steps ?? stepsBetween(style.shape === 'cropped' ? range : [0, last]);
  const scenes = [drawing.whole(last), ...(style.shape === 'cropped' ? [] : [drawing.closeUp(last, LEAST_ROOM)])];
  const needs: Needs = {
    caption: (width, size) => largest(steps.map((step) => caption(step, width, size))).height,
    legend: (width) => largest(scenes.map((scene) => legend(scene, { width, height: Infinity }))).height,
  };
  const plan =
    style.shape === 'cropped' ? crop(subject, needs, style) : fit(subject, needs, style, SLIDE_SIZES[style.shape]);
  const { width, height, margin, code } = plan;
  const wide = SLIDE_SIZES['16:9'];
  const onSlide = style.shape === 'cropped' ? Math.min(wide.width / width, wide.height / height) : plan.framing.zoom;
  const sceneAt = (step: number): Scene => {
    const { scene, scale } = plan.framing.sceneAt(step);
    const { x, y, zoom } = plan.legend;
    const figures = [
      ...put(caption(step, width - 2 * margin, plan.captionSize), margin, margin - 10),
      ...(code ? put(code.card.draw(view.steps[step]?.spans ?? []), code.x, code.y, code.zoom) : []),
      ...placedIn(plan.diagram, scene, scale),
      ...put(legend(scene, { width: plan.legend.width / zoom, height: plan.legend.height / zoom }), x, y, zoom),
    ];
    return { width, height, figures: withoutControls(figures), legend: [] };
  };
  return {
    width,
    height,
    points: TEXT_SIZE.normal * onSlide * POINTS_PER_UNIT,
    sceneAt,
    slideAt(step) {
      const [scene, heading] = [sceneAt(step), headingAt(step)];
      const { title = '', text = '' } = view.steps[step] ?? {};
      return {
        scene,
        title: plainText(heading.title),
        narration: plainText(heading.text),
        notes: plainText(script?.words.notes || `${title}\n${text}`),
        alt: plainText(`${view.title}. ${title}. ${text}`),
        parts: [
          ...captionParts(scene.figures, heading, plan.captionSize),
          ...codePartOf(scene.figures, 'slide code text', ROW_HEIGHT),
        ],
      };
    },
  };
}

/** Under a title of the speaker's, the step's own title opens its narration. */
function headingOf({ steps }: View, index: number, counted: boolean, script: Script | undefined): Heading {
  const { title = '', text = '', mark } = steps[index] ?? {};
  if (!script) return { title, text, mark, count: counted ? `${index + 1} / ${steps.length}` : undefined };
  const { words, steps: shown } = script;
  const count = shown.length > 1 ? `${shown.indexOf(index) + 1} / ${shown.length}` : undefined;
  if (!words.title) return { title, text: words.caption || text, mark, count };
  return { title: words.title, text: words.caption || `${title}${/[.?]$/.test(title) ? '' : '.'} ${text}`, count };
}

/** The poster at its own size, with the code beside it or above it: whichever leaves less room empty. */
function crop({ view, excerpt }: Subject, needs: Needs, style: SlideStyle): Plan {
  const { whole, holdsCode } = drawingOf(view);
  const diagram = contentOf(whole(view.steps.length - 1));
  const card =
    style.code && !holdsCode
      ? codeCard(excerpt, { ...CROPPED_CODE, height: Math.max(CROPPED_CODE.height, diagram.height) })
      : undefined;
  const code: Size = card ?? NOTHING;
  const margin = SCENE_MARGIN + 1;
  const gap = code.width && GAP;
  const beside = { width: code.width + gap + diagram.width, height: Math.max(code.height, diagram.height) };
  const above = { width: Math.max(code.width, diagram.width), height: code.height + gap + diagram.height };
  const body = beside.width * beside.height <= 1.1 * above.width * above.height ? beside : above;
  const inner = Math.max(body.width, style.caption ? NARROWEST_CAPTION : 0);
  const captionSize = Math.min(18, Math.max(14, Math.round(inner / 70)));
  const top = margin + spaced(needs.caption(inner, captionSize), 10);
  const legend = needs.legend(inner);
  const corner = body === beside ? { x: margin + code.width + gap, y: top } : { x: margin, y: top + code.height + gap };
  return {
    width: Math.ceil(inner + 2 * margin),
    height: Math.ceil(top + body.height + spaced(legend, GAP) + margin),
    margin,
    captionSize,
    ...(card && { code: { card, x: margin, y: top, zoom: 1 } }),
    diagram: { ...corner, ...diagram },
    framing: { kind: 'whole', zoom: 1, crampedShare: 0, sceneAt: (step) => ({ scene: whole(step), scale: 1 }) },
    legend: { x: margin, y: top + body.height + GAP, width: inner, height: legend, zoom: 1 },
  };
}

function fit(subject: Subject, needs: Needs, style: SlideStyle, { width, height }: Size): Plan {
  const margin = SLIDE_MARGIN;
  const inner = width - 2 * margin;
  const captionSize = captionSizeFor({ width, height });
  const top = margin - 10 + spaced(needs.caption(inner, captionSize), 14);
  const zoom = SLIDE_ZOOMS.least;
  const legend = zoom * needs.legend(inner / zoom);
  const bottom = height - margin + (legend && 16);
  const area = { x: margin, y: top, width: inner, height: bottom - top - spaced(legend, 10) };
  const arrangement = arrange(subject, area, style.code && !drawingOf(subject.view).holdsCode, style.whole === true);
  return {
    width,
    height,
    margin,
    captionSize,
    ...arrangement,
    legend: { x: margin, y: bottom - legend, width: inner, height: legend, zoom },
  };
}

/** What only asks for a click stays off a slide, with all that lies inside it. */
function withoutControls(figures: readonly Figure[]): Figure[] {
  const gone = new Set<string | undefined>();
  for (const { id, inside, windowOnly } of figures) if (windowOnly || gone.has(inside)) gone.add(id);
  return figures.filter(({ id }) => !gone.has(id));
}

/** A height with the gap that it needs, or nothing. */
function spaced(height: number, gap: number): number {
  return height && height + gap;
}
