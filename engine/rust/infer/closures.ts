import type * as ast from '../syntax/ast';
import { isCallTrait } from '../types/traits/builtin';
import { elaborate, type Predicate } from '../types/traits/predicates';
import type { Ty } from '../types/ty';
import { checkCoerced } from './expressions';
import type { Inference } from './inference';
import { checkParameters } from './sites';

interface ExpectedSignature {
  params?: readonly Ty[] | undefined;
  output?: Ty | undefined;
  /** Stands for whatever is not stated, where something unknown may dictate it. */
  rest?: Ty | undefined;
}

export function checkClosure(cx: Inference, expr: ast.Expr & { kind: 'closure' }, expected: Ty | undefined): Ty {
  const { table } = cx;
  const wanted = expected ? expectedSignature(cx, cx.solver.known(expected)) : {};
  const settle = (written: ast.Type | undefined, hint: Ty | undefined): Ty => {
    if (!written) return hint ?? table.fresh();
    const ty = cx.lower(written);
    if (hint) table.unify(ty, hint);
    return ty;
  };
  const written = cx.enabled(expr.params);
  const params = written.map(({ type }, index) => settle(type, wanted.params?.[index] ?? wanted.rest));
  const output = settle(expr.output, expr.async ? wanted.rest : (wanted.output ?? wanted.rest));
  cx.withFrame(output, () => {
    checkParameters(cx, 'closure-parameter', written, params);
    checkCoerced(cx, expr.body, output);
  });
  return {
    kind: 'closure',
    identity: expr,
    params,
    output: expr.async ? cx.declarations.futureOf(expr, output) : output,
  };
}

function expectedSignature(cx: Inference, expected: Ty): ExpectedSignature {
  const { solver, table, declarations } = cx;
  if (expected.kind === 'unknown') return { rest: expected };
  if (expected.kind === 'fn-pointer') return expected;
  const signature: ExpectedSignature = {};
  const predicates: Predicate[] = [];
  if (expected.kind === 'dyn' || expected.kind === 'opaque') {
    predicates.push(...expected.bounds.map((bound): Predicate => ({ kind: 'trait', self: expected, bound })));
  }
  for (const goal of expected.kind === 'var' ? solver.goals() : []) {
    if (table.shallow(goal.kind === 'projection' ? goal.alias.self : goal.self) !== expected) continue;
    if (goal.kind !== 'projection') predicates.push(goal);
    else if (isCallTrait(goal.alias.bound)) signature.output = goal.result;
  }
  for (const predicate of predicates.flatMap((each) => elaborate(declarations, each))) {
    if (predicate.kind === 'unknown') signature.rest = { kind: 'unknown', reason: predicate.reason };
    if (predicate.kind === 'unknown' || !isCallTrait(predicate.bound) || signature.params) continue;
    const [inputs] = predicate.bound.args.map((arg) => solver.known(solver.normalize(arg)));
    if (inputs?.kind === 'tuple') signature.params = inputs.elements;
    if (inputs?.kind === 'unknown') signature.rest = inputs;
    const [output] = predicate.bound.equalities;
    if (output) signature.output ??= solver.normalize(output.ty);
  }
  return signature;
}
