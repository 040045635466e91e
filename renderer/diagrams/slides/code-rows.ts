/** Breaks a line of source into rows that fit a width. */
import { codeRun } from '../kit';
import { graphemes, runWidth } from '../kit/measure';

/** A stretch of a line, drawn from `x`. */
export interface CodeRow {
  readonly lo: number;
  readonly hi: number;
  readonly x: number;
}

/** In columns: how much further in the later rows of a line start. */
const HANG = 2;
const DEEPEST_SHARE = 0.3;
/** Where a row may end, from the best place to the worst. */
const BREAKS = [/ (?==>|if )/g, /, | (?=\|)/g, / /g, /::|[([{<]/g];
/** A better break is not worth a row that is emptier than this. */
const LEAST_FILL = 0.3;

export function widthOf(text: string): number {
  return runWidth(codeRun(text.replaceAll('\t', '    ')));
}

/** With `tight`, indentation takes half its usual room. */
export function rowsOf(text: string, width: number, tight: boolean): CodeRow[] {
  const start = Math.max(0, text.search(/\S/));
  const indent = Math.min(widthOf(text.slice(0, start)) / (tight ? 2 : 1), DEEPEST_SHARE * width);
  const rows: CodeRow[] = [];
  for (let lo = start; lo < text.length || rows.length === 0;) {
    const x = indent + (rows.length > 0 ? widthOf(' '.repeat(HANG)) : 0);
    const hi = lo + lengthWithin(text.slice(lo, lo + width), width - x);
    rows.push({ lo, hi: lo + text.slice(lo, hi).trimEnd().length, x });
    lo = hi + Math.max(0, text.slice(hi).search(/\S/));
  }
  return rows;
}

function lengthWithin(text: string, width: number): number {
  if (widthOf(text) <= width + 0.01) return text.length;
  let [length, used] = [0, 0];
  for (const letter of graphemes(text)) {
    used += widthOf(letter);
    if (used > width && length > 0) break;
    length += letter.length;
  }
  for (const pattern of BREAKS) {
    const ends = [...text.slice(0, length + 4).matchAll(pattern)].map(
      ({ index, 0: found }) => index + found.trimEnd().length,
    );
    const end = ends.findLast((each) => each <= length) ?? 0;
    if (end > LEAST_FILL * length) return end;
  }
  return length;
}
