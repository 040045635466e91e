/** The width of text by arithmetic, so that the window, the tests and an exported file agree. */
import { eastAsianWidth } from 'get-east-asian-width';
import type { Run } from '../marks';
import INTER_WIDTHS from './inter-widths.json';

// Widths in ems. What the bundled fonts lack is drawn in some other font, and gets generous room.
const CODE_WIDTH = 0.6;
const FOREIGN_WIDTH = 0.85;
const EAST_ASIAN_WIDTH = 1.05;
const EMOJI_WIDTH = 1.35;

/** What both bundled fonts have. Each of these characters is a grapheme by itself. */
const LATIN = /^[ -~\u00a0-\u00ac\u00ae-\u00ff–—‘’“”•…−]*$/;
const EMOJI = /\p{Emoji_Presentation}|\p{Extended_Pictographic}\ufe0f|\u20e3/u;
const LATIN_GREEK_OR_CYRILLIC = /^[ -\u052f\u1e00-\u1eff\u2010-\u2027]/;
// Control characters, lone surrogates and non-characters are not XML; direction overrides would reorder a label.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\p{Bidi_Control}\u2028\u2029]/gu;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\0': '\\0' };

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const interWidths: Readonly<Record<'regular' | 'bold', Readonly<Record<string, number>>>> = INTER_WIDTHS;
const [regularByCode, boldByCode] = [byCode(interWidths.regular), byCode(interWidths.bold)];

function byCode(widths: Readonly<Record<string, number>>): Uint16Array {
  const table = new Uint16Array('−'.charCodeAt(0) + 1);
  for (const [letter, width] of Object.entries(widths)) table[letter.charCodeAt(0)] = width;
  return table;
}

/** Writes what cannot be shown as Rust would escape it. */
export function printable(text: string): string {
  if (isLatin(text)) return text;
  return text.replace(UNPRINTABLE, (found) => ESCAPES[found] ?? `\\u{${found.codePointAt(0)?.toString(16)}}`);
}

export function isLatin(text: string): boolean {
  return LATIN.test(text);
}

/** The characters as a reader counts them: a flag or an accented letter is one. */
export function graphemes(text: string): string[] {
  return isLatin(text) ? [...text] : Array.from(segmenter.segment(text), (each) => each.segment);
}

export function isEmoji(grapheme: string): boolean {
  return EMOJI.test(grapheme);
}

export function graphemeWidth(grapheme: string, { code, bold, size }: Omit<Run, 'text'>): number {
  const inInter = interWidths[bold ? 'bold' : 'regular'][grapheme];
  if (inInter !== undefined) return size * (code ? CODE_WIDTH : inInter / 1000);
  if (isEmoji(grapheme)) return size * EMOJI_WIDTH;
  if (eastAsianWidth(grapheme.codePointAt(0) ?? 0) === 2) return size * EAST_ASIAN_WIDTH;
  return size * (code && LATIN_GREEK_OR_CYRILLIC.test(grapheme) ? CODE_WIDTH : FOREIGN_WIDTH);
}

export function runWidth(run: Run): number {
  const { text, code, bold, size } = run;
  if (!isLatin(text)) return graphemes(text).reduce((width, grapheme) => width + graphemeWidth(grapheme, run), 0);
  if (code) return text.length * size * CODE_WIDTH;
  const widths = bold ? boldByCode : regularByCode;
  let width = 0;
  for (let at = 0; at < text.length; at++) width += widths[text.charCodeAt(at)] ?? 0;
  return (size * width) / 1000;
}

export function lineWidth(runs: readonly Run[]): number {
  return runs.reduce((width, run) => width + runWidth(run), 0);
}
