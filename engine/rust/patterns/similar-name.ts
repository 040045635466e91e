import { distance } from 'fastest-levenshtein';

/** Keeps a match with thousands of wrong names, on an enum with thousands of variants, from taking minutes. */
const MOST_CANDIDATES = 500;

const sortedLetters = (name: string): string => [...name].sort().join('');

/** The candidate that `name` is most likely a slip for: in its case, in the order of its letters, or in a third of them. */
export function similarName(name: string, candidates: readonly { readonly name: string }[]): string | undefined {
  let best: string | undefined;
  let least = Math.floor(Math.max(name.length, 3) / 3) + 1;
  for (const { name: candidate } of candidates.slice(0, MOST_CANDIDATES)) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    if (candidate.toLowerCase() === name.toLowerCase()) return candidate;
    const edits = distance(name, candidate);
    const slips = edits === 2 && sortedLetters(name) === sortedLetters(candidate) ? 1 : edits;
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}
