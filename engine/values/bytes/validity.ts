/** Whether bytes are a value of a type, and if they are not, why. */
import { remembered } from '../../rust/types/declarations';
import { U8 } from '../../rust/types/ty';
import { fieldLayouts, POINTER_SIZE, UnknownLayout, type Layout, type VariantLayout } from '../layout/layout';
import type { Layouts } from '../layout/layout-of';
import { allows, wrapped } from '../layout/niche';
import { MOST_BYTES, numberIn, stretchOf, within, type Memory, type Spot, type Stretch } from './memory';

export type PointerFault = 'null' | 'misaligned' | 'dangling';

/**
 * `number`: the type has no such bit pattern. `tag`: it names no variant. `empty-variant`: it names one without values.
 * `empty`: the type has none at all. `empty-target`: nor has the type that a reference points to.
 */
export type FlawKind = 'uninitialized' | 'number' | 'tag' | 'empty-variant' | 'empty' | 'empty-target' | PointerFault;

export class Flaw {
  constructor(
    readonly kind: FlawKind,
    /** The smallest value that is at fault, and which of its bytes. */
    readonly spot: Spot,
    readonly stretch: Stretch = stretchOf(spot),
  ) {}
}

export const SURROGATES = { first: 0xd800n, last: 0xdfffn };

/** Reads memory as the constant evaluator does. */
export class Inspector {
  /** Every arm of a wide enum asks about the same bytes. */
  private readonly variants = new Map<Layout, Map<string, VariantLayout | Flaw>>();

  constructor(
    readonly layouts: Layouts,
    readonly memory: Memory,
  ) {}

  /** What a pointer points to need not be valid, so this stays within the value's own bytes. */
  flawIn(spot: Spot): Flaw | undefined {
    const { shape, size, empty } = spot.layout;
    if (size === 0) return empty ? new Flaw('empty', spot) : undefined;
    switch (shape.kind) {
      case 'never':
        return new Flaw('empty', spot);
      case 'union':
        return undefined;
      case 'number':
        return this.flawInNumber(spot);
      case 'pointer':
        return this.flawInPointer(spot);
      case 'struct':
      case 'array':
        return this.firstFlaw(partsIn(spot));
      case 'enum': {
        const found = this.variantAt(spot);
        return found instanceof Flaw ? found : this.firstFlaw(partsIn(spot, found.variant.index));
      }
    }
  }

  /** Reads the discriminant. A number in a niche that stands for no other variant counts as the one that lends it. */
  variantAt(spot: Spot): VariantLayout | Flaw {
    const known = remembered(this.variants, spot.layout, () => new Map<string, VariantLayout | Flaw>());
    return remembered(known, `${spot.block}+${spot.offset}`, () => this.readVariant(spot));
  }

  private readVariant(spot: Spot): VariantLayout | Flaw {
    const { shape } = spot.layout;
    const { tag, variants } = shape.kind === 'enum' ? shape : { tag: undefined, variants: [] };
    if (!tag) return variants.find(({ empty }) => !empty) ?? new Flaw('empty', spot);
    const stretch = stretchOf(spot, tag);
    const number = numberIn(this.memory, stretch);
    if (number === undefined) return new Flaw('uninitialized', spot, stretch);
    const named = variants.find((each) => each.tag === number);
    const tagged = variants.filter((each) => each.tag !== undefined).map((each) => each.tag ?? 0n);
    const isSetAside = allows({ ...tag, first: tagged[0] ?? 0n, last: tagged.at(-1) ?? 0n }, number);
    const found = named ?? (tag.nicheOf === undefined || isSetAside ? undefined : variants[tag.nicheOf]);
    if (!found) return new Flaw('tag', spot, stretch);
    return found.empty ? new Flaw('empty-variant', spot, stretch) : found;
  }

  /** Where a pointer leads, if it would do as a reference. Throws `UnknownLayout`. */
  follow(spot: Spot): Spot | Flaw {
    const { shape } = spot.layout;
    if (shape.kind !== 'pointer' || !shape.target) throw new UnknownLayout('it is not known where this pointer leads');
    const [address, length] = [this.word(spot, 0), shape.metadata ? this.word(spot, 1) : 0n];
    if (address === undefined || length === undefined) return new Flaw('uninitialized', spot);
    const fault = (kind: FlawKind): Flaw => new Flaw(kind, spot, stretchOf(spot, { offset: 0, size: POINTER_SIZE }));
    if (address === 0n) return fault('null');
    const layout = targetLayout(this.layouts, spot.layout, Number(length));
    if (address % BigInt(layout.align) !== 0n) return fault('misaligned');
    const block = this.blockAt(address, layout.size);
    if (block < 0 && layout.size > 0) return fault('dangling');
    if (layout.empty && !shape.metadata) return fault('empty-target');
    return { block, offset: block < 0 ? 0 : Number(address - (this.memory[block]?.address ?? 0n)), layout };
  }

  private word(spot: Spot, index: number): bigint | undefined {
    return numberIn(this.memory, stretchOf(spot, { offset: index * POINTER_SIZE, size: POINTER_SIZE }));
  }

  private blockAt(wanted: bigint, size: number): number {
    return this.memory.findIndex(
      ({ address, bytes }) =>
        address !== undefined && wanted >= address && Number(wanted - address) + size <= bytes.length,
    );
  }

  private firstFlaw(parts: readonly Spot[]): Flaw | undefined {
    for (const part of parts) {
      const flaw = this.flawIn(part);
      if (flaw) return flaw;
    }
    return undefined;
  }

  private flawInNumber(spot: Spot): Flaw | undefined {
    const { niche, type } = spot.layout;
    const number = numberIn(this.memory, stretchOf(spot));
    if (number === undefined) return new Flaw('uninitialized', spot);
    const isSurrogate = type.kind === 'char' && number >= SURROGATES.first && number <= SURROGATES.last;
    return isSurrogate || (niche && !allows(niche, wrapped(number, niche.size))) ? new Flaw('number', spot) : undefined;
  }

  private flawInPointer(spot: Spot): Flaw | undefined {
    const { shape, niche } = spot.layout;
    if (shape.kind !== 'pointer') return undefined;
    if (numberIn(this.memory, stretchOf(spot)) === undefined) return new Flaw('uninitialized', spot);
    if (niche && numberIn(this.memory, stretchOf(spot, niche)) === 0n) return new Flaw('null', spot);
    const leadsNowhere = (index: number): boolean => this.blockAt(this.word(spot, index) ?? 0n, 0) < 0;
    if (shape.metadata === 'vtable' && leadsNowhere(1)) return new Flaw('dangling', spot);
    if (shape.pointer === 'raw' || shape.pointer === 'function') return undefined;
    try {
      const target = this.follow(spot);
      return target instanceof Flaw ? target : undefined;
    } catch (thrown) {
      if (!(thrown instanceof UnknownLayout)) throw thrown;
      // Of a target whose layout is not known, all that can be asked is that something is there.
      return leadsNowhere(0) ? new Flaw('dangling', spot) : undefined;
    }
  }
}

/** The layout of what a pointer points to. A slice or a string is an array of `length`. Throws `UnknownLayout`. */
export function targetLayout(layouts: Layouts, { shape }: Layout, length: number): Layout {
  const type = shape.kind === 'pointer' ? shape.target : undefined;
  if (!type) throw new UnknownLayout('a function has no layout');
  if (type.kind !== 'slice' && type.kind !== 'str') return layouts.of(type);
  return arrayLayout(type, layouts.of(type.kind === 'slice' ? type.element : U8), length);
}

export function arrayLayout(type: Layout['type'], element: Layout, length: number): Layout {
  const empty = element.empty && length > 0;
  return { type, size: element.size * length, align: element.align, empty, shape: { kind: 'array', element, length } };
}

/** The fields or elements. Elements that take no room are all alike, so a vast number of them is cut short. */
export function partsIn(spot: Spot, variant = 0): Spot[] {
  const { shape } = spot.layout;
  if (shape.kind !== 'array') return fieldLayouts(spot.layout, variant).map((field) => within(spot, field));
  const { element: layout, length } = shape;
  const count = Math.min(length, layout.size === 0 ? 64 : MOST_BYTES);
  return Array.from({ length: count }, (_, index) => within(spot, { offset: index * layout.size, layout }));
}
