/** Finds a font for letters beyond Latin: a bundled one, else one of the system's. */
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create, type Font, type Glyph } from 'fontkit';
import { isEmoji } from '../../../renderer/diagrams/kit/measure';
import type { Run } from '../../../renderer/diagrams/marks';
import { bitmapsOf } from './bitmap-glyphs';
import { bytesOf, FACES } from './fonts';

export interface Typeface {
  readonly font: Font;
  /** A PNG, where the font holds pictures and not outlines. */
  pictureOf(glyph: Glyph): Uint8Array | undefined;
}

/** File names, best first. Every other font is tried after them, and the odd styles last. */
const FOR_TEXT = [
  /CJK.*Regular|PingFang|Hiragino Sans|^msyh\.|^YuGothR|^malgun\.|^wqy|DroidSansFallback/i,
  /^DejaVuSans(Mono)?\.|^NotoSans.*Regular|^segoeui\.|^Arial Unicode/i,
];
const FOR_EMOJI = [/Color.?Emoji|^seguiemj/i, /Emoji|Symbola/i];
const ODD_STYLE = /bold|italic|oblique|light|thin|black|serif|math|LastResort/i;
/** These only modify their neighbours, and a font need have no glyph for them. */
const UNSEEN = /\p{Default_Ignorable_Code_Point}/gu;

const bundled = FACES.map((face) => ({ face, typeface: typefaceOf(bytesOf(face.url)) }));
/** A font that was of no use so far is remembered by its letters only: all of a system's would fill the memory. */
const lettersIn = new Map<string, ReadonlySet<number>>();
const inUse = new Map<string, Typeface>();
const found = new Map<string, Typeface | undefined>();
let files: string[] | undefined;

export function typefaceFor({ text, bold, code }: Run): Typeface | undefined {
  const points = Array.from(text.replace(UNSEEN, ''), (letter) => letter.codePointAt(0) ?? 0);
  const own = bundled.find(
    ({ face, typeface: { font } }) =>
      face.bold === bold && face.code === code && points.every((point) => font.hasGlyphForCodePoint(point)),
  );
  if (own && !isEmoji(text)) return own.typeface;
  if (!found.has(text)) found.set(text, systemTypeface(text, points));
  return found.get(text);
}

function systemTypeface(text: string, points: readonly number[]): Typeface | undefined {
  const liked = isEmoji(text) ? FOR_EMOJI : FOR_TEXT;
  const rank = (file: string): number =>
    [...liked.map((name) => name.test(basename(file))), !ODD_STYLE.test(basename(file)), true].indexOf(true);
  const covers = (file: string): boolean => points.every((point) => lettersIn.get(file)?.has(point));
  for (const file of [...(files ??= fontFolders().flatMap(fontsIn))].sort((a, b) => rank(a) - rank(b))) {
    if (lettersIn.has(file) && !covers(file)) continue;
    try {
      const typeface = inUse.get(file) ?? typefaceOf(readFileSync(file));
      if (!lettersIn.has(file)) lettersIn.set(file, new Set(typeface.font.characterSet));
      if (!covers(file) || !draws(typeface, text)) continue;
      inUse.set(file, typeface);
      return typeface;
    } catch {
      // A font that cannot be read is one that the system does not have.
      lettersIn.set(file, new Set());
    }
  }
  return undefined;
}

/** Some colour fonts keep their shapes in a form that fontkit does not read. */
function draws({ font, pictureOf }: Typeface, text: string): boolean {
  const hasShape = (glyph: Glyph): boolean =>
    !!pictureOf(glyph) || !!glyph.layers?.length || glyph.path.commands.length > 0;
  return font.layout(text).glyphs.some(hasShape) || /^\s+$/.test(text);
}

function typefaceOf(bytes: Buffer): Typeface {
  const opened = create(bytes);
  const font = 'fonts' in opened ? opened.fonts[0] : opened;
  if (!font) throw new Error('The collection holds no font.');
  const bitmaps = bitmapsOf(bytes);
  if (bitmaps.size > 0) {
    // fontkit has no glyphs for such a font. Given these, it can still join a family or a flag into one.
    const advanceWidth = font.hhea.advanceWidthMax;
    font.getGlyph = (id, codePoints = []) => ({ id, codePoints, advanceWidth }) as Glyph;
  }
  return { font, pictureOf: (glyph) => bitmaps.get(glyph.id) ?? glyph.getImageForSize?.(128)?.data };
}

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = '', XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin') return ['/System', '/', homedir()].map((root) => join(root, 'Library/Fonts'));
  const data = [
    XDG_DATA_HOME || join(homedir(), '.local/share'),
    ...(XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':'),
  ];
  return [join(homedir(), '.fonts'), ...data.map((folder) => join(folder, 'fonts'))];
}

function fontsIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) => (entry.isDirectory() ? fontsIn(join(folder, entry.name)) : join(folder, entry.name)))
      .filter((file) => /\.(ttf|otf|ttc|woff2?)$/i.test(file))
      .sort();
  } catch {
    return [];
  }
}
