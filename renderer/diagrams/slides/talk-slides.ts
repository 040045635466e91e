/** From a talk to its slides. Thumbnails, the presentation and every export draw this one list. */
import type { SlideStyle } from '../../contract/export-choices';
import type { ResolvedScene } from '../../contract/talk';
import { comparisonSlide, gridSlides } from './comparison-slides';
import type { Slide } from './slide';
import { layOutSlides, SLIDE_SIZES, type Slides } from './slides';
import { textSlides, titleSlide } from './word-slides';

export type TalkStyle = SlideStyle & { readonly shape: keyof typeof SLIDE_SIZES };

/** A slide in its place. It is laid out only when it is drawn, since a talk may have a thousand. */
export interface TalkSlide {
  /** The place of its scene in the talk. */
  readonly scene: number;
  /** For a study, the step of its diagram. */
  readonly step?: number | undefined;
  draw(): Slide;
}

export function talkStyle(shape: TalkStyle['shape'], theme: SlideStyle['theme']): TalkStyle {
  return { shape, theme, transparent: false, code: true, caption: true, legend: true };
}

export function slidesOfTalk(scenes: readonly ResolvedScene[], style: TalkStyle): TalkSlide[] {
  return scenes.flatMap((resolved, scene) => slidesOfScene(resolved, style).map((slide) => ({ ...slide, scene })));
}

/** Never empty. */
export function slidesOfScene({ words, content }: ResolvedScene, style: TalkStyle): Omit<TalkSlide, 'scene'>[] {
  const size = SLIDE_SIZES[style.shape];
  const ready = (slides: readonly Slide[]): Pick<TalkSlide, 'draw'>[] => slides.map((slide) => ({ draw: () => slide }));
  switch (content.kind) {
    case 'title':
      return ready([titleSlide(words, size)]);
    case 'text':
      return ready(textSlides(words, size));
    case 'comparison':
      return [{ draw: () => comparisonSlide(words, content.sides, size) }];
    case 'grid':
      return ready(gridSlides(words, content, size));
    case 'broken':
      return ready(textSlides({ ...words, caption: `This scene cannot be shown: ${content.reason}.` }, size));
    case 'study': {
      const { subject, steps } = content;
      let slides: Slides | undefined;
      const laidOut = (): Slides => (slides ??= layOutSlides(subject, style, [0, 0], { words, steps }));
      return steps.map((step) => ({ step, draw: () => laidOut().slideAt(step) }));
    }
  }
}
