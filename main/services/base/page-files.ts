import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { PAGE_BUNDLE } from './locations';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The page's own policy stands in its HTML. These are the guards that only a header can carry. */
export const GUARD_HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** No part starts with a dot, and none holds an escape or a backslash, so it cannot lead out of the bundle. */
const BUNDLED_NAME = /^([\w-][\w.-]*\/)*[\w-][\w.-]*$/;

export interface PageFile {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly headers: Record<string, string>;
}

/** A file of the built page, by its address relative to the page. */
export async function readPageFile(address: string): Promise<PageFile | undefined> {
  const name = address || 'index.html';
  const type = TYPES[extname(name)];
  if (!type || !BUNDLED_NAME.test(name)) return undefined;
  const body = await readFile(join(PAGE_BUNDLE, name)).catch(() => undefined);
  return body && { body, headers: { ...GUARD_HEADERS, 'Content-Type': type } };
}
