/** Cuts a case into pieces whose values fare alike. A piece is divided only when it is asked for. */
import type { RustMatch } from '../../checks/matching/rust-match';
import type { Value } from '../../rust/types/constants/value';
import { emptyCasesOf } from '../../usefulness/step';
import { liveRows, type Case } from '../../values/cases';
import { divide, partHolding, type Division, type Part } from './divide';

/** How many pieces the search for one arm's region may open. */
const SEARCH_EFFORT = 400;

export class Piece {
  readonly division: Division;
  /** The parts that have been opened, by position. */
  readonly opened = new Map<number, Piece>();

  private constructor(
    private readonly match: RustMatch,
    private readonly fine: boolean,
    values: Case,
    /** The path to it, such as `all.2.0`. */
    readonly id: string,
    /** The parts on that path. */
    readonly path: readonly Part[],
    /** The checker asks for no arm here, whatever else is known. */
    readonly excused: boolean,
  ) {
    this.division = divide(match, values, fine);
  }

  /** With `fine`, it is also cut where only arms that come too late would tell its values apart. */
  static of(match: RustMatch, values: Case, fine = false): Piece {
    return new Piece(match, fine, values, 'all', [], false);
  }

  part(position: number): Piece | undefined {
    const { match, fine, division, opened } = this;
    const { fork, parts } = division;
    const part = parts[position];
    if (!fork || !part || opened.has(position)) return opened.get(position);
    const excused = this.excused || (part.empty === true && emptyCasesOf(match, fork.place) !== 'required');
    const piece = new Piece(match, fine, fork.enter(part), `${this.id}.${position}`, [...this.path, part], excused);
    opened.set(position, piece);
    return piece;
  }

  /** Opens level after level, as long as that makes at most `most` pieces. True if nothing is left to open. */
  openUpTo(most: number): boolean {
    const queue: Piece[] = [this];
    let count = 1;
    let isWhole = true;
    for (const piece of queue) {
      const { length } = piece.division.parts;
      if (length === 0) continue;
      if (count + length - 1 > most) isWhole = false;
      else {
        count += length - 1;
        for (let position = 0; position < length; position++) queue.push(piece.part(position) ?? piece);
      }
    }
    return isWhole;
  }

  /** Opens the way to the piece that a value lies in. */
  holding(value: Value): Piece {
    return this.part(partHolding(this.division, value))?.holding(value) ?? this;
  }

  /** Opens the way to a piece that the arm takes or may take, and nothing else. False if none is found soon. */
  openShareOf(arm: number, effort = { left: SEARCH_EFFORT }): boolean {
    const { whole, fork, parts } = this.division;
    if (!liveRows(whole).some((row) => row.arm === arm)) return false;
    if (!fork) return true;
    // Parts that name the arm come first, and then those that name no rival.
    const rank = ({ rows }: Part): number =>
      rows.some((row) => fork.rows[row]?.arm === arm) ? 0 : rows.length ? 2 : 1;
    const ranks = parts.map(rank);
    for (const position of [...parts.keys()].sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0))) {
      const wasOpen = this.opened.has(position);
      if (!wasOpen && effort.left-- <= 0) continue;
      if (this.part(position)?.openShareOf(arm, effort)) return true;
      if (!wasOpen) this.opened.delete(position);
    }
    return false;
  }

  /** The opened pieces that are not divided further. */
  leaves(): Piece[] {
    return this.division.fork ? [...this.opened.values()].flatMap((piece) => piece.leaves()) : [this];
  }
}
