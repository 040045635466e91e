import { narrowSpan } from '../../base/span';
import type { Literal, SyntaxProblem } from './ast';
import type { Token } from './tokens';

const NUMBER = /^(?:(0x)([\da-fA-F]*)|(0[bo])(\d*)|(\d+)(\.\d*)?([eE][+-]?\d+)?)(.*)$/;
const QUOTED = /^([bc]?)(r#*)?(["'])/;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u\{[\da-fA-F][\da-fA-F_]*\}|\r?\n\s*|[^])|\r\n/gu;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  0: '\0',
  '\\': '\\',
  "'": "'",
  '"': '"',
};
const LARGEST_INTEGER = 2n ** 128n - 1n;

/** The value of a literal token, or what is wrong with it. */
export function readLiteral(token: Token): Literal | SyntaxProblem {
  const { text } = token;
  const first = text.charCodeAt(0);
  if (first >= 0x30 && first <= 0x39) return readNumber(token);
  // Generated tables hold characters by the ten thousand, nearly all of these two forms.
  if (first === 0x27 && text.length === 3 && text[1] !== "'") return { kind: 'char', value: text.charCodeAt(1) };
  if (first === 0x27 && /^'\\u\{[\da-fA-F]{1,5}\}'$/.test(text)) {
    const value = parseInt(text.slice(4), 16);
    if (!isSurrogate(value)) return { kind: 'char', value };
  }
  if (first === 0x22 && /^"[^"\\\r]*"$/.test(text)) return { kind: 'str', value: text.slice(1, -1) };
  return (text.length > 1000 && longBytes(token)) || readQuoted(token);
}

/** Generated crates embed whole files as byte strings. One that is plainly sound is decoded only on first use. */
function longBytes(token: Token): Literal | undefined {
  const withoutEscapes = token.text.replace(/\\(?:x[\da-fA-F]{2}|[nrt0\\'"\n])/g, '');
  if (!/^b"[^"\\\r\u0080-\uffff]*"$/.test(withoutEscapes)) return undefined;
  let decoded: Literal | SyntaxProblem | undefined;
  return {
    kind: 'byte-str',
    get value() {
      decoded ??= readQuoted(token);
      return 'kind' in decoded && decoded.kind === 'byte-str' ? decoded.value : [];
    },
  };
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function readNumber({ text, span }: Token): Literal | SyntaxProblem {
  if (/^(?:\d{1,30}|0x[\da-fA-F]{1,30})$/.test(text)) return { kind: 'int', value: BigInt(text), suffix: undefined };
  const [, hex, hexDigits, otherBase, otherDigits, whole, fraction = '', exponent = '', rest] =
    NUMBER.exec(text.replaceAll('_', '')) ?? [];
  const suffix = rest || undefined;
  const base = hex ?? otherBase ?? '';
  const digits = hexDigits ?? otherDigits ?? whole;
  if (!digits) return { message: 'no valid digits found for number', code: 'E0768', span };

  const hasFloatSuffix = /^f(?:16|32|64|128)$/.test(suffix ?? '');
  if (fraction || exponent || (hasFloatSuffix && !base)) {
    if (suffix && !hasFloatSuffix) return { message: `invalid suffix \`${suffix}\` for float literal`, span };
    return { kind: 'float', value: Number(digits + fraction + exponent), suffix };
  }
  if (suffix && !/^[iu](?:8|16|32|64|128|size)$/.test(suffix)) {
    if (/^[iu]\d+$/.test(suffix)) return { message: `invalid width \`${suffix.slice(1)}\` for integer literal`, span };
    return { message: `invalid suffix \`${suffix}\` for number literal`, span };
  }
  if (otherBase && (otherBase === '0b' ? /[2-9]/ : /[89]/).test(digits)) {
    return { message: `invalid digit for a base ${otherBase === '0b' ? 2 : 8} literal`, span };
  }
  const value = digits.replace(/^0+/, '').length > 128 ? undefined : BigInt(base + digits);
  if (value === undefined || value > LARGEST_INTEGER) return { message: 'integer literal is too large', span };
  return { kind: 'int', value, suffix };
}

function readQuoted({ text, span }: Token): Literal | SyntaxProblem {
  const [opening = '', prefix, raw, quote = '"'] = QUOTED.exec(text) ?? [];
  const end = text.lastIndexOf(quote);
  const what = quote === '"' ? 'string' : 'char';
  if (!raw && end < text.length - 1) return { message: `suffixes on ${what} literals are invalid`, span };

  const content = text.slice(opening.length, end);
  let problem: SyntaxProblem | undefined;
  const value = raw
    ? content.replaceAll('\r\n', '\n')
    : content.replace(ESCAPE, (escape, offset: number) => {
        const meaning = unescape(escape, prefix !== '');
        if (typeof meaning === 'string') return meaning;
        const lo = span.lo + opening.length + offset;
        problem ??= { message: meaning.message, span: narrowSpan(span, lo + meaning.skip, lo + escape.length) };
        return '';
      });
  if (problem) return problem;
  if (prefix === 'b' && /[\u0080-\uffff]/.test(content)) {
    return { message: `non-ASCII character in byte ${quote === '"' ? 'string ' : ''}literal`, span };
  }
  if (quote === '"') {
    if (prefix === 'b') return { kind: 'byte-str', value: Array.from(value, (byte) => byte.charCodeAt(0)) };
    return { kind: prefix === 'c' ? 'c-str' : 'str', value };
  }
  const code = value.codePointAt(0);
  if (code === undefined)
    return { message: 'empty character literal', span: narrowSpan(span, span.hi - 1, span.hi - 1) };
  if (String.fromCodePoint(code) !== value)
    return { message: 'character literal may only contain one codepoint', span };
  return { kind: prefix === 'b' ? 'byte' : 'char', value: code };
}

/** What an escape stands for, or its fault and how far into the escape that lies. */
function unescape(escape: string, allowsAnyByte: boolean): string | { message: string; skip: number } {
  const letter = escape.charAt(1);
  if (escape === '\r\n') return '\n';
  if (letter === '\n' || letter === '\r') return '';
  if (letter === 'x') {
    if (escape.length < 4) return { message: 'numeric character escape is too short', skip: 0 };
    const byte = parseInt(escape.slice(2), 16);
    return byte < 0x80 || allowsAnyByte ? String.fromCharCode(byte) : { message: 'out of range hex escape', skip: 0 };
  }
  if (letter === 'u') {
    if (escape.length < 4) return { message: 'incorrect unicode escape sequence', skip: 0 };
    const code = parseInt(escape.slice(3).replaceAll('_', ''), 16);
    if (code > 0x10ffff || isSurrogate(code)) return { message: 'invalid unicode character escape', skip: 0 };
    return String.fromCodePoint(code);
  }
  return SIMPLE_ESCAPES[letter] ?? { message: `unknown character escape: \`${escape.slice(1)}\``, skip: 1 };
}
