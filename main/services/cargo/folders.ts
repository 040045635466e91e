import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

/** Sorted by name. A folder that cannot be read has none. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The `.rs` files of a package, without build output, vendored crates and other packages inside it. */
export function rustFilesOf(folder: string, isTop = true): string[] {
  const entries = entriesOf(folder);
  if (!isTop && entries.some(({ name }) => name === 'Cargo.toml' || name === 'CACHEDIR.TAG')) return [];
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith('.rs') ? [path] : [];
    const isSkipped = entry.name.startsWith('.') || (isTop && ['target', 'node_modules'].includes(entry.name));
    return isSkipped ? [] : rustFilesOf(path, false);
  });
}

/** The paths that a workspace's pattern such as `crates/*` may name. */
export function expandGlob(folder: string, pattern: string): string[] {
  return pattern.split('/').reduce((folders, part) => folders.flatMap((from) => matchesOf(from, part)), [folder]);
}

export function isGlob(pattern: string): boolean {
  return /[*?[]/.test(pattern);
}

function matchesOf(folder: string, part: string): string[] {
  if (!isGlob(part)) return [join(folder, part)];
  const entries = entriesOf(folder).filter((entry) => !entry.isFile());
  if (part === '**') {
    const inner = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
    return [folder, ...inner.flatMap(({ name }) => matchesOf(join(folder, name), part))];
  }
  const source = part.replace(/\[!?(\w-\w|\w)+\]|\W/g, (token) => {
    if (token.startsWith('[') && token.length > 1) return token.replace('!', '^');
    return token === '*' ? '.*' : token === '?' ? '.' : `\\${token}`;
  });
  const expression = new RegExp(`^${source}$`);
  return entries.filter(({ name }) => expression.test(name)).map(({ name }) => join(folder, name));
}
