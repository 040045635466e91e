/** Reads text files as they come, and writes them back as they were. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../../../engine/base';
import { keptLines } from '../../../renderer/contract/kept-lines';
import { codeOf, reasonOf, UserError } from '../base/user-error';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface TextFormat {
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** The commonest in the file. */
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

export interface TextFile {
  /** With no byte-order mark, and `\n` at the end of each line. */
  readonly text: string;
  readonly format: TextFormat;
  /** The end of each line, where they are not all alike. */
  readonly lineEnds?: readonly string[] | undefined;
}

export const DEFAULT_FORMAT: TextFormat = { encoding: 'utf-8', byteOrderMark: false, lineEnd: '\n' };

export type FileProblem = 'missing' | 'folder' | 'binary' | 'too-large' | 'unreadable' | 'unencodable';

/** Its message is for the user, and names the file. */
export class TextFileError extends UserError {
  constructor(
    readonly problem: FileProblem,
    message: string,
  ) {
    super(message);
  }
}

const BYTE_ORDER_MARK = '\ufeff';
const MOST_CHARACTERS = LIMITS['file size'].most;
/** No encoding takes more than three bytes for one UTF-16 unit. */
export const MOST_BYTES = 3 * MOST_CHARACTERS;

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some versions of Node decode the two alike. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function readTextFile(path: string): TextFile {
  return decodeText(readBytes(path), path);
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new TextFileError('folder', `${path} is a folder, not a file`);
    // A device or a pipe may never end.
    if (!stats.isFile()) throw new TextFileError('unreadable', `${path} is not an ordinary file`);
    if (stats.size > MOST_BYTES) throw tooLarge(path);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof TextFileError) throw error;
    const code = codeOf(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new TextFileError('missing', `${path} does not exist`);
    throw new TextFileError('unreadable', `${path} cannot be read: ${reasonOf(error)}`);
  }
}

function tooLarge(name: string): TextFileError {
  const most = MOST_CHARACTERS.toLocaleString('en-US');
  return new TextFileError('too-large', `${name} passes the limit on file size (${most} characters)`);
}

/** `name` is what messages call the source. */
export function decodeText(content: Uint8Array, name: string): TextFile {
  if (content.length > MOST_BYTES) throw tooLarge(name);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const encoding = detectEncoding(bytes);
  const decoded = decodeAs(bytes, encoding);
  if (decoded === undefined || looksBinary(decoded, encoding)) {
    throw new TextFileError('binary', `${name} is a binary file, not text`);
  }
  if (decoded.length > MOST_CHARACTERS) throw tooLarge(name);
  if (encoding === 'windows-1252') refuseDamagedUtf8(bytes, name);

  const byteOrderMark = decoded.startsWith(BYTE_ORDER_MARK);
  const text = byteOrderMark ? decoded.slice(1) : decoded;
  const lineEnd = detectLineEnd(text);
  // As for rustc, a stray carriage return ends no line, unless the whole file ends its lines so.
  const ends = text.includes('\r') ? text.match(lineEnd === '\r' ? /\r\n?|\n/g : /\r?\n/g) : undefined;
  return {
    text: text.replace(lineEnd === '\r' ? /\r\n?/g : /\r\n/g, '\n'),
    format: { encoding, byteOrderMark, lineEnd },
    lineEnds: ends?.some((end) => end !== lineEnd) ? ends : undefined,
  };
}

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Code is mostly ASCII, so in UTF-16 one byte of most pairs is zero, and always the same one.
  const sample = bytes.subarray(0, 4096);
  let [even, odd] = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  const isUtf16 = Math.max(even, odd) > sample.length / 8 && Math.min(even, odd) * 8 < Math.max(even, odd);
  if (isUtf16) return odd > even ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Read as Windows-1252, a UTF-8 file with one stray byte would have every accented letter garbled. */
function refuseDamagedUtf8(bytes: Buffer, name: string): void {
  const text = bytes.toString('utf8');
  const beyondAscii = text.match(/\P{ASCII}/gu) ?? [];
  if (beyondAscii.filter((character) => character === '\ufffd').length * 2 >= beyondAscii.length) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new TextFileError('unreadable', `${name} is in UTF-8, but line ${line} has a byte that is not`);
}

function decodeAs(bytes: Buffer, encoding: Encoding): string | undefined {
  switch (encoding) {
    case 'utf-8':
      return bytes.toString('utf8');
    case 'utf-16le':
    case 'utf-16be':
      if (bytes.length % 2 !== 0) return undefined;
      return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    case 'windows-1252':
      return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
}

/** A Rust string may hold a control character or two, so valid UTF-8 gets the benefit of the doubt. */
function looksBinary(text: string, encoding: Encoding): boolean {
  if (encoding !== 'utf-8' && text.includes('\0')) return true;
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  return controls > sample.length / 20;
}

function detectLineEnd(text: string): TextFormat['lineEnd'] {
  if (!text.includes('\r')) return '\n';
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts[end as TextFormat['lineEnd']]++;
  if (counts['\r'] > counts['\n'] + counts['\r\n']) return '\r';
  return counts['\r\n'] > counts['\n'] ? '\r\n' : '\n';
}

/**
 * `text` in the encoding of the file `like`, whose lines keep their own ends. Throws rather than lose a character that
 * the encoding lacks. `name` is what that message calls the file.
 */
export function encodeText(text: string, like: TextFile, name: string): Buffer {
  const { format } = like;
  const whole = (format.byteOrderMark ? BYTE_ORDER_MARK : '') + withLineEnds(text, like);
  switch (format.encoding) {
    case 'utf-8':
      return Buffer.from(whole, 'utf8');
    case 'utf-16le':
      return Buffer.from(whole, 'utf16le');
    case 'utf-16be':
      return Buffer.from(whole, 'utf16le').swap16();
    case 'windows-1252':
      return Buffer.from(
        whole.replace(/[^\0-\x7f\xa0-\xff]/gu, (character) => toWindows1252(character, name)),
        'latin1',
      );
  }
}

function withLineEnds(text: string, { text: old, format, lineEnds }: TextFile): string {
  if (!lineEnds) return text.replaceAll('\n', format.lineEnd);
  const kept = keptLines(old.split('\n'), text.split('\n'));
  const survivors = new Set(kept);
  let [line, from] = [0, -1];
  return text.replace(/\n/g, () => {
    const own = kept[line++];
    // A line that was edited stands in the place of one that is gone, and takes its end.
    const replaced = survivors.has(from + 1) ? undefined : from + 1;
    from = own ?? replaced ?? from;
    return lineEnds[own ?? replaced ?? -1] ?? format.lineEnd;
  });
}

function toWindows1252(character: string, name: string): string {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) throw new TextFileError('unencodable', `${name} is in Windows-1252, which has no "${character}"`);
  return String.fromCharCode(0x80 + index);
}
