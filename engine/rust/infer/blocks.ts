import type * as ast from '../syntax/ast';
import { NEVER, UNIT, unknown, type Ty } from '../types/ty';
import { Branches, coerce } from './coercion';
import { check } from './expressions';
import type { BreakTarget, Inference } from './inference';
import { shadowLocalsNamedIn } from './macros';
import { blameElse } from './misfits';
import { checkScrutinee, checkSite } from './sites';
import { declareLazily, demand, isPlain, mayBeGuarded, needWholeBody, noteBlockItems } from './skim';

export function checkBlock(cx: Inference, block: ast.Block, expected?: Ty): Ty {
  if (block.statements.length === 0) return UNIT;
  const { scope: outer, diverges } = cx;
  const { scope, statements, bodies } = cx.program.openBlock(outer, block, cx.environment.owner);
  cx.facts?.statements.set(block, statements);
  if (cx.speculation === undefined) for (const body of bodies) cx.innerBodies.push(body);
  if (scope !== outer) noteBlockItems(cx, scope);
  cx.scope = scope;
  cx.diverges = false;
  const ty = cx.locals.within(() => checkStatements(cx, statements, expected));
  cx.scope = outer;
  cx.diverges ||= diverges;
  return ty;
}

function checkStatements(cx: Inference, statements: readonly ast.Statement[], expected: Ty | undefined): Ty {
  const last = statements.findLast(({ kind }) => kind !== 'item');
  // A statement of unknown type may be one that never ends, and then the block could have any type.
  let fallthrough = UNIT;
  for (const statement of statements) {
    if (statement.kind === 'item') continue;
    const isValue = statement === last && statement.kind !== 'let' && !statement.semicolon;
    const ty = cx.withAttributes(statement.attributes, () =>
      checkStatement(cx, statement, isValue ? expected : undefined),
    );
    if (isValue) return ty;
    if (cx.table.shallow(ty).kind === 'unknown') fallthrough = ty;
  }
  return cx.diverges ? NEVER : fallthrough;
}

function checkStatement(cx: Inference, statement: ast.Statement, expected: Ty | undefined): Ty {
  switch (statement.kind) {
    case 'let':
      checkLet(cx, statement);
      return UNIT;
    case 'expr':
      return check(cx, statement.expr, expected);
    case 'macro': {
      const ty = check(cx, { kind: 'macro', call: statement.call, span: statement.span }, expected);
      if (ty.kind === 'unknown') shadowLocalsNamedIn(cx, statement.call, ty);
      return ty;
    }
    case 'item':
      return UNIT;
  }
}

function checkLet(cx: Inference, statement: ast.Statement & { kind: 'let' }): void {
  const { pattern, init, otherwise, span } = statement;
  if (cx.skimming && !otherwise && !(init && mayBeGuarded(init)) && isPlain(cx, pattern)) {
    if (init) check(cx, init);
    declareLazily(cx, pattern, () => typeOfPlainLet(cx, statement));
    return;
  }
  if (otherwise) needWholeBody(cx);
  const declared = statement.type && cx.lower(statement.type);
  const scrutinee = init && checkScrutinee(cx, init, [pattern], declared && { ty: declared, by: statement });
  const { ty } = scrutinee ?? demand(cx, () => ({ ty: declared ?? cx.table.fresh() }));
  const kind = otherwise ? 'let-else' : 'let';
  const [bindings = []] = checkSite(cx, { kind, span, syntax: statement, scrutinee, ty }, [{ written: pattern }]);
  if (otherwise) {
    const { diverges, guesses } = cx;
    const found = checkBlock(cx, otherwise);
    if (cx.guesses === guesses) blameElse(cx, statement, otherwise, found);
    cx.diverges = diverges;
  }
  for (const binding of bindings) cx.locals.declare(binding);
}

function typeOfPlainLet(cx: Inference, statement: ast.Statement & { kind: 'let' }): Ty {
  const { pattern, type, init } = statement;
  const declared = type && cx.lower(type);
  if (declared && !cx.table.hasVariables(declared)) return declared;
  return init ? checkScrutinee(cx, init, [pattern], declared && { ty: declared, by: statement }).ty : cx.table.fresh();
}

export function checkBlockExpression(cx: Inference, expr: ast.Expr & { kind: 'block' }, expected?: Ty): Ty {
  const { block, label } = expr;
  switch (expr.flavor) {
    case 'plain':
    case 'const':
      return label === undefined ? checkBlock(cx, block, expected) : checkLabelled(cx, block, label, expected);
    case 'unsafe': {
      const { inUnsafe } = cx;
      cx.inUnsafe = true;
      const ty = checkBlock(cx, block, expected);
      cx.inUnsafe = inUnsafe;
      return ty;
    }
    case 'async': {
      const output = expectedOutput(cx, expected) ?? cx.table.fresh();
      cx.withFrame(output, () => coerce(cx.solver, checkBlock(cx, block, output), output));
      return cx.declarations.futureOf(expr, output);
    }
    case 'try':
    case 'gen': {
      const ty = unknown(`\`${expr.flavor}\` blocks are not modelled`);
      const { breakTargets } = cx.frame;
      cx.withFrame(ty, () => {
        cx.frame.breakTargets.push(...breakTargets);
        coerce(cx.solver, checkBlock(cx, block, ty), ty);
      });
      return ty;
    }
  }
}

/** What the context asks of the result of a future. */
function expectedOutput(cx: Inference, expected: Ty | undefined): Ty | undefined {
  const wanted = expected && cx.solver.known(expected);
  if (wanted?.kind === 'unknown') return wanted;
  if (wanted?.kind === 'dyn') return wanted.bounds[0]?.equalities[0]?.ty;
  for (const goal of wanted?.kind === 'var' ? cx.solver.goals() : []) {
    const isAboutIt = goal.kind === 'projection' && cx.table.shallow(goal.alias.self) === wanted;
    if (isAboutIt && goal.alias.item.name === 'Output') return goal.result;
  }
  return undefined;
}

function checkLabelled(cx: Inference, block: ast.Block, label: string, expected: Ty | undefined): Ty {
  const target: BreakTarget = { label, isLoop: false, values: new Branches(cx.solver, expected), isLeft: false };
  cx.frame.breakTargets.push(target);
  target.values.add(checkBlock(cx, block, expected));
  cx.frame.breakTargets.pop();
  if (target.isLeft) cx.diverges = false;
  return target.values.result;
}
