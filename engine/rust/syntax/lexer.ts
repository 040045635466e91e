import type { Edition } from '../../base/edition';
import type { Span } from '../../base/span';
import type { SyntaxProblem } from './ast';
import { lookAlikeOf } from './look-alikes';
import { isFirstOnLine, startOfCode } from './paste';
import { punctuationAt } from './punctuation';
import type { Token, TokenTree } from './tokens';
import { wordAt } from './words';

/** The texts of the tokens that stand for doc comments, which only a macro's arguments keep. */
export const OUTER_DOC = '///';
export const INNER_DOC = '//!';

// Sticky expressions run as machine code from their first uses, long before a loop in JavaScript would.
const SPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]+/y;
const ASCII_WORD = /\w*/y;
const NUMBER = /0[box]\w*|[\d_]+(?:\.(?![.A-Za-z_\u0080-\uffff])[\d_]*)?(?:[eE][+-][\d_]+)?\w*/y;
const CHARACTER = /'(?:[^\\\n]|\\.[^'\n]*)'\w*/y;
const LONG_CHARACTER = /'(?:\w*|[^'\w\n][^'\n/]{0,15})'/y;
const QUOTE_OR_ESCAPE = /["\\]/g;
const COMMENT_MARK = /\/\*|\*\//g;
const RAW_OPENING = /#*"/y;
const CURLY_STRING = /[“”„][^“”"\n]*[“”"]/y;
const CURLY_CHARACTER = /[‘’](?:[^\\\n]|\\.[^'‘’\n]{0,8})['‘’]/uy;
let unicodeWord: RegExp | undefined;

/** What an ASCII character is to the lexer's main loop. Any other takes the slow way. */
const [OTHER, BLANK, DELIMITER, PUNCTUATION, DIGIT, LETTER] = [0, 1, 2, 3, 4, 5];
const SORTS = new Uint8Array(0x80).fill(LETTER, 0x41, 0x5b).fill(LETTER, 0x61, 0x7b).fill(DIGIT, 0x30, 0x3a);
for (const [sort, characters] of [
  [BLANK, ' \n\t\r'],
  [DELIMITER, '()[]{}'],
  [PUNCTUATION, ',;:.=&<>-|!+*%^$?@'],
  [LETTER, '_'],
] as const) {
  for (const character of characters) SORTS[character.charCodeAt(0)] = sort;
}

/** Cuts text into tokens. Delimiters come as punctuation. */
export class Lexer {
  readonly problems: SyntaxProblem[] = [];
  /** Whether a Markdown fence stood where a token should. */
  sawFence = false;
  /** Whether a string or a comment has no end. */
  sawUnterminated = false;
  /** The string that most likely lacks its closing quote, once one has run to the end of the file. */
  runawayString: number | undefined;
  private suspectString: number | undefined;

  /** The string that starts at `cutString` is taken to end with its line. */
  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly edition: Edition,
    private readonly cutString?: number,
    private at = startOfCode(text),
  ) {}

  static within({ file, lo, hi }: Span, text: string, edition: Edition): Lexer {
    return new Lexer(file, text.slice(0, hi), edition, undefined, lo);
  }

  /** Adds tokens to `run` up to the next delimiter, doc comment or rare mark, and gives that. At the end, nothing. */
  next(run: TokenTree[]): Token | undefined {
    const { text, file } = this;
    const { length } = text;
    // Each span is made apart from its token: V8 takes a slow path for one object literal inside another.
    let at = this.at;
    while (at < length) {
      const lo = at++;
      let code = text.charCodeAt(lo);
      const sort = code < 0x80 ? SORTS[code] : OTHER;
      if (sort === BLANK) continue;
      if (sort === LETTER) {
        let hash = code;
        while (at < length && (code = text.charCodeAt(at)) < 0x80 && (SORTS[code] ?? OTHER) >= DIGIT) {
          hash = ((hash << 5) - hash + code) & 0xffffff;
          at++;
        }
        // It may go on beyond ASCII, or be the prefix of a literal.
        if (code < 0x80 && code !== 0x22 && code !== 0x23 && code !== 0x27) {
          const span = { file, lo, hi: at };
          run.push({ kind: 'ident', text: wordAt(text, lo, at, hash), span });
          continue;
        }
      } else if (sort === DELIMITER) {
        this.at = at;
        const span = { file, lo, hi: at };
        return { kind: 'punct', text: text.charAt(lo), span };
      } else if (sort === PUNCTUATION) {
        const mark = punctuationAt(text, lo) ?? '';
        const span = { file, lo, hi: (at = lo + mark.length) };
        run.push({ kind: 'punct', text: mark, span });
        continue;
      }
      const token = this.symbol(lo);
      at = this.at;
      if (token?.kind === 'punct') return token;
      if (token) run.push(token);
    }
    this.at = at;
    return undefined;
  }

  skipTo(offset: number): undefined {
    this.at = offset;
    return undefined;
  }

  /** Whatever the main loop leaves. */
  private symbol(lo: number): Token | undefined {
    const { text } = this;
    const code = text.charCodeAt(lo);
    if (SORTS[code] === LETTER) return this.word(lo);
    const character = text.charAt(lo);
    switch (character) {
      case "'":
        return this.quote(lo, lo);
      case '"':
        return this.string(lo, lo);
      case '/':
        if (text[lo + 1] === '/') return this.comment(lo, this.endOfLine(lo));
        if (text[lo + 1] === '*') return this.comment(lo, this.endOfBlockComment(lo));
        break;
      case '`':
      case '~':
        if (!text.startsWith(character.repeat(3), lo) || !isFirstOnLine(text, lo)) break;
        this.sawFence = true;
        return this.skipTo(this.endOfLine(lo));
    }
    if (code >= 0x30 && code <= 0x39) {
      // In `pair.0.1` the digits are two fields, not one float.
      const isField = text[lo - 1] === '.' && text[lo - 2] !== '.';
      return this.literal(lo, this.endOf(isField ? ASCII_WORD : NUMBER, lo));
    }
    const punctuation = punctuationAt(text, lo);
    return punctuation ? this.token('punct', punctuation, lo, lo + punctuation.length) : this.unusual(lo);
  }

  private word(lo: number): Token | undefined {
    const { text } = this;
    const endOfAscii = this.endOf(ASCII_WORD, lo);
    const hi = text.charCodeAt(endOfAscii) >= 0x80 ? this.endOfWord(lo) : endOfAscii;
    const word = text.slice(lo, hi);
    const after = hi - lo <= 2 ? text[hi] : undefined;
    if (after === '"' || after === '#' || after === "'") {
      const hasCStrings = this.edition >= 2021;
      if (word === 'b' && after === "'") return this.quote(lo, hi);
      if (after === '"' && (word === 'b' || (word === 'c' && hasCStrings))) return this.string(lo, hi);
      if (word === 'r' || word === 'br' || (word === 'cr' && hasCStrings)) {
        if (this.endOf(RAW_OPENING, hi) > hi) return this.rawString(lo, hi);
        const end = word === 'r' && after === '#' ? this.endOfWord(hi + 1) : 0;
        if (end > hi + 1) return this.token('raw-ident', text.slice(hi + 1, end).normalize(), lo, end);
      }
    }
    return this.token('ident', endOfAscii === hi ? word : word.normalize(), lo, hi);
  }

  /** A character or a lifetime, whose quote is at `quote`. */
  private quote(lo: number, quote: number): Token | undefined {
    const { text } = this;
    const end = this.endOf(CHARACTER, quote);
    if (end > quote) return this.literal(lo, end);
    const name = text.startsWith('r#', quote + 1) && this.edition >= 2021 ? quote + 3 : quote + 1;
    const nameEnd = this.endOfWord(name);
    if (nameEnd > name) {
      if (text[nameEnd] === "'") return this.literal(lo, nameEnd + 1);
      return this.token('lifetime', `'${text.slice(name, nameEnd)}`, lo, nameEnd);
    }
    const longEnd = this.endOf(LONG_CHARACTER, quote);
    if (longEnd > quote) return this.literal(lo, longEnd);
    return this.unterminated('character literal', 'E0762', lo, quote + 1, "' '");
  }

  private string(lo: number, quote: number): Token {
    const { text } = this;
    const lineEnd = (): number => this.endOfLine(quote);
    QUOTE_OR_ESCAPE.lastIndex = quote + 1;
    while (lo !== this.cutString && QUOTE_OR_ESCAPE.test(text)) {
      const hi = QUOTE_OR_ESCAPE.lastIndex;
      if (text[hi - 1] === '\\') QUOTE_OR_ESCAPE.lastIndex++;
      else {
        // With one quote missing, every later opening quote closes a string, and so is followed by odd things.
        if (!/[\s,;.)\]}]/.test(text[hi] ?? ' ') && lineEnd() < hi) this.suspectString ??= lo;
        return this.literal(lo, this.endOf(ASCII_WORD, hi));
      }
    }
    this.runawayString ??= this.suspectString ?? lo;
    let hi = lineEnd();
    while (/[\s,;)\]]/.test(text.charAt(hi - 1))) hi--;
    return this.unterminated('double quote string', 'E0765', lo, hi, '""');
  }

  private rawString(lo: number, hashes: number): Token {
    const content = this.endOf(RAW_OPENING, hashes);
    const closing = `"${this.text.slice(hashes, content - 1)}`;
    const end = this.text.indexOf(closing, content);
    if (end < 0) return this.unterminated('raw string', 'E0748', lo, this.endOfLine(lo), '""');
    return this.literal(lo, end + closing.length);
  }

  private comment(lo: number, hi: number): Token | undefined {
    const { text } = this;
    const mark = text[lo + 2];
    if (mark === '!') return this.token('punct', INNER_DOC, lo, hi);
    const isDoc = mark === text[lo + 1] && text[lo + 3] !== mark && text[lo + 3] !== '/';
    return isDoc ? this.token('punct', OUTER_DOC, lo, hi) : this.skipTo(hi);
  }

  private endOfBlockComment(lo: number): number {
    COMMENT_MARK.lastIndex = lo + 2;
    for (let depth = 1; COMMENT_MARK.test(this.text);) {
      depth += this.text[COMMENT_MARK.lastIndex - 1] === '*' ? 1 : -1;
      if (depth === 0) return COMMENT_MARK.lastIndex;
    }
    this.sawUnterminated = true;
    this.problems.push({ message: 'unterminated block comment', code: 'E0758', span: this.span(lo, this.text.length) });
    return this.text.length;
  }

  /** Rare white space, a name that starts outside ASCII, or a character that is no part of Rust. */
  private unusual(lo: number): Token | undefined {
    const { text } = this;
    if (this.endOf(SPACE, lo) > lo) return this.skipTo(SPACE.lastIndex);
    if (this.endOfWord(lo) > lo) return this.word(lo);
    const code = text.codePointAt(lo) ?? 0;
    const character = String.fromCodePoint(code);
    if (character === '…') return this.token('punct', '...', lo, lo + 1);

    const lookAlike = lookAlikeOf(character);
    const shown = code > 0x20 && code < 0x7f ? character : `\\u{${code.toString(16)}}`;
    const message = `unknown start of token: ${shown}${lookAlike ? ` (${lookAlike.name})` : ''}`;
    const quotedEnd = Math.max(this.endOf(CURLY_STRING, lo), this.endOf(CURLY_CHARACTER, lo));
    if (lookAlike && quotedEnd > lo) {
      const replacement = lookAlike.meant + text.slice(lo + 1, quotedEnd - 1) + lookAlike.meant;
      this.problems.push({ message, span: this.span(lo, quotedEnd), replacement });
      return this.token('literal', replacement, lo, quotedEnd);
    }

    let hi = lo + character.length;
    const meant = lookAlike?.meant;
    if (meant === "'" && this.endOfWord(hi) > hi) {
      this.problems.push({ message, span: this.span(lo, hi), replacement: meant });
      return this.token('lifetime', meant + text.slice(hi, this.endOfWord(hi)), lo, this.endOfWord(hi));
    }
    const punctuation = meant && punctuationAt(meant + text.slice(hi, hi + 2), 0);
    if (meant && punctuation) {
      this.problems.push({ message, span: this.span(lo, hi), replacement: meant });
      return this.token('punct', punctuation, lo, hi + punctuation.length - meant.length);
    }
    while (text.startsWith(character, hi)) hi += character.length;
    this.problems.push({ message, span: this.span(lo, hi), replacement: meant?.repeat(hi - lo) });
    return this.skipTo(hi);
  }

  private unterminated(what: string, code: string, lo: number, hi: number, readAs: string): Token {
    this.sawUnterminated = true;
    this.problems.push({ message: `unterminated ${what}`, code, span: this.span(lo, hi) });
    return this.token('literal', readAs, lo, hi);
  }

  private endOfWord(lo: number): number {
    const hi = this.endOf(ASCII_WORD, lo);
    if (!(this.text.charCodeAt(hi) >= 0x80)) return hi;
    // Built on first use, since its tables take a millisecond to load.
    unicodeWord ??= new RegExp('[_\\p{XID_Start}](?:(?![\\u200c\\u200d])\\p{XID_Continue})*', 'uy');
    return Math.max(hi, this.endOf(unicodeWord, lo));
  }

  private endOfLine(lo: number): number {
    const end = this.text.indexOf('\n', lo);
    return end < 0 ? this.text.length : end;
  }

  /** Where a match of `pattern` at `lo` ends; `lo` if there is none. */
  private endOf(pattern: RegExp, lo: number): number {
    pattern.lastIndex = lo;
    return pattern.test(this.text) ? pattern.lastIndex : lo;
  }

  private literal(lo: number, hi: number): Token {
    return this.token('literal', this.text.slice(lo, hi), lo, hi);
  }

  private token(kind: Token['kind'], text: string, lo: number, hi: number): Token {
    this.at = hi;
    return { kind, text, span: this.span(lo, hi) };
  }

  private span(lo: number, hi: number): Span {
    return { file: this.file, lo, hi };
  }
}
