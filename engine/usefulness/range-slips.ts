/** Watches the algorithm for the two off-by-one slips that rustc warns of. */
import { isSingleton, type Constructor, type Deconstructed } from './constructors';
import type { Observer } from './explore';
import { headOf, type Matrix, type Row } from './matrix';
import type { SplitStep, Step } from './step';

export interface RangeSlip<Source> {
  /** `overlap`: `0..=5` and `5..=9` share just `value`. `gap`: `0..5` stops at `value`, which no range holds. */
  readonly kind: 'overlap' | 'gap';
  readonly arm: number;
  readonly pattern: Deconstructed<Source>;
  readonly value: bigint;
  /** The earlier ranges that it overlaps, or those that start right after the gap. */
  readonly others: readonly Deconstructed<Source>[];
}

/** A branch for one integer, in which some ranges start and others end. */
interface Meeting<Source> {
  readonly depth: number;
  readonly value: bigint;
  readonly ranges: ReadonlyMap<Row<Source>, { readonly pattern: Deconstructed<Source>; readonly starts: boolean }>;
  /** For a row, the earlier ranges that have shared a leaf with it. */
  readonly met: Map<Row<Source>, Set<Deconstructed<Source>>>;
}

export class RangeSlips<Type, Source> implements Observer<Type, Source> {
  readonly found: RangeSlip<Source>[] = [];
  private readonly meetings: Meeting<Source>[] = [];

  enter(matrix: Matrix<Type, Source>, step: Step<Type, Source>, via: Constructor | undefined): boolean {
    if (via?.kind === 'range' && matrix.rows.length > 1 && isSingleton(via)) this.openMeeting(matrix, via.lo);
    if (step.kind === 'leaf') for (const meeting of this.meetings) noteLeaf(meeting, matrix);
    if (step.kind === 'split') this.findGaps(matrix, step);
    return true;
  }

  leave(matrix: Matrix<Type, Source>): void {
    const meeting = this.meetings.at(-1);
    if (meeting?.depth !== matrix.depth) return;
    this.meetings.pop();
    for (const [row, { pattern }] of meeting.ranges) {
      const others = meeting.met.get(row);
      if (others)
        this.found.push({ kind: 'overlap', arm: row.arm, pattern, value: meeting.value, others: [...others] });
    }
  }

  private openMeeting({ rows, depth }: Matrix<Type, Source>, value: bigint): void {
    const ranges = new Map<Row<Source>, { pattern: Deconstructed<Source>; starts: boolean }>();
    for (const row of rows) {
      const pattern = headOf(row.parent ?? row);
      const { ctor } = pattern;
      if (ctor.kind !== 'range' || isSingleton(ctor)) continue;
      if (ctor.lo === value || ctor.hi === value + 1n) ranges.set(row, { pattern, starts: ctor.lo === value });
    }
    if (ranges.size > 1) this.meetings.push({ depth, value, ranges, met: new Map() });
  }

  private findGaps({ rows }: Matrix<Type, Source>, { split }: SplitStep<Type>): void {
    const exclusive = rows.filter((row) => headOf(row).exclusive);
    if (exclusive.length === 0) return;
    const gaps = new Map<bigint, Deconstructed<Source>[]>();
    for (const gap of split.missing.first(Infinity)) if (gap.kind === 'range' && isSingleton(gap)) gaps.set(gap.lo, []);
    for (const head of rows.map(headOf)) if (head.ctor.kind === 'range') gaps.get(head.ctor.lo - 1n)?.push(head);
    for (const row of exclusive) {
      const pattern = headOf(row);
      if (pattern.ctor.kind !== 'range') continue;
      const others = gaps.get(pattern.ctor.hi);
      if (others) this.found.push({ kind: 'gap', arm: row.arm, pattern, value: pattern.ctor.hi, others });
    }
  }
}

/** Two ranges overlap only if the rest of their rows can match the same value too, which a shared leaf proves. */
function noteLeaf<Type, Source>(meeting: Meeting<Source>, leaf: Matrix<Type, Source>): void {
  const [starting, ending] = [new Set<Deconstructed<Source>>(), new Set<Deconstructed<Source>>()];
  for (let row of leaf.rows) {
    for (let depth = leaf.depth; depth > meeting.depth; depth--) row = row.parent ?? row;
    const range = meeting.ranges.get(row);
    if (!range) continue;
    for (const other of range.starts ? ending : starting) {
      meeting.met.set(row, (meeting.met.get(row) ?? new Set<Deconstructed<Source>>()).add(other));
    }
    (range.starts ? starting : ending).add(range.pattern);
  }
}
