/** Expressions that name a place. */
import { code } from '../../../base/wording';
import type * as ast from '../../../rust/syntax/ast';
import { printType } from '../../../rust/types/print-type';
import { isStdType, type Ty } from '../../../rust/types/ty';
import { fieldOf, type Slot } from './data';
import { Doubt } from './doubt';
import type { ExprOf, Proof, ProvenPlace } from './proof';

/** The names of a path that has nothing but names, joined by `::`. */
export function plainPath({ qualifier, global, segments }: ast.Path): string {
  return qualifier || global || segments.some(({ generics }) => generics)
    ? ''
    : segments.map(({ name }) => name).join('::');
}

/** Undefined where the expression is no place. */
export function namedPlace(proof: Proof, expr: ast.Expr): ProvenPlace | undefined {
  if (expr.attributes?.length && !expr.span.expansion) throw proof.beyond(expr.span);
  if (expr.kind === 'paren') return namedPlace(proof, expr.operand);
  if (expr.kind === 'field') return fieldPlace(proof, expr);
  if (expr.kind === 'unary' && expr.operator === '*')
    return { ...pointee(proof, anyPlace(proof, expr.operand)), span: expr.span };
  const name = expr.kind === 'path' && plainPath(expr.path);
  const variable = name && proof.variables.findLast((each) => each.name === name);
  return variable ? proof.placeOf(variable, expr.span) : undefined;
}

export function anyPlace(proof: Proof, expr: ast.Expr, hint?: Ty): ProvenPlace {
  return namedPlace(proof, expr) ?? proof.temporary(proof.value(expr, hint), expr.span);
}

export function pointee(proof: Proof, base: ProvenPlace): ProvenPlace {
  const { ty, reach, steps, span } = base;
  const find: ProvenPlace['find'] = (call) => base.find(call).held as Slot;
  if (ty.kind === 'ref' || ty.kind === 'pointer') {
    if (ty.kind === 'pointer' && !proof.isUnsafe) throw new Doubt('reading through a raw pointer needs `unsafe`', span);
    // What lies behind a `&mut` is only lent for as long as the way to that reference is.
    const isUnique = ty.kind === 'ref' && ty.mutable && reach !== 'shared';
    return { ...base, ty: ty.target, steps: [...steps, '*'], reach: isUnique ? 'unique' : 'shared', find };
  }
  const boxed = isStdType(ty, 'Box') && ty.args[0];
  if (boxed) return { ...part(base, 'box', boxed, false), find };
  const text = `${proof.quote(span)} has the type ${code(printType(ty))}, which is no reference to follow with \`*\``;
  throw new Doubt(
    text,
    span,
    ty.kind === 'adt' ? !ty.def.crate.isStd && !/Deref/.test(proof.source) : ty.kind === 'int',
  );
}

export function behindReferences(proof: Proof, place: ProvenPlace): ProvenPlace {
  return place.ty.kind === 'ref' ? behindReferences(proof, pointee(proof, place)) : place;
}

/** `step` is the same for parts that may overlap. */
export function part(base: ProvenPlace, step: string, ty: Ty, canMove = true): ProvenPlace {
  const reach = base.reach === 'owned' && !canMove ? 'inside' : base.reach;
  return { ...base, ty, steps: [...base.steps, step], reach };
}

function fieldPlace(proof: Proof, { base: written, name: { name }, span }: ExprOf<'field'>): ProvenPlace {
  const base = behindReferences(proof, anyPlace(proof, written));
  const { ty } = base;
  const at = (index: number, type: Ty | undefined, isUnion = false): ProvenPlace => {
    if (!type || (isUnion && !proof.isUnsafe)) throw proof.beyond(span);
    const inner = part(base, isUnion ? 'union' : `0.${index}`, type, !isUnion);
    return { ...inner, span, find: (call) => fieldOf(base.find(call).held, index) };
  };
  if (ty.kind === 'tuple' && /\.\s*\d$/.test(proof.textOf(span))) return at(Number(name), ty.elements[Number(name)]);
  const variant = ty.kind === 'adt' && ty.def.flavor !== 'enum' && isLocal(proof, ty) && ty.def.variants[0];
  if (!variant) throw proof.beyond(span);
  const index = variant.fields.findIndex((field) => field.name === name);
  return at(index, proof.site.environment.fieldTypes(ty, variant)[index], ty.def.flavor === 'union');
}

/** Declared in the function's own module, so that nothing of it is private. */
export function isLocal({ site }: Proof, ty: Ty): boolean {
  return ty.kind === 'adt' && ty.def.scope.module === site.scope.module;
}
