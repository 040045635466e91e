/** Rebuilds a missing value on the way back up, undoing one specialization at a time. */
import { fieldsOf, isEmptySet, type Constructor, type TypeSystem } from './constructors';
import type { List } from './list';

/** A pattern that stands for values which no arm takes. */
export interface WitnessPattern<Type> {
  readonly ctor: Constructor;
  readonly type: Type;
  readonly fields: readonly WitnessPattern<Type>[];
}

export interface Witness<Type> {
  /** One pattern for each column of its matrix. At the root there is just one. */
  readonly stack: List<WitnessPattern<Type>>;
  /** The witness that it was built from, and the branch that gave it. Absent at the leaf where it began. */
  readonly from?: { readonly branch: number; readonly witness: Witness<Type> } | undefined;
}

/** There can be billions, so all are counted and only the first are built. */
export interface Witnesses<Type> {
  readonly count: number;
  readonly first: readonly Witness<Type>[];
}

export const NO_WITNESSES: Witnesses<never> = { count: 0, first: [] };
export const LEAF_WITNESS: Witnesses<never> = { count: 1, first: [{ stack: undefined }] };

/** `_`, or `!` where the type has no value. */
function anyValueOf<Type>(types: TypeSystem<Type>, type: Type): WitnessPattern<Type> {
  return { ctor: { kind: isEmptySet(types.constructorsOf(type)) ? 'never' : 'wildcard' }, type, fields: [] };
}

/** A constructor that no row wrote, with nothing said about its fields. */
export function unconstrained<Type>(types: TypeSystem<Type>, type: Type, ctor: Constructor): WitnessPattern<Type> {
  if (ctor.kind === 'wildcard') return anyValueOf(types, type);
  const fields = fieldsOf(types, type, ctor).filter((field) => !field.privatelyEmpty);
  return { ctor, type, fields: fields.map((field) => anyValueOf(types, field.type)) };
}

/**
 * Takes a constructor's fields off a stack, and puts the constructor there instead.
 * A union pattern names one field, so a witness that says something of several becomes one for each.
 */
export function applyConstructor<Type>(
  types: TypeSystem<Type>,
  type: Type,
  ctor: Constructor,
  stack: List<WitnessPattern<Type>>,
): List<WitnessPattern<Type>>[] {
  const fields: WitnessPattern<Type>[] = [];
  let tail = stack;
  for (let left = fieldsOf(types, type, ctor).length; left > 0 && tail; left--, tail = tail.tail)
    fields.push(tail.head);
  const telling = ctor.kind === 'union' ? fields.filter((field) => field.ctor.kind !== 'wildcard') : [];
  const choices =
    telling.length > 1
      ? telling.map((kept) => fields.map((field) => (field === kept ? field : anyValueOf(types, field.type))))
      : [fields];
  return choices.map((chosen) => ({ head: { ctor, type, fields: chosen }, tail }));
}
