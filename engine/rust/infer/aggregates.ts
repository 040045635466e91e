/** Expressions that build a value from parts. */
import type * as ast from '../syntax/ast';
import { lowerConstArgument } from '../types/const-arguments';
import { pathText } from '../types/lower';
import { unknown, type Ty } from '../types/ty';
import { resolveStructPath } from '../types/value-paths';
import { checkInput, expectedInputs } from './calls';
import { Branches, tryCoerce } from './coercion';
import { check, checkCoerced } from './expressions';
import type { Inference } from './inference';
import { blameDepth, tailOf } from './misfits';

export function checkTuple(cx: Inference, written: readonly ast.Expr[], expected: Ty | undefined): Ty {
  const wanted = expected && cx.solver.known(expected);
  const elements = cx.enabled(written).map((element, index) => {
    const hint = wanted?.kind === 'tuple' ? wanted.elements[index] : undefined;
    const ty = check(cx, element, wanted?.kind === 'unknown' ? wanted : hint);
    const fits = hint && (tryCoerce(cx.solver, ty, hint) || blameDepth(cx, tailOf(element), ty, hint));
    return fits ? hint : ty;
  });
  return { kind: 'tuple', elements };
}

function elementType(cx: Inference, elements: readonly ast.Expr[], expected: Ty | undefined): Ty {
  const wanted = expected && cx.solver.known(expected);
  const hint = wanted && 'element' in wanted ? wanted.element : wanted?.kind === 'unknown' ? wanted : undefined;
  const branches = new Branches(cx.solver, hint);
  for (const element of elements) branches.add(check(cx, element, hint));
  return branches.result.kind === 'never' ? (branches.hint ?? cx.table.fresh()) : branches.result;
}

export function checkArray(cx: Inference, written: readonly ast.Expr[], expected: Ty | undefined): Ty {
  const elements = cx.enabled(written);
  const length: Ty = { kind: 'const', value: BigInt(elements.length) };
  return { kind: 'array', element: elementType(cx, elements, expected), length };
}

export function checkRepeat(cx: Inference, expr: ast.Expr & { kind: 'repeat' }, expected: Ty | undefined): Ty {
  const element = elementType(cx, [expr.element], expected);
  return { kind: 'array', element, length: lowerConstArgument(cx.paths, expr.length) };
}

export function checkStruct(cx: Inference, expr: ast.Expr & { kind: 'struct' }, expected: Ty | undefined): Ty {
  const value = resolveStructPath(cx.paths, expr.path);
  const reason = value.kind === 'unknown' ? value.reason : `\`${pathText(expr.path)}\` is not defined here`;
  const output = value.kind === 'variant' ? value.ty : unknown(reason);
  const params = value.kind === 'variant' ? cx.fieldTypes(value.ty, value.variant) : [];
  const hints = expectedInputs(cx, { params, output }, expected);
  for (const field of cx.enabled(expr.fields)) {
    const index =
      value.kind === 'variant' ? value.variant.fields.findIndex(({ name }) => name === field.name.name) : -1;
    const formal =
      params[index] ?? unknown(value.kind === 'variant' ? `there is no field \`${field.name.name}\`` : reason);
    cx.withAttributes(field.attributes, () => checkInput(cx, field.value, formal, hints[index] ?? formal));
  }
  if (expr.base) checkCoerced(cx, expr.base, output);
  return output;
}

export function checkRange(cx: Inference, { start, end, inclusive }: ast.Expr & { kind: 'range' }): Ty {
  if (!start && !end) return cx.declarations.stdType('ops::RangeFull');
  const name = `Range${start ? (end ? '' : 'From') : 'To'}${inclusive ? 'Inclusive' : ''}`;
  const ends = new Branches(cx.solver, undefined);
  for (const each of [start, end]) if (each) ends.add(check(cx, each));
  return cx.declarations.stdType(`ops::${name}`, ends.result);
}
