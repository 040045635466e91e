/** The values that proven code works on when it is run. */
import type { TypeEnvironment } from '../../../rust/types/environment';
import { isStdType, type Ty } from '../../../rust/types/ty';

/** A `char` is its number, and `str` and `String` are both text. A `Slot` is a reference or a box. */
export type Datum = bigint | boolean | string | Compound | Slot;

/** A variant, a struct, a tuple or a list. */
export interface Compound {
  readonly variant: number;
  readonly fields: Slot[];
}

export interface Slot {
  held: Datum;
}

/** The running function panics, or returns early. */
export class Exit extends Error {
  constructor(readonly returned?: Datum) {
    super();
  }
}

export function compound(fields: readonly Datum[] = [], variant = 0): Compound {
  return { variant, fields: fields.map((held) => ({ held })) };
}

/** What a reference points at is shared with the copy. */
export function copyOf(datum: Datum): Datum {
  if (typeof datum !== 'object' || 'held' in datum) return datum;
  return compound(
    datum.fields.map(({ held }) => copyOf(held)),
    datum.variant,
  );
}

/** Shares nothing with the original. */
export function deepCopyOf(datum: Datum): Datum {
  if (typeof datum !== 'object') return datum;
  if ('held' in datum) return { held: deepCopyOf(datum.held) };
  return compound(
    datum.fields.map(({ held }) => deepCopyOf(held)),
    datum.variant,
  );
}

export function behindPointers(datum: Datum): Exclude<Datum, Slot> {
  return typeof datum === 'object' && 'held' in datum ? behindPointers(datum.held) : datum;
}

export function fieldOf(datum: Datum, index: number): Slot {
  return (datum as Compound).fields.at(index) as Slot;
}

/** As Rust, so that two values of a type are equal exactly where they read the same. */
export function printDatum(environment: TypeEnvironment, datum: Datum, ty: Ty): string {
  const print = (inner: Datum, type: Ty | undefined): string => printDatum(environment, inner, type ?? ty);
  if (typeof datum === 'string') return JSON.stringify(datum);
  if (typeof datum !== 'object') return ty.kind === 'char' ? `'${String.fromCodePoint(Number(datum))}'` : String(datum);
  if ('held' in datum) {
    if (ty.kind === 'adt') return `Box::new(${print(datum.held, ty.args[0])})`;
    const target = 'target' in ty ? ty.target : ty;
    return (target.kind === 'str' ? '' : ty.kind === 'ref' && ty.mutable ? '&mut ' : '&') + print(datum.held, target);
  }
  const parts = (typeOf: (index: number) => Ty | undefined): string[] =>
    datum.fields.map(({ held }, index) => print(held, typeOf(index)));
  if (ty.kind === 'tuple') return `(${parts((index) => ty.elements[index]).join(', ')})`;
  const variant = ty.kind === 'adt' && ty.def.variants[datum.variant];
  if (!variant || (ty.def.name === 'Vec' && ty.def.crate.isStd)) return `[${parts(() => elementOf(ty)).join(', ')}]`;
  const fields = parts((index) => environment.fieldTypes(ty, variant)[index]);
  if (variant.shape === 'unit') return variant.name;
  if (variant.shape === 'tuple') return `${variant.name}(${fields.join(', ')})`;
  return `${variant.name} { ${fields.map((each, index) => `${variant.fields[index]?.name}: ${each}`).join(', ')} }`;
}

export function elementOf(ty: Ty): Ty | undefined {
  return 'element' in ty ? ty.element : isStdType(ty, 'Vec') ? ty.args[0] : undefined;
}

export function isText(ty: Ty): boolean {
  return ty.kind === 'str' || isStdType(ty, 'String');
}
