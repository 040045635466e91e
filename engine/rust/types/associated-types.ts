/**
 * Finds the trait behind `T::Item`. It reads bounds as written and lowers only the one that it needs, because other
 * bounds may themselves mention `T::Item`.
 */
import type { AliasDef, TraitDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { substitute, substitutionOf } from './fold';
import { genericsOf, parentOf, selfParam, writtenGenerics, type GenericDef } from './generics';
import { lowerArguments, resolveTrait, type TypeContext } from './lower';
import { printType } from './print-type';
import { unknown, type Ty } from './ty';

/** The bounds written on a parameter, or on `Self`, by one definition. */
function writtenBounds(def: GenericDef, name: string): readonly ast.Path[] {
  const bounds = writtenGenerics(def).predicates.flatMap(({ subject, bounds }) => {
    const path = subject.kind === 'path' && !subject.path.qualifier ? subject.path : undefined;
    return path?.segments.length === 1 && path.segments[0]?.name === name ? bounds : [];
  });
  return def.kind === 'trait' && name === 'Self' ? [...def.item.supertraits, ...bounds] : bounds;
}

export function aliasNamed(trait: TraitDef, name: string): AliasDef | undefined {
  return trait.membersNamed(name).find((member): member is AliasDef => member.kind === 'alias');
}

function declares(context: TypeContext, trait: TraitDef, name: string, seen: Set<TraitDef>): boolean {
  if (aliasNamed(trait, name)) return true;
  if (seen.has(trait)) return false;
  seen.add(trait);
  const inner = context.declarations.contextOf(trait);
  return writtenBounds(trait, 'Self').some((path) => {
    const parent = resolveTrait(inner, path);
    return typeof parent !== 'string' && declares(context, parent, name, seen);
  });
}

/** `Self::name` within a trait, in terms of the trait's own parameters. */
function projectionWithin(context: TypeContext, trait: TraitDef, name: string): Ty | undefined {
  const self = selfParam(trait);
  const item = aliasNamed(trait, name);
  if (!item) return search(context.declarations.contextOf(trait), self, writtenBounds(trait, 'Self'), name);
  return {
    kind: 'projection',
    self,
    bound: { trait, args: genericsOf(trait).all.slice(1), equalities: [] },
    item,
    args: [],
  };
}

function search(context: TypeContext, self: Ty, bounds: readonly ast.Path[], name: string): Ty | undefined {
  for (const path of bounds) {
    const trait = resolveTrait(context, path);
    if (typeof trait === 'string' || !declares(context, trait, name, new Set())) continue;
    const found = context.declarations.unlessCyclic(path, () => {
      const args = lowerArguments(context, trait, path.segments.at(-1), [self], false);
      const projection = projectionWithin(context, trait, name);
      return projection && substitute(projection, substitutionOf(genericsOf(trait).all, [self, ...args]));
    });
    if (found) return found;
  }
  return undefined;
}

function withArguments(context: TypeContext, found: Ty | undefined, self: Ty, segment: ast.PathSegment): Ty {
  if (found?.kind !== 'projection') return unknown(`\`${printType(self)}::${segment.name}\` is from an unknown trait`);
  return { ...found, args: lowerArguments(context, found.item, segment, [self, ...found.bound.args], false) };
}

/** `<self as Bound>::segment`, for whichever of the bounds has it. */
export function associatedTypeIn(
  context: TypeContext,
  self: Ty,
  bounds: readonly ast.Path[],
  segment: ast.PathSegment,
): Ty {
  return withArguments(context, search(context, self, bounds, segment.name), self, segment);
}

/** `self::segment`, where `self` is a generic parameter or `Self`. */
export function associatedTypeOf(context: TypeContext, self: Ty, segment: ast.PathSegment): Ty {
  if (self.kind === 'unknown') return self;
  let found: Ty | undefined;
  for (let def: GenericDef | undefined = context.owner; def && !found; def = parentOf(def)) {
    const inner = context.declarations.contextOf(def);
    if (def.kind === 'trait' && self.kind === 'param' && self.identity === def) {
      found = projectionWithin(context, def, segment.name);
    } else if (def.kind === 'impl' && def.item.trait && self === context.declarations.selfTypeOf(def)) {
      found = search(inner, self, [def.item.trait], segment.name);
    }
    if (self.kind === 'param') found ??= search(inner, self, writtenBounds(def, self.name), segment.name);
  }
  return withArguments(context, found, self, segment);
}
