/** Which groups the lexer steps over, to be read only if someone looks inside. They must be free of errors. */
import { endOfTable } from './tables';
import type { Delimiter } from './tokens';

/** The offset after the closer of the group whose contents start at `from`, or undefined to read the group now. */
export type Deferral = (text: string, opener: Delimiter, from: number, depth: number) => number | undefined;

export const deferTables: Deferral = (text, opener, from) => (opener === '[' ? endOfTable(text, from) : undefined);

/** For our own declarations of std, where the body of each item ends at the margin. Few bodies are ever needed. */
export const deferItemBodies: Deferral = (text, opener, from, depth) =>
  opener === '{' && depth === 0 && text[from] === '\n' ? text.indexOf('\n}', from) + 2 : undefined;
