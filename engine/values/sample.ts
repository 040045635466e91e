/** Picks one value of those that a sketch stands for. */
import type { RustMatch } from '../checks/matching/rust-match';
import { holdsFloat, type FloatPiece } from '../rust/types/constants/overlap';
import { blank, floatValue, integerValue, listValue, type Value } from '../rust/types/constants/value';
import { canSeeField } from '../rust/types/emptiness';
import { printType } from '../rust/types/print-type';
import type { Ty, TyOf } from '../rust/types/ty';
import { fieldsOf, isEmptySet, somePattern, type Constructor, type Interval } from '../usefulness/constructors';
import { contentsOf } from './parts';

export const LONGEST_LIST = 65_536;
/** A type can be far larger than its text. What is not filled by then stays `_`. */
const MOST_PARTS = 5000;
const DEEPEST = 100;

/** Thrown where a sketch has a part of a type without values. */
export class NoSuchValue {
  constructor(readonly type: Ty) {}
}

/** A `_` becomes a string or a float that no arm names, since that is what it means in a witness. */
export class Sampler {
  private room = MOST_PARTS;
  private named: readonly Constructor[] | undefined;

  constructor(private readonly match: RustMatch) {}

  /** Throws `NoSuchValue`. */
  sample(sketch: Value): Value {
    this.room = MOST_PARTS;
    return this.fill(sketch, []);
  }

  /** `around` holds the types being made up on the way here, so that a recursive one ends. */
  private fill(sketch: Value, around: readonly string[]): Value {
    const { type, ctor, fields } = sketch;
    switch (ctor.kind) {
      case 'wildcard':
      case 'never':
      case 'missing':
        return this.madeUp(type, around);
      case 'unlisted':
        return type.kind === 'adt' ? sketch : this.madeUp(type, around);
      case 'range':
        return plainestOf(ctor, type);
      case 'float':
        return ctor.lo === ctor.hi || Number.isNaN(ctor.lo) ? sketch : floatValue(type, within(ctor, type));
      case 'slice':
        return this.list(sketch, ctor, around);
      case 'union':
        return this.union(sketch, around);
      default:
        return { type, ctor, fields: fields.map((field, at) => this.field(sketch, field, at, around)) };
    }
  }

  /** A private field that the user left out stays a secret. */
  private field({ type, ctor }: Value, field: Value, index: number, around: readonly string[]): Value {
    const variant = type.kind === 'adt' && ctor.kind === 'single' ? type.def.variants[0] : undefined;
    const declared = variant?.fields[index];
    const isSecret = variant && declared && !canSeeField(variant, declared, this.match.types.viewer);
    return isSecret && field.ctor.kind === 'wildcard' ? field : this.fill(field, around);
  }

  private madeUp(type: Ty, outer: readonly string[]): Value {
    const set = this.match.types.constructorsOf(type);
    if (isEmptySet(set)) throw new NoSuchValue(type);
    const name = type.kind === 'adt' ? printType(type) : '';
    if (this.room-- <= 0 || outer.length > DEEPEST || (name && outer.includes(name))) return blank(type);
    const around = [...outer, name];
    const contents = contentsOf(type);
    if (contents) return { type, ctor: { kind: 'deref' }, fields: [this.madeUp(contents, around)] };
    const of = (ctor: Constructor): Value =>
      this.fill({ type, ctor, fields: fieldsOf(this.match.types, type, ctor).map((each) => blank(each.type)) }, around);
    switch (set.kind) {
      case 'bool':
        return of({ kind: 'bool', value: false });
      case 'integers':
        return integerValue(type, type.kind === 'char' ? LETTER_A : 0n);
      case 'slices':
        return of({ kind: 'slice', prefix: 0, suffix: 0, open: true });
      case 'variants': {
        if (set.nonExhaustive) return of({ kind: 'unlisted' });
        if (set.counts.hidden > 0) return of({ kind: 'hidden' });
        const sizes = type.kind === 'adt' ? type.def.variants.map((variant) => variant.fields.length) : [];
        const visible = [...set.variants.keys()].filter((index) => set.variants[index] === 'visible');
        return of({ kind: 'variant', index: visible.find((index) => sizes[index] === 0) ?? visible[0] ?? 0 });
      }
      case 'unlistable':
      case 'none':
        if (type.kind === 'str') return of({ kind: 'str', value: this.otherString() });
        return type.kind === 'float' ? floatValue(type, this.otherFloat(type)) : blank(type);
      default:
        return of({ kind: set.kind });
    }
  }

  private list({ type, fields }: Value, ctor: Constructor & { kind: 'slice' }, around: readonly string[]): Value {
    const set = this.match.types.constructorsOf(type);
    const length = (ctor.open && set.kind === 'slices' && set.arrayLength) || fields.length;
    if (length > LONGEST_LIST || !('element' in type)) return blank(type);
    const filled = new Map([...new Set(fields)].map((field) => [field, this.fill(field, around)]));
    const given = fields.map((field) => filled.get(field) ?? field);
    const between =
      length > given.length ? Array<Value>(length - given.length).fill(this.madeUp(type.element, around)) : [];
    return listValue(type, [...given.slice(0, ctor.prefix), ...between, ...given.slice(ctor.prefix)]);
  }

  /** A union's value is that of one field. */
  private union({ type, ctor, fields }: Value, around: readonly string[]): Value {
    const hasValues = (field: Value): boolean => !isEmptySet(this.match.types.constructorsOf(field.type));
    const chosen = fields.find((field) => field.ctor.kind !== 'wildcard') ?? fields.find(hasValues);
    return {
      type,
      ctor,
      fields: fields.map((field) => (field === chosen ? this.fill(field, around) : blank(field.type))),
    };
  }

  private constants(): readonly Constructor[] {
    if (this.named) return this.named;
    const named: Constructor[] = [];
    for (const { pattern } of this.match.arms) {
      somePattern(pattern, ({ ctor }) => (ctor.kind === 'str' || ctor.kind === 'float') && named.push(ctor) < 0);
    }
    return (this.named = named);
  }

  private otherString(): string {
    const taken = new Set(this.constants().flatMap((ctor) => (ctor.kind === 'str' ? ctor.value : [])));
    let text = 'other';
    for (let count = 2; taken.has(text); count++) text = `other ${count}`;
    return text;
  }

  private otherFloat(type: TyOf<'float'>): number {
    const taken = this.constants().filter((ctor) => ctor.kind === 'float');
    const candidates = [0, 1, ...taken.slice(0, 20).flatMap(({ lo, hi }) => [hi + 1, lo - 1])];
    const rounded = candidates.map((value) => (type.name === 'f32' ? Math.fround(value) : value));
    return rounded.find((value) => !taken.some((piece) => holdsFloat(piece, value))) ?? NaN;
  }
}

const LETTER_A = 97n;

/** Of a range, the value that is nearest to `0`, or to `'a'`. */
export function plainestOf({ lo, hi }: Interval, type: Ty): Value {
  const plainest = type.kind === 'char' ? LETTER_A : 0n;
  return integerValue(type, plainest < lo ? lo : plainest >= hi ? hi - 1n : plainest);
}

function within(piece: FloatPiece, type: Ty): number {
  const { lo, hi } = piece;
  const candidates = [0, lo, (lo + hi) / 2, lo + 1, hi - 1, hi, lo * 2, hi * 2];
  const rounded = candidates.map((value) =>
    type.kind === 'float' && type.name === 'f32' ? Math.fround(value) : value,
  );
  const inside = rounded.filter((value) => holdsFloat(piece, value));
  return inside.find(Number.isFinite) ?? inside[0] ?? lo;
}
