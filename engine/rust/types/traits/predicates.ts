import type { TraitDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { aliasNamed, associatedTypeIn } from '../associated-types';
import type { Declarations } from '../declarations';
import { substitute, substituteBound, substitutionOf, type Substitution } from '../fold';
import { genericsOf, parentOf, selfParam, writtenGenerics } from '../generics';
import { lowerBound, lowerType, type TypeContext } from '../lower';
import type { Bound, Ty, TyOf } from '../ty';

/** `self: bound`. */
export interface TraitPredicate {
  readonly kind: 'trait';
  readonly self: Ty;
  readonly bound: Bound;
}

/** A bound by a trait that is not known, which might decide any of the types that it `mentions`. */
export interface UnknownPredicate {
  readonly kind: 'unknown';
  readonly self: Ty;
  readonly mentions: readonly Ty[];
  readonly reason: string;
}

export type Predicate = TraitPredicate | UnknownPredicate;

/** The bounds that the context's owner states. A trait's supertraits and an associated type's bounds are among them. */
export function lowerPredicates(context: TypeContext): Predicate[] {
  const { owner } = context;
  const { anonymous, declared, inherited } = genericsOf(owner);
  const predicates = [
    ...writtenGenerics(owner).predicates.flatMap(({ subject, bounds }) =>
      lowerBounds(context, lowerType(context, subject), bounds),
    ),
    ...anonymous.flatMap(({ ty, bounds }) => lowerBounds(context, ty, bounds)),
  ];
  if (owner.kind === 'trait') predicates.push(...lowerBounds(context, selfParam(owner), owner.item.supertraits));
  const trait = parentOf(owner);
  if (owner.kind === 'alias' && trait?.kind === 'trait') {
    const bound = { trait, args: inherited.slice(1), equalities: [] };
    const args = declared.map(({ ty }) => ty);
    const self: Ty = { kind: 'projection', self: selfParam(trait), bound, item: owner, args };
    predicates.push(...lowerBounds(context, self, owner.item.bounds));
  }
  return predicates;
}

function lowerBounds(context: TypeContext, self: Ty, paths: readonly ast.Path[]): Predicate[] {
  return paths.flatMap((path): Predicate[] => {
    const bound = lowerBound(context, path, self);
    const { args = [], constraints = [] } = path.segments.at(-1)?.generics ?? {};
    if (typeof bound === 'string') {
      const written = [...args, ...constraints.flatMap(({ equals }) => equals ?? [])];
      return [{ kind: 'unknown', self, mentions: written.map((type) => lowerType(context, type)), reason: bound }];
    }
    const onAssociatedTypes = constraints.flatMap(({ name, bounds }) =>
      bounds.length > 0
        ? lowerBounds(context, associatedTypeIn(context, self, [path], { name, span: path.span }), bounds)
        : [],
    );
    return [{ kind: 'trait', self, bound }, ...onAssociatedTypes];
  });
}

export function substitutePredicate(predicate: Predicate, substitution: Substitution): Predicate {
  const self = substitute(predicate.self, substitution);
  return predicate.kind === 'trait'
    ? { kind: 'trait', self, bound: substituteBound(predicate.bound, substitution) }
    : { ...predicate, self, mentions: predicate.mentions.map((ty) => substitute(ty, substitution)) };
}

/** A predicate and all that follows from it through supertraits, each of which inherits its equalities. */
export function elaborate(declarations: Declarations, predicate: Predicate, path: TraitDef[] = []): Predicate[] {
  if (predicate.kind === 'unknown') return [predicate];
  const { trait, args, equalities } = predicate.bound;
  if (path.includes(trait)) return [];
  const supertraits = declarations.predicatesOf(trait).filter(({ self }) => isAbout(self, trait));
  if (supertraits.length === 0) return [predicate];
  const substitution = substitutionOf(genericsOf(trait).all, [predicate.self, ...args]);
  const implied = supertraits.flatMap((written) => {
    let parent = substitutePredicate(written, substitution);
    if (parent.kind === 'trait' && written.self.kind === 'param' && equalities.length > 0) {
      parent = { ...parent, bound: { ...parent.bound, equalities: [...parent.bound.equalities, ...equalities] } };
    }
    return elaborate(declarations, parent, [...path, trait]);
  });
  return [predicate, ...implied];
}

/** Whether a type is a trait's `Self`, or an associated type of it. */
function isAbout(ty: Ty, trait: TraitDef): boolean {
  return ty.kind === 'projection' ? isAbout(ty.self, trait) : ty.kind === 'param' && ty.identity === trait;
}

/** `<self as bound>::name`, where the trait or one of its supertraits declares it. */
export function projectionOf(
  declarations: Declarations,
  self: Ty,
  bound: Bound,
  name: string,
): TyOf<'projection'> | undefined {
  const start: Predicate = { kind: 'trait', self, bound: { trait: bound.trait, args: bound.args, equalities: [] } };
  for (const each of aliasNamed(bound.trait, name) ? [start] : elaborate(declarations, start)) {
    const item = each.kind === 'trait' && each.self === self && aliasNamed(each.bound.trait, name);
    if (item) return { kind: 'projection', self, bound: { ...each.bound, equalities: [] }, item, args: [] };
  }
  return undefined;
}
