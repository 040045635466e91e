import type { ImplDef, ModuleDef, TraitDef } from '../../resolve/definitions';
import type { Declarations } from '../declarations';
import { PLACEHOLDERS } from '../placeholders';
import type { Ty } from '../ty';

/** What impls are filed under: a struct, enum or union, or the kind of any other type. */
type Head = object | string;

const BLANKET = 'param';
const NONE: readonly ImplDef[] = [];

/** The modules of std that hold the impls for each kind of primitive type. */
const PRIMITIVE_MODULES: Partial<Record<Ty['kind'], string>> = {
  bool: 'primitive::bool',
  char: 'primitive::char',
  str: 'primitive::str',
  int: 'primitive::int',
  float: 'primitive::float',
  slice: 'primitive::slice',
  array: 'primitive::array',
  tuple: 'primitive::tuple',
  pointer: 'primitive::pointer',
  ref: 'primitive::pointer',
  'fn-pointer': 'primitive::pointer',
  never: 'primitive::never',
};
const CONVERSIONS = 'primitive::conversions';

function headOf(ty: Ty): Head {
  return ty.kind === 'adt' ? ty.def : ty.kind;
}

function pathOf(module: ModuleDef): string {
  return module.parent?.parent ? `${pathOf(module.parent)}::${module.name}` : module.parent ? module.name : '';
}

/** Some impls, by the head of their self type. A trait is resolved only when its self type is asked about. */
class Shelf {
  private readonly inherent = new Map<Head, ImplDef[]>();
  private readonly ofTraits = new Map<Head, ImplDef[]>();
  private readonly byTrait = new Map<Head, Map<TraitDef | undefined, ImplDef[]>>();
  private filed = 0;

  constructor(
    private readonly declarations: Declarations,
    private readonly impls: () => readonly ImplDef[],
  ) {}

  inherentFor(head: Head): readonly ImplDef[] {
    this.fileNewImpls();
    return this.inherent.get(head) ?? NONE;
  }

  /** With no trait, the impls whose trait is not known. */
  traitImplsFor(head: Head, trait: TraitDef | undefined): readonly ImplDef[] {
    this.fileNewImpls();
    let byTrait = this.byTrait.get(head);
    if (!byTrait) {
      byTrait = new Map();
      for (const impl of this.ofTraits.get(head) ?? NONE) {
        const bound = this.declarations.traitOf(impl);
        append(byTrait, typeof bound === 'object' ? bound.trait : undefined, impl);
      }
      this.byTrait.set(head, byTrait);
    }
    return byTrait.get(trait) ?? NONE;
  }

  private fileNewImpls(): void {
    const impls = this.impls();
    while (this.filed < impls.length) {
      const impl = impls[this.filed++];
      if (!impl || impl.item.negative) continue;
      const head = this.headOfImpl(impl);
      append(impl.item.trait ? this.ofTraits : this.inherent, head, impl);
      this.byTrait.delete(head);
    }
  }

  private headOfImpl(impl: ImplDef): Head {
    const self = this.declarations.selfTypeOf(impl);
    if (self.kind === 'projection') return BLANKET;
    const family = self.kind === 'param' && impl.scope.crate.isStd ? PLACEHOLDERS.get(self.name) : undefined;
    return family?.restriction ?? headOf(self);
  }
}

function append<Key>(map: Map<Key, ImplDef[]>, key: Key, impl: ImplDef): void {
  const list = map.get(key);
  if (list) list.push(impl);
  else map.set(key, [impl]);
}

/** Finds the impls that could apply to a type, reading as few of std's modules as it can. */
export class ImplIndex {
  private readonly user: Shelf;
  private readonly std = new Map<ModuleDef | string, Shelf>();

  constructor(private readonly declarations: Declarations) {
    this.user = new Shelf(declarations, () => declarations.program.userImpls());
  }

  inherentImpls(ty: Ty): readonly ImplDef[] {
    const head = headOf(ty);
    const own = this.user.inherentFor(head);
    // Only std's own source gives methods to a type of std's, and then ours would be duplicates.
    return own.length > 0 && ty.kind !== 'dyn' ? own : [...own, ...(this.homeOf(ty)?.inherentFor(head) ?? NONE)];
  }

  /** The impls of a trait for types like `ty`. One in std may stand beside any of the `related` types instead. */
  traitImpls(trait: TraitDef, ty: Ty, related: readonly Ty[]): readonly ImplDef[] {
    const head = headOf(ty);
    const found = [...this.user.traitImplsFor(head, trait)];
    if (!trait.crate.isStd) return found;
    const shelves = new Set([this.homeOf(ty), this.shelfOf(trait.scope.module)]);
    for (const each of related) shelves.add(this.homeOf(each));
    if (typeof head === 'string' && /^(Try)?From$/.test(trait.name)) shelves.add(this.shelfOf(CONVERSIONS));
    for (const shelf of shelves) if (shelf) found.push(...shelf.traitImplsFor(head, trait));
    return found;
  }

  /** The impls of a trait for any type, as in `impl<T: Display> ToString for T`. */
  blanketImpls(trait: TraitDef): readonly ImplDef[] {
    const own = this.user.traitImplsFor(BLANKET, trait);
    return trait.crate.isStd ? [...own, ...this.shelfOf(trait.scope.module).traitImplsFor(BLANKET, trait)] : own;
  }

  /** The impls for types like `ty` of traits that are not known. */
  unknownTraitImpls(ty: Ty): readonly ImplDef[] {
    return this.user.traitImplsFor(headOf(ty), undefined);
  }

  private homeOf(ty: Ty): Shelf | undefined {
    const named = ty.kind === 'adt' ? ty.def : ty.kind === 'dyn' ? ty.bounds[0]?.trait : undefined;
    if (named) return named.crate.isStd ? this.shelfOf(named.scope.module) : undefined;
    const path = PRIMITIVE_MODULES[ty.kind];
    return path === undefined ? undefined : this.shelfOf(path);
  }

  private shelfOf(module: ModuleDef | string): Shelf {
    let shelf = this.std.get(module);
    if (!shelf) {
      if (typeof module === 'string') {
        const impls = this.declarations.program.stdImpls(module);
        shelf = new Shelf(this.declarations, () => impls);
      } else {
        shelf = this.shelfOf(pathOf(module));
      }
      this.std.set(module, shelf);
    }
    return shelf;
  }
}
