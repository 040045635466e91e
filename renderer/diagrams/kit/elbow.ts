import type { Mark, Point } from '../marks';
import { line } from './links';

const BEND = 6;

/** A guide of an indented tree: down from beneath a parent, then right to its child. */
export function elbow(from: Point, to: Point): Mark[] {
  const corner = { x: from.x, y: to.y };
  return line([from, { x: from.x, y: to.y - BEND }, { x: from.x + BEND, y: to.y, via: [corner, corner] }, to]);
}
