import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { devDependencies } from '../package.json';
import { DIST, LIBRARY_LIST, ROOT } from './bundles';

interface Library {
  readonly name: string;
  readonly version: string;
  readonly identifier?: string;
  readonly text?: string;
}

/** Gathers the licence of every library and font that a bundle took in. */
export function writeNotices(): void {
  const libraries = [...readdirSync(DIST), 'site/host', 'site/engine']
    .map((folder) => path.join(DIST, folder, LIBRARY_LIST))
    .filter((list) => existsSync(list))
    .flatMap((list) => JSON.parse(readFileSync(list, 'utf8')) as Library[]);
  const notices = [...new Set([...libraries, ...fonts()].map(noticeOf))].sort();
  const heading = '# Third-party notices\n\nMatchscope includes these libraries and fonts.\n';
  const text = [heading, ...notices].join('\n');
  writeFileSync(path.join(DIST, 'THIRD-PARTY-NOTICES.md'), text);
  // A static site is a copy of Matchscope too.
  const own = readFileSync(path.join(ROOT, 'LICENSE-MIT'), 'utf8');
  if (existsSync(path.join(DIST, 'site'))) writeFileSync(path.join(DIST, 'site/licences.txt'), `${own}\n${text}`);
}

/** A style sheet takes these in, which a bundle's list does not record. */
function fonts(): Library[] {
  return Object.keys(devDependencies)
    .filter((name) => name.startsWith('@fontsource/'))
    .map((name) => {
      const read = (file: string): string => readFileSync(path.join(ROOT, 'node_modules', name, file), 'utf8').trim();
      const { version, license } = JSON.parse(read('package.json')) as { version: string; license: string };
      return { name, version, identifier: license, text: read('LICENSE') };
    });
}

function noticeOf({ name, version, identifier, text }: Library): string {
  return `## ${name} ${version}${identifier ? ` (${identifier})` : ''}\n${text ? `\n${text}\n` : ''}`;
}
