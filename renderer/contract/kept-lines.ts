/** The search costs the square of this. Past it, the lines between the first change and the last all count as new. */
const MOST_CHANGES = 2000;

/** For each line of `after`, the line of `before` that it still is, or undefined where it is new. */
export function keptLines(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const kept = Array.from<number | undefined>({ length: after.length });
  let [oldEnd, newEnd, start] = [before.length, after.length, 0];
  for (; start < Math.min(oldEnd, newEnd) && before[start] === after[start]; start++) kept[start] = start;
  while (start < Math.min(oldEnd, newEnd) && before[oldEnd - 1] === after[newEnd - 1]) kept[--newEnd] = --oldEnd;
  for (let run = commonRuns(before.slice(start, oldEnd), after.slice(start, newEnd)); run; run = run.previous) {
    for (let line = run.from; line < run.to; line++) kept[start + line - run.shift] = start + line;
  }
  return kept;
}

/** The old lines `from..to`, each of which stands `shift` lines earlier in the new text. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly shift: number;
  readonly previous: Run | undefined;
}

/** Myers's search for the fewest changes: for each shift, it keeps the run that has come furthest. Gives the last. */
function commonRuns(before: readonly string[], after: readonly string[]): Run | undefined {
  const furthest = new Map<number, Run>();
  for (let changes = 0; changes <= MOST_CHANGES; changes++) {
    for (let shift = -changes; shift <= changes; shift += 2) {
      const [deleting, inserting] = [furthest.get(shift - 1), furthest.get(shift + 1)];
      const deletes = deleting !== undefined && deleting.to >= (inserting?.to ?? 0);
      const last = deletes ? deleting : inserting;
      const from = (last?.to ?? 0) + (deletes ? 1 : 0);
      let to = from;
      while (to < before.length && before[to] === after[to - shift]) to++;
      const run = { from, to, shift, previous: last && last.from === last.to ? last.previous : last };
      if (to >= before.length && to - shift >= after.length) return run;
      furthest.set(shift, run);
    }
  }
  return undefined;
}
