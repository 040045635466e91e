import type { Binding } from '../patterns/context';
import type { SiteKind } from '../patterns/site';
import type * as ast from '../syntax/ast';
import { BOOL, NEVER, UNIT, type Ty } from '../types/ty';
import { lookUnlike } from './arm-shapes';
import { checkBlock } from './blocks';
import { Branches } from './coercion';
import { check, checkCoerced } from './expressions';
import type { BreakTarget, Inference } from './inference';
import { BranchValues } from './misfits';
import { checkScrutinee, checkSite } from './sites';
import { declareLazily, demand, isInert, isPlain, needWholeBody, SKIPPED } from './skim';

/** Checks a condition and declares what its `let`s bind. `kind` is that of a `let` that stands alone in it. */
export function checkCondition(cx: Inference, condition: ast.Expr, kind: SiteKind, syntax = condition): void {
  if (condition.kind === 'binary' && condition.operator === '&&') {
    checkCondition(cx, condition.left, 'let-chain');
    const { diverges } = cx;
    checkCondition(cx, condition.right, 'let-chain');
    cx.diverges = diverges;
  } else if (condition.kind === 'let') {
    const { pattern, span } = condition;
    const scrutinee = checkScrutinee(cx, condition.scrutinee, [pattern]);
    const [bindings = []] = checkSite(cx, { kind, span, syntax, scrutinee, ty: scrutinee.ty }, [{ written: pattern }]);
    for (const binding of bindings) cx.locals.declare(binding);
  } else {
    checkCoerced(cx, condition, BOOL);
  }
}

/** Follows a chain of `else if` in a loop, since real ones run to hundreds. */
export function checkIf(cx: Inference, expr: ast.Expr & { kind: 'if' }, expected: Ty | undefined): Ty {
  const branches = new Branches(cx.solver, expected);
  const site = expr.condition.kind === 'let' ? expr.condition : undefined;
  const mayDiffer = !!site && lookUnlike([asExpression(expr.then), expr.otherwise]);
  if (mayDiffer) needWholeBody(cx);
  // rustc compares the branches of a longer chain pair by pair, from its end.
  const values = expr.otherwise?.kind === 'block' ? new BranchValues(cx, branches, site, mayDiffer) : undefined;
  const add = (body: ast.Expr, ty: Ty): void => (values ? values.add(body, ty) : branches.add(ty));
  let everyBranchDiverges = true;
  let next: ast.Expr | undefined = expr;
  while (next?.kind === 'if') {
    const { condition, then }: ast.Expr & { kind: 'if' } = next;
    cx.locals.within(() => {
      checkCondition(cx, condition, 'if-let');
      const { diverges } = cx;
      add(asExpression(then), checkBlock(cx, then, branches.hint));
      everyBranchDiverges &&= cx.diverges;
      cx.diverges = diverges;
    });
    next = next.otherwise;
  }
  if (!next) return UNIT;
  const { diverges } = cx;
  add(next, check(cx, next, branches.hint));
  cx.diverges = diverges || (everyBranchDiverges && cx.diverges);
  return branches.result;
}

function asExpression(block: ast.Block): ast.Expr {
  return { kind: 'block', flavor: 'plain', block, span: block.span };
}

export function checkMatch(cx: Inference, expr: ast.Expr & { kind: 'match' }, expected: Ty | undefined): Ty {
  const arms = cx.enabled(expr.arms);
  const assumed =
    arms === expr.arms ? undefined : cx.scope.crate.cfg.doubtAbout(expr.arms.flatMap(({ attributes }) => attributes));
  const mayDiffer = lookUnlike(arms.map(({ body }) => body));
  if (mayDiffer || arms.some(({ guard }) => guard)) needWholeBody(cx);
  const scrutinee = checkScrutinee(
    cx,
    expr.scrutinee,
    arms.map(({ pattern }) => pattern),
  );
  const bindings = checkSite(
    cx,
    { kind: 'match', span: expr.span, syntax: expr, scrutinee, ty: scrutinee.ty, assumed },
    arms.map((syntax) => ({ written: syntax.pattern, syntax })),
  );
  const branches = new Branches(cx.solver, expected);
  const values = new BranchValues(cx, branches, expr, mayDiffer);
  const { diverges } = cx;
  let everyArmDiverges = true;
  arms.forEach((arm, index) => {
    if (cx.skimming && !arm.guard && arm.body && isInert(cx, arm.body)) everyArmDiverges = false;
    else everyArmDiverges = checkArm(cx, arm, bindings[index] ?? [], values) && everyArmDiverges;
  });
  cx.diverges = diverges || everyArmDiverges;
  return cx.skimming && !everyArmDiverges ? SKIPPED : branches.result;
}

/** Says whether the arm never ends. */
function checkArm(
  cx: Inference,
  { attributes, guard, body }: ast.Arm,
  bound: readonly Binding[],
  values: BranchValues,
): boolean {
  const visit = (): void => {
    for (const binding of bound) cx.locals.declare(binding);
    if (guard) checkCondition(cx, guard, 'if-let-guard');
    cx.diverges = !body;
    if (body) values.add(body, check(cx, body, values.branches.hint));
  };
  cx.withAttributes(attributes, () => cx.locals.within(visit));
  return cx.diverges;
}

/** Checks the inside of a loop, which says nothing about whether the code after it is reached. */
function withinLoop(cx: Inference, label: string | undefined, expected: Ty | undefined, visit: () => void): Ty {
  const target: BreakTarget = { label, isLoop: true, values: new Branches(cx.solver, expected), isLeft: false };
  const { diverges } = cx;
  cx.frame.breakTargets.push(target);
  cx.locals.within(visit);
  cx.frame.breakTargets.pop();
  cx.diverges = diverges;
  return target.values.result;
}

export function checkLoop(cx: Inference, expr: ast.Expr & { kind: 'loop' }, expected: Ty | undefined): Ty {
  return withinLoop(cx, expr.label, expected, () => checkBlock(cx, expr.body));
}

export function checkWhile(cx: Inference, expr: ast.Expr & { kind: 'while' }): Ty {
  withinLoop(cx, expr.label, undefined, () => {
    checkCondition(cx, expr.condition, 'while-let', expr);
    checkBlock(cx, expr.body);
  });
  return UNIT;
}

export function checkFor(cx: Inference, expr: ast.Expr & { kind: 'for' }): Ty {
  const { pattern, iterable, span } = expr;
  const itemType = (): Ty => cx.solver.projectStd(check(cx, iterable), 'iter::IntoIterator', 'Item');
  const item = cx.skimming && isPlain(cx, pattern) ? undefined : demand(cx, () => ({ ty: itemType() }));
  if (!item) check(cx, iterable);
  withinLoop(cx, expr.label, undefined, () => {
    if (item) {
      const bindings = checkSite(cx, { kind: 'for', span, syntax: expr, ty: item.ty }, [{ written: pattern }]);
      for (const binding of bindings.flat()) cx.locals.declare(binding);
    } else {
      declareLazily(cx, pattern, itemType);
    }
    checkBlock(cx, expr.body);
  });
  return UNIT;
}

export function checkBreak(
  cx: Inference,
  { label, value }: { label?: string | undefined; value?: ast.Expr | undefined },
): Ty {
  const target = cx.frame.breakTargets.findLast((each) => (label === undefined ? each.isLoop : each.label === label));
  const ty = value ? check(cx, value, target?.values.hint) : UNIT;
  if (target) {
    target.isLeft = true;
    target.values.add(ty);
  }
  return NEVER;
}
