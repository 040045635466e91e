/** All that the algorithm knows of a language: a value is a constructor applied to fields. */

/** Beyond every integer: the open end of `5..`, and the end of `usize`, which has no fixed size. */
export const INFINITY = 1n << 130n;

/** The integers from `lo` up to, but not including, `hi`. */
export interface Interval {
  readonly lo: bigint;
  readonly hi: bigint;
}

export type Constructor = Readonly<
  /** The only constructor of a struct or tuple, of a reference, of a smart pointer, or of a union. */
  | { kind: 'single' | 'ref' | 'deref' | 'union' }
  | { kind: 'variant'; index: number }
  | { kind: 'bool'; value: boolean }
  | ({ kind: 'range' } & Interval)
  /** Exactly `prefix` elements or, where `open`, any length from `prefix + suffix` up. */
  | { kind: 'slice'; prefix: number; suffix: number; open: boolean }
  | { kind: 'float'; lo: number; hi: number; inclusive: boolean }
  | { kind: 'str'; value: string }
  /** A constant that equals nothing but itself, by the identity of this object. */
  | { kind: 'opaque' }
  /** Only in patterns. The fields of `or` are its alternatives. */
  | { kind: 'wildcard' | 'or' }
  /** Stands for all the constructors that a column does not write. */
  | { kind: 'missing' }
  /** Values that no pattern can name: other strings, variants yet to be added, and hidden variants. */
  | { kind: 'unlisted' | 'hidden' }
  /** What an invalid place of a type without constructors would hold. */
  | { kind: 'never' }
  /** Steps over a field whose emptiness is its module's secret. */
  | { kind: 'private' }
>;

export type ConstructorOf<Kind extends Constructor['kind']> = Constructor & { kind: Kind };

export type VariantStatus = 'visible' | 'hidden' | 'empty';

/** The constructors of one type. */
export type ConstructorSet = Readonly<
  | { kind: 'single' | 'ref' | 'union'; empty: boolean }
  | {
      kind: 'variants';
      variants: readonly VariantStatus[];
      counts: Readonly<Record<VariantStatus, number>>;
      nonExhaustive: boolean;
    }
  | { kind: 'bool' }
  /** In ascending order. `char` has two intervals, around the surrogates. */
  | { kind: 'integers'; intervals: readonly Interval[] }
  | { kind: 'slices'; arrayLength?: number | undefined; emptyElements: boolean }
  /** Strings, floats, and types that no pattern can take apart. */
  | { kind: 'unlistable' }
  /** `!`, and an enum without variants. */
  | { kind: 'none' }
>;

export interface Field<Type> {
  readonly type: Type;
  /** Empty, but out of sight: the algorithm must not find out. */
  readonly privatelyEmpty?: boolean | undefined;
}

export interface TypeSystem<Type> {
  constructorsOf(type: Type): ConstructorSet;
  /** `ctor` is one that has fields: `single`, `ref`, `deref`, `union`, `variant` or `slice`. */
  fieldsOf(type: Type, ctor: Constructor): readonly Field<Type>[];
}

/** A pattern as a constructor and fields. `source` is what it was made from. */
export interface Deconstructed<Source> {
  readonly ctor: Constructor;
  /** In ascending order of index. A field that is not listed is a wildcard. */
  readonly fields: readonly { readonly index: number; readonly pattern: Deconstructed<Source> }[];
  readonly source?: Source | undefined;
  /** A range written `a..b`, which may have been meant to hold `b`. */
  readonly exclusive?: boolean | undefined;
}

/** The wildcard that specialization fills in where nothing was written. */
export const FILLER: Deconstructed<never> = { ctor: { kind: 'wildcard' }, fields: [] };

export function fieldsOf<Type>(types: TypeSystem<Type>, type: Type, ctor: Constructor): readonly Field<Type>[] {
  switch (ctor.kind) {
    case 'single':
    case 'ref':
    case 'deref':
    case 'union':
    case 'variant':
    case 'slice':
      return types.fieldsOf(type, ctor);
    default:
      return [];
  }
}

export function variantSet(variants: readonly VariantStatus[], nonExhaustive: boolean): ConstructorSet {
  if (variants.length === 0 && !nonExhaustive) return { kind: 'none' };
  const counts = { visible: 0, hidden: 0, empty: 0 };
  for (const status of variants) counts[status]++;
  return { kind: 'variants', variants, counts, nonExhaustive };
}

/** Whether no constructor of the set can make a value. */
export function isEmptySet(set: ConstructorSet): boolean {
  switch (set.kind) {
    case 'none':
      return true;
    case 'single':
    case 'ref':
    case 'union':
      return set.empty;
    case 'variants':
      return !set.nonExhaustive && set.counts.empty === set.variants.length;
    case 'slices':
      return set.emptyElements && (set.arrayLength ?? 0) > 0;
    case 'bool':
    case 'integers':
    case 'unlistable':
      return false;
  }
}

export function isSingleton(interval: Interval): boolean {
  return interval.lo + 1n === interval.hi;
}

export function somePattern<Source>(
  pattern: Deconstructed<Source>,
  holds: (pattern: Deconstructed<Source>) => boolean,
): boolean {
  if (holds(pattern)) return true;
  return pattern.fields.length > 0 && pattern.fields.some((field) => somePattern(field.pattern, holds));
}
