/** How a finding quotes source text, types and paths. */
import type { Span } from '../../../base/span';
import { code, shortened } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { printType } from '../../types/print-type';
import type { Ty } from '../../types/ty';
import { textOf, type Surroundings } from '../source';

const LONGEST_QUOTE = 48;

export function typeCode(ty: Ty): string {
  return code(printType(ty));
}

/** Source text on one line, cut short where it is long. */
export function excerpt(where: Surroundings, span: Span, longest = LONGEST_QUOTE): string {
  const start = textOf(where, span).slice(0, longest * 16);
  return shortened(start.replace(/\s+/g, ' '), longest);
}

export function quote(where: Surroundings, span: Span): string {
  return code(excerpt(where, span));
}

export function printPath({ global, segments }: ast.Path): string {
  return (global ? '::' : '') + segments.map(({ name }) => name).join('::');
}

export function withArticle(noun: string): string {
  return `${/^(?!uni)[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
