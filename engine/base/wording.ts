/** Small pieces of English that findings and narration share. */
import type { Prose } from './finding';

export function code(text: string): Prose {
  return text.includes('`') ? `\`\`${text}\`\`` : `\`${text}\``;
}

/** `a`, `a and b`, `a, b and c`; or `a, b, c and 4 more`, where `count` is more than are given. */
export function joined(items: readonly string[], count = items.length, last: 'and' | 'or' = 'and'): string {
  const all = count > items.length ? [...items, `${count - items.length} more`] : items;
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} ${last} ${all.at(-1)}` : (all[0] ?? '');
}

/** `arm 2`, `arms 1 and 3`, from indexes that count from 0. */
export function armsNamed(arms: readonly number[]): string {
  const numbers = arms.slice(0, 5).map((arm) => String(arm + 1));
  return `${arms.length === 1 ? 'arm' : 'arms'} ${joined(numbers, arms.length)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** `1,200`. `toLocaleString` would first load the locale's data, which takes as long as a small check. */
export function withCommas(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `one case`, `three cases`, `1,200 cases`. */
export function counted(count: number, noun: string): string {
  const number = NUMBERS[count] ?? withCommas(count);
  return `${number} ${plural(count, noun)}`;
}

/** `1 field`, `3 fields`, as rustc counts. */
export function inFigures(count: number, noun: string): string {
  return `${count} ${plural(count, noun)}`;
}

export function plural(count: number, noun: string): string {
  return count === 1 ? noun : `${noun}s`;
}

/** At most `longest` characters, the last of them `…` where there were more. It splits no character. */
export function shortened(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const letters = [...text.slice(0, 2 * longest + 1)];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : text;
}

const LONGEST_QUOTE = 70;

/** Code within a sentence. The diagram has the whole of it on hover. */
export function quote(text: string): Prose {
  return code(shortened(text, LONGEST_QUOTE));
}
