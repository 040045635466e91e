/** The names of an export's files, where each step has one. */
import { join, parse } from 'node:path';
import { entriesOf } from '../cargo/folders';

/** `name-01.svg` and so on. A file has its step's number, so that a range can be written again by itself. */
export function numberedPaths(path: string, steps: readonly number[], stepCount: number): string[] {
  const { dir, name, ext } = parse(path);
  const digits = Math.max(2, String(stepCount).length);
  return steps.map((step) => join(dir, `${name}-${String(step + 1).padStart(digits, '0')}${ext}`));
}

/**
 * What an earlier series of this name would leave among the files `written`. Past the last step its numbers must run
 * on without a gap, so that `tree-2024.png` is no part of `tree`.
 */
export function restOfSeries(path: string, written: readonly string[], stepCount: number): string[] {
  const { dir, name, ext } = parse(path);
  const numbered = entriesOf(dir || '.').flatMap((entry) => {
    const digits = entry.name.slice(name.length + 1, -ext.length);
    const belongs = !entry.isDirectory() && entry.name === `${name}-${digits}${ext}` && /^\d{2,}$/.test(digits);
    return belongs && Number(digits) > 0 ? [{ file: join(dir, entry.name), number: Number(digits) }] : [];
  });
  const numbers = new Set(numbered.map(({ number }) => number));
  let last = stepCount;
  while (numbers.has(last + 1)) last++;
  return numbered.filter(({ file, number }) => number <= last && !written.includes(file)).map(({ file }) => file);
}
