/** A guard may not change what the patterns have tested. Only an assignment that the guard makes outright is seen here. */
import type { Finding } from '../../base/finding';
import { code } from '../../base/wording';
import type * as ast from '../syntax/ast';
import { printPath } from './findings/wording';
import { walkPattern, type Pattern } from './pattern';
import type { Site } from './site';

export function guardFindings({ scrutinee, arms }: Site): Finding[] {
  if (scrutinee?.kind !== 'local' || !scrutinee.mutable || !arms.some(({ pattern }) => testsValue(pattern))) return [];
  const name = code(scrutinee.name);
  return arms.flatMap(({ pattern, syntax }) => {
    const assignments = syntax?.guard ? assignmentsIn(syntax.guard) : [];
    const changes = assignments.filter(({ left }) => left.kind === 'path' && printPath(left.path) === scrutinee.name);
    if (changes.length === 0 || binds(pattern, scrutinee.name)) return [];
    return changes.map(({ span }) => ({
      level: 'error',
      code: 'E0510',
      headline: `cannot assign ${name} in match guard`,
      span,
      label: 'cannot assign',
      topic: 'guards',
      title: `A guard cannot change ${name}`,
      explanation: `If the guard fails, the match goes on to the arms below, trusting the tests that it has already made on ${name}. With a new value there, no arm might apply.`,
    }));
  });
}

function testsValue(pattern: Pattern): boolean {
  if (pattern.kind === 'or') return pattern.alternatives.some(testsValue);
  if (pattern.kind === 'range') return pattern.lo === pattern.hi;
  return pattern.kind === 'bool' || (pattern.kind === 'variant' && pattern.variant.adt.variants.length > 1);
}

function binds(pattern: Pattern, name: string): boolean {
  let found = false;
  walkPattern(pattern, (part) => (found ||= part.kind === 'binding' && part.name === name));
  return found;
}

/** Up to the first `let`, which might give the name another meaning. */
function assignmentsIn(expr: ast.Expr): (ast.Expr & { kind: 'assign' })[] {
  if (expr.kind === 'assign') return [expr];
  if (expr.kind === 'paren') return assignmentsIn(expr.operand);
  if (expr.kind !== 'block') return [];
  const { statements } = expr.block;
  const end = statements.findIndex(({ kind }) => kind !== 'expr');
  return statements
    .slice(0, end < 0 ? undefined : end)
    .flatMap((each) => (each.kind === 'expr' ? assignmentsIn(each.expr) : []));
}
