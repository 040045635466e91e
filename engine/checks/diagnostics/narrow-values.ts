/** Arithmetic that leaves fewer values than its type has. rustc goes by the type. */
import type { Prose } from '../../base/finding';
import { code, joined } from '../../base/wording';
import { matchedExpression, type Site } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import { INTEGERS } from '../../rust/types/integers';
import type { Ty } from '../../rust/types/ty';

interface Narrowing {
  readonly operation: string;
  readonly lo: bigint;
  readonly hi: bigint;
}

function numberIn(expr: ast.Expr | undefined): bigint | undefined {
  return expr?.kind === 'literal' && expr.literal.kind === 'int' ? expr.literal.value : undefined;
}

function narrowingBy(expr: ast.Expr, { min, max }: { min: bigint; max: bigint }): Narrowing | undefined {
  if (expr.kind === 'method') {
    const [first, second] = expr.args.map(numberIn);
    const { name } = expr.method;
    const operation = `.${name}(${[first, second].filter((each) => each !== undefined).join(', ')})`;
    if (name === 'signum') return { operation, lo: -1n, hi: 1n };
    if (first === undefined) return undefined;
    if (name === 'clamp' && second !== undefined) return { operation, lo: first, hi: second };
    if (name === 'min') return { operation, lo: min, hi: first };
    return name === 'rem_euclid' && first > 0n ? { operation, lo: 0n, hi: first - 1n } : undefined;
  }
  const right = expr.kind === 'binary' ? numberIn(expr.right) : undefined;
  if (expr.kind !== 'binary' || !right) return undefined;
  const operation = `${expr.operator} ${right}`;
  if (expr.operator === '%') return { operation, lo: min < 0n ? 1n - right : 0n, hi: right - 1n };
  if (expr.operator === '&') return { operation, lo: 0n, hi: right };
  if (expr.operator === '/') return { operation, lo: min / right, hi: max / right };
  return expr.operator === '>>' && right < 128n ? { operation, lo: min >> right, hi: max >> right } : undefined;
}

/** What an immutable variable of the function's outermost block was set to. */
function initializerOf({ scrutinee, environment: { owner } }: Site): ast.Expr | undefined {
  if (scrutinee?.kind !== 'local' || scrutinee.mutable || owner.kind !== 'fn') return undefined;
  for (const statement of owner.item.body?.statements ?? []) {
    if (statement.kind !== 'let' || statement.pattern.kind !== 'ident') continue;
    if (statement.pattern.ident.span.lo === scrutinee.declared?.lo) return statement.init;
  }
  return undefined;
}

function explain(expr: ast.Expr | undefined, ty: Ty): Prose | undefined {
  if (expr?.kind === 'paren') return explain(expr.operand, ty);
  if (expr?.kind === 'tuple' && ty.kind === 'tuple') {
    return ty.elements.map((element, index) => explain(expr.elements[index], element)).find(Boolean);
  }
  const narrowing = expr && ty.kind === 'int' ? narrowingBy(expr, INTEGERS[ty.name]) : undefined;
  if (!narrowing || ty.kind !== 'int') return undefined;
  const { operation, lo, hi } = narrowing;
  const few = hi - lo < 3n ? [lo, lo + 1n, lo + 2n].filter((each) => each <= hi).map(String) : undefined;
  const values = few ? joined(few, few.length, 'or') : `values from ${lo} to ${hi}`;
  const negative = lo < 0n && operation.startsWith('%') ? ' The remainder of a negative number can be negative.' : '';
  return `rustc goes by the type ${code(ty.name)}, and does not know that ${code(operation)} gives only ${values}.${negative} A \`_\` arm with \`unreachable!()\` can stand for the values that never come.`;
}

export function narrowerThanItsType(site: Site): Prose | undefined {
  return explain(initializerOf(site) ?? matchedExpression(site.syntax), site.ty);
}
