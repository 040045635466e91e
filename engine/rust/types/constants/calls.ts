/** Constructors, `const fn`s and methods in constants. */
import type { AdtDef, BodyDef, FnDef, VariantDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { environmentOf } from '../environment-of';
import { isIntName } from '../integers';
import type { Ty, TyOf } from '../ty';
import { integer } from './arithmetic';
import { bindAll } from './bind';
import { Jump, runBlock } from './control-flow';
import { hintFrom, type Evaluate, type Frame } from './frame';
import { integerFunction, primitiveMethod, sizeOf } from './intrinsics';
import { giveUp, NotEvaluated } from './not-evaluated';
import { expect, variantIn, withoutReferences } from './operands';
import { kindOf, opaqueValue, refValue, UNTYPED, variantValue, type Value } from './value';

type ExprOf<Kind extends ast.Expr['kind']> = ast.Expr & { kind: Kind };

const evaluated = new WeakSet<BodyDef>();

/** Whether some constant's value rests on the code of this function. */
export function wasEvaluated(def: BodyDef): boolean {
  return evaluated.has(def);
}

function fieldHints(frame: Frame, own: TyOf<'adt'>, variant: VariantDef, hint: Ty | undefined): readonly Ty[] {
  return frame.environment.fieldTypes(hint?.kind === 'adt' && hint.def === own.def ? hint : own, variant);
}

export function evaluateStruct(evaluate: Evaluate, frame: Frame, expr: ExprOf<'struct'>, hint: Ty | undefined): Value {
  const { environment, scope } = frame;
  const asValue = environment.resolveValue(scope, expr.path);
  const ty =
    asValue.kind === 'variant'
      ? asValue.ty
      : environment.lowerType(scope, { kind: 'path', path: expr.path, span: expr.span });
  if (ty.kind !== 'adt') return giveUp('a type in it is not known');
  if (ty.def.flavor === 'union') return { type: ty, ctor: { kind: 'union' }, fields: [] };
  const name = expr.path.segments.at(-1)?.name;
  const byName = ty.def.flavor === 'enum' ? ty.def.variants.find((each) => each.name === name) : ty.def.variants[0];
  const variant = (asValue.kind === 'variant' ? asValue.variant : byName) ?? giveUp('a variant in it is not known');
  const hints = fieldHints(frame, ty, variant, hint);
  const base = expr.base && expect(evaluate(frame, expr.base, hint), 'variant');
  const written = new Map(
    expr.fields
      .filter(({ attributes }) => scope.crate.cfg.isEnabled(attributes))
      .map(({ name, value }) => [name.name, value]),
  );
  const fields = variant.fields.map((field, index) => {
    const value = written.get(field.name);
    return value
      ? evaluate(frame, value, hints[index])
      : (base?.fields[index] ?? giveUp(`it leaves out \`${field.name}\``));
  });
  return variantValue(ty, variant, fields);
}

export function evaluateCall(
  evaluate: Evaluate,
  frame: Frame,
  { callee, args }: ExprOf<'call'>,
  hint: Ty | undefined,
): Value {
  if (callee.kind !== 'path') return giveUp('it calls a function through a value');
  const { environment, scope } = frame;
  const [owner, last] = [callee.path.segments.at(-2), callee.path.segments.at(-1)];
  if (owner && last && isIntName(owner.name)) {
    return integerFunction(
      owner.name,
      last.name,
      args.map((arg) => evaluate(frame, arg, undefined)),
    );
  }
  const found = environment.resolveValue(scope, callee.path);
  if (found.kind === 'variant' && found.variant.fields.length === args.length) {
    const hints = fieldHints(frame, found.ty, found.variant, hint);
    const fields = args.map((arg, index) => evaluate(frame, arg, hints[index]));
    return variantValue(found.ty, found.variant, fields);
  }
  if (found.kind !== 'fn') return giveUp(`the function \`${last?.name}\` is not known`);
  const [argument] = last?.generics?.args ?? [];
  if (found.def.crate.isStd && found.def.name === 'size_of' && argument) {
    return integer(BigInt(sizeOf(environment.lowerType(scope, argument))), 'usize');
  }
  if (found.def.crate.isStd && /^null(_mut)?$/.test(found.def.name))
    return opaqueValue({ kind: 'pointer', mutable: found.def.name === 'null_mut', target: UNTYPED });
  return callFunction(evaluate, frame, found.def, [], args);
}

export function evaluateMethod(evaluate: Evaluate, frame: Frame, { receiver, method, args }: ExprOf<'method'>): Value {
  const value = evaluate(frame, receiver, undefined);
  const subject = withoutReferences(value);
  if (kindOf(subject) !== 'variant') {
    const hint = method.name === 'pow' ? undefined : hintFrom(subject);
    return primitiveMethod(
      value,
      method.name,
      args.map((arg) => evaluate(frame, arg, hint)),
    );
  }
  const def =
    inherentMethod(frame, variantIn(subject).adt, method.name) ??
    giveUp(`the method \`${method.name}\` is not evaluated`);
  const selfType = def.item.params[0]?.type;
  if (selfType?.kind === 'ref' && selfType.mutable) giveUp('it changes a value through a reference');
  return callFunction(evaluate, frame, def, [selfType?.kind === 'ref' ? refValue(subject) : subject], args);
}

/** The method of that name, where the type has only one. */
function inherentMethod({ environment: { program } }: Frame, adt: AdtDef, name: string): FnDef | undefined {
  const methods = program.userImpls().flatMap((impl) => {
    const { trait, selfType } = impl.item;
    const named = !trait && selfType.kind === 'path' ? program.resolve(impl.scope, selfType.path, 'type') : undefined;
    return named?.kind === 'found' && named.def === adt ? impl.membersNamed(name) : [];
  });
  const [only] = methods;
  return methods.length === 1 && only?.kind === 'fn' ? only : undefined;
}

function callFunction(
  evaluate: Evaluate,
  caller: Frame,
  def: FnDef,
  receiver: readonly Value[],
  args: readonly ast.Expr[],
): Value {
  evaluated.add(def);
  const { body, params, output } = def.item;
  if (!body || def.crate.isStd) return giveUp(`the function \`${def.name}\` is not evaluated`);
  const environment = environmentOf(caller.environment.program, def);
  const lower = (type: ast.Type | undefined): Ty | undefined => type && environment.lowerType(def.scope, type);
  const values = [
    ...receiver,
    ...args.map((arg, index) => evaluate(caller, arg, lower(params[receiver.length + index]?.type))),
  ];
  const callee: Frame = {
    environment,
    scope: def.scope,
    budget: caller.budget,
    runtime: caller.runtime,
    output: lower(output),
  };
  const frame =
    bindAll(
      evaluate,
      callee,
      params.map(({ pattern }) => pattern),
      values,
    ) ?? giveUp('a parameter in it does not match');
  try {
    return runBlock(evaluate, frame, body, frame.output);
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.kind === 'return') return thrown.value;
    // The function's own generic parameters are not followed, which says nothing about the caller's.
    throw thrown instanceof NotEvaluated ? new NotEvaluated(thrown.reason, false, thrown.limit) : thrown;
  }
}
