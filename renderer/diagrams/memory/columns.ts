/** Shares a width among bytes. Where they do not all fit, long runs stand as one column. */
import type { Extent } from '../../../engine/explain/memory/data';

export interface Column extends Extent {
  readonly x: number;
  readonly width: number;
}

/** A cell, and the width that would show its words whole. */
export interface Wish extends Extent {
  readonly width: number;
}

const NARROWEST = 26;
const RUN_WIDTH = 62;
const LONGEST_OPEN_RUN = 16;

export function columnsOf(size: number, wishes: readonly Wish[], focus: Extent | undefined, room: number): Column[] {
  const edges = [...wishes, ...(focus ? [focus] : [])].flatMap(({ offset, size: length }) => [offset, offset + length]);
  const cuts = [...new Set([0, ...edges, size])].filter((cut) => cut >= 0 && cut <= size).sort((a, b) => a - b);
  let runs = cuts.slice(1).map((end, at) => {
    const offset = cuts[at] ?? 0;
    return { offset, size: end - offset, closed: end - offset > LONGEST_OPEN_RUN };
  });
  const needed = (): number => runs.reduce((sum, run) => sum + (run.closed ? RUN_WIDTH : run.size * NARROWEST), 0);
  const distance = ({ offset }: Extent): number => Math.abs(offset - (focus?.offset ?? 0));

  const bySize = runs
    .filter((run) => run.size > 2)
    .sort((a, b) => Number(!distance(a)) - Number(!distance(b)) || b.size - a.size);
  for (const run of bySize) if (needed() > room) run.closed = true;
  // Then the ends are merged, starting with the one that is further from what matters.
  while (needed() > room && runs.length > 2) {
    const at =
      distance(runs[0] ?? { offset: 0, size }) > distance(runs.at(-1) ?? { offset: 0, size }) ? 0 : runs.length - 2;
    const pair = runs.slice(at, at + 2);
    const merged = { offset: pair[0]?.offset ?? 0, size: pair.reduce((sum, run) => sum + run.size, 0), closed: true };
    runs = [...runs.slice(0, at), merged, ...runs.slice(at + 2)];
  }

  const columns = runs.flatMap(({ offset, size: length, closed }) =>
    closed
      ? [{ offset, size: length, least: RUN_WIDTH, more: 0 }]
      : Array.from({ length }, (_, at) => ({ offset: offset + at, size: 1, least: NARROWEST, more: 0 })),
  );
  for (const column of columns) column.more = size <= 4 ? 30 : 10;
  for (const wish of [...wishes].sort((a, b) => a.size - b.size)) {
    const under = columns.filter((column) => holds(wish, column));
    const lack = wish.width - under.reduce((sum, { least, more }) => sum + least + more, 0);
    if (lack > 0) for (const column of under) column.more += lack / under.length;
  }
  const share = Math.min(1, Math.max(0, room - needed()) / columns.reduce((sum, { more }) => sum + more, 0));
  let x = 0;
  return columns.map(({ offset, size: length, least, more }) => {
    const width = Math.floor(least + more * share);
    return { offset, size: length, width, x: (x += width) - width };
  });
}

export function holds(outer: Extent, inner: Extent): boolean {
  return inner.offset >= outer.offset && inner.offset + inner.size <= outer.offset + outer.size;
}

export function meets(a: Extent, b: Extent): boolean {
  return Math.max(a.offset, b.offset) < Math.min(a.offset + a.size, b.offset + b.size);
}
