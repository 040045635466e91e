import type * as ast from '../syntax/ast';
import type { Signature } from '../types/declarations';
import { rewriteType } from '../types/fold';
import { parentArguments } from '../types/members';
import { printType } from '../types/print-type';
import { boundsOn } from '../types/traits/assumptions';
import { isCallTrait, signatureOfCallable } from '../types/traits/builtin';
import { projectionOf } from '../types/traits/predicates';
import { unknown, type Ty } from '../types/ty';
import { useOf } from '../types/value-paths';
import { autoderef, needed } from './autoderef';
import { coerce, equate, isUnsized, tryCoerce } from './coercion';
import { check } from './expressions';
import type { Inference } from './inference';
import { findMethod } from './methods';
import { blameDepth, fit, tailOf } from './misfits';

export function checkCall(cx: Inference, expr: ast.Expr & { kind: 'call' }, expected: Ty | undefined): Ty {
  const callee = check(cx, expr.callee);
  let last = callee;
  for (const step of autoderef(cx.solver, callee)) {
    last = needed(cx.solver, step);
    const signature = signatureOfCallable(cx.solver, last) ?? signatureFromBounds(cx, last);
    if (signature) return checkArguments(cx, seenFromInside(cx, last, signature), expr.args, expected);
  }
  const reason = last.kind === 'unknown' ? last.reason : `\`${printType(last)}\` is not known to be a function`;
  return checkUnknownCall(cx, callee, expr.args, reason);
}

/** A function that calls itself sees through its own `impl Trait`, to a type that may not be inferred yet. */
function seenFromInside(cx: Inference, callee: Ty, signature: Signature): Signature {
  if (callee.kind !== 'fn-item' || callee.def !== cx.environment.owner) return signature;
  const output = rewriteType(signature.output, (part, descend) =>
    part.kind === 'opaque' ? unknown('it is the `impl Trait` that this very function returns') : descend(part),
  );
  return { ...signature, output };
}

function signatureFromBounds(cx: Inference, self: Ty): Signature | undefined {
  for (const predicate of boundsOn(cx.solver, self)) {
    if (predicate.kind !== 'trait' || !isCallTrait(predicate.bound)) continue;
    const { bound } = predicate;
    const inputs = bound.args[0] && cx.solver.known(cx.solver.normalize(bound.args[0]));
    if (inputs?.kind !== 'tuple') continue;
    const alias = projectionOf(cx.declarations, self, { ...bound, args: [inputs] }, 'Output');
    const result = alias ?? bound.equalities[0]?.ty ?? unknown('the result of a call is not known');
    const output = cx.solver.normalize(result);
    const isAsync = bound.trait.name.startsWith('Async');
    return { params: inputs.elements, output: isAsync ? cx.declarations.futureOf(bound.trait, output) : output };
  }
  return undefined;
}

export function checkMethodCall(cx: Inference, expr: ast.Expr & { kind: 'method' }, expected: Ty | undefined): Ty {
  const { solver } = cx;
  const receiver = check(cx, expr.receiver);
  const choice = findMethod(solver, cx.scope, receiver, expr.method);
  if (choice.kind === 'unknown') return checkUnknownCall(cx, receiver, expr.args, choice.reason);
  const parentArgs = parentArguments(solver, choice.candidate) ?? [];
  const method = useOf(cx.paths, choice.candidate.def, parentArgs, expr.method).ty;
  const declared = signatureOfCallable(solver, method);
  const signature = declared && seenFromInside(cx, method, declared);
  const [self, ...params] = signature?.params ?? [];
  if (!signature || !self)
    return checkUnknownCall(cx, receiver, expr.args, `\`${expr.method.name}\` takes no \`self\``);
  equate(solver, self, choice.receiver);
  cx.facts?.receivers.set(expr, { method: choice.candidate.def, through: choice.through, borrow: choice.borrow });
  return checkArguments(cx, { params, output: signature.output }, expr.args, expected);
}

/** A call that the engine cannot see into may decide anything that is still open about its arguments. */
function checkUnknownCall(cx: Inference, callee: Ty, args: readonly ast.Expr[], reason: string): Ty {
  cx.table.abandon(callee, reason);
  return checkArguments(cx, { params: [], output: unknown(reason) }, args, undefined);
}

/** What `formals` would be if `output` were the expected type, so that an argument can be coerced to fit it. */
export function expectedInputs(cx: Inference, { params, output }: Signature, expected: Ty | undefined): readonly Ty[] {
  const { table } = cx;
  const wanted = expected && cx.solver.known(expected);
  if (!wanted || wanted.kind === 'var' || wanted.kind === 'unknown' || !table.hasVariables(output)) return params;
  return table.probe(() => (table.unify(output, wanted) ? params.map((param) => table.resolved(param)) : params));
}

/** Checks a value for a parameter or a field of type `formal`, of which the context suggests that it is `hint`. */
export function checkInput(cx: Inference, input: ast.Expr, formal: Ty, hint: Ty): void {
  const { solver, table } = cx;
  const suggested = table.shallow(hint);
  // A closure learns its signature from the bounds on `formal`.
  const isUseless = suggested.kind === 'unknown' && input.kind === 'closure';
  const ty = check(cx, input, isUseless ? formal : hint);
  const followsHint = hint !== formal && !isUnsized(suggested) && solver.known(ty).kind !== 'never';
  if (followsHint && tryCoerce(solver, ty, hint)) return coerce(solver, hint, formal);
  // rustc holds an argument to what the context suggests, as in `return Some(count)`.
  if (followsHint && blameDepth(cx, tailOf(input), ty, hint)) return coerce(solver, hint, formal);
  fit(cx, input, ty, formal);
}

function checkArguments(cx: Inference, signature: Signature, written: readonly ast.Expr[], expected?: Ty): Ty {
  const args = cx.enabled(written);
  if (args.length === 0) return signature.output;
  const { params, output } = signature;
  const hints = expectedInputs(cx, signature, expected);
  const surplus = output.kind === 'unknown' ? output : unknown('a call has more arguments than parameters');
  // Closures come last, since the other arguments tell them their parameters' types.
  for (const closures of [false, true]) {
    args.forEach((arg, index) => {
      if ((arg.kind === 'closure') === closures) checkInput(cx, arg, params[index] ?? surplus, hints[index] ?? surplus);
    });
  }
  return output;
}
