import { statSync } from 'node:fs';
import { dirname, sep } from 'node:path';

/** An absolute folder and those around it, innermost first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** The engine separates folders with `/` on every system. */
export function enginePath(path: string): string {
  return path.replaceAll(sep, '/');
}

/** A path that cannot be looked at counts as a file, since reading it then says what is wrong. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
