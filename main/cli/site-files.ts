/** The files of a static site: the app's own page, with the site's host put before it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Course } from '../../renderer/contract/course';
import { PACKAGE_ROOT, PAGE_BUNDLE } from '../services/base/locations';
import { reasonOf, UserError } from '../services/base/user-error';
import { digestOfBytes, type Files } from './site-folder';

const SITE_BUNDLE = join(PACKAGE_ROOT, 'dist/site');

export function siteFiles(course: Course): Files {
  const files = new Map<string, Buffer>();
  /** A name that changes with the content keeps a browser from mixing two versions of the site. */
  const addAsset = (stem: string, extension: string, content: Buffer): string => {
    const name = `assets/${stem}-${digestOfBytes(content).slice(0, 10)}.${extension}`;
    files.set(name, content);
    return name;
  };
  const host = addAsset('host', 'js', built(SITE_BUNDLE, 'host/host.js'));
  const engine = addAsset('engine', 'js', built(SITE_BUNDLE, 'engine/engine.js'));
  const lessons = addAsset('course', 'json', Buffer.from(JSON.stringify(course)));
  const script = `<script src="${host}" data-engine="${engine}" data-course="${lessons}"></script>`;
  const page = built(PAGE_BUNDLE, 'index.html').toString().replace('<script', `${script}\n    <script`);
  for (const name of readdirSync(join(PAGE_BUNDLE, 'assets')))
    files.set(`assets/${name}`, built(PAGE_BUNDLE, `assets/${name}`));
  return files.set('licences.txt', built(SITE_BUNDLE, 'licences.txt')).set('index.html', Buffer.from(page));
}

function built(bundle: string, name: string): Buffer {
  try {
    return readFileSync(join(bundle, name));
  } catch (error) {
    throw new UserError(
      `${join(bundle, name)} cannot be read: ${reasonOf(error)}. In a checkout, run \`npm run build\`.`,
    );
  }
}
