/** The bounds that hold without an impl: those of the body's generics, and those that a type carries with it. */
import type { TraitDef } from '../../resolve/definitions';
import type { Declarations } from '../declarations';
import { findPart, mapBound, sameHead, substitutionOf } from '../fold';
import { genericsOf, parentOf, selfParam, type GenericDef } from '../generics';
import { unknown, type Ty } from '../ty';
import { elaborate, substitutePredicate, type Predicate } from './predicates';
import { Solver } from './solver';

/** All that the code within a definition may take for granted, with associated types resolved. */
export function assumptionsWithin(declarations: Declarations, owner: GenericDef): readonly Predicate[] {
  const stated: Predicate[] = [];
  for (let def: GenericDef | undefined = owner; def; def = parentOf(def)) {
    stated.push(...declarations.predicatesOf(def));
    if (def.kind !== 'trait') continue;
    const bound = { trait: def, args: genericsOf(def).all.slice(1), equalities: [] };
    stated.push({ kind: 'trait', self: selfParam(def), bound });
  }
  const written = stated.flatMap((predicate) => elaborate(declarations, predicate));
  const solver = new Solver(declarations, () => written);
  const normalize = (ty: Ty): Ty => {
    if (!findPart(ty, (part) => part.kind === 'projection')) return ty;
    const normalized = solver.known(solver.normalize(ty));
    return solver.table.resolved(normalized, () => unknown('an associated type in a bound could not be resolved'));
  };
  return written.map((predicate) =>
    predicate.kind === 'trait'
      ? { kind: 'trait', self: normalize(predicate.self), bound: mapBound(predicate.bound, normalize) }
      : { ...predicate, self: normalize(predicate.self) },
  );
}

/** The bounds known to hold for a type: all of them, or only those by one trait. */
export function boundsOn(solver: Solver, self: Ty, trait?: TraitDef): Predicate[] {
  const { table } = solver;
  const isWanted = (predicate: Predicate): boolean =>
    (!trait || (predicate.kind === 'trait' && predicate.bound.trait === trait)) &&
    sameHead(predicate.self, self) &&
    table.probe(() => table.unify(predicate.self, self));
  const found = solver.assumptions().filter(isWanted);
  for (const predicate of carriedBy(solver.declarations, self)) {
    if (!isWanted(predicate)) continue;
    if (predicate.kind === 'unknown' || !trait) found.push(predicate);
    else found.push({ ...predicate, bound: { ...predicate.bound, args: predicate.bound.args.map(solver.normalize) } });
  }
  return found;
}

function carriedBy(declarations: Declarations, self: Ty): Predicate[] {
  if (self.kind === 'dyn' || self.kind === 'opaque') {
    return self.bounds.flatMap((bound) => elaborate(declarations, { kind: 'trait', self, bound }));
  }
  if (self.kind !== 'projection') return [];
  const substitution = substitutionOf(genericsOf(self.item).all, [self.self, ...self.bound.args, ...self.args]);
  const declared = declarations
    .predicatesOf(self.item)
    .flatMap((predicate) => elaborate(declarations, substitutePredicate(predicate, substitution)));
  // `type A: Trait<B: Bound>` also speaks of `A::B`.
  return [...declared, ...carriedBy(declarations, self.self)];
}
