/** From blocks to a scene. */
import type { Prose } from '../../../engine/base';
import type { LegendEntry, Scene } from '../scene';
import { around, at, block, column, pad, sized, figure, type Block } from './block';
import { line, link, type LineStyle } from './links';
import { card, framed, type Look } from './shapes';
import { paragraph, plainText, TEXT_SIZE } from './text';

/** Around every scene's content. A room does not count it. */
export const SCENE_MARGIN = 24;
const SAMPLE = { width: 26, height: 16 };

export interface SceneOptions {
  /** The ids of the figures that the step is about. */
  readonly focus?: readonly string[] | undefined;
  readonly legend?: readonly LegendEntry[] | undefined;
  readonly cramped?: boolean | undefined;
}

/** A block with a margin around it. Marks that belong to no figure become a backdrop. */
export function sceneOf(content: Block, { focus = [], legend = [], cramped }: SceneOptions = {}): Scene {
  const { marks, figures, ...size } = pad(content, SCENE_MARGIN);
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const focused = figures.filter((each) => focus.includes(each.id)).map((each) => each.box);
  return {
    width,
    height,
    figures: marks.length > 0 ? [...link(marks, { id: 'backdrop' }).figures, ...figures] : figures,
    focus: focused.length > 0 ? around(focused) : undefined,
    legend,
    cramped,
  };
}

/** For a site of which a diagram has nothing to draw: says why. */
export function noticeScene(title: Prose, text: Prose): Scene {
  const words = [
    paragraph(title, { size: TEXT_SIZE.large, bold: true, maxWidth: 420 }),
    paragraph(text, { colour: 'muted', maxWidth: 420 }),
  ];
  const description = plainText(`${title}. ${text}`);
  return sceneOf(figure(card(column(words, { gap: 6 }), undefined, 20, 16), { id: 'notice', description }));
}

export function legendOfShape(look: Look, label: string): LegendEntry {
  return { label, sample: at(1, 1, framed(block(SAMPLE.width - 2, SAMPLE.height - 2), { ...look, radius: 4 })).marks };
}

export function legendOfLine(style: LineStyle, label: string): LegendEntry {
  const y = SAMPLE.height / 2;
  const ends = [1, SAMPLE.width - 1].map((x) => ({ x, y }));
  return { label, sample: line(ends, style) };
}

export function legendOfBlock(sample: Block, label: string): LegendEntry {
  return { label, sample: sized(sample, SAMPLE).marks };
}
