import { LIMITS, LimitPassed } from '../base/limits';

/** What a matrix costs besides its rows, and what a witness costs, counted in cells. */
const OVERHEAD = 8;

/** Checking a match is NP-hard, so its work is counted, and it is given up past a limit. */
export class Work {
  cells = 0;

  constructor(private readonly most: number = LIMITS['work per match'].most) {}

  spendOnMatrix(rows: number): void {
    this.spend(rows + OVERHEAD);
  }

  spendOnWitnesses(count: number): void {
    this.spend(count * OVERHEAD);
  }

  private spend(cells: number): void {
    this.cells += cells;
    if (this.cells > this.most) throw new LimitPassed('work per match');
  }
}
