/** A value that is put together from the outside in, and from left to right. */
import type { Hole, Piece } from '../../../../engine/tutor';

export interface Assembly {
  /** What has been chosen, with the holes that are left. */
  readonly parts: readonly (string | Hole)[];
  /** The hole to fill now. Absent once the value is whole. */
  readonly next: Hole | undefined;
  readonly text: string;
  /** The choices that were used. */
  readonly choices: readonly number[];
}

/** `chosen` holds the index of a piece for each hole in turn, with commas between them. */
export function assemble(root: Hole, chosen: string): Assembly {
  const parts: (string | Hole)[] = [root];
  const choices: number[] = [];
  const firstHole = (): Hole | undefined => parts.find((part) => typeof part !== 'string');
  for (const choice of chosen.split(',').filter(Boolean).map(Number)) {
    const hole = firstHole();
    const piece = hole?.pieces[choice];
    if (!hole || !piece) break;
    parts.splice(parts.indexOf(hole), 1, ...partsOf(piece));
    choices.push(choice);
  }
  const text = parts.map((part) => (typeof part === 'string' ? part : '_')).join('');
  return { parts, next: firstHole(), text, choices };
}

export function partsOf({ texts, holes }: Piece): (string | Hole)[] {
  return texts.flatMap((text, index) => [text, ...holes.slice(index, index + 1)]);
}
