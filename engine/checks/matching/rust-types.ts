/** Rust's types as the usefulness algorithm sees them. */
import { isUnstableIn } from '../../rust/resolve/definitions';
import {
  canSeeField,
  emptinessOf,
  isForeignNonExhaustive,
  variantEmptiness,
  type Emptiness,
  type Viewer,
} from '../../rust/types/emptiness';
import { INTEGERS } from '../../rust/types/integers';
import { lengthOf, unknown, type IntName, type Ty, type TyOf } from '../../rust/types/ty';
import {
  INFINITY,
  variantSet,
  type Constructor,
  type ConstructorSet,
  type Field,
  type Interval,
  type TypeSystem,
} from '../../usefulness/constructors';

const CHARS: readonly Interval[] = [
  { lo: 0n, hi: 0xd800n },
  { lo: 0xe000n, hi: 0x110000n },
];

/** `usize` and `isize` have no fixed ends, so only an open range reaches them. */
export function intervalOf(name: IntName): Interval {
  const { min, max } = INTEGERS[name];
  if (name === 'isize') return { lo: -INFINITY, hi: INFINITY };
  return { lo: min, hi: name === 'usize' ? INFINITY : max + 1n };
}

export class RustTypes implements TypeSystem<Ty> {
  /** Some answer so far turned on whether an unknown type is empty. */
  metUnknown = false;
  private readonly sets = new Map<object, ConstructorSet>();
  private readonly fields = new Map<object, Map<number, readonly Field<Ty>[]>>();

  constructor(
    readonly viewer: Viewer,
    private readonly unknownIsEmpty = false,
    /** The type that a smart pointer's deref patterns lead to. */
    private readonly derefTarget: (pointer: Ty) => Ty | undefined,
  ) {}

  /** The same types on the opposite assumption: that every unknown type is empty. */
  withUnknownEmpty(): RustTypes {
    return new RustTypes(this.viewer, true, this.derefTarget);
  }

  constructorsOf(ty: Ty): ConstructorSet {
    let set = this.sets.get(identityOf(ty));
    if (!set) this.sets.set(identityOf(ty), (set = this.listConstructors(ty)));
    return set;
  }

  fieldsOf(ty: Ty, ctor: Constructor): readonly Field<Ty>[] {
    if (ctor.kind === 'deref') return [{ type: this.derefTarget(ty) ?? unknown('the target of a smart pointer') }];
    switch (ty.kind) {
      case 'adt':
        return this.variantFields(ty, ctor.kind === 'variant' ? ctor.index : 0);
      case 'tuple':
        return ty.elements.map((type) => ({ type }));
      case 'ref':
        return [{ type: ty.target }];
      case 'array':
      case 'slice':
        return new Array<Field<Ty>>(ctor.kind === 'slice' ? ctor.prefix + ctor.suffix : 0).fill({ type: ty.element });
      default:
        return [];
    }
  }

  private isEmpty(emptiness: Emptiness): boolean {
    if (emptiness !== 'unknown') return emptiness === 'empty';
    this.metUnknown = true;
    return this.unknownIsEmpty;
  }

  private listConstructors(ty: Ty): ConstructorSet {
    const isEmpty = (each: Ty): boolean => this.isEmpty(emptinessOf(each, this.viewer));
    switch (ty.kind) {
      case 'bool':
        return { kind: 'bool' };
      case 'char':
        return { kind: 'integers', intervals: CHARS };
      case 'int':
        return { kind: 'integers', intervals: [intervalOf(ty.name)] };
      case 'tuple':
        return { kind: 'single', empty: isEmpty(ty) };
      case 'ref':
        return { kind: 'ref', empty: isEmpty(ty) };
      case 'array':
        return { kind: 'slices', arrayLength: lengthOf(ty), emptyElements: isEmpty(ty.element) };
      case 'slice':
        return { kind: 'slices', emptyElements: isEmpty(ty.element) };
      case 'adt':
        if (ty.def.flavor === 'enum') return this.listVariants(ty);
        return { kind: ty.def.flavor === 'union' ? 'union' : 'single', empty: isEmpty(ty) };
      default:
        return { kind: isEmpty(ty) ? 'none' : 'unlistable' };
    }
  }

  private listVariants(ty: TyOf<'adt'>): ConstructorSet {
    const foreign = ty.def.crate !== this.viewer.module.crate;
    const statuses = ty.def.variants.map((variant) => {
      if (this.isEmpty(variantEmptiness(ty, variant, this.viewer))) return 'empty';
      return foreign && (variant.docHidden || isUnstableIn(this.viewer.module.crate, variant)) ? 'hidden' : 'visible';
    });
    return variantSet(statuses, isForeignNonExhaustive(ty.def, this.viewer));
  }

  private variantFields(ty: TyOf<'adt'>, index: number): readonly Field<Ty>[] {
    const variant = ty.def.variants[index];
    if (!variant || variant.fields.length === 0) return [];
    const byVariant = this.fields.get(identityOf(ty)) ?? new Map<number, readonly Field<Ty>[]>();
    let fields = byVariant.get(index);
    if (!fields) {
      fields = this.viewer.environment.fieldTypes(ty, variant).map((type, position) => {
        const field = variant.fields[position];
        const outOfSight = field !== undefined && !canSeeField(variant, field, this.viewer);
        return { type, privatelyEmpty: outOfSight && emptinessOf(type, this.viewer) === 'empty' };
      });
      this.fields.set(identityOf(ty), byVariant.set(index, fields));
    }
    return fields;
  }
}

function identityOf(ty: Ty): object {
  return ty.kind === 'adt' && ty.args.length === 0 ? ty.def : ty;
}
