/** Blocks, branches and loops. As in rustc, every branch counts as possible, whatever its condition. */
import type * as ast from '../../rust/syntax/ast';
import type { Node } from './graph';
import { bindArm, declareArm, lowerScrutinee, testedBy } from './lower-patterns';
import { bare } from './lower-places';
import { lowerMacro, lowerValue } from './lower-values';
import type { Exit, Lowering } from './lowering';
import type { Path } from './paths';

export function lowerBlock(cx: Lowering, block: ast.Block): void {
  for (const statement of cx.facts.statements.get(block) ?? []) {
    if (statement.kind === 'let') lowerLet(cx, statement);
    else if (statement.kind === 'expr') lowerValue(cx, statement.expr);
    else if (statement.kind === 'macro') lowerMacro(cx, statement.call);
  }
}

/** Matches a site's one pattern, and gives the end of the path on which that fails. */
function lowerSite(cx: Lowering, syntax: ast.Expr | ast.Statement, scrutinee?: ast.Expr): Node | undefined {
  const site = cx.sites.get(syntax);
  if (!site) return void cx.graph.add({ kind: 'unknown' });
  const source = scrutinee && lowerScrutinee(cx, site, scrutinee);
  testedBy(cx, site, source);
  const failed = cx.graph.current;
  declareArm(cx, site, 0);
  bindArm(cx, site, 0, source);
  return failed;
}

function lowerLet(cx: Lowering, statement: ast.Statement & { kind: 'let' }): void {
  const { graph } = cx;
  const failed = lowerSite(cx, statement, statement.init);
  if (!statement.otherwise) return;
  const matched = graph.current;
  graph.current = failed;
  lowerBlock(cx, statement.otherwise);
  graph.current = matched;
}

/** Goes on where the condition holds, and gives the end of the path on which it does not. */
export function lowerCondition(cx: Lowering, written: ast.Expr, loop?: ast.Expr): Node | undefined {
  const { graph } = cx;
  const condition = bare(cx, written);
  if (condition.kind === 'let') return lowerSite(cx, loop ?? condition, condition.scrutinee);
  if (condition.kind === 'unary' && condition.operator === '!' && bare(cx, condition.operand).kind === 'binary') {
    const otherwise = lowerCondition(cx, condition.operand);
    const held = graph.current;
    graph.current = otherwise;
    return held;
  }
  if (condition.kind !== 'binary' || (condition.operator !== '&&' && condition.operator !== '||')) {
    lowerValue(cx, written);
    graph.add({ kind: 'fork' });
    return graph.current;
  }
  const leftFailed = lowerCondition(cx, condition.left);
  const leftHeld = graph.current;
  if (condition.operator === '||') graph.current = leftFailed;
  const rightFailed = lowerCondition(cx, condition.right);
  const rightHeld = graph.current;
  const failed = condition.operator === '&&' ? graph.join([leftFailed, rightFailed]) : rightFailed;
  graph.join(condition.operator === '&&' ? [rightHeld] : [leftHeld, rightHeld]);
  return failed;
}

export function lowerIf(cx: Lowering, expr: ast.Expr): void {
  const { graph } = cx;
  const ends: (Node | undefined)[] = [];
  let next: ast.Expr | undefined = expr;
  for (; next?.kind === 'if'; next = next.otherwise) {
    const failed = lowerCondition(cx, next.condition);
    lowerBlock(cx, next.then);
    ends.push(graph.current);
    graph.current = failed;
  }
  if (next) lowerValue(cx, next);
  graph.join([...ends, graph.current]);
}

export function lowerMatch(cx: Lowering, expr: ast.Expr & { kind: 'match' }): void {
  const { graph, frame } = cx;
  const site = cx.sites.get(expr);
  if (!site) return graph.add({ kind: 'unknown' });
  const source = lowerScrutinee(cx, site, expr.scrutinee);
  const tested = testedBy(cx, site, source);
  let untaken = graph.current;
  const ends = site.arms.map(({ syntax }, index) => {
    graph.current = untaken;
    const variables = declareArm(cx, site, index);
    if (syntax?.guard) {
      // A guard only looks at the variables. They take their values once it has passed.
      const bound: Path[] = [];
      bindArm(cx, site, index, source, bound);
      const outer = frame.guard;
      frame.guard = { site, tested, variables, bound };
      const failed = lowerCondition(cx, syntax.guard);
      frame.guard = outer;
      const passed = graph.current;
      untaken = graph.join([untaken, failed]);
      graph.current = passed;
    }
    bindArm(cx, site, index, source);
    if (!syntax?.body) return undefined;
    lowerValue(cx, syntax.body);
    return graph.current;
  });
  graph.join(ends);
}

function within({ graph, frame }: Lowering, exit: Exit, lower: () => void): void {
  frame.exits.push(exit);
  lower();
  frame.exits.pop();
  graph.join([...exit.breaks, graph.current]);
}

export function lowerLoop(cx: Lowering, expr: ast.Expr & { kind: 'loop' | 'while' | 'for' }): void {
  const { graph } = cx;
  if (expr.kind === 'for') lowerValue(cx, expr.iterable);
  graph.add({ kind: expr.kind === 'for' ? 'fork' : 'join' });
  const exit: Exit = { label: expr.label, isLoop: true, head: graph.current, breaks: [] };
  within(cx, exit, () => {
    if (expr.kind === 'while') exit.breaks.push(lowerCondition(cx, expr.condition, expr));
    if (expr.kind === 'for') exit.breaks.push(lowerSite(cx, expr));
    lowerBlock(cx, expr.body);
    graph.jump(exit.head);
  });
}

export function lowerJump(cx: Lowering, expr: ast.Expr & { kind: 'break' | 'continue' | 'return' | 'yield' }): void {
  const { graph, frame } = cx;
  if (expr.value) lowerValue(cx, expr.value);
  if (expr.kind !== 'break' && expr.kind !== 'continue') return graph.jump(undefined);
  const { label } = expr;
  const exits = frame.exits.filter((each) => (label === undefined ? each.isLoop : each.label === label));
  // Labels of one name may be apart, where a macro wrote one of them.
  const exit = label !== undefined && exits.length > 1 ? undefined : exits.at(-1);
  if (expr.kind === 'break') exit?.breaks.push(graph.current);
  graph.jump(expr.kind === 'continue' ? exit?.head : undefined);
}

export function lowerBlockExpression(cx: Lowering, { flavor, label, block }: ast.Expr & { kind: 'block' }): void {
  const lower = (): void => lowerBlock(cx, block);
  if (flavor === 'plain' || flavor === 'unsafe')
    return label === undefined ? lower() : within(cx, { label, isLoop: false, head: undefined, breaks: [] }, lower);
  cx.apart(lower);
  if (flavor !== 'async') cx.graph.add({ kind: 'unknown' });
}
