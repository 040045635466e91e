/** What rustc says could have come next, which depends on how the pattern or expression before it ends. */
import { code } from '../../../base/wording';
import type { Expr, Pattern } from '../ast';

const RANGES = ['..', '..=', '...'];

function listed(tokens: readonly string[], more: readonly string[] = []): string {
  const all = [...[...new Set(tokens)].map(code).sort(), ...more];
  if (all.length === 1) return all.join();
  return `one of ${all.slice(0, -1).join(', ')}${all.length > 2 ? ',' : ''} or ${all.at(-1)}`;
}

function continuing(pattern: Pattern): readonly string[] {
  switch (pattern.kind) {
    case 'ident':
      return pattern.sub ? continuing(pattern.sub) : ['@'];
    case 'or':
      return pattern.alternatives.slice(-1).flatMap(continuing);
    case 'ref':
    case 'box':
      return continuing(pattern.inner);
    case 'expr':
      return RANGES;
    case 'path':
      return ['!', '(', '::', '{', ...RANGES];
    case 'range':
      return pattern.end?.kind === 'path' ? ['::'] : [];
    default:
      return [];
  }
}

export function expectedAfterPattern(pattern: Pattern, ...others: readonly string[]): string {
  return listed([...continuing(pattern), '|', ...others]);
}

export function expectedAfterExpression(expr: Expr, ...others: readonly string[]): string {
  if (expr.kind === 'binary') return expectedAfterExpression(expr.right, ...others);
  if (expr.kind === 'unary' || expr.kind === 'borrow') return expectedAfterExpression(expr.operand, ...others);
  const mayBeMethod = expr.kind === 'field' && !/^\d/.test(expr.name.name);
  const own = expr.kind === 'path' ? ['!', '::', '{'] : mayBeMethod ? ['(', '::'] : [];
  return listed(['.', '?', ...own, ...others], ['an operator']);
}
