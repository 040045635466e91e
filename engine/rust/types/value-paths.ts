/** What a path means in an expression or a pattern, once locals have been ruled out. */
import type { ConstDef, Def, FnDef, TraitDef, VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { remembered } from './declarations';
import type { ValuePath } from './environment';
import { substitutionOf } from './fold';
import { findParam, genericsOf } from './generics';
import {
  inferred,
  leadingParam,
  lowerArguments,
  lowerType,
  lowerTypePath,
  pathText,
  resolveTrait,
  typeOfDef,
  type TypeContext,
} from './lower';
import {
  choose,
  inherentCandidates,
  parentArguments,
  requireParent,
  traitCandidates,
  isAccessible,
  valueMember,
  whyUnseenMember,
} from './members';
import { printType } from './print-type';
import { boundsOn } from './traits/assumptions';
import { select } from './traits/select';
import type { Solver } from './traits/solver';
import type { Ty, TyOf } from './ty';

/** Where a path is written. `adapt` turns a type as written there into one that inference can use. */
export interface PathContext extends TypeContext {
  readonly solver: Solver;
  readonly adapt: (ty: Ty) => Ty;
}

export function resolveValuePath(context: PathContext, path: ast.Path): ValuePath {
  const { segments, qualifier } = path;
  const last = segments.at(-1);
  if (!last) return { kind: 'unknown', reason: 'a path is empty' };
  if (qualifier?.trait && segments.length === 1) {
    const trait = resolveTrait(context, qualifier.trait);
    if (typeof trait === 'string') return { kind: 'unknown', reason: trait };
    return traitMember(context, trait, qualifier.trait.segments.at(-1), lowerType(context, qualifier.type), last);
  }
  const param = leadingParam(context, path);
  if (param && segments.length === 1) {
    if (last.name === 'Self') return structOf(context, context.adapt(param), last);
    const constType = findParam(context.owner, last.name)?.syntax.constType;
    const value = context.adapt(param);
    if (constType) {
      const ty = lowerType(context, constType);
      return { kind: 'const-param', name: last.name, ty, value: value === param ? undefined : value };
    }
  } else if (param || qualifier) {
    return typeMember(context, path, last);
  }

  const resolution = context.declarations.program.resolve(context.scope, path, 'value');
  if (resolution.kind === 'unknown') return resolution;
  if (resolution.kind === 'missing') return missing(context, path, resolution.segment, resolution.within);
  const { def, consumed } = resolution;
  if (consumed === segments.length) return valueOfDef(context, def, path);
  if (def.kind === 'trait') return traitMember(context, def, segments[consumed - 1], inferred(context), last);
  return typeMember(context, path, last);
}

/** The path of `Path { .. }`. */
export function resolveStructPath(context: PathContext, path: ast.Path): ValuePath {
  const { segments } = path;
  const last = segments.at(-1);
  if (!last) return { kind: 'unknown', reason: 'a path is empty' };
  if (!path.qualifier && !leadingParam(context, path)) {
    const resolution = context.declarations.program.resolve(context.scope, path, 'type');
    if (resolution.kind === 'unknown') return resolution;
    if (resolution.kind === 'missing') return missing(context, path, resolution.segment, resolution.within);
    if (resolution.def.kind === 'variant') return valueOfDef(context, resolution.def, path);
    if (resolution.consumed === segments.length)
      return structOf(context, prefixType(context, path, segments.length), last);
  }
  if (segments.length > 1 || (path.qualifier && !path.qualifier.trait)) {
    const prefix = prefixType(context, path, segments.length - 1);
    if (prefix.kind === 'adt' && prefix.def.flavor === 'enum') {
      const variant = variantNamed(prefix, last.name);
      if (variant) return variant;
      if (prefixType(context, path, segments.length).kind === 'unknown') {
        return { kind: 'missing', segment: last, within: prefix };
      }
    }
  }
  return structOf(context, prefixType(context, path, segments.length), last);
}

function missing(context: PathContext, path: ast.Path, index: number, within: Def | undefined): ValuePath {
  const segment = path.segments[index] ?? { name: pathText(path), span: path.span };
  return {
    kind: 'missing',
    segment,
    within: within?.kind === 'adt' ? typeOfDef(context, within, undefined, true) : undefined,
  };
}

function prefixType(context: PathContext, path: ast.Path, length: number): Ty {
  return context.solver.known(context.adapt(lowerTypePath(context, path, length, true)));
}

function structOf(context: PathContext, ty: Ty, segment: ast.Ident): ValuePath {
  if (ty.kind === 'unknown') return ty;
  const [variant] = ty.kind === 'adt' && ty.def.flavor !== 'enum' ? ty.def.variants : [];
  if (variant && ty.kind === 'adt') return variantOf(context, variant, ty);
  return { kind: 'unknown', reason: `\`${segment.name}\` is not a struct` };
}

const variantsByName = new WeakMap<object, Map<string, VariantDef>>();

function variantNamed(ty: Ty, name: string): ValuePath | undefined {
  if (ty.kind !== 'adt' || ty.def.flavor !== 'enum') return undefined;
  const { def } = ty;
  const variants = remembered(variantsByName, def, () => new Map(def.variants.map((each) => [each.name, each])));
  const variant = variants.get(name);
  return variant && { kind: 'variant', variant, ty };
}

function valueOfDef(context: PathContext, def: Def, { segments }: ast.Path): ValuePath {
  const last = segments.at(-1);
  if (def.kind === 'fn' || def.kind === 'const' || def.kind === 'static') return useOf(context, def, [], last);
  const variant = def.kind === 'adt' && def.flavor !== 'enum' ? def.variants[0] : def;
  if (variant?.kind !== 'variant') return { kind: 'unknown', reason: `\`${def.name}\` is not a value` };
  // The arguments of an enum may stand on the enum or on the variant.
  const holder = last?.generics || variant.adt.flavor !== 'enum' ? last : segments.at(-2);
  const args = lowerArguments(context, variant.adt, holder, [], true).map(context.adapt);
  return variantOf(context, variant, { kind: 'adt', def: variant.adt, args });
}

/** A type's own bounds hold wherever it is built, and may tell a closure in one of its fields its signature. */
function variantOf({ solver }: PathContext, variant: VariantDef, ty: TyOf<'adt'>): ValuePath {
  if (ty.args.length > 0) solver.requirePredicates(ty.def, substitutionOf(genericsOf(ty.def).all, ty.args));
  return { kind: 'variant', variant, ty };
}

/** One use of a function or constant, whose impl or trait has the arguments `parentArgs`. */
export function useOf(
  context: PathContext,
  def: FnDef | ConstDef,
  parentArgs: readonly Ty[],
  segment: ast.PathSegment | undefined,
): ValuePath & { kind: 'fn' | 'const' } {
  const { solver, declarations } = context;
  const generics = genericsOf(def);
  const own = lowerArguments(context, def, segment, parentArgs, true).map(context.adapt);
  const args = [...parentArgs, ...own, ...generics.anonymous.map(() => inferred(context))];
  const substitution = substitutionOf(generics.all, args);
  if (def.owner) requireParent(solver, def.owner, parentArgs);
  if (def.kind === 'fn') {
    solver.requirePredicates(def, substitution);
    return { kind: 'fn', def, ty: { kind: 'fn-item', def, args } };
  }
  const ty = solver.instantiate(declarations.declaredType(def), substitution);
  return { kind: 'const', ty, ...constantInImpl(solver, def, args) };
}

/** A trait's constant has the value that the impl gives it, where the impl can be told. */
function constantInImpl(solver: Solver, def: ConstDef, args: readonly Ty[]): { def: ConstDef; args: readonly Ty[] } {
  const [self, ...rest] = args;
  if (def.owner?.kind !== 'trait' || !self) return { def, args };
  const selection = select(solver, self, { trait: def.owner, args: rest, equalities: [] });
  if (selection.kind !== 'impl') return { def, args };
  const member = valueMember(selection.impl, def.name);
  return member?.kind === 'const' ? { def: member, args: selection.args } : { def, args };
}

function traitMember(
  context: PathContext,
  trait: TraitDef,
  traitSegment: ast.PathSegment | undefined,
  self: Ty,
  segment: ast.PathSegment,
): ValuePath {
  const def = valueMember(trait, segment.name);
  if (!def) return { kind: 'unknown', reason: `\`${trait.name}::${segment.name}\` is not known` };
  const args = [self, ...lowerArguments(context, trait, traitSegment, [self], true)];
  return useOf(context, def, args.map(context.adapt), segment);
}

/** `Type::name`. */
function typeMember(context: PathContext, path: ast.Path, segment: ast.PathSegment): ValuePath {
  const { solver, scope } = context;
  const { name } = segment;
  const self = prefixType(context, path, path.segments.length - 1);
  if (self.kind === 'unknown') return self;
  const variant = variantNamed(self, name);
  if (variant) return variant;

  const inherent = inherentCandidates(solver, self, name);
  const accessible = inherent.filter((candidate) => isAccessible(candidate, scope));
  const fits = (): boolean => true;
  const unseen = (): (ValuePath & { kind: 'unknown' }) | undefined => {
    const reason = whyUnseenMember(solver, self, name);
    return reason === undefined ? undefined : { kind: 'unknown', reason };
  };
  const choice =
    choose(solver, accessible, fits) ??
    unseen() ??
    choose(
      solver,
      traitCandidates(solver, scope, name).map((candidate) => ({ ...candidate, self })),
      fits,
    ) ??
    choose(solver, inherent, fits);
  if (choice?.kind === 'unknown') return choice;
  const parentArgs = choice && parentArguments(solver, choice.candidate);
  if (choice && parentArgs) return useOf(context, choice.candidate.def, parentArgs, segment);
  if (inherent.length === 0 && isFullyKnown(context, self, name)) return { kind: 'missing', segment, within: self };
  return { kind: 'unknown', reason: `\`${printType(solver.table.resolved(self))}::${name}\` is not known` };
}

/** Whether every member of this name that a type could have is in sight. Of std, only the variants and the integers' constants are complete. */
function isFullyKnown({ declarations: { program }, solver, scope }: PathContext, self: Ty, name: string): boolean {
  if ((self.kind !== 'adt' && self.kind !== 'int') || boundsOn(solver, self).length > 0) return false;
  const { traits, complete } = program.traitsWithMember(scope, name);
  if (!complete || traits.length > 0) return false;
  // std's own crates give the integers private constants.
  if (self.kind === 'int') return /^[A-Z]/.test(name) && !scope.crate.features.has('staged_api');
  const { crate, flavor } = self.def;
  return crate.isStd ? flavor === 'enum' && /^[A-Z][a-z]/.test(name) : !program.hasUnknownItems(crate);
}
