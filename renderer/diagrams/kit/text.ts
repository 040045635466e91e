import type { Prose } from '../../../engine/base';
import type { Run } from '../marks';
import type { Colour } from '../palette';
import { column, type Align, type Block } from './block';
import { graphemes, graphemeWidth, lineWidth, printable, runWidth } from './measure';

/** No text is smaller than `least`, and most is `normal` or larger: on a slide those are 10 and 12 points at least. */
export const TEXT_SIZE = { least: 11, small: 12, normal: 13, large: 15, title: 18 } as const;
const LINE_HEIGHT = 1.4;
const WIDEST_LABEL = 320;

export interface TextStyle {
  readonly size?: number | undefined;
  readonly colour?: Colour | undefined;
  readonly bold?: boolean | undefined;
  /** Past this a label is shortened, and a paragraph wraps. */
  readonly maxWidth?: number | undefined;
}

export function codeRun(text: string, style: TextStyle = {}): Run {
  const { size = TEXT_SIZE.normal, colour = 'ink', bold = false } = style;
  return { text: printable(text), size, colour, bold, code: true };
}

/** Prose as runs: what stands between backticks is code. Code that holds a backtick stands between longer fences. */
export function proseRuns(prose: Prose, style: TextStyle = {}): Run[] {
  return splitProse(prose).map(({ text, code }) => ({ ...codeRun(text, style), code }));
}

export function splitProse(prose: Prose): { text: string; code: boolean }[] {
  if (!prose.includes('`')) return prose ? [{ text: prose, code: false }] : [];
  // Splitting gives the words, a fence and the code within it, by turns.
  return prose.split(/(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/s).flatMap((text, index) => {
    if (index % 3 === 1 || text === '') return [];
    const code = index % 3 === 2;
    return [{ text: code && text.includes('`') ? text.replace(/^ (.*) $/s, '$1') : text, code }];
  });
}

/** Prose without its backticks. */
export function plainText(prose: Prose): string {
  return splitProse(prose)
    .map((part) => part.text)
    .join('');
}

/** One line of runs. Where it is too wide it ends in an ellipsis, with the whole on hover. */
export function textLine(runs: readonly Run[], maxWidth = WIDEST_LABEL): Block {
  const fits = lineWidth(runs) <= maxWidth + 0.01;
  const shown = fits ? runs : shorten(runs, maxWidth);
  const height = Math.round(LINE_HEIGHT * Math.max(0, ...runs.map((run) => run.size)));
  const whole = fits ? undefined : runs.map((run) => run.text).join('');
  return {
    width: lineWidth(shown),
    height,
    marks: shown.length > 0 ? [{ kind: 'text', x: 0, y: height / 2, runs: shown, whole }] : [],
    figures: [],
  };
}

/** One line of Rust. */
export function code(text: string, style: TextStyle = {}): Block {
  return textLine([codeRun(text, style)], style.maxWidth);
}

/** One line of prose. */
export function label(prose: Prose, style: TextStyle = {}): Block {
  return textLine(proseRuns(prose, style), style.maxWidth);
}

export interface ParagraphStyle extends TextStyle {
  readonly align?: Align | undefined;
  /** The last of these lines is shortened, where the text needs more. */
  readonly maxLines?: number | undefined;
}

/** Prose, wrapped. */
export function paragraph(prose: Prose, style: ParagraphStyle = {}): Block {
  return wrapped(proseRuns(prose, style), style);
}

/** Runs wrapped at spaces, and within a word only where it is wider than a line. */
export function wrapped(runs: readonly Run[], style: ParagraphStyle = {}): Block {
  const { maxWidth = WIDEST_LABEL, maxLines = 12, align } = style;
  if (lineWidth(runs) <= maxWidth) return textLine(trimEnd(joinAlike(runs)), maxWidth);
  const lines: Run[][] = [[]];
  let used = 0;
  for (const word of wordsOf(runs, maxWidth)) {
    if (used > 0 && used + lineWidth(trimEnd(word)) > maxWidth && lines.length < maxLines) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(...word);
    used += lineWidth(word);
  }
  return column(
    lines.map((line) => textLine(trimEnd(joinAlike(line)), maxWidth)),
    { align },
  );
}

/** What stays together on a line, with the space after it. A short piece of code is one word. */
function wordsOf(runs: readonly Run[], maxWidth: number): Run[][] {
  const words: Run[][] = [[]];
  for (const run of runs) {
    const pieces = run.code ? codePieces(run, maxWidth) : run.text.split(/(?<= )/);
    for (const text of pieces) {
      words.at(-1)?.push({ ...run, text });
      if (text.endsWith(' ')) words.push([]);
    }
  }
  return words.flatMap((word) => (lineWidth(trimEnd(word)) <= maxWidth ? [word] : letters(word).map((each) => [each])));
}

/** Long code breaks after its commas, and at other spaces only where it must. */
function codePieces(run: Run, maxWidth: number): string[] {
  if (runWidth(run) <= maxWidth * 0.7) return [run.text];
  return run.text
    .split(/(?<=, )/)
    .flatMap((text) => (runWidth({ ...run, text }) <= maxWidth ? text : text.split(/(?<= )/)));
}

function letters(runs: readonly Run[]): Run[] {
  return runs.flatMap((run) => graphemes(run.text).map((text) => ({ ...run, text })));
}

function trimEnd(runs: readonly Run[]): Run[] {
  const last = runs.at(-1);
  return last ? [...runs.slice(0, -1), { ...last, text: last.text.trimEnd() }].filter((run) => run.text !== '') : [];
}

function joinAlike(runs: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last?.code === run.code && last.bold === run.bold && last.colour === run.colour && last.size === run.size) {
      joined[joined.length - 1] = { ...last, text: last.text + run.text };
    } else joined.push(run);
  }
  return joined;
}

function shorten(runs: readonly Run[], maxWidth: number): Run[] {
  const kept: Run[] = [];
  let used = 0;
  for (const letter of letters(runs)) {
    used += runWidth(letter);
    if (used + graphemeWidth('…', letter) > maxWidth) {
      const last = kept.at(-1) ?? letter;
      return graphemeWidth('…', last) > maxWidth ? [] : joinAlike([...kept, { ...last, text: '…' }]);
    }
    kept.push(letter);
  }
  return joinAlike(kept);
}
