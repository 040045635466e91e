/** Constructors and fields as Rust text: as rustc spells a witness, or plainly, for diagrams. */
import type { Rules } from '../../base/rules';
import type { Pattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { AdtDef, VariantDef } from '../../rust/resolve/definitions';
import { printName } from '../../rust/syntax/keywords';
import { printSlice, printStruct, printTuple } from '../../rust/syntax/print-lists';
import { isStdType, lengthOf, type Ty } from '../../rust/types/ty';
import { fieldsOf, type Constructor, type Deconstructed, type TypeSystem } from '../../usefulness/constructors';
import { printFloatRange, printInterval, printString, type Spelling } from './print-values';
import type { RustWitness } from './rust-match';
import { rustcName } from './rustc-names';

export interface PatternStyle {
  readonly spelling: Spelling;
  /** How to name a struct, or the enum before a variant. Undefined gives the bare variant. */
  readonly nameOf: (adt: AdtDef) => string | undefined;
  /** An empty place is written `!`, not `_`. */
  readonly never: boolean;
  /** A deref pattern on a `Box` is written `box p`. */
  readonly box: boolean;
}

/** Short, for diagrams: `Red`, `1..=9`. */
export const PLAIN: PatternStyle = {
  spelling: 'plain',
  nameOf: (adt) => (adt.flavor === 'enum' ? undefined : adt.name),
  never: false,
  box: false,
};

/** As in rustc's messages about this site: `Color::Red`, `1_u8..=9_u8`. */
export function rustcStyle(site: Site, rules: Rules): PatternStyle {
  return {
    spelling: 'rustc',
    nameOf: (adt) =>
      adt.crate.isStd && ['Option', 'Result'].includes(adt.name) ? undefined : rustcName(adt, site.scope.module),
    never: rules.neverPatterns,
    box: !site.scope.crate.features.has('deref_patterns'),
  };
}

export function variantOf(ty: Ty, ctor: Constructor): VariantDef | undefined {
  return ty.kind === 'adt' ? ty.def.variants[ctor.kind === 'variant' ? ctor.index : 0] : undefined;
}

/** A constructor around fields that are text already. */
export function printApplied(ty: Ty, ctor: Constructor, fields: readonly string[], style: PatternStyle): string {
  const [inner = '_'] = fields;
  switch (ctor.kind) {
    case 'single':
    case 'variant':
    case 'union': {
      const variant = variantOf(ty, ctor);
      return variant ? printVariant(variant, fields, style) : printTuple(fields);
    }
    case 'ref':
      // A string literal is a reference already.
      if (inner.startsWith('"') && ty.kind === 'ref' && ty.target.kind === 'str') return inner;
      return `&${ty.kind === 'ref' && ty.mutable ? 'mut ' : ''}${inner}`;
    case 'deref':
      return style.box && isStdType(ty, 'Box') ? `box ${inner}` : `deref!(${inner})`;
    case 'slice': {
      if (!ctor.open) return printSlice(fields);
      const [prefix, suffix] = [fields.slice(0, ctor.prefix), fields.slice(ctor.prefix)];
      // An array has but one length, so wildcards beside the `..` say nothing.
      if (ty.kind === 'array' && lengthOf(ty) !== undefined) {
        while (prefix.at(-1) === '_') prefix.pop();
        while (suffix[0] === '_') suffix.shift();
      }
      return printSlice([...prefix, '..', ...suffix]);
    }
    case 'bool':
      return String(ctor.value);
    case 'range':
      return printInterval(ctor, ty, style.spelling);
    case 'float':
      return printFloatRange(ctor, ty);
    case 'str':
      return printString(ctor.value);
    case 'or':
      return fields.join(' | ');
    case 'never':
      return style.never ? '!' : '_';
    case 'opaque':
      return 'CONSTANT';
    case 'wildcard':
    case 'missing':
    case 'unlisted':
    case 'hidden':
    case 'private':
      return '_';
  }
}

function printVariant(variant: VariantDef, fields: readonly string[], style: PatternStyle): string {
  const owner = style.nameOf(variant.adt);
  // rustc leaves the `r#` off a name that is a keyword.
  const spell = (word: string): string => (style.spelling === 'rustc' ? word : printName(word));
  const own = spell(variant.name);
  const name = variant.adt.flavor !== 'enum' ? (owner ?? own) : owner ? `${owner}::${own}` : own;
  if (variant.shape !== 'struct') return variant.fields.length > 0 ? `${name}(${fields.join(', ')})` : name;
  const told = variant.fields.flatMap((field, index) => {
    const text = fields[index] ?? '_';
    return text === '_' ? [] : [`${spell(field.name)}: ${text}`];
  });
  const rest = told.length < variant.fields.length && (variant.adt.flavor !== 'union' || told.length === 0);
  return printStruct(name, told, rest);
}

export function printWitness({ type, ctor, fields }: RustWitness, style: PatternStyle): string {
  const printed = fields.map((field) => printWitness(field, style));
  return printApplied(type, ctor, printed, style);
}

/** A constructor with `_` for each field, as on an edge of the tree: `Some(_)`. */
export function printConstructor(types: TypeSystem<Ty>, ty: Ty, ctor: Constructor, style = PLAIN): string {
  const blanks = fieldsOf(types, ty, ctor).map(() => '_');
  return printApplied(ty, ctor, blanks, style);
}

/** A cell of a matrix: a pattern as the algorithm sees it, with `_` for bindings and `&` spelt out. */
export function printCell({ ctor, fields, source }: Deconstructed<Pattern>, style = PLAIN): string {
  if (!source) return '_';
  if (source.kind === 'never') return '!';
  if (source.kind === 'opaque' && source.constant) return source.constant;
  const { ty } = source;
  const arity = source.kind === 'variant' ? source.variant.fields.length : ty.kind === 'tuple' ? ty.elements.length : 0;
  const printed = new Array<string>(ctor.kind === 'or' ? 0 : arity).fill('_');
  for (const { index, pattern } of fields) {
    const text = printCell(pattern, style);
    const loose = pattern.ctor.kind === 'or' || (pattern.ctor.kind === 'range' && text.includes('..'));
    printed[index] = ctor.kind === 'ref' && loose ? `(${text})` : text;
  }
  return printApplied(ty, ctor, printed, style);
}
