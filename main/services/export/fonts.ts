/** The fonts that travel with an export. The build puts each into the bundle as a `data:` URL. */
import inter from '@fontsource/inter/files/inter-latin-400-normal.woff2?inline';
import interBold from '@fontsource/inter/files/inter-latin-600-normal.woff2?inline';
import cyrillic from '@fontsource/jetbrains-mono/files/jetbrains-mono-cyrillic-400-normal.woff2?inline';
import cyrillicBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-cyrillic-600-normal.woff2?inline';
import greek from '@fontsource/jetbrains-mono/files/jetbrains-mono-greek-400-normal.woff2?inline';
import greekBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-greek-600-normal.woff2?inline';
import mono from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?inline';
import monoBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-600-normal.woff2?inline';
import extended from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-ext-400-normal.woff2?inline';
import extendedBold from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-ext-600-normal.woff2?inline';
import RANGES from '@fontsource/jetbrains-mono/unicode.json';
import type { Run } from '../../../renderer/diagrams/marks';
import type { Figure } from '../../../renderer/diagrams/scene';
import { FONT_WEIGHTS } from '../../../renderer/diagrams/svg';

export interface Face {
  readonly code: boolean;
  readonly bold: boolean;
  /** As CSS writes a `unicode-range`. */
  readonly range: string;
  readonly url: string;
}

function pair(code: boolean, range: string, regular: string, bold: string): Face[] {
  return [regular, bold].map((url) => ({ code, bold: url === bold, range, url }));
}

export const LATIN_FACES = [
  ...pair(false, RANGES.latin, inter, interBold),
  ...pair(true, RANGES.latin, mono, monoBold),
];

/** Other alphabets come only from the user's text, which is always set as code. */
export const FACES = [
  ...LATIN_FACES,
  ...pair(true, RANGES['latin-ext'], extended, extendedBold),
  ...pair(true, RANGES.greek, greek, greekBold),
  ...pair(true, RANGES.cyrillic, cyrillic, cyrillicBold),
];

function familyOf({ code }: Face): string {
  return code ? 'JetBrains Mono' : 'Inter';
}

export function bytesOf(dataUrl: string): Buffer {
  return Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
}

/** CSS that holds the faces which these figures use. */
export function fontRules(figures: readonly Figure[]): string {
  const runs = figures.flatMap(({ marks }) => marks.flatMap((mark) => (mark.kind === 'text' ? mark.runs : [])));
  return FACES.filter((face) => isUsed(face, runs))
    .map((face) => {
      const weight = FONT_WEIGHTS[face.bold ? 'bold' : 'regular'];
      return `@font-face{font-family:'${familyOf(face)}';font-weight:${weight};unicode-range:${face.range};src:url(${face.url})}`;
    })
    .join('\n');
}

function isUsed({ code, bold, range }: Face, runs: readonly Run[]): boolean {
  const letters = new RegExp(`[${range.replace(/U\+|,/g, ' ').replace(/ *([\dA-F]+)/g, '\\u{$1}')}]`, 'u');
  return runs.some((run) => run.code === code && run.bold === bold && letters.test(run.text));
}
