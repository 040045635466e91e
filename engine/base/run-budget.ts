import { LIMITS, LimitPassed, type LimitName } from './limits';

/**
 * Bounds one kind of work twice: for each piece, and for all the pieces of a run together. A piece's first few units
 * are free, so that ordinary code is still checked after something has run away, however much of it there is.
 */
export class RunBudget<Piece> {
  /** Beyond their free units. */
  private readonly charged = new Map<Piece, number>();
  private total = 0;

  constructor(
    private readonly each: LimitName,
    private readonly all: LimitName,
    private readonly free: number,
  ) {}

  /** What all the pieces have been charged. */
  get spent(): number {
    return this.total;
  }

  /** The most that a piece may take, from its start. */
  mostFor(piece: Piece): number {
    const left = Math.max(0, LIMITS[this.all].most - this.total);
    return Math.min(LIMITS[this.each].most, this.free + (this.charged.get(piece) ?? 0) + left);
  }

  /** Notes what a piece has taken from its start. One that is done again is charged once, and so ends the same way. */
  charge(piece: Piece, units: number): void {
    if (units <= this.free) return;
    const [before, now] = [this.charged.get(piece) ?? 0, Math.min(units, this.mostFor(piece)) - this.free];
    if (now <= before) return;
    this.charged.set(piece, now);
    this.total += now - before;
  }

  /** The limit that stops a piece which wants more than its most. */
  passedBy(piece: Piece): LimitPassed {
    return new LimitPassed(this.mostFor(piece) < LIMITS[this.each].most ? this.all : this.each);
  }
}
