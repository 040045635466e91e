import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DIST, LIBRARY_LIST } from './bundles';

interface Library {
  readonly name: string;
  readonly version: string;
  readonly identifier?: string;
  readonly text?: string;
}

/** Gathers the licence of every library and font that a bundle took in. */
export function writeNotices(): void {
  const libraries = readdirSync(DIST)
    .map((folder) => path.join(DIST, folder, LIBRARY_LIST))
    .filter((list) => existsSync(list))
    .flatMap((list) => JSON.parse(readFileSync(list, 'utf8')) as Library[]);
  const notices = [...new Set(libraries.map(noticeOf))].sort();
  const heading = '# Third-party notices\n\nMatchscope includes these libraries and fonts.\n';
  writeFileSync(path.join(DIST, 'THIRD-PARTY-NOTICES.md'), [heading, ...notices].join('\n'));
}

function noticeOf({ name, version, identifier, text }: Library): string {
  return `## ${name} ${version}${identifier ? ` (${identifier})` : ''}\n${text ? `\n${text}\n` : ''}`;
}
