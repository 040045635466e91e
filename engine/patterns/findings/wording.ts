/** The small pieces that findings about patterns are put together from. */
import type { Edit, Fix } from '../../diagnostics/finding';
import { code } from '../../diagnostics/wording';
import type * as ast from '../../syntax/ast';
import type { Span } from '../../syntax/span';
import { printType } from '../../types/print-type';
import type { Ty } from '../../types/ty';
import { textOf, type Surroundings } from '../source';

const LONGEST_QUOTE = 48;

export function typeCode(ty: Ty): string {
  return code(printType(ty));
}

/** Source text on one line, cut short where it is long. */
export function excerpt(where: Surroundings, span: Span, longest = LONGEST_QUOTE): string {
  const letters = [
    ...textOf(where, span)
      .slice(0, longest * 16)
      .replace(/\s+/g, ' '),
  ];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : letters.join('');
}

export function quote(where: Surroundings, span: Span): string {
  return code(excerpt(where, span));
}

export function printPath({ global, segments }: ast.Path): string {
  return (global ? '::' : '') + segments.map(({ name }) => name).join('::');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function withArticle(noun: string): string {
  return `${/^(?!uni)[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

export function insertBefore(span: Span, text: string): Edit {
  return { span: { ...span, hi: span.lo }, text };
}

export function insertAfter(span: Span, text: string): Edit {
  return { span: { ...span, lo: span.hi }, text };
}

/** A list of this one fix, or of none where it would change a macro's body, and with it every other call. */
export function fix(title: string, ...edits: readonly Edit[]): Fix[] {
  return edits.some(({ span }) => span.expansion) ? [] : [{ title, edits }];
}
