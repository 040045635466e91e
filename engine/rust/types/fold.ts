/** Walking and rebuilding types. Every walk is bounded, since a few lines of Rust can name an enormous type. */
import { LIMITS, LimitPassed } from '../../base/limits';
import type { Bound, Ty, TyOf } from './ty';

const MOST_PARTS = LIMITS['type size'].most;
/** A level of nesting counts as this many parts, so that the limit is met before the call stack ends. */
const PARTS_PER_LEVEL = 25;
const NO_PARTS: readonly Ty[] = [];

/** Throws where a walk has visited too many parts of one type, or has gone too deep. */
export function checkTypeSize(parts: number, depth: number): void {
  if (parts > MOST_PARTS || depth * PARTS_PER_LEVEL > MOST_PARTS) throw new LimitPassed('type size');
}

export function partsOfBound(bound: Bound): readonly Ty[] {
  return bound.equalities.length === 0 ? bound.args : [...bound.args, ...bound.equalities.map(({ ty }) => ty)];
}

/** The types directly inside a type. */
export function partsOf(ty: Ty): readonly Ty[] {
  switch (ty.kind) {
    case 'adt':
    case 'fn-item':
      return ty.args;
    case 'ref':
    case 'pointer':
      return [ty.target];
    case 'tuple':
      return ty.elements;
    case 'array':
      return [ty.element, ty.length];
    case 'slice':
      return [ty.element];
    case 'projection':
      return [ty.self, ...ty.bound.args, ...ty.args];
    case 'fn-pointer':
    case 'closure':
      return [...ty.params, ty.output];
    case 'opaque':
    case 'dyn':
      return ty.bounds.flatMap(partsOfBound);
    default:
      return NO_PARTS;
  }
}

/** True for the commonest types that have no parts and are no variable, which most walks can return as they are. */
export function hasNoParts(ty: Ty): boolean {
  const { kind } = ty;
  return kind === 'adt' ? ty.args.length === 0 : kind === 'int' || kind === 'bool' || kind === 'char' || kind === 'str';
}

/** Whether two types are equal but for their parts. */
export function sameHead(a: Ty, b: Ty): boolean {
  switch (a.kind) {
    case 'adt':
    case 'fn-item':
      return b.kind === a.kind && a.def === b.def;
    case 'ref':
    case 'pointer':
      return b.kind === a.kind && a.mutable === b.mutable;
    case 'int':
    case 'float':
      return b.kind === a.kind && a.name === b.name;
    case 'param':
    case 'closure':
    case 'opaque':
      return b.kind === a.kind && a.identity === b.identity;
    case 'projection':
      return b.kind === a.kind && a.item === b.item;
    case 'dyn':
      return b.kind === a.kind && a.bounds[0]?.trait === b.bounds[0]?.trait;
    case 'const':
      return b.kind === a.kind && a.value === b.value;
    case 'var':
      return b.kind === a.kind && a.id === b.id;
    default:
      return a.kind === b.kind;
  }
}

function mapAll(types: readonly Ty[], change: (ty: Ty) => Ty): readonly Ty[] {
  let changed: Ty[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const ty = types[index] as Ty;
    const result = change(ty);
    if (result !== ty) (changed ??= types.slice())[index] = result;
  }
  return changed ?? types;
}

export function mapBound(bound: Bound, change: (ty: Ty) => Ty): Bound {
  const args = mapAll(bound.args, change);
  if (args === bound.args && bound.equalities.length === 0) return bound;
  return { trait: bound.trait, args, equalities: bound.equalities.map(({ name, ty }) => ({ name, ty: change(ty) })) };
}

function mapParts(ty: Ty, change: (ty: Ty) => Ty): Ty {
  switch (ty.kind) {
    case 'adt':
    case 'fn-item': {
      const args = mapAll(ty.args, change);
      return args === ty.args ? ty : ty.kind === 'adt' ? { kind: 'adt', def: ty.def, args } : { ...ty, args };
    }
    case 'ref':
    case 'pointer': {
      const target = change(ty.target);
      return target === ty.target ? ty : { kind: ty.kind, mutable: ty.mutable, target };
    }
    case 'tuple': {
      const elements = mapAll(ty.elements, change);
      return elements === ty.elements ? ty : { kind: 'tuple', elements };
    }
    case 'array':
      return { kind: 'array', element: change(ty.element), length: change(ty.length) };
    case 'slice':
      return { kind: 'slice', element: change(ty.element) };
    case 'projection':
      return { ...ty, self: change(ty.self), bound: mapBound(ty.bound, change), args: mapAll(ty.args, change) };
    case 'fn-pointer':
    case 'closure':
      return { ...ty, params: mapAll(ty.params, change), output: change(ty.output) };
    case 'opaque':
    case 'dyn':
      return { ...ty, bounds: ty.bounds.map((bound) => mapBound(bound, change)) };
    default:
      return ty;
  }
}

/** Rebuilds a type. `change` sees each part, outermost first, and calls `descend` to go on into it. */
export function rewriteType(ty: Ty, change: (part: Ty, descend: (part: Ty) => Ty) => Ty): Ty {
  let parts = 0;
  let depth = 0;
  const visit = (part: Ty): Ty => change(part, descend);
  const descend = (part: Ty): Ty => {
    checkTypeSize(++parts, ++depth);
    const result = mapParts(part, visit);
    depth--;
    return result;
  };
  return visit(ty);
}

/** The first part, the type itself included, that passes a test. `expand` may put another type in each part's place. */
export function findPart(ty: Ty, test: (part: Ty) => boolean, expand?: (part: Ty) => Ty): Ty | undefined {
  let waiting: Ty[] | undefined;
  let parts = 0;
  for (let next: Ty | undefined = ty; next; next = waiting?.pop()) {
    const part = expand ? expand(next) : next;
    if (test(part)) return part;
    const inside = partsOf(part);
    if (inside.length === 0 && !waiting) break;
    for (let index = inside.length - 1; index >= 0; index--) (waiting ??= []).push(inside[index] as Ty);
    checkTypeSize(++parts, 0);
  }
  return undefined;
}

/** Why part of a type is not known, or undefined where all of it is. */
export function unknownReason(ty: Ty): string | undefined {
  const found = findPart(ty, (part) => part.kind === 'unknown');
  return found?.kind === 'unknown' ? found.reason : undefined;
}

/** From the identity of a generic parameter to its argument. */
export type Substitution = ReadonlyMap<object, Ty>;

export function substitutionOf(params: readonly TyOf<'param'>[], args: readonly Ty[]): Map<object, Ty> {
  const substitution = new Map<object, Ty>();
  params.forEach((param, index) => substitution.set(param.identity, args[index] ?? param));
  return substitution;
}

export function substitute(ty: Ty, substitution: Substitution): Ty {
  if (substitution.size === 0 || hasNoParts(ty)) return ty;
  if (ty.kind === 'param') return substitution.get(ty.identity) ?? ty;
  return rewriteType(ty, (part, descend) =>
    part.kind === 'param' ? (substitution.get(part.identity) ?? part) : descend(part),
  );
}

export function substituteBound(bound: Bound, substitution: Substitution): Bound {
  return mapBound(bound, (ty) => substitute(ty, substitution));
}
