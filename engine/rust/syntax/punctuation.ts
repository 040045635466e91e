/** The longest punctuation that starts at `at`. Each result is a constant, so that comparing two is quick. */
export function punctuationAt(text: string, at: number): string | undefined {
  const second = at + 1 < text.length ? text[at + 1] : undefined;
  switch (text[at]) {
    case ',':
      return ',';
    case ';':
      return ';';
    case ':':
      return second === ':' ? '::' : ':';
    case '.':
      if (second !== '.') return '.';
      return text[at + 2] === '.' ? '...' : text[at + 2] === '=' ? '..=' : '..';
    case '=':
      return second === '>' ? '=>' : second === '=' ? '==' : '=';
    case '&':
      return second === '&' ? '&&' : second === '=' ? '&=' : '&';
    case '<':
      if (second === '<') return text[at + 2] === '=' ? '<<=' : '<<';
      return second === '=' ? '<=' : second === '-' ? '<-' : '<';
    case '>':
      if (second === '>') return text[at + 2] === '=' ? '>>=' : '>>';
      return second === '=' ? '>=' : '>';
    case '-':
      return second === '>' ? '->' : second === '=' ? '-=' : '-';
    case '|':
      return second === '|' ? '||' : second === '=' ? '|=' : '|';
    case '!':
      return second === '=' ? '!=' : '!';
    case '+':
      return second === '=' ? '+=' : '+';
    case '*':
      return second === '=' ? '*=' : '*';
    case '/':
      return second === '=' ? '/=' : '/';
    case '%':
      return second === '=' ? '%=' : '%';
    case '^':
      return second === '=' ? '^=' : '^';
    default:
      return at < text.length && '#?$@~()[]{}'.includes(text.charAt(at)) ? text[at] : undefined;
  }
}
