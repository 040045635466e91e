/** What the dialog and the command line let the user choose. */
import type { DiagramName } from '../../engine/explain';
import { fileName } from './studies';

export type Theme = 'light' | 'dark' | 'print';

export const THEMES: readonly Theme[] = ['light', 'dark', 'print'];
export const SHAPES = ['16:9', '4:3', 'cropped'] as const;
export type Shape = (typeof SHAPES)[number];

export interface SlideStyle {
  readonly theme: Theme;
  readonly transparent: boolean;
  readonly shape: Shape;
  readonly code: boolean;
  readonly caption: boolean;
  readonly legend: boolean;
  /** On a slide, the whole picture however small, and never a close-up. */
  readonly whole?: boolean | undefined;
}

interface FormatFacts {
  readonly name: string;
  /** Several steps make numbered files, not one. */
  readonly filePerStep: boolean;
  /** It is meant for all the steps, and holds them unless told otherwise. */
  readonly sequence: boolean;
  /** Pixels for each unit of the canvas, by default. A vector format has none. */
  readonly scale?: number;
}

/** By extension. */
export type FormatName = 'png' | 'svg' | 'pdf' | 'pptx' | 'gif' | 'html';

export const FORMATS: Readonly<Record<FormatName, FormatFacts>> = {
  png: { name: 'PNG picture', filePerStep: true, sequence: false, scale: 2 },
  svg: { name: 'SVG drawing', filePerStep: true, sequence: false },
  pdf: { name: 'PDF document', filePerStep: false, sequence: false },
  pptx: { name: 'PowerPoint deck', filePerStep: false, sequence: true, scale: 2 },
  gif: { name: 'Animated GIF', filePerStep: false, sequence: true, scale: 1 },
  html: { name: 'Web page', filePerStep: false, sequence: true },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

export const SCALE = { least: 0.25, most: 16 } as const;
export const SECONDS_PER_STEP = { least: 0.1, usual: 2.5, most: 60 } as const;

/** All that decides what is written, besides the diagram itself. */
export interface ExportChoices {
  readonly format: FormatName;
  readonly style: SlideStyle;
  /** The first and the last step to write, from 0. */
  readonly steps: readonly [number, number];
  /** Only a format made of pixels has a scale, and only a GIF a pace. */
  readonly scale: number;
  readonly seconds: number;
}

export function stepsBetween([first, last]: ExportChoices['steps']): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Such as `route-witness.png`. */
export function suggestedName(file: string, diagram: DiagramName, format: FormatName): string {
  return `${fileName(file).replace(/\.rs$/, '')}-${diagram}.${format}`;
}

/** Smaller text cannot be read across a room. */
const LEAST_POINTS = 10;

/** The warning, if one is due, for a diagram whose text has this size on a slide. */
export function smallTextWarning(points: number): string | undefined {
  if (points >= LEAST_POINTS) return undefined;
  return `On a slide the diagram's text would be ${Math.floor(points * 10) / 10} pt: too small to read across a room.`;
}
