import type { ConstDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { evaluateInteger } from './constants/evaluate';
import { environmentOf } from './environment-of';
import { findParam, parentOf } from './generics';
import { inferred, type TypeContext } from './lower';
import { unknown, type Ty } from './ty';

/** An array's length or the argument of a const parameter. */
export function lowerConstArgument(context: TypeContext, expr: ast.Expr): Ty {
  if (expr.kind === 'underscore') return inferred(context);
  if (expr.kind === 'literal') {
    const { literal } = expr;
    if (literal.kind === 'int' || literal.kind === 'bool' || literal.kind === 'char' || literal.kind === 'byte') {
      return { kind: 'const', value: BigInt(literal.value) };
    }
  }
  if (expr.kind === 'paren') return lowerConstArgument(context, expr.operand);
  if (expr.kind === 'block' && expr.block.statements.length === 1) {
    const [only] = expr.block.statements;
    if (only?.kind === 'expr' && !only.semicolon) return lowerConstArgument(context, only.expr);
  }
  if (expr.kind === 'path' && expr.path.segments.length === 1) {
    const param = findParam(context.owner, expr.path.segments[0]?.name ?? '');
    if (param) return param.ty;
  }
  const { declarations, scope } = context;
  const value = declarations.unlessCyclic(expr, () =>
    evaluateInteger(environmentOf(declarations.program, anonymousConstant(context, expr)), scope, expr),
  );
  return value === undefined ? unknown('a constant in a type could not be evaluated') : { kind: 'const', value };
}

/** An expression within a type is a nameless constant, which sees the `Self` of the impl around it. */
function anonymousConstant({ scope, owner }: TypeContext, value: ast.Expr): ConstDef {
  const { span } = value;
  const name = { name: '_', span };
  return {
    ...name,
    kind: 'const',
    crate: scope.crate,
    visibility: scope.module,
    attributes: [],
    enclosingAttributes: () => [],
    item: { kind: 'const', name, mutable: false, value, attributes: [], visibility: { kind: 'inherited' }, span },
    scope,
    owner: owner.kind === 'impl' ? owner : parentOf(owner),
  };
}
