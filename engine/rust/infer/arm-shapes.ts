/**
 * Arms are compared only where they look unlike, as a number and a string do, or a value and a statement. That spares a
 * skim from typing every arm of every match. The price is a miss where, say, two calls give different types.
 */
import type * as ast from '../syntax/ast';

const LEAVING_MACROS: ReadonlySet<string> = new Set(['panic', 'unreachable', 'todo', 'unimplemented']);

/** Undefined for code that plainly gives no value, or that a macro wrote. */
function shapeOf(expr: ast.Expr | ast.Statement): string | undefined {
  if (expr.span.expansion) return undefined;
  switch (expr.kind) {
    case 'return':
    case 'break':
    case 'continue':
      return undefined;
    case 'literal':
      return expr.literal.kind + (('suffix' in expr.literal && expr.literal.suffix) || '');
    case 'block': {
      const last = expr.block.statements.at(-1);
      return last ? shapeOf(last) : 'unit';
    }
    case 'expr':
      return expr.semicolon ? shapeOf(expr.expr) && 'unit' : shapeOf(expr.expr);
    case 'macro': {
      const name = expr.call.path.segments.at(-1)?.name ?? '';
      if (LEAVING_MACROS.has(name)) return undefined;
      return name.includes('print') || ('semicolon' in expr && expr.semicolon) ? 'unit' : name;
    }
    case 'tuple':
      return expr.elements.length === 0 ? 'unit' : `tuple of ${expr.elements.length}`;
    case 'assign':
      return 'unit';
    case 'path':
      return /^[a-z_]/.test(expr.path.segments.at(-1)?.name ?? '') ? `variable ${expr.span.lo}` : 'other';
    default:
      return 'other';
  }
}

export function lookUnlike(bodies: readonly (ast.Expr | undefined)[]): boolean {
  let first: string | undefined;
  return bodies.some((body) => {
    const shape = body && shapeOf(body);
    first ??= shape;
    return shape !== undefined && shape !== first;
  });
}
