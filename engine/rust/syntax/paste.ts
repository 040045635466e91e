/** What surrounds pasted code. It is skipped or blanked, never cut out, so that offsets stay those of the user's text. */

const FENCE = /^[ \t\ufeff]*(?:```|~~~).*$/gm;

/** The offset after any byte-order mark, shebang and frontmatter. */
export function startOfCode(text: string): number {
  if (text[0] === '/' || (text >= 'a' && text < '{')) return 0;
  const preamble = /^\ufeff?(?:#!(?!\s*(?:\[|\/[/*])).*)?(?:\s*?(?<=^\ufeff?|\n)(-{3,})[^]*?\n\1)?/.exec(text);
  return preamble?.[0].length ?? 0;
}

/** Blanks Markdown's fences and the prose outside them. A lone fence after the code closes it. */
export function maskMarkdown(text: string): string {
  const parts = text.split(FENCE);
  const fences = text.match(FENCE) ?? [];
  const codeComesFirst = parts.length === 2 && parts[1]?.trim() === '';
  const isCode = (index: number): boolean => index % 2 === (codeComesFirst ? 0 : 1);
  return parts.map((part, index) => (isCode(index) ? part : blank(part)) + blank(fences[index] ?? '')).join('');
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

export function isFirstOnLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t' || text[at] === '\ufeff') at--;
  return at < 0 || text[at] === '\n';
}

/** Whether the `#` at `offset` is how rustdoc hides a line of an example. */
export function isHiddenLineMark(text: string, offset: number): boolean {
  return /^#(?:$|\r?\n|[ \t](?!\s*!?\s*\[))/.test(text.slice(offset, offset + 16)) && isFirstOnLine(text, offset);
}

/** A Markdown fence or one of rustdoc's hidden lines changes how the rest of the text is read. */
export const PASTE_MARK = /^[ \t\ufeff]*(?:```|~~~|#(?!\S))/m;
