/** An answer without what came along with it from a page of text or from the end of a line of code. */
export function bareAnswer(typed: string): string {
  const text = typed
    .trim()
    .replace(/^`(.*)`$/s, '$1')
    .replace(/\s*[,;]$/, '');
  // Between straight quotes, a curly one is meant as it stands.
  return /["']/.test(text)
    ? text
    : text
        .replace(/[“”]/g, '"')
        .replace(/[‘’]/g, "'")
        .replace(/\u00a0/g, ' ');
}
