/** Operators that a pattern's variable does not fit, because it is a reference where the other side is not. */
import type { Finding } from '../../base/finding';
import { narrowSpan, type Span } from '../../base/span';
import { code } from '../../base/wording';
import type * as ast from '../syntax/ast';
import { printType } from '../types/print-type';
import { isStdType, type Ty } from '../types/ty';
import { blame, patternVariableIn } from './blame';
import { countMismatch } from './coercion';
import type { Inference } from './inference';
import { depthCause } from './misfit-findings';
import { blameDepth, blameOther, differInDepth } from './misfits';

export interface Operand {
  readonly expr: ast.Expr;
  readonly ty: Ty;
}

const SCALARS: ReadonlySet<Ty['kind']> = new Set(['var', 'int', 'float', 'bool', 'char']);

function spelt({ table }: Inference, ty: Ty): string {
  const restriction = table.restrictionOf(table.shallow(ty));
  return restriction ? (restriction === 'int' ? '{integer}' : '{float}') : printType(table.resolved(ty));
}

function report(cx: Inference, operands: readonly Operand[], rustc: Pick<Finding, 'code' | 'headline' | 'span'>): void {
  const own = operands.find(({ expr, ty }) => cx.table.shallow(ty).kind === 'ref' && patternVariableIn(cx, expr));
  const variable = own && patternVariableIn(cx, own.expr);
  if (!variable) return;
  const finding: Finding = { level: 'error', ...rustc, ...depthCause(variable, cx.table.resolved(own.ty)) };
  blame(cx, { kind: 'wrong-depth', finding, site: variable.site, binding: variable.name.span, use: own.expr.span });
}

function operatorSpan(
  cx: Inference,
  operator: string,
  { span: left }: ast.Expr,
  { span: right }: ast.Expr,
): Span | undefined {
  if (left.expansion || right.expansion) return undefined;
  const between = cx.program.text(left.file)?.slice(left.hi, right.lo) ?? '';
  const lo = left.hi + between.indexOf(operator);
  return between.trim() === operator ? narrowSpan(left, lo, lo + operator.length) : undefined;
}

/**
 * rustc reports E0308 where the left type has only one impl of the trait, which then fixes the right type, and else
 * E0277. Only types whose impls no crate is likely to add to are judged.
 */
export function checkComparison(cx: Inference, operator: string, left: Operand, right: Operand): void {
  const { table, solver } = cx;
  if (!differInDepth(cx, left.ty, right.ty)) return;
  const [core, other] = [table.withoutReferences(left.ty), table.withoutReferences(right.ty)];
  const isEquality = operator === '==' || operator === '!=';
  const trait = isEquality ? 'cmp::PartialEq' : 'cmp::PartialOrd';
  if (solver.holdsStd(left.ty, trait, [right.ty]).kind !== 'no') return;
  countMismatch(cx.solver);
  const isText = isEquality && isStdType(core, 'String') && isStdType(other, 'String');
  const isDerived = core.kind === 'adt' && !core.def.crate.isStd && core.def.derives.has('PartialEq') && isEquality;
  const span = operatorSpan(cx, operator, left.expr, right.expr);
  if (!span || (!SCALARS.has(core.kind) && !isText && !isDerived)) return;
  const outer = table.shallow(left.ty);
  if (outer.kind !== 'ref' && outer.kind !== 'var' && !isText) blameDepth(cx, right.expr, right.ty, left.ty);
  else if (outer.kind === 'ref' && !isEquality) blameOther(cx, left.expr, right.expr, right.ty, left.ty);
  else {
    const [first, second] = [left, right].map(({ ty }) =>
      code(spelt(cx, outer.kind === 'var' && ty === left.ty ? other : ty)),
    );
    report(cx, [left, right], { code: 'E0277', headline: `can't compare ${first} with ${second}`, span });
  }
}

/** `count += 1`, where `count` refers to the number. */
export function checkCompound(cx: Inference, operator: string, left: Operand, span: Span): void {
  const outer = cx.table.shallow(left.ty);
  if (outer.kind !== 'ref' || !SCALARS.has(cx.table.shallow(outer.target).kind)) return;
  if (cx.table.isOpen(cx.table.shallow(outer.target))) return;
  countMismatch(cx.solver);
  const headline = `binary assignment operation \`${operator}=\` cannot be applied to type ${code(spelt(cx, outer))}`;
  report(cx, [left], { code: 'E0368', headline, span });
}

/** `*count`, where `count` is the number itself. */
export function checkDereferenced(cx: Inference, { expr, ty }: Operand, span: Span): void {
  const variable = patternVariableIn(cx, expr);
  if (!variable || !SCALARS.has(ty.kind) || ty.kind === 'var') return;
  const headline = `type ${code(spelt(cx, ty))} cannot be dereferenced`;
  const finding: Finding = { level: 'error', code: 'E0614', headline, span, ...depthCause(variable, ty) };
  blame(cx, { kind: 'wrong-depth', finding, site: variable.site, binding: variable.name.span, use: span });
}
