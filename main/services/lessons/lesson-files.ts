/** The only way in which lesson content reaches the disk. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { extname, isAbsolute, join, posix, relative, sep } from 'node:path';
import { EDITIONS } from '../../../engine/base';
import type { Source } from '../../../renderer/contract/source';
import { sourceOf } from '../../../renderer/contract/studies';
import { reasonOf } from '../base/user-error';
import { readTextFile } from '../files/text-files';
import { Broken, type Position } from './fault';

const MOST_CHARACTERS = 200_000;
const MOST_PICTURE_BYTES = 1_000_000;
const JPEG = { media: 'image/jpeg', start: /^\xff\xd8/ };
const PICTURE_TYPES = new Map([
  ['.png', { media: 'image/png', start: /^\x89PNG/ }],
  ['.jpg', JPEG],
  ['.jpeg', JPEG],
  ['.svg', { media: 'image/svg+xml', start: /<svg[\s>]/ }],
]);
const DIRECTIVE = /^\s*\/\/@\s*([\w-]*)\s*:?\s*(.*?)\s*$/;

/** A file's text. `from` is what asked for it. */
export function readWithin(folder: string, name: string, from: Position): string {
  return within(folder, name, from, (path) => {
    const { text } = readTextFile(path);
    if (text.length > MOST_CHARACTERS) throw new Error('it is longer than 200,000 characters');
    return text;
  });
}

/** A picture as a `data:` address, so that the page asks for no file. Shown as an image, an SVG runs no script. */
export function readPicture(folder: string, name: string, from: Position): string {
  const type = PICTURE_TYPES.get(extname(name).toLowerCase());
  if (!type || /^[a-z]+:/i.test(name)) throw new Broken(from, "a picture must be a PNG, JPEG or SVG file in the lesson's folder");
  return within(folder, name, from, (path) => {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MOST_PICTURE_BYTES) throw new Error('it is not a file of at most 1 MB');
    const bytes = readFileSync(path);
    if (!type.start.test(bytes.toString('latin1'))) throw new Error(`it does not hold a picture of the type ${type.media}`);
    return `data:${type.media};base64,${bytes.toString('base64')}`;
  });
}

/** With every link followed, the file must still lie within `folder`. */
function within(folder: string, name: string, from: Position, read: (path: string) => string): string {
  const outside = new Broken(from, `\`${name}\` lies outside the lesson's folder`);
  const leaves = (path: string): boolean => isAbsolute(path) || path.split(sep)[0] === '..';
  const path = join(folder, name);
  if (isAbsolute(name) || leaves(relative(folder, path))) throw outside;
  try {
    const real = realpathSync(path);
    if (leaves(relative(realpathSync(folder), real))) throw outside;
    return read(real);
  } catch (error) {
    throw error === outside ? error : new Broken(from, `\`${name}\` cannot be read: ${reasonOf(error)}`);
  }
}

/** A Rust file as the learner sees it: its `//@` lines are obeyed, and gone. */
export function readSource(folder: string, written: string, from: Position): Source {
  const name = posix.normalize(written.replaceAll('\\', '/'));
  const lines = readWithin(folder, name, from).split('\n');
  let source = sourceOf(posix.basename(name), withoutDirectives(lines), 2021);
  lines.forEach((line, index) => {
    const [, key, value = ''] = DIRECTIVE.exec(line) ?? [];
    if (key === undefined) return;
    const here = { file: join(folder, name), line: index + 1 };
    const edition = key === 'edition' && EDITIONS.find((each) => String(each) === value);
    const [, crate, path] = (key === 'extern' && /^([A-Za-z_]\w*)\s*=\s*(\S.*\.rs)$/.exec(value)) || [];
    if (edition) {
      source = { ...source, edition };
    } else if (crate && path) {
      const tab = `${crate}.rs` in source.texts ? `extern/${crate}.rs` : `${crate}.rs`;
      const text = readWithin(folder, posix.join(posix.dirname(name), path.replaceAll('\\', '/')), here);
      const texts = { ...source.texts, [tab]: withoutDirectives(text.split('\n')) };
      source = { ...source, texts, externs: { ...source.externs, [crate]: tab } };
    } else {
      throw new Broken(here, `expected \`//@ edition: YEAR\` (${EDITIONS.join(', ')}) or \`//@ extern: NAME=FILE.rs\``);
    }
  });
  return source;
}

function withoutDirectives(lines: readonly string[]): string {
  return lines
    .filter((line) => !DIRECTIVE.test(line))
    .join('\n')
    .replace(/^\n+/, '');
}
