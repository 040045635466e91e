/** The comparisons and methods of std that guards often use, beyond those that a constant may. */
import { binary, float, integer } from '../rust/types/constants/arithmetic';
import { giveUp, withoutReferences, type Value, type ValueOf } from '../rust/types/constants/value';

export function truth(value: boolean): Value {
  return { kind: 'bool', value };
}

/** `==` as it is derived. A type that defines its own is not guessed at. */
export function equal(left: Value, right: Value): boolean {
  const [a, b] = [withoutReferences(left), withoutReferences(right)];
  const allEqual = (ones: readonly Value[], others: readonly Value[]): boolean =>
    ones.length === others.length && ones.every((one, index) => equal(one, others[index] ?? one));
  if (a.kind === 'str' && b.kind === 'str') return a.value === b.value;
  if (a.kind === 'list' && b.kind === 'list') return allEqual(a.elements, b.elements);
  if (a.kind === 'variant' && b.kind === 'variant' && a.variant.adt === b.variant.adt) {
    const { name, crate, derives } = a.variant.adt;
    const isDerived = crate.isStd ? ['Option', 'Result', 'Ordering'].includes(name) : derives.has('PartialEq');
    if (!isDerived) giveUp(`it is not known how \`${name}\` is compared`);
    return a.variant === b.variant && allEqual(a.fields, b.fields);
  }
  const same = binary('==', a, b);
  return same.kind === 'bool' && same.value;
}

const CHARACTER_CLASSES: ReadonlyMap<string, RegExp> = new Map([
  ['is_ascii', /\p{ASCII}/u],
  ['is_ascii_digit', /[0-9]/],
  ['is_ascii_hexdigit', /[0-9a-fA-F]/],
  ['is_ascii_alphabetic', /[a-zA-Z]/],
  ['is_ascii_alphanumeric', /[a-zA-Z0-9]/],
  ['is_ascii_lowercase', /[a-z]/],
  ['is_ascii_uppercase', /[A-Z]/],
  ['is_ascii_whitespace', /[ \t\n\f\r]/],
  ['is_ascii_punctuation', /[!-/:-@[-`{-~]/],
  ['is_ascii_graphic', /[!-~]/],
  ['is_alphabetic', /\p{Alphabetic}/u],
  ['is_alphanumeric', /[\p{Alphabetic}\p{N}]/u],
  ['is_numeric', /\p{N}/u],
  ['is_lowercase', /\p{Lowercase}/u],
  ['is_uppercase', /\p{Uppercase}/u],
  ['is_whitespace', /\p{White_Space}/u],
  ['is_control', /\p{Cc}/u],
]);

/** Undefined for a method that is not known here. */
export function runtimeMethod(receiver: Value, name: string, args: readonly Value[]): Value | undefined {
  const subject = withoutReferences(receiver);
  const argument = args[0] && withoutReferences(args[0]);
  const characters = CHARACTER_CLASSES.get(name);
  if (characters && (subject.kind === 'char' || (subject.kind === 'int' && subject.type === 'u8'))) {
    return truth(characters.test(String.fromCodePoint(Number(subject.value))));
  }
  switch (subject.kind) {
    case 'str':
      return stringMethod(subject.value, name, argument);
    case 'list':
      return listMethod(subject.elements, name, argument);
    case 'int':
      return integerMethod(subject, name, argument);
    case 'float':
      if (name === 'abs') return float(Math.abs(subject.value), subject.type);
      if (name === 'is_infinite') return truth(Math.abs(subject.value) === Infinity);
      if (name === 'is_nan') return truth(Number.isNaN(subject.value));
      return name === 'is_finite' ? truth(Number.isFinite(subject.value)) : undefined;
    case 'variant': {
      const { adt, name: variant } = subject.variant;
      const asks = adt.crate.isStd && ['Option', 'Result'].includes(adt.name) && /^is_(some|none|ok|err)$/.test(name);
      return asks ? truth(name === `is_${variant.toLowerCase()}`) : undefined;
    }
    default:
      return undefined;
  }
}

function stringMethod(text: string, name: string, argument: Value | undefined): Value | undefined {
  const made = (value: string): Value => ({ kind: 'ref', target: { kind: 'str', value } });
  if (name === 'as_str') return made(text);
  if (name === 'trim')
    return made(text.replace(/^\p{White_Space}+/u, '').replace(/(?<!\p{White_Space})\p{White_Space}+$/u, ''));
  if (argument?.kind !== 'str' && argument?.kind !== 'char') return undefined;
  const sought = argument.kind === 'str' ? argument.value : String.fromCodePoint(Number(argument.value));
  if (name === 'starts_with') return truth(text.startsWith(sought));
  if (name === 'ends_with') return truth(text.endsWith(sought));
  if (name === 'contains') return truth(text.includes(sought));
  const lowered = (each: string): string => each.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return name === 'eq_ignore_ascii_case' ? truth(lowered(text) === lowered(sought)) : undefined;
}

function listMethod(elements: readonly Value[], name: string, argument: Value | undefined): Value | undefined {
  if (name === 'contains' && argument) return truth(elements.some((element) => equal(element, argument)));
  if (argument?.kind !== 'list' || (name !== 'starts_with' && name !== 'ends_with')) return undefined;
  const { length } = argument.elements;
  const end =
    name === 'starts_with' ? elements.slice(0, length) : elements.slice(Math.max(0, elements.length - length));
  return truth(equal({ kind: 'list', elements: end }, argument));
}

function integerMethod({ value, type }: ValueOf<'int'>, name: string, argument: Value | undefined): Value | undefined {
  if (name === 'is_positive' || name === 'is_negative') return truth(name === 'is_positive' ? value > 0n : value < 0n);
  if (name === 'is_power_of_two') return truth(value > 0n && (value & (value - 1n)) === 0n);
  if (argument?.kind !== 'int') return undefined;
  const other = argument.value;
  if (name === 'min' || name === 'max')
    return integer(value < other === (name === 'min') ? value : other, type ?? argument.type);
  if (name === 'is_multiple_of') return truth(other === 0n ? value === 0n : value % other === 0n);
  const size = other < 0n ? -other : other;
  return name === 'rem_euclid' && size > 0n ? integer(((value % size) + size) % size, type) : undefined;
}
