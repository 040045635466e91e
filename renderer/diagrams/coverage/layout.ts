/** What a table and bands have in common: they are lines of regions, of which some may be folded away. */
import type { Region } from '../../../engine/explain/coverage/data';
import { code, codeRun, column, type Align, type Block, type TextStyle } from '../kit';
import { runWidth } from '../kit/measure';
import type { Moment } from './moment';

export interface Layout {
  readonly width: number;
  readonly gap: number;
  /** Stays above the lines, whichever are shown. */
  readonly head?: { readonly height: number; draw(moment: Moment): Block } | undefined;
  readonly lines: readonly Line[];
  /** What a fold counts: rows of a table, or regions. */
  readonly unit: 'row' | 'region';
}

export interface Line {
  readonly regions: readonly Region[];
  /** What a fold calls it. */
  readonly name: string;
  /** `above` is the line that is drawn right over it, if any. What they share is not said again. */
  height(above: number | undefined): number;
  draw(moment: Moment, above: number | undefined): Block;
}

export function heightOf({ head, lines, gap }: Layout): number {
  return lines.reduce(
    (sum, line, index) => sum + line.height(index === 0 ? undefined : index - 1) + gap,
    head ? head.height : -gap,
  );
}

/** Where a label may break: after a comma, a bar, a bracket or another space, and before the end of a range. */
function wordsOf(text: string): string[] {
  return text.split(/(?<=[^|] )(?!\|)|(?<=\| )|(?<=\w\()(?=\w{2})|(?<=[\w']{2})(?=\.\.=)/);
}

/** A label in at most `maxLines` lines, each no wider than `maxWidth`. It never breaks within a name. */
export function wrappedLabel(
  text: string,
  style: TextStyle & { maxWidth: number },
  maxLines: number,
  align?: Align,
): Block {
  const lines: string[] = [];
  for (const word of wordsOf(text)) {
    const longer = `${lines.at(-1) ?? ''}${word}`;
    const fits = runWidth(codeRun(longer.trimEnd(), style)) <= style.maxWidth + 0.01;
    if (lines.length > 0 && (fits || lines.length === maxLines)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return column(
    lines.map((line) => code(line.trimEnd(), style)),
    { align },
  );
}

/** The least width at which a label takes at most this many lines, and loses nothing. */
export function narrowest(text: string, lines: number, style: TextStyle = {}): number {
  const widthOf = (words: readonly string[]): number => runWidth(codeRun(words.join('').trimEnd(), style));
  const best = (words: readonly string[], left: number): number =>
    left === 1 || words.length > 12
      ? widthOf(words) / (words.length > 12 ? left * 0.8 : 1)
      : Math.min(
          widthOf(words),
          ...words
            .slice(1)
            .map((_, at) => Math.max(widthOf(words.slice(0, at + 1)), best(words.slice(at + 1), left - 1))),
        );
  return best(wordsOf(text), lines);
}
