import { existsSync } from 'node:fs';
import type { Place } from '../../../renderer/contract/places';

export interface NamedPlace {
  readonly path: string;
  readonly at?: Place | undefined;
}

/** Reads `FILE:LINE[:COLUMN]`, as a compiler or grep prints it. A file that really has such a name comes first. */
export function namedPlace(operand: string): NamedPlace {
  const [, path, line, column] = (!existsSync(operand) && /^(.+?):(\d{1,9})(?::(\d{1,9}))?:?$/.exec(operand)) || [];
  if (path === undefined) return { path: operand };
  return { path, at: { line: Number(line), column: column === undefined ? undefined : Number(column) } };
}
