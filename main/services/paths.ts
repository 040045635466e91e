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
