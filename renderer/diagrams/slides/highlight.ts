/** Colours for code on a slide, as the editor has them. It goes by tokens alone, so any piece of a file will do. */
import type { Colour } from '../palette';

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
  ['muted', String.raw`//.*|/\*[^]*?\*/|#!?\[.*?\]`],
  ['code-string', String.raw`[bc]?r(?<fence>#*)"[^]*?"\k<fence>|[bc]?"(?:[^"\\]|\\[^])*"|b?'(?:[^'\\\n]|\\.[^'\n]*)'`],
  ['code-literal', String.raw`\d\w*(?:\.\d\w*)?|(?:true|false)${NAME_END}`],
  ['code-keyword', `(?:${KEYWORDS.replaceAll(' ', '|')})${NAME_END}`],
  ['code-type', String.raw`\p{Lu}\p{XID_Continue}*|(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str)${NAME_END}`],
  ['code-function', String.raw`\p{XID_Continue}+(?:!(?!=)|(?=\())`],
  ['ink', String.raw`\p{XID_Continue}+`],
];

const TOKEN = new RegExp(TOKENS.map(([, pattern], index) => `(?<token${index}>${pattern})`).join('|'), 'gu');

export function highlightsOf(text: string): Highlight[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index: lo, groups }) => {
    const [colour = 'ink'] = TOKENS.find((_, index) => groups?.[`token${index}`] !== undefined) ?? [];
    return { lo, hi: lo + token.length, colour };
  });
}
