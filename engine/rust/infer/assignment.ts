import type * as ast from '../syntax/ast';
import { resolveValuePath } from '../types/value-paths';
import { coerce } from './coercion';
import { check } from './expressions';
import type { Inference } from './inference';
import { blameOther, fit } from './misfits';
import { checkBinary } from './operators';
import { checkPlace, loneName } from './places';
import { checkScrutinee, checkSite } from './sites';

export function checkAssignment(cx: Inference, expr: ast.Expr & { kind: 'assign' }): void {
  const { operator, left, right, span } = expr;
  if (operator) {
    checkBinary(cx, operator, expr);
    return;
  }
  // As in rustc, `(a, b.c) = value` is `let (x, y) = value; a = x; b.c = y`.
  const assignees = new Map<ast.Ident, ast.Expr>();
  const pattern = toPattern(cx, left, assignees);
  if (pattern.kind === 'ident') {
    const wanted = checkPlace(cx, left, 'write').ty;
    const found = check(cx, right, wanted);
    if (right.kind !== 'block') blameOther(cx, left, right, found, wanted);
    fit(cx, right, found, wanted);
    return;
  }
  const scrutinee = checkScrutinee(cx, right, [pattern]);
  const site = { kind: 'assignment', span, syntax: expr, scrutinee, ty: scrutinee.ty } as const;
  for (const { name, ty } of checkSite(cx, site, [{ written: pattern }]).flat()) {
    const assignee = assignees.get(name);
    if (assignee) coerce(cx.solver, ty, checkPlace(cx, assignee, 'write').ty);
  }
}

function isConstructor(cx: Inference, path: ast.Path): boolean {
  const name = loneName(path);
  return !(name && cx.locals.find(name)) && resolveValuePath(cx.paths, path).kind === 'variant';
}

function toPattern(cx: Inference, expr: ast.Expr, assignees: Map<ast.Ident, ast.Expr>): ast.Pattern {
  const { span } = expr;
  const convert = (part: ast.Expr): ast.Pattern => toPattern(cx, part, assignees);
  const convertAll = (parts: readonly ast.Expr[]): ast.Pattern[] =>
    parts.map((part) =>
      part.kind === 'range' && !part.start && !part.end ? { kind: 'rest', span: part.span } : convert(part),
    );
  switch (expr.kind) {
    case 'underscore':
      return { kind: 'wild', span };
    case 'tuple':
      return { kind: 'tuple', elements: convertAll(expr.elements), span };
    case 'array':
      return { kind: 'slice', elements: convertAll(expr.elements), span };
    case 'paren': {
      const elements = convertAll([expr.operand]);
      return elements[0] && elements[0].kind !== 'rest' ? elements[0] : { kind: 'tuple', elements, span };
    }
    case 'struct': {
      const fields = expr.fields.map(({ value, ...field }) => ({
        ...field,
        pattern: convert(value),
        shorthand: false,
      }));
      return { kind: 'struct', path: expr.path, fields, rest: expr.rest, span };
    }
    case 'call':
      if (expr.callee.kind !== 'path') break;
      return { kind: 'tuple-struct', path: expr.callee.path, elements: convertAll(expr.args), span };
    case 'path':
      if (isConstructor(cx, expr.path)) return { kind: 'path', path: expr.path, span };
      break;
  }
  const ident = { name: (expr.kind === 'path' && loneName(expr.path)?.name) || `place${assignees.size + 1}`, span };
  assignees.set(ident, expr);
  return { kind: 'ident', ident, mutable: false, span };
}
