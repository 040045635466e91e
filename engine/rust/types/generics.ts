import type { AdtDef, AssociatedDef, ImplDef, TraitDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { placeholdersOf } from './placeholders';
import type { TyOf } from './ty';

/** A definition whose signature can mention generic parameters. */
export type GenericDef = AdtDef | AssociatedDef | TraitDef | ImplDef;

export type ParamTy = TyOf<'param'>;

/** The parameters that are in force within a definition. Its arguments are always given in the order of `all`. */
export interface Generics {
  /** Those of the impl or trait around it; for a trait itself, `Self`. */
  readonly inherited: readonly ParamTy[];
  readonly declared: readonly { readonly ty: ParamTy; readonly syntax: ast.GenericParam }[];
  /** One for each `impl Trait` among a function's parameters. */
  readonly anonymous: readonly { readonly ty: ParamTy; readonly bounds: readonly ast.Path[] }[];
  readonly all: readonly ParamTy[];
}

const NO_GENERICS: ast.Generics = { params: [], predicates: [] };
const cache = new WeakMap<GenericDef, Generics>();

export function parentOf(def: GenericDef): ImplDef | TraitDef | undefined {
  return def.kind === 'impl' ? undefined : def.owner;
}

export function writtenGenerics(def: GenericDef): ast.Generics {
  return 'generics' in def.item ? def.item.generics : NO_GENERICS;
}

export function selfParam(trait: TraitDef): ParamTy {
  return { kind: 'param', name: 'Self', identity: trait };
}

export function genericsOf(def: GenericDef): Generics {
  let generics = cache.get(def);
  if (!generics) {
    const parent = parentOf(def);
    const inherited = def.kind === 'trait' ? [selfParam(def)] : parent ? genericsOf(parent).all : [];
    const implied = def.kind === 'impl' && def.scope.crate.isStd ? placeholdersOf(def.item) : [];
    const declared = [...writtenGenerics(def).params, ...implied].map((syntax) => ({
      ty: param(syntax.name, syntax),
      syntax,
    }));
    const anonymous = def.kind === 'fn' ? def.item.params.flatMap(({ type }) => anonymousParams(type)) : [];
    const all = [...inherited, ...declared.map(({ ty }) => ty), ...anonymous.map(({ ty }) => ty)];
    cache.set(def, (generics = { inherited, declared, anonymous, all }));
  }
  return generics;
}

/** The parameter of this name that a definition declares or inherits. */
export function findParam(def: GenericDef, name: string): Generics['declared'][number] | undefined {
  const parent = parentOf(def);
  return genericsOf(def).declared.find(({ ty }) => ty.name === name) ?? (parent && findParam(parent, name));
}

function param(name: string, identity: object): ParamTy {
  return { kind: 'param', name, identity };
}

function anonymousParams(type: ast.Type | undefined): Generics['anonymous'] {
  switch (type?.kind) {
    case 'impl': {
      const name = `impl ${type.bounds.map((bound) => bound.segments.at(-1)?.name).join(' + ')}`;
      return [{ ty: param(name, type), bounds: type.bounds }, ...type.bounds.flatMap(anonymousParamsInPath)];
    }
    case 'path':
      return anonymousParamsInPath(type.path);
    case 'ref':
    case 'pointer':
      return anonymousParams(type.target);
    case 'array':
    case 'slice':
      return anonymousParams(type.element);
    case 'tuple':
      return type.elements.flatMap(anonymousParams);
    default:
      return [];
  }
}

function anonymousParamsInPath(path: ast.Path): Generics['anonymous'] {
  const generics = path.segments.at(-1)?.generics;
  if (!generics) return [];
  return [...generics.args, ...generics.constraints.map(({ equals }) => equals)].flatMap(anonymousParams);
}
