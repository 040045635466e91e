import { somePattern, type Deconstructed } from './constructors';
import { toArray, type List } from './list';
import type { Match, Row } from './matrix';

/** An arm, or one alternative in it, that no value reaches. */
export interface Redundancy<Source> {
  readonly arm: number;
  readonly pattern: Deconstructed<Source>;
  readonly wholeArm: boolean;
  /** The earlier arms or alternatives that take its values, in order. None where it has no values at all. */
  readonly coveredBy: readonly { readonly arm: number; readonly pattern: Deconstructed<Source> }[];
}

/** Collects, leaf by leaf, which arms and alternatives are useful: which of them some value reaches. */
export class Reachability<Source> {
  private readonly useful = new Set<Deconstructed<Source>>();
  /** For each pattern that has had a row and is not known to be useful: the rows that won where it did not. */
  private readonly beatenBy = new Map<Deconstructed<Source>, Map<unknown, Row<Source>>>();
  private readonly hasAlternatives: readonly boolean[];
  private readonly settled: boolean[];

  constructor(private readonly arms: Match<unknown, Source>['arms']) {
    this.hasAlternatives = arms.map((arm) => somePattern(arm.pattern, isOr));
    this.settled = arms.map(() => false);
  }

  /** Whether a leaf below this row could still tell something new about its arm. */
  isInDoubt(row: Row<Source> | undefined): boolean {
    return row !== undefined && row.relevant && !this.settled[row.arm];
  }

  /** Records that `winner` takes all of a row's values. Declines where the row has alternatives to go through first. */
  dismiss(row: Row<Source> | undefined, winner: Row<Source>): boolean {
    if (!row || (row.demands > 0 && this.hasAlternatives[row.arm])) return false;
    if (!this.settled[row.arm]) this.recordRow(row, winner);
    return true;
  }

  recordAlternatives(rows: readonly Row<Source>[]): void {
    for (const row of rows) if (row.choices.tail) this.winnersOver(row.choices.head);
  }

  /** The winner and the guarded rows above it are reached. The rows below it are not. */
  recordLeaf(rows: readonly Row<Source>[], winner: Row<Source> | undefined): void {
    let beatenBy: Row<Source> | undefined;
    for (const row of rows) {
      if (!this.settled[row.arm]) this.recordRow(row, beatenBy);
      if (row === winner) beatenBy = winner;
    }
  }

  private recordRow(row: Row<Source>, beatenBy: Row<Source> | undefined): void {
    if (!beatenBy && !this.hasAlternatives[row.arm]) {
      this.settled[row.arm] = true;
      return;
    }
    for (let choice: List<Deconstructed<Source>> = row.choices; choice; choice = choice.tail) {
      if (beatenBy) this.winnersOver(choice.head)?.set(beatenBy.choices.head, beatenBy);
      else this.useful.add(choice.head);
    }
  }

  private winnersOver(pattern: Deconstructed<Source>): Map<unknown, Row<Source>> | undefined {
    if (this.useful.has(pattern)) return undefined;
    let winners = this.beatenBy.get(pattern);
    if (!winners) this.beatenBy.set(pattern, (winners = new Map()));
    return winners;
  }

  /** In source order. Nothing is reported inside a pattern that is itself redundant. */
  redundancies(): Redundancy<Source>[] {
    const found: Redundancy<Source>[] = [];
    const visit = (arm: number, pattern: Deconstructed<Source>, parent?: Deconstructed<Source>): void => {
      if (!this.useful.has(pattern) && (!parent || this.beatenBy.has(pattern))) {
        found.push({ arm, pattern, wholeArm: !parent, coveredBy: this.coverOf(arm, pattern, parent) });
      } else {
        for (const field of pattern.fields) visit(arm, field.pattern, pattern);
      }
    };
    this.arms.forEach(({ pattern }, arm) => {
      if (!this.settled[arm]) visit(arm, pattern);
    });
    return found;
  }

  private coverOf(
    ownArm: number,
    pattern: Deconstructed<Source>,
    or: Deconstructed<Source> | undefined,
  ): Redundancy<Source>['coveredBy'] {
    const cover = new Map<Deconstructed<Source>, number>();
    for (const { arm, choices } of this.beatenBy.get(pattern)?.values() ?? []) {
      const taken = toArray(choices);
      const sibling =
        arm === ownArm
          ? taken.find((choice) => choice !== pattern && or?.fields.some((field) => field.pattern === choice))
          : undefined;
      cover.set(sibling ?? (arm === ownArm ? choices.head : (taken.at(-1) ?? choices.head)), arm);
    }
    return [...cover].map(([covering, arm]) => ({ arm, pattern: covering })).sort((a, b) => a.arm - b.arm);
  }
}

function isOr({ ctor }: Deconstructed<unknown>): boolean {
  return ctor.kind === 'or';
}
