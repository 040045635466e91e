import type { Colour } from './palette';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How a shape is filled and outlined. What is left out is not drawn. */
export interface Paint {
  readonly fill?: Colour | undefined;
  readonly stroke?: Colour | undefined;
  readonly strokeWidth?: number | undefined;
  readonly dash?: 'dashed' | 'dotted' | undefined;
}

/** A stretch of text in one style. */
export interface Run {
  readonly text: string;
  readonly size: number;
  readonly colour: Colour;
  readonly code: boolean;
  readonly bold: boolean;
}

/** A straight line to a point, or a cubic curve by way of two control points. */
export interface Segment extends Point {
  readonly via?: readonly [Point, Point] | undefined;
}

/** All that a diagram is made of. Each becomes plain SVG, with no markers, patterns, filters or style sheet. */
export type Mark = Point &
  Readonly<
    | ({ kind: 'rect'; width: number; height: number; radius?: number | undefined; hatch?: Colour | undefined } & Paint)
    /** Around `x` and `y`. */
    | ({ kind: 'circle'; radius: number } & Paint)
    /** `points` count from `x` and `y`. With a `fill` the path is closed. */
    | ({ kind: 'path'; points: readonly Segment[] } & Paint)
    /** One line, from its left end at half its height. `whole` shows on hover, where the line was shortened. */
    | { kind: 'text'; runs: readonly Run[]; whole?: string | undefined }
  >;

export type MarkOf<Kind extends Mark['kind']> = Mark & { kind: Kind };
