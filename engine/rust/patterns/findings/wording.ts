/** How a finding quotes source text, types and paths. */
import type { Span } from '../../../base/span';
import { code, shortened } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { rewriteType } from '../../types/fold';
import { printType } from '../../types/print-type';
import type { Ty } from '../../types/ty';
import type { PatternContext } from '../context';
import { textOf, type Surroundings } from '../source';

const LONGEST_QUOTE = 48;

export function typeCode(ty: Ty): string {
  return code(printType(ty));
}

/** A type that is still being inferred, with rustc's names for the numbers in it that nothing has decided. */
export function openTypeCode(context: PatternContext, ty: Ty): string {
  const named = rewriteType(context.resolved(ty), (part, descend) => {
    const restriction = part.kind === 'var' ? context.restrictionOf(part) : undefined;
    if (!restriction) return descend(part);
    return { kind: 'param', name: restriction === 'int' ? '{integer}' : '{float}', identity: part };
  });
  return typeCode(named);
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
