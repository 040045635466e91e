/** Colours for Rust, in the editor, in lessons and on slides. It goes by tokens alone, so any piece of a file will do. */
import type { Colour } from './palette';

export interface Highlight {
  readonly lo: number;
  readonly hi: number;
  readonly colour: Colour;
}

const KEYWORDS =
  'as async await box break const continue crate dyn else enum extern fn for if impl in let loop match mod move mut pub ref return self static struct super trait type union unsafe use where while';
const NAME_END = String.raw`(?!\p{XID_Continue})`;

/** The first that fits wins. A plain name is listed so that nothing is found inside it. */
const TOKENS: readonly (readonly [Colour, string])[] = [
  ['muted', String.raw`//.*|/\*|#!?\[.*?\]`],
  ['code-string', String.raw`[bc]?r(?<fence>#*)"[^]*?"\k<fence>|[bc]?"(?:[^"\\]|\\[^])*"|b?'(?:[^'\\\n]|\\.[^'\n]*)'`],
  ['code-literal', String.raw`\d\w*(?:\.\d\w*)?|(?:true|false)${NAME_END}`],
  ['code-keyword', `(?:${KEYWORDS.replaceAll(' ', '|')})${NAME_END}`],
  ['code-type', String.raw`\p{Lu}\p{XID_Continue}*|(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str)${NAME_END}`],
  ['code-function', String.raw`\p{XID_Continue}+(?:!(?!=)|(?=\())`],
  ['ink', String.raw`\p{XID_Continue}+`],
];

const TOKEN = new RegExp(TOKENS.map(([, pattern], index) => `(?<token${index}>${pattern})`).join('|'), 'gu');

export const CODE_COLOURS: readonly Colour[] = TOKENS.map(([colour]) => colour);

export function highlightsOf(text: string): Highlight[] {
  const highlights: Highlight[] = [];
  const tokens = new RegExp(TOKEN);
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const { 0: token, index: lo, groups } = found;
    if (token === '/*') tokens.lastIndex = endOfComment(text, lo);
    const colour = CODE_COLOURS.find((_, index) => groups?.[`token${index}`] !== undefined) ?? 'ink';
    highlights.push({ lo, hi: tokens.lastIndex, colour });
  }
  return highlights;
}

/** Block comments nest. One that is never closed runs to the end. */
function endOfComment(text: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return start + index + mark.length;
  }
  return text.length;
}

/** The whole text in pieces. What lies between the tokens has no colour. */
export function colouredRuns(text: string): { text: string; colour?: Colour }[] {
  let end = 0;
  const runs = highlightsOf(text).flatMap(({ lo, hi, colour }) => {
    const between = text.slice(end, lo);
    end = hi;
    return [{ text: between }, { text: text.slice(lo, hi), colour }];
  });
  return [...runs, { text: text.slice(end) }].filter((run) => run.text);
}
