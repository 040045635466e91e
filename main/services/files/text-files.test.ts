import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { decodeText, encodeText, readTextFile } from './text-files';

const TEXT = 'let café = "€ “x”";\nlet b = 2;\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-8', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['utf-8', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['utf-16le', utf16(TEXT)],
  ['utf-16le', utf16(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['utf-16be', utf16(TEXT).swap16()],
  ['utf-16be', utf16(`\ufeff${TEXT}`).swap16()],
  ['windows-1252', Buffer.from('let caf\xe9 = "\x80 \x93x\x94";\r\nlet b = 2;\r\n', 'latin1')],
])('%s gives the clean text, and is written back byte for byte (%#)', (encoding, bytes) => {
  const file = decodeText(bytes, 'a.rs');
  expect([file.text, file.format.encoding]).toEqual([TEXT, encoding]);
  expect(encodeText(file.text, file, 'a.rs')).toEqual(bytes);
});

test('among mixed line ends each line keeps its own, edited or not, and a new line gets the commonest', () => {
  const file = decodeText(Buffer.from('a\r\n}\nb\n}\r\nc\r\nd\n}\ne'), 'a.rs');
  const saved = (text: string) => encodeText(text, file, 'a.rs').toString();
  expect(saved(file.text)).toBe('a\r\n}\nb\n}\r\nc\r\nd\n}\ne');
  expect(saved('new\na\nb\n}\nedited\nd\n}\ne\n')).toBe('new\na\r\nb\n}\r\nedited\r\nd\n}\ne\n');
});

test('a stray byte among UTF-8 is named by its line', () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from('// caf\xe9\n', 'latin1')]);
  expect(() => decodeText(bytes, 'a.rs')).toThrow('a.rs is in UTF-8, but line 3 has a byte that is not');
});

test('an empty file is text', () => {
  expect(decodeText(new Uint8Array(), 'a.rs').text).toBe('');
});

test('a stray carriage return or NUL stays, as it does for rustc', () => {
  const text = '// one\rline\nconst NUL: &str = "\0";\n';
  expect(decodeText(Buffer.from(text), 'a.rs').text).toBe(text);
});

test('a character that the encoding lacks is refused, not lost', () => {
  const format = { encoding: 'windows-1252', byteOrderMark: false, lineEnd: '\n' } as const;
  expect(() => encodeText('🦀', { text: '', format }, 'a.rs')).toThrow('a.rs is in Windows-1252, which has no "🦀"');
});

test.each([
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['a program', Buffer.from('7f454c46020101000000000000000000', 'hex')],
  ['zeros', Buffer.alloc(100)],
  ['every byte', Buffer.from([...Array(256).keys()])],
])('%s is binary', (_, bytes) => {
  expect(() => decodeText(bytes, 'a.rs')).toThrow('a.rs is a binary file, not text');
});

const folder = mkdtempSync(join(tmpdir(), 'matchscope-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a folder, a missing file and a huge one are refused by name', () => {
  const huge = join(folder, 'huge.rs');
  writeFileSync(huge, '');
  truncateSync(huge, 100_000_000);
  expect(() => readTextFile(folder)).toThrow(`${folder} is a folder, not a file`);
  expect(() => readTextFile(join(folder, 'lost.rs'))).toThrow('lost.rs does not exist');
  expect(() => readTextFile(huge)).toThrow('huge.rs passes the limit on file size (16,000,000 characters)');
});
