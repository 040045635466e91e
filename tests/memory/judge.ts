/** Has rustc compile a generated program, and gives its errors by line. */
import { rustcSays } from '../differential/rustc';

/** How many times the usual slice to run: `MATCHSCOPE_MEMORY_ROUNDS=20` gives the figures of docs/memory.md. */
export const ROUNDS = Array.from({ length: Number(process.env.MATCHSCOPE_MEMORY_ROUNDS ?? 1) }, (_, seed) => seed + 1);

export function errorsByLine(source: string, flags: readonly string[] = []): Map<number, string> {
  const said = rustcSays(source, 2021, 'rustc', flags);
  return new Map(said.filter(({ level }) => level === 'error').map(({ line, text }) => [line, text]));
}
