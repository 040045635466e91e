/** Where the parts of a type lie in memory, as rustc 1.95 arranges them for x86-64. */
import type { VariantDef } from '../../rust/resolve/definitions';
import type { Ty } from '../../rust/types/ty';

export interface Layout<OwnShape extends Shape = Shape> {
  readonly type: Ty;
  readonly size: number;
  readonly align: number;
  /** It has no values. Unlike the match checker, layout sees private fields too. */
  readonly empty: boolean;
  /** The part with the most unused bit patterns. An enum around it may keep its tag there. */
  readonly niche?: Scalar | undefined;
  readonly shape: OwnShape;
}

/** Some bytes, counted from the start of a value. */
export interface Extent {
  readonly offset: number;
  readonly size: number;
}

/** Bytes that are read as one unsigned number, which runs from `first` to `last`, wrapping round if it must. */
export interface Scalar extends Extent {
  readonly first: bigint;
  readonly last: bigint;
}

export type Shape = Readonly<
  /** An integer, a float, a `bool` or a `char`. Its niche, if it has one, tells which numbers it may hold. */
  | { kind: 'number' }
  | { kind: 'never' }
  /** A wide pointer has a second word, its `metadata`. */
  | { kind: 'pointer'; pointer: 'reference' | 'box' | 'raw' | 'function'; target?: Ty; metadata?: Metadata | undefined }
  /** A struct or a tuple. The fields of a `sealed` one are private to std, and no pattern names them. */
  | { kind: 'struct'; fields: readonly FieldLayout[]; sealed?: boolean }
  | { kind: 'union'; fields: readonly FieldLayout[] }
  | { kind: 'array'; element: Layout; length: number }
  /** It has no tag where at most one variant takes up room. */
  | { kind: 'enum'; variants: readonly VariantLayout[]; tag?: Tag | undefined }
>;

export type ShapeOf<Kind extends Shape['kind']> = Shape & { kind: Kind };

export type Metadata = 'length' | 'vtable';

export interface FieldLayout {
  readonly name: string;
  readonly offset: number;
  readonly layout: Layout;
}

export interface VariantLayout {
  readonly variant: VariantDef;
  /** In the order of their declaration. */
  readonly fields: readonly FieldLayout[];
  readonly empty: boolean;
  /** What the tag holds for it. The variant that lends its niche has none, and nor has one that was dropped. */
  readonly tag?: bigint | undefined;
  /** It is empty and needs no room, so the layout takes no account of it. */
  readonly dropped: boolean;
}

export interface Tag extends Scalar {
  /** The variant whose niche holds the tag. Absent where the tag has bytes of its own. */
  readonly nicheOf?: number | undefined;
}

/** Thrown where a layout cannot be told. `reason` is a clause. */
export class UnknownLayout {
  constructor(readonly reason: string) {}
}

export const POINTER_SIZE = 8;

export function roundUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

export function overlaps(a: Extent, b: Extent): boolean {
  return Math.max(a.offset, b.offset) < Math.min(a.offset + a.size, b.offset + b.size);
}

/** The fields of a struct, a tuple or a union, or of one variant of an enum. */
export function fieldLayouts({ shape }: Layout, variant = 0): readonly FieldLayout[] {
  if (shape.kind === 'enum') return shape.variants[variant]?.fields ?? [];
  return 'fields' in shape ? shape.fields : [];
}
