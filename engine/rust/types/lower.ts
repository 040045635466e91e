/** From types as they are written to what they mean. Associated types are left as projections, for the solver. */
import type { AdtDef, AliasDef, Def, Scope, TraitDef } from '../resolve/definitions';
import type { Resolution } from '../resolve/program';
import type * as ast from '../syntax/ast';
import { associatedTypeIn, associatedTypeOf } from './associated-types';
import { lowerConstArgument } from './const-arguments';
import type { Declarations } from './declarations';
import { substitute, substitutionOf } from './fold';
import { findParam, genericsOf, parentOf, selfParam, type GenericDef } from './generics';
import { isIntName } from './integers';
import { BOOL, CHAR, NEVER, STR, UNIT, unknown, type Bound, type FloatName, type Ty } from './ty';

/** Where a type is written. */
export interface TypeContext {
  readonly declarations: Declarations;
  readonly scope: Scope;
  readonly owner: GenericDef;
  /** What `_` stands for, inside a body. */
  readonly infer?: (() => Ty) | undefined;
}

const LEFT_OUT = unknown('a type is left to inference where there is nothing to infer it from');
const NAMED_PRIMITIVES: Readonly<Record<string, Ty>> = { bool: BOOL, char: CHAR, str: STR };
const AUTO_TRAITS = new Set(['Send', 'Sync', 'Unpin', 'UnwindSafe', 'RefUnwindSafe']);

export function isAutoTrait(trait: TraitDef): boolean {
  return trait.crate.isStd && AUTO_TRAITS.has(trait.name);
}

export function inferred(context: TypeContext): Ty {
  return context.infer?.() ?? LEFT_OUT;
}

export function pathText(path: ast.Path): string {
  return path.segments.map(({ name }) => name).join('::');
}

/** Why a path that did not resolve as hoped leaves a type unknown. */
export function unresolvedReason(path: ast.Path, resolution: Resolution): string {
  return resolution.kind === 'unknown' ? resolution.reason : `\`${pathText(path)}\` is not defined here`;
}

export function lowerType(context: TypeContext, type: ast.Type): Ty {
  const lower = (each: ast.Type): Ty => lowerType(context, each);
  switch (type.kind) {
    case 'path':
      return lowerTypePath(context, type.path, type.path.segments.length, false);
    case 'ref':
    case 'pointer':
      return { kind: type.kind, mutable: type.mutable, target: lower(type.target) };
    case 'tuple':
      return { kind: 'tuple', elements: type.elements.map(lower) };
    case 'slice':
      return { kind: 'slice', element: lower(type.element) };
    case 'array':
      return { kind: 'array', element: lower(type.element), length: lowerConstArgument(context, type.length) };
    case 'fn':
      return { kind: 'fn-pointer', params: type.params.map(lower), output: type.output ? lower(type.output) : UNIT };
    case 'impl':
      return genericsOf(context.owner).all.find(({ identity }) => identity === type) ?? lowerErased(context, type);
    case 'dyn':
      return lowerErased(context, type);
    case 'const':
      return lowerConstArgument(context, type.value);
    case 'macro':
      return lowerMacro(context, type.call);
    case 'never':
      return NEVER;
    case 'infer':
      return inferred(context);
    case 'error':
      return unknown('a type has a syntax error');
  }
}

function lowerMacro(context: TypeContext, call: ast.MacroCall): Ty {
  const result = context.declarations.program.expand(context.scope, call, 'type');
  if (result.kind === 'expanded') return lowerType(context, result.node);
  return unknown(result.kind === 'unknown' ? result.reason : `\`${result.name}!\` does not give a type`);
}

/** `impl Trait` or `dyn Trait`. One unknown trait could supply any method, so it makes the whole type unknown. */
function lowerErased(context: TypeContext, type: { kind: 'impl' | 'dyn'; bounds: readonly ast.Path[] }): Ty {
  const bounds: Bound[] = [];
  for (const path of type.bounds) {
    const bound = lowerBound(context, path, LEFT_OUT);
    if (typeof bound === 'string') return unknown(bound);
    bounds.push(bound);
  }
  bounds.sort((a, b) => Number(isAutoTrait(a.trait)) - Number(isAutoTrait(b.trait)));
  return type.kind === 'dyn' ? { kind: 'dyn', bounds } : { kind: 'opaque', identity: type, bounds };
}

/** The trait that a path names, or why it is not known. */
export function resolveTrait(context: TypeContext, path: ast.Path): TraitDef | string {
  const resolution = context.declarations.program.resolve(context.scope, path, 'type');
  return resolution.kind === 'found' && resolution.def.kind === 'trait'
    ? resolution.def
    : unresolvedReason(path, resolution);
}

/** A bound on `self`, or why its trait is not known. */
export function lowerBound(context: TypeContext, path: ast.Path, self: Ty): Bound | string {
  const trait = resolveTrait(context, path);
  if (typeof trait === 'string') return trait;
  const segment = path.segments.at(-1);
  const equalities = (segment?.generics?.constraints ?? []).flatMap(({ name, equals }) =>
    equals ? [{ name, ty: lowerType(context, equals) }] : [],
  );
  return { trait, args: lowerArguments(context, trait, segment, [self], false), equalities };
}

/**
 * The arguments for the parameters that `def` declares. Those left out take their defaults, except that an
 * expression's path with none at all (`inferAll`) leaves them to inference.
 */
export function lowerArguments(
  context: TypeContext,
  def: GenericDef,
  segment: ast.PathSegment | undefined,
  inherited: readonly Ty[],
  inferAll: boolean,
): Ty[] {
  const { declared, all } = genericsOf(def);
  const written = segment?.generics?.args ?? [];
  const args: Ty[] = [];
  for (const { syntax } of declared) {
    const given = written[args.length];
    if (given) {
      const isConstPath = syntax.constType && given.kind === 'path';
      args.push(isConstPath ? lowerConstArgument(context, given) : lowerType(context, given));
    } else if (syntax.default && !(inferAll && written.length === 0)) {
      const fallback = context.declarations.defaultOf(def, syntax, syntax.default);
      args.push(substitute(fallback, substitutionOf(all, [...inherited, ...args])));
    } else {
      args.push(inferred(context));
    }
  }
  return args;
}

/** What `Self` means within a definition. */
export function selfTypeIn(declarations: Declarations, def: GenericDef): Ty | undefined {
  if (def.kind === 'impl') return declarations.selfTypeOf(def);
  if (def.kind === 'trait') return selfParam(def);
  if (def.kind === 'adt') return { kind: 'adt', def, args: genericsOf(def).all };
  const parent = parentOf(def);
  return parent && selfTypeIn(declarations, parent);
}

/** The generic parameter or `Self` with which a path starts. */
export function leadingParam(context: TypeContext, path: ast.Path): Ty | undefined {
  const name = path.segments[0]?.name;
  if (name === undefined || path.global || path.qualifier) return undefined;
  if (name !== 'Self') return findParam(context.owner, name)?.ty;
  return selfTypeIn(context.declarations, context.owner) ?? unknown('`Self` is used outside an `impl`');
}

/** The type that the first `length` segments of a path name. */
export function lowerTypePath(context: TypeContext, path: ast.Path, length: number, inferAll: boolean): Ty {
  const start = lowerPathStart(context, path, inferAll);
  let { ty } = start;
  for (const segment of path.segments.slice(start.consumed, length)) ty = associatedTypeOf(context, ty, segment);
  return ty;
}

function lowerPathStart(context: TypeContext, path: ast.Path, inferAll: boolean): { ty: Ty; consumed: number } {
  if (path.qualifier) {
    const self = lowerType(context, path.qualifier.type);
    const [segment] = path.segments;
    if (!path.qualifier.trait || !segment) return { ty: self, consumed: 0 };
    return { ty: associatedTypeIn(context, self, [path.qualifier.trait], segment), consumed: 1 };
  }
  const param = leadingParam(context, path);
  if (param) return { ty: param, consumed: 1 };
  const resolution = context.declarations.program.resolve(context.scope, path, 'type');
  if (resolution.kind !== 'found') return { ty: unknown(unresolvedReason(path, resolution)), consumed: Infinity };
  const { def, consumed } = resolution;
  if (def.kind === 'trait') return { ty: lowerErased(context, { kind: 'dyn', bounds: [path] }), consumed };
  return { ty: typeOfDef(context, def, path.segments[consumed - 1], inferAll), consumed };
}

/** The type that a definition stands for, with the arguments written on `segment`. */
export function typeOfDef(context: TypeContext, def: Def, segment: ast.PathSegment | undefined, inferAll: boolean): Ty {
  const argsFor = (generic: AdtDef | AliasDef): Ty[] => lowerArguments(context, generic, segment, [], inferAll);
  switch (def.kind) {
    case 'primitive':
      if (isIntName(def.name)) return { kind: 'int', name: def.name };
      return NAMED_PRIMITIVES[def.name] ?? { kind: 'float', name: def.name as FloatName };
    case 'adt':
      return { kind: 'adt', def, args: argsFor(def) };
    case 'alias':
      return substitute(context.declarations.declaredType(def), substitutionOf(genericsOf(def).all, argsFor(def)));
    default:
      return unknown(`\`${def.name}\` is not a type`);
  }
}
