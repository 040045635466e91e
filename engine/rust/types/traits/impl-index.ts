import type { ImplDef, ModuleDef, TraitDef } from '../../resolve/definitions';
import { remembered, type Declarations } from '../declarations';
import type { InferenceTable } from '../inference-table';
import type { Bound, Ty } from '../ty';
import { ImplList } from './impl-list';
import { StdShelf } from './std-shelf';

/** What the user's impls are filed under: a struct, enum or union, or the kind of any other type. */
type Head = object | string;

const ANY_TYPE: Ty = { kind: 'param', name: 'T', identity: {} };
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
  return ty.kind === 'adt' ? ty.def : ty.kind === 'projection' ? ANY_TYPE.kind : ty.kind;
}

function pathOf(module: ModuleDef): string {
  return module.parent?.parent ? `${pathOf(module.parent)}::${module.name}` : module.parent ? module.name : '';
}

/** The user's impls for one head. Their traits are resolved only when that head is asked about. */
interface Drawer {
  readonly inherent: ImplList<ImplDef>;
  readonly ofTraits: ImplDef[];
  /** The impls of traits that are not known stand under `undefined`. */
  byTrait?: Map<TraitDef | undefined, ImplList<ImplDef>> | undefined;
}

/** Finds the impls that could apply to a type, reading as few of std's modules as it can. */
export class ImplIndex {
  private readonly drawers = new Map<Head, Drawer>();
  private readonly shelves = new Map<ModuleDef | string, StdShelf>();
  private filed = 0;

  constructor(private readonly declarations: Declarations) {}

  inherentImpls({ shallow }: InferenceTable, self: Ty): readonly ImplDef[] {
    const list = this.drawerOf(self)?.inherent;
    const own = list?.mayFit([self], shallow) ?? NONE;
    // Only std's own source gives methods to a type of std's, and then ours would be duplicates.
    if (list?.all.length && self.kind !== 'dyn') return own;
    return [...own, ...(this.homeOf(self)?.find(self, { self, args: [], shallow }) ?? NONE)];
  }

  /** The impls of a trait for this kind of type in particular. */
  *traitImpls(table: InferenceTable, self: Ty, { trait, args }: Bound): Iterable<ImplDef> {
    const like = table.withFallback(self);
    yield* this.ownImpls(like, trait)?.mayFit([self, ...args], table.shallow) ?? NONE;
    if (!trait.crate.isStd) return;
    const shelves = new Set([this.homeOf(like)]);
    shelves.add(this.homeOf(table.withFallback(table.withoutReferences(self))));
    if (like.kind !== 'adt' && /^(Try)?From$/.test(trait.name)) shelves.add(this.shelfOf(CONVERSIONS));
    for (const shelf of shelves) if (shelf) yield* shelf.find(like, { self, trait, args, shallow: table.shallow });
  }

  /** The impls of a trait for any type, as in `impl<T: Display> ToString for T`. */
  blanketImpls({ shallow }: InferenceTable, self: Ty, { trait, args }: Bound): readonly ImplDef[] {
    const own = this.ownImpls(ANY_TYPE, trait)?.mayFit([self, ...args], shallow) ?? NONE;
    if (!trait.crate.isStd) return own;
    return [...own, ...this.shelfOf(trait.scope.module).find(ANY_TYPE, { self, trait, args, shallow })];
  }

  /** The impls for this kind of type whose trait is not known. */
  unknownTraitImpls(self: Ty): readonly ImplDef[] {
    return this.ownImpls(self, undefined)?.all ?? NONE;
  }

  private ownImpls(self: Ty, trait: TraitDef | undefined): ImplList<ImplDef> | undefined {
    const drawer = this.drawerOf(self);
    if (drawer && !drawer.byTrait) {
      const byTrait = new Map<TraitDef | undefined, ImplList<ImplDef>>();
      for (const impl of drawer.ofTraits) {
        const bound = this.declarations.traitOf(impl);
        remembered(byTrait, typeof bound === 'object' ? bound.trait : undefined, () => this.newList()).all.push(impl);
      }
      drawer.byTrait = byTrait;
    }
    return drawer?.byTrait?.get(trait);
  }

  private newList(): ImplList<ImplDef> {
    return new ImplList((impl) => {
      const bound = this.declarations.traitOf(impl);
      return [this.declarations.selfTypeOf(impl), ...(typeof bound === 'object' ? bound.args : [])];
    });
  }

  /** Opening a block, or entering another crate, can bring new impls at any time. */
  private drawerOf(self: Ty): Drawer | undefined {
    const impls = this.declarations.program.userImpls();
    while (this.filed < impls.length) {
      const impl = impls[this.filed++];
      if (!impl || impl.item.negative) continue;
      const head = headOf(this.declarations.selfTypeOf(impl));
      const drawer = remembered(this.drawers, head, (): Drawer => ({ inherent: this.newList(), ofTraits: [] }));
      (impl.item.trait ? drawer.ofTraits : drawer.inherent.all).push(impl);
      drawer.byTrait = undefined;
    }
    return this.drawers.get(headOf(self));
  }

  private homeOf(ty: Ty): StdShelf | undefined {
    const named = ty.kind === 'adt' ? ty.def : ty.kind === 'dyn' ? ty.bounds[0]?.trait : undefined;
    if (named) return named.crate.isStd ? this.shelfOf(named.scope.module) : undefined;
    const path = PRIMITIVE_MODULES[ty.kind];
    return path === undefined ? undefined : this.shelfOf(path);
  }

  private shelfOf(module: ModuleDef | string): StdShelf {
    const { declarations } = this;
    return remembered(this.shelves, module, () =>
      typeof module === 'string' ? new StdShelf(declarations, module) : this.shelfOf(pathOf(module)),
    );
  }
}
