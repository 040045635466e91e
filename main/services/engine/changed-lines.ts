import type { Span } from '../../../engine/base';

/** Past this many pairs of lines, all that lies between the first and the last difference counts as changed. */
const MOST_PAIRS = 1_000_000;

/** The lines of `text` that are no part of the longest run which it shares with `other`. Indentation does not count. */
export function changedLines(file: string, text: string, other: string): Span[] {
  const lines = text.split('\n');
  const [own, theirs] = [lines.map((line) => line.trim()), other.split('\n').map((line) => line.trim())];
  const shorter = Math.min(own.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < shorter && own[head] === theirs[head]) head++;
  while (tail < shorter - head && own.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const shared = sharedLines(own.slice(head, own.length - tail), theirs.slice(head, theirs.length - tail));
  let next = 0;
  return lines.flatMap((line, index) => {
    const start = (next += line.length + 1) - line.length - 1;
    if (index < head || index >= own.length - tail || shared.has(index - head) || !own[index]) return [];
    return { file, lo: start + line.search(/\S/), hi: start + line.trimEnd().length };
  });
}

/** The places in `own` of a longest common subsequence. */
function sharedLines(own: readonly string[], theirs: readonly string[]): Set<number> {
  const shared = new Set<number>();
  if (own.length * theirs.length > MOST_PAIRS) return shared;
  const lengths = new Uint16Array((own.length + 1) * (theirs.length + 1));
  const from = (i: number, j: number): number => lengths[i * (theirs.length + 1) + j] ?? 0;
  for (let i = own.length - 1; i >= 0; i--) {
    for (let j = theirs.length - 1; j >= 0; j--) {
      lengths[i * (theirs.length + 1) + j] =
        own[i] === theirs[j] ? 1 + from(i + 1, j + 1) : Math.max(from(i + 1, j), from(i, j + 1));
    }
  }
  for (let [i, j] = [0, 0]; i < own.length && j < theirs.length;) {
    if (own[i] === theirs[j]) {
      shared.add(i++);
      j++;
    } else if (from(i + 1, j) >= from(i, j + 1)) i++;
    else j++;
  }
  return shared;
}
