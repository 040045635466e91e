/** The comparisons and methods of std that guards often use, beyond those that a constant may. */
import { binary, integer } from '../rust/types/constants/arithmetic';
import { giveUp } from '../rust/types/constants/not-evaluated';
import {
  boolIn,
  floatIn,
  integerIn,
  intNameOf,
  ordinalOf,
  textIn,
  variantIn,
  withoutReferences,
} from '../rust/types/constants/operands';
import {
  arrayValue,
  boolValue,
  floatValue,
  kindOf,
  refValue,
  strValue,
  type Value,
} from '../rust/types/constants/value';

/** `==` as it is derived. A type that defines its own is not guessed at. */
export function equal(left: Value, right: Value): boolean {
  const [a, b] = [withoutReferences(left), withoutReferences(right)];
  const allEqual = (ones: readonly Value[], others: readonly Value[]): boolean =>
    ones.length === others.length && ones.every((one, index) => equal(one, others[index] ?? one));
  const kind = kindOf(a) === kindOf(b) ? kindOf(a) : undefined;
  if (kind === 'str') return textIn(a) === textIn(b);
  if (kind === 'list') return allEqual(a.fields, b.fields);
  if (kind === 'variant' && variantIn(a).adt === variantIn(b).adt) {
    const { name, crate, derives } = variantIn(a).adt;
    const isDerived = crate.isStd ? ['Option', 'Result', 'Ordering'].includes(name) : derives.has('PartialEq');
    if (!isDerived) giveUp(`it is not known how \`${name}\` is compared`);
    return variantIn(a) === variantIn(b) && allEqual(a.fields, b.fields);
  }
  return boolIn(binary('==', a, b));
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
  if (characters && (kindOf(subject) === 'char' || (kindOf(subject) === 'int' && intNameOf(subject) === 'u8'))) {
    return boolValue(characters.test(String.fromCodePoint(Number(ordinalOf(subject)))));
  }
  switch (kindOf(subject)) {
    case 'str':
      return stringMethod(textIn(subject), name, argument);
    case 'list':
      return listMethod(subject.fields, name, argument);
    case 'int':
      return integerMethod(subject, name, argument);
    case 'float':
      if (name === 'abs') return floatValue(subject.type, Math.abs(floatIn(subject)));
      if (name === 'is_infinite') return boolValue(Math.abs(floatIn(subject)) === Infinity);
      if (name === 'is_nan') return boolValue(Number.isNaN(floatIn(subject)));
      return name === 'is_finite' ? boolValue(Number.isFinite(floatIn(subject))) : undefined;
    case 'variant': {
      const { adt, name: variant } = variantIn(subject);
      const asks = adt.crate.isStd && ['Option', 'Result'].includes(adt.name) && /^is_(some|none|ok|err)$/.test(name);
      return asks ? boolValue(name === `is_${variant.toLowerCase()}`) : undefined;
    }
    default:
      return undefined;
  }
}

function stringMethod(text: string, name: string, argument: Value | undefined): Value | undefined {
  const made = (value: string): Value => refValue(strValue(value));
  if (name === 'as_str') return made(text);
  if (name === 'trim')
    return made(text.replace(/^\p{White_Space}+/u, '').replace(/(?<!\p{White_Space})\p{White_Space}+$/u, ''));
  if (!argument || !['str', 'char'].includes(kindOf(argument))) return undefined;
  const sought = kindOf(argument) === 'str' ? textIn(argument) : String.fromCodePoint(Number(ordinalOf(argument)));
  if (name === 'starts_with') return boolValue(text.startsWith(sought));
  if (name === 'ends_with') return boolValue(text.endsWith(sought));
  if (name === 'contains') return boolValue(text.includes(sought));
  const lowered = (each: string): string => each.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return name === 'eq_ignore_ascii_case' ? boolValue(lowered(text) === lowered(sought)) : undefined;
}

function listMethod(elements: readonly Value[], name: string, argument: Value | undefined): Value | undefined {
  if (name === 'contains' && argument) return boolValue(elements.some((element) => equal(element, argument)));
  if (!argument || kindOf(argument) !== 'list' || (name !== 'starts_with' && name !== 'ends_with')) return undefined;
  const { length } = argument.fields;
  const end =
    name === 'starts_with' ? elements.slice(0, length) : elements.slice(Math.max(0, elements.length - length));
  return boolValue(equal(arrayValue(end), argument));
}

function integerMethod(receiver: Value, name: string, argument: Value | undefined): Value | undefined {
  const [value, type] = [integerIn(receiver), intNameOf(receiver)];
  if (name === 'is_positive' || name === 'is_negative')
    return boolValue(name === 'is_positive' ? value > 0n : value < 0n);
  if (name === 'is_power_of_two') return boolValue(value > 0n && (value & (value - 1n)) === 0n);
  if (!argument || kindOf(argument) !== 'int') return undefined;
  const other = integerIn(argument);
  if (name === 'min' || name === 'max')
    return integer(value < other === (name === 'min') ? value : other, type ?? intNameOf(argument));
  if (name === 'is_multiple_of') return boolValue(other === 0n ? value === 0n : value % other === 0n);
  const size = other < 0n ? -other : other;
  return name === 'rem_euclid' && size > 0n ? integer(((value % size) + size) % size, type) : undefined;
}
