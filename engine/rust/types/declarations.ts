import { macroOverSignature } from '../resolve/attribute-macros';
import type { AliasDef, ConstDef, FnDef, ImplDef, TraitDef, VariantDef } from '../resolve/definitions';
import type { Program } from '../resolve/program';
import type * as ast from '../syntax/ast';
import { lowerConstArgument } from './const-arguments';
import { checkTypeSize } from './fold';
import { genericsOf, type GenericDef } from './generics';
import { lowerBound, lowerType, type TypeContext } from './lower';
import { ImplIndex } from './traits/impl-index';
import { lowerPredicates, type Predicate } from './traits/predicates';
import { UNIT, unknown, type Bound, type Ty } from './ty';

export interface Signature {
  readonly params: readonly Ty[];
  readonly output: Ty;
}

const CYCLIC = unknown('a type is defined in terms of itself');
const byProgram = new WeakMap<Program, Declarations>();

export function declarationsOf(program: Program): Declarations {
  return remembered(byProgram, program, () => new Declarations(program));
}

export function remembered<Key, Value>(
  memory: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  let value = memory.get(key);
  if (value === undefined) memory.set(key, (value = compute()));
  return value;
}

/** The types in a program's signatures, in terms of each definition's own parameters. Each is lowered once. */
export class Declarations {
  readonly impls = new ImplIndex(this);
  private readonly types = new Map<object, Ty>();
  private readonly fields = new Map<VariantDef, readonly Ty[]>();
  private readonly signatures = new Map<FnDef, Signature>();
  private readonly traits = new Map<ImplDef, Bound | string>();
  private readonly predicates = new Map<GenericDef, readonly Predicate[]>();
  private readonly stdTraits = new Map<string, TraitDef | undefined>();
  private readonly inProgress = new Set<object>();

  constructor(readonly program: Program) {}

  contextOf(owner: GenericDef): TypeContext {
    return { declarations: this, scope: owner.scope, owner };
  }

  /** Runs `compute`, unless it is already running for this key. */
  unlessCyclic<Value>(key: object, compute: () => Value): Value | undefined {
    if (this.inProgress.has(key)) return undefined;
    checkTypeSize(0, this.inProgress.size * 4);
    this.inProgress.add(key);
    try {
      return compute();
    } finally {
      this.inProgress.delete(key);
    }
  }

  /** An object of its own, so that `Self` can be told from `T` in `impl<T> Trait for T`. */
  selfTypeOf(impl: ImplDef): Ty {
    return this.typeFor(impl, () => ({ ...lowerType(this.contextOf(impl), impl.item.selfType) }));
  }

  /** The trait that an impl implements, or why it is not known; undefined for an inherent impl. */
  traitOf(impl: ImplDef): Bound | string | undefined {
    const { trait } = impl.item;
    return trait && remembered(this.traits, impl, () => lowerBound(this.contextOf(impl), trait, this.selfTypeOf(impl)));
  }

  declaredType(def: AliasDef | ConstDef): Ty {
    const { type } = def.item;
    if (!type) return unknown(`\`${def.name}\` has no type`);
    return this.typeFor(def, () => lowerType(this.contextOf(def), type));
  }

  defaultOf(def: GenericDef, param: ast.GenericParam, value: ast.Type): Ty {
    const context = this.contextOf(def);
    return this.typeFor(param, () =>
      param.constType && value.kind === 'path' ? lowerConstArgument(context, value) : lowerType(context, value),
    );
  }

  fieldTypesOf(variant: VariantDef): readonly Ty[] {
    return remembered(this.fields, variant, () =>
      variant.fields.map(({ type }) => lowerType(this.contextOf(variant.adt), type)),
    );
  }

  signatureOf(def: FnDef | VariantDef): Signature {
    if (def.kind === 'variant') {
      return { params: this.fieldTypesOf(def), output: { kind: 'adt', def: def.adt, args: genericsOf(def.adt).all } };
    }
    return remembered(this.signatures, def, () => {
      const context = this.contextOf(def);
      const params = def.item.params
        .filter(({ attributes }) => attributes.length === 0 || def.crate.cfg.isEnabled(attributes))
        .map(({ type }) => (type ? lowerType(context, type) : unknown('a parameter has no type')));
      const macro = def.crate.isStd ? undefined : macroOverSignature(def.attributes);
      if (macro) return { params, output: unknown(`the macro \`${macro}\` may change what \`${def.name}\` returns`) };
      const output = def.item.output ? lowerType(context, def.item.output) : UNIT;
      return { params, output: def.item.async ? this.futureOf(def, output) : output };
    });
  }

  /** The bounds that a definition states, without those of the impl or trait around it. */
  predicatesOf(def: GenericDef): readonly Predicate[] {
    return remembered(this.predicates, def, () => lowerPredicates(this.contextOf(def)));
  }

  stdTrait(path: string): TraitDef | undefined {
    if (!this.stdTraits.has(path)) {
      const def = this.program.stdItem(path);
      this.stdTraits.set(path, def?.kind === 'trait' ? def : undefined);
    }
    return this.stdTraits.get(path);
  }

  stdType(path: string, ...args: Ty[]): Ty {
    const def = this.program.stdItem(path);
    return def?.kind === 'adt' ? { kind: 'adt', def, args } : unknown(`\`std::${path}\` is not declared`);
  }

  /** The type of an `async` function's result, or of an `async` block. */
  futureOf(identity: object, output: Ty): Ty {
    const trait = this.stdTrait('future::Future');
    if (!trait) return unknown('`std::future::Future` is not declared');
    return { kind: 'opaque', identity, bounds: [{ trait, args: [], equalities: [{ name: 'Output', ty: output }] }] };
  }

  private typeFor(key: object, compute: () => Ty): Ty {
    let ty = this.types.get(key);
    if (!ty && (ty = this.unlessCyclic(key, compute))) this.types.set(key, ty);
    return ty ?? CYCLIC;
  }
}
