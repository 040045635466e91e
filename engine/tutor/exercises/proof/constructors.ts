/** Values that are put together: variants, structs, tuples, and the calls that make a string or a number. */
import type { Span } from '../../../base/span';
import { code, inFigures } from '../../../base/wording';
import type * as ast from '../../../rust/syntax/ast';
import { INTEGERS, isIntName } from '../../../rust/types/integers';
import { printType } from '../../../rust/types/print-type';
import { isStdType, refTo, STR, type Ty } from '../../../rust/types/ty';
import { behindPointers, compound, elementOf } from './data';
import { Doubt } from './doubt';
import { isLocal, plainPath } from './places';
import { isSameType } from '../same-type';
import { plain, type ExprOf, type Proof, type Proven } from './proof';
import { stringType } from './text';

function assembled(ty: Ty, parts: readonly Proven[], variant = 0, order = parts.map((_, at) => at)): Proven {
  const run: Proven['run'] = (call) => {
    const values = parts.map((each) => each.run(call));
    return compound(
      order.map((at) => values[at] ?? false),
      variant,
    );
  };
  return { ty, loans: parts.flatMap(({ loans }) => loans), foreseen: parts.some(({ foreseen }) => foreseen), run };
}

export function proveList(
  proof: Proof,
  { kind, elements, span }: ExprOf<'tuple' | 'array'>,
  hint: Ty | undefined,
): Proven {
  const element = hint && elementOf(hint);
  if (hint && !(kind === 'array' ? element : hint.kind === 'tuple') && !proof.isExample && hint.kind !== 'ref')
    throw new Doubt(`${proof.quote(span)} is no ${code(printType(hint))}`, span);
  if (kind === 'array' && !(proof.isExample && element)) throw proof.beyond(span);
  const hints = hint?.kind === 'tuple' ? hint.elements : [];
  const part = (each: ast.Expr, at: number): Proven =>
    proof.isExample ? proof.valueAs(each, element ?? hints[at]) : proof.value(each, hints[at]);
  const parts = proof.together(
    elements.map((each, at) => () => part(each, at)),
    span,
  );
  return assembled(hint && kind === 'array' ? hint : { kind: 'tuple', elements: parts.map(({ ty }) => ty) }, parts);
}

/** A path, a call or a struct expression. */
export function proveConstruction(
  proof: Proof,
  expr: ExprOf<'path' | 'call' | 'struct'>,
  hint: Ty | undefined,
): Proven {
  const { span } = expr;
  const named = expr.kind === 'call' ? expr.callee : expr;
  const name = 'path' in named ? plainPath(named.path) : '';
  if (!name || !('path' in named) || (expr.kind === 'call' && named.kind !== 'path')) throw proof.beyond(span);
  const builtIn =
    expr.kind !== 'struct' && proveBuiltIn(proof, name, expr.kind === 'call' ? expr.args : undefined, hint, span);
  if (builtIn) return builtIn;

  const { environment, scope } = proof.site;
  // A struct with named fields is a type, and no value.
  const type = expr.kind === 'struct' && environment.lowerType(scope, { kind: 'path', path: named.path, span });
  const body = type && type.kind === 'adt' && type.def.flavor === 'struct' && type.def.variants[0];
  const found = body
    ? ({ kind: 'variant', variant: body, ty: type } as const)
    : environment.resolveValue(scope, named.path);
  if (proof.variables.some((each) => each.name === name)) throw proof.beyond(span);
  if (found.kind === 'missing')
    throw new Doubt(`there is nothing called ${code(name)} here`, span, expr.kind !== 'struct');
  if (found.kind !== 'variant') throw proof.beyond(span);
  const { variant } = found;
  const { adt } = variant;
  const ty = hint?.kind === 'adt' && hint.def === adt ? hint : found.ty.args.length === 0 ? found.ty : undefined;
  const isStd = ty && ['Option', 'Result'].some((each) => isStdType(ty, each));
  const isSpelt = name === variant.name || (adt.flavor === 'enum' && name === `${adt.name}::${variant.name}`);
  const shape = { path: 'unit', call: 'tuple', struct: 'struct' }[expr.kind];
  if (hint && !ty) throw new Doubt(`${proof.quote(span)} is no ${code(printType(hint))}`, span);
  if (!ty || !isSpelt || !(isStd || isLocal(proof, ty)) || adt.flavor === 'union') throw proof.beyond(span);
  const count = expr.kind === 'call' ? expr.args.length : 0;
  if (variant.shape === 'tuple' && expr.kind !== 'struct' && count !== variant.fields.length) {
    const reason = `${code(name)} takes ${inFigures(variant.fields.length, 'value')} in parentheses, not ${count}`;
    // Without its parentheses it is a function, which may be what is wanted.
    throw new Doubt(reason, span, expr.kind === 'call');
  }
  if (variant.shape !== shape) throw proof.beyond(span);

  if (expr.kind === 'struct' && (expr.base || expr.rest || expr.fields.some(({ attributes }) => attributes.length > 0)))
    throw proof.beyond(span);
  const args = expr.kind === 'struct' ? expr.fields.map(({ value }) => value) : expr.kind === 'call' ? expr.args : [];
  const order = variant.fields.map((field, at) =>
    expr.kind === 'struct' ? expr.fields.findIndex((each) => each.name.name === field.name) : at,
  );
  if (args.length !== order.length || order.includes(-1)) throw proof.beyond(span);
  const types = environment.fieldTypes(ty, variant);
  const parts = proof.together(
    args.map((arg, at) => () => proof.valueAs(arg, types[order.indexOf(at)])),
    span,
  );
  const value = assembled(ty, parts, variant.index, order);
  // A field may ask for a lifetime of its own.
  if (!isStd && value.loans.length > 0 && !proof.isExample) throw proof.beyond(span);
  return value;
}

function proveBuiltIn(
  proof: Proof,
  name: string,
  args: readonly ast.Expr[] | undefined,
  hint: Ty | undefined,
  span: Span,
): Proven | undefined {
  const [owner = '', member, further] = name.split('::');
  const [arg, extra] = args ?? [];
  if (further || extra) return undefined;
  if (isIntName(owner)) {
    const ty: Ty = { kind: 'int', name: owner };
    if (!args && (member === 'MAX' || member === 'MIN'))
      return plain(ty, () => INTEGERS[owner][member === 'MAX' ? 'max' : 'min']);
    const from = member === 'from' && arg && proof.value(arg);
    if (from && (from.ty.kind === 'bool' || (from.ty.kind === 'int' && from.ty.name === 'u8' && owner !== 'i8')))
      return plain(ty, (call) => BigInt(from.run(call) as bigint), from.foreseen);
    throw proof.beyond(span);
  }
  if (name === 'String::new' && args && !arg) return plain(stringType(proof), () => '');
  if (name === 'String::from' && arg) {
    const { ty, run } = proof.value(arg);
    if (!isSameType(ty, refTo(STR))) throw proof.beyond(span);
    return plain(stringType(proof), (call) => behindPointers(run(call)));
  }
  if (name !== 'Box::new' || !arg || !hint || !isStdType(hint, 'Box') || !proof.isExample) return undefined;
  const inner = proof.valueAs(arg, hint.args[0]);
  return { ...inner, ty: hint, run: (call) => ({ held: inner.run(call) }) };
}
