/** Reads the pictures of a font such as Noto Color Emoji, from OpenType's CBLC and CBDT tables. fontkit does not. */

const TRUE_TYPE = 0x10000;
/** The one layout in use: an offset for each glyph, to a PNG after five bytes of metrics and four of length. */
const OFFSET_INDEX = 1;
const PNG_WITH_METRICS = 17;

/** A PNG for each glyph id, at the font's first size. Empty for any other kind of font. */
export function bitmapsOf(font: Buffer): ReadonlyMap<number, Uint8Array> {
  const pictures = new Map<number, Uint8Array>();
  const [locations, data] = [tableOf(font, 'CBLC'), tableOf(font, 'CBDT')];
  if (!locations || !data) return pictures;
  const ranges = locations.subarray(locations.readUInt32BE(8));
  for (let range = 0; range < locations.readUInt32BE(16); range++) {
    const [first, last] = [ranges.readUInt16BE(8 * range), ranges.readUInt16BE(8 * range + 2)];
    const index = ranges.subarray(ranges.readUInt32BE(8 * range + 4));
    if (index.readUInt16BE(0) !== OFFSET_INDEX || index.readUInt16BE(2) !== PNG_WITH_METRICS) continue;
    const startOf = (glyph: number): number => index.readUInt32BE(4) + index.readUInt32BE(8 + 4 * (glyph - first));
    for (let glyph = first; glyph <= last; glyph++) {
      const record = data.subarray(startOf(glyph), startOf(glyph + 1));
      if (record.length > 0) pictures.set(glyph, record.subarray(9, 9 + record.readUInt32BE(5)));
    }
  }
  return pictures;
}

function tableOf(font: Buffer, tag: string): Buffer | undefined {
  if (font.readUInt32BE(0) !== TRUE_TYPE) return undefined;
  for (let entry = 12; entry < 12 + 16 * font.readUInt16BE(4); entry += 16) {
    if (font.toString('latin1', entry, entry + 4) === tag) return font.subarray(font.readUInt32BE(entry + 8));
  }
  return undefined;
}
