/** A node of a pattern as THIR has it, and as the constructor that the usefulness algorithm sees. */
import { deconstruct } from '../../checks/matching/deconstruct';
import { printFloatRange, printInterval, printScalar, printString } from '../../checks/matching/print-values';
import type { Pattern, PatternOf } from '../../rust/patterns/pattern';
import { printName } from '../../rust/syntax/keywords';
import { printTuple } from '../../rust/syntax/print-lists';
import { printType } from '../../rust/types/print-type';
import type { Form } from './part';
import { fullName, printBraced, printSlots, tight } from './written-forms';

export function thirForm(pattern: Pattern): Form {
  return { ...untypedForm(pattern), type: printType(pattern.ty) };
}

function untypedForm(pattern: Pattern): Form {
  const { ty } = pattern;
  switch (pattern.kind) {
    case 'wild':
      return { kind: 'Wild', detail: '_' };
    case 'never':
      return { kind: 'Never', detail: '!' };
    case 'error':
      return { kind: 'Error', detail: '', print: () => '?' };
    case 'unknown':
      return { kind: 'Not known', detail: '', print: () => '?' };
    case 'opaque':
      return { kind: 'Constant', detail: pattern.constant ?? 'address' };
    case 'bool':
      return { kind: 'Constant', detail: String(pattern.value) };
    case 'str':
      return { kind: 'Constant', detail: printString(pattern.value) };
    case 'float':
      return { kind: pattern.lo === pattern.hi ? 'Constant' : 'Range', detail: printFloatRange(pattern, ty) };
    case 'range': {
      const [lo, hi] = [pattern.lo, pattern.hi].map((end) => (end === undefined ? '' : printScalar(end, ty, 'plain')));
      return lo === hi
        ? { kind: 'Constant', detail: `${lo}` }
        : { kind: 'Range', detail: `${lo}..${pattern.inclusive && hi ? '=' : ''}${hi}` };
    }
    case 'binding': {
      const { mode, mutable, name, sub } = pattern;
      const detail = (mutable ? 'mut ' : '') + (mode === 'move' ? '' : `${mode} `) + printName(name);
      return {
        kind: 'Binding',
        detail,
        print: ([inner = '…']) => (sub ? `${detail} @ ${sub.kind === 'or' ? tight(inner, sub) : inner}` : detail),
      };
    }
    case 'variant':
    case 'tuple': {
      const isEnum = pattern.kind === 'variant' && pattern.variant.adt.flavor === 'enum';
      return {
        kind: isEnum ? 'Variant' : 'Leaf',
        detail: pattern.kind === 'variant' ? pattern.variant.name : '',
        print: (within) => printFields(pattern, within),
      };
    }
    case 'ref': {
      const operator = ty.kind === 'ref' && ty.mutable ? '&mut ' : '&';
      // Rust has no literal of type `str`: `"a"` is already the reference.
      const print = ([inner = '…']: readonly string[]): string =>
        pattern.inner.kind === 'str' ? inner : operator + tight(inner, pattern.inner);
      return { kind: 'Deref', detail: operator.trim(), print };
    }
    case 'deref':
      return {
        kind: 'DerefPattern',
        detail: '',
        print: ([inner = '…']) =>
          pattern.written === 'box' ? `box ${tight(inner, pattern.inner)}` : `deref!(${inner})`,
      };
    case 'slice':
      return {
        kind: ty.kind === 'array' ? 'Array' : 'Slice',
        detail: '',
        print: (within) => printSlots(within, pattern.rest && pattern.prefix.length),
      };
    case 'or':
      return { kind: 'Or', detail: '', print: (within) => within.join(' | ') };
  }
}

/** The names of all of the fields, listed in the pattern or not. */
export function fieldNames(pattern: PatternOf<'variant' | 'tuple'>): string[] {
  if (pattern.kind === 'variant') return pattern.variant.fields.map(({ name }) => name);
  return pattern.ty.kind === 'tuple' ? pattern.ty.elements.map((_, index) => String(index)) : [];
}

function printFields(pattern: PatternOf<'variant' | 'tuple'>, within: readonly string[]): string {
  const { fields } = pattern;
  const variant = pattern.kind === 'variant' ? pattern.variant : undefined;
  const arity = fieldNames(pattern).length;
  if (variant?.shape === 'unit') return fullName(variant);
  if (variant?.shape === 'struct')
    return printBraced(variant, fields, within, fields.length < arity && variant.adt.flavor !== 'union');
  const gap = fields.findIndex(({ index }, position) => index !== position);
  const restAt = gap < 0 ? fields.length : gap;
  const elements = fields.length < arity ? [...within.slice(0, restAt), '..', ...within.slice(restAt)] : within;
  return variant ? `${fullName(variant)}(${elements.join(', ')})` : printTuple(elements);
}

/** Undefined for `name @ pattern`, of which only the pattern is left. */
export function constructorForm(pattern: Pattern): Form | undefined {
  if (pattern.kind === 'binding' && pattern.sub) return undefined;
  if (pattern.kind === 'or') return { kind: 'Or', detail: '' };
  const { ctor } = deconstruct(pattern);
  const name = pattern.kind === 'variant' ? pattern.variant.name : '';
  switch (ctor.kind) {
    case 'single':
      return { kind: 'Struct', detail: name };
    case 'union':
      return { kind: 'UnionField', detail: name };
    case 'variant':
      return { kind: 'Variant', detail: `${ctor.index} (${name})` };
    case 'ref':
      return { kind: 'Ref', detail: '' };
    case 'deref':
      return { kind: 'DerefPattern', detail: '' };
    case 'bool':
      return { kind: 'Bool', detail: String(ctor.value) };
    case 'range':
      return { kind: 'IntRange', detail: printInterval(ctor, pattern.ty, 'plain') };
    case 'float':
      return { kind: `${printType(pattern.ty).toUpperCase()}Range`, detail: printFloatRange(ctor, pattern.ty) };
    case 'str':
      return { kind: 'Str', detail: printString(ctor.value) };
    case 'slice':
      return {
        kind: 'Slice',
        detail: ctor.open ? `VarLen(${ctor.prefix}, ${ctor.suffix})` : `FixedLen(${ctor.prefix})`,
      };
    case 'opaque':
      return { kind: 'Opaque', detail: '' };
    default:
      return { kind: 'Wildcard', detail: '_' };
  }
}
