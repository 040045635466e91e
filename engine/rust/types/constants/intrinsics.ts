/** The constants and `const fn`s of std that are computed here, since std's declarations have no bodies. */
import type * as ast from '../../syntax/ast';
import { INTEGERS } from '../integers';
import { lengthOf, type IntName, type Ty } from '../ty';
import { clamp, exactly, float, integer, typeOf, wrap } from './arithmetic';
import { giveUp } from './not-evaluated';
import { elementsIn, integerIn, textIn, withoutReferences } from './operands';
import { boolValue, bytesOf, integerValue, kindOf, refValue, type Value } from './value';

const F32_MAX = (2 - 2 ** -23) * 2 ** 127;
const ANY_FLOAT = { NAN: NaN, INFINITY: Infinity, NEG_INFINITY: -Infinity, PI: Math.PI, TAU: 2 * Math.PI, E: Math.E };
const FLOATS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  f32: { ...ANY_FLOAT, MAX: F32_MAX, MIN: -F32_MAX, EPSILON: 2 ** -23, MIN_POSITIVE: 2 ** -126 },
  f64: { ...ANY_FLOAT, MAX: Number.MAX_VALUE, MIN: -Number.MAX_VALUE, EPSILON: 2 ** -52, MIN_POSITIVE: 2 ** -1022 },
};
const CHARS: Readonly<Record<string, bigint>> = { MIN: 0n, MAX: 0x10ffffn, REPLACEMENT_CHARACTER: 0xfffdn };

/** A constant that belongs to a primitive type, such as `u8::MAX`. */
export function primitiveConstant(owner: Ty, name: string): Value | undefined {
  if (owner.kind === 'int') {
    const { min, max, bits } = INTEGERS[owner.name];
    if (name === 'BITS') return integer(BigInt(bits), 'u32');
    return name === 'MIN' || name === 'MAX' ? integer(name === 'MIN' ? min : max, owner.name) : undefined;
  }
  if (owner.kind === 'float') {
    const value = FLOATS[owner.name]?.[name];
    return value === undefined ? undefined : float(value, owner.name);
  }
  const value = owner.kind === 'char' ? CHARS[name] : undefined;
  return value === undefined ? undefined : integerValue(owner, value);
}

/** `size_of`, for the types whose layout the language fixes. */
export function sizeOf(ty: Ty): number {
  if (ty.kind === 'int') return INTEGERS[ty.name].bits / 8;
  if (ty.kind === 'float') return Number(ty.name.slice(1)) / 8;
  if (ty.kind === 'bool' || ty.kind === 'char') return ty.kind === 'bool' ? 1 : 4;
  const length = ty.kind === 'array' ? lengthOf(ty) : undefined;
  return ty.kind === 'array' && length !== undefined
    ? length * sizeOf(ty.element)
    : giveUp('it needs the layout of a type');
}

/** A function that belongs to an integer type, such as `u32::from_be_bytes`. */
export function integerFunction(type: IntName, name: string, [first, ...others]: readonly Value[]): Value {
  if (name === 'min_value' || name === 'max_value')
    return integer(INTEGERS[type][name === 'min_value' ? 'min' : 'max'], type);
  if (name !== 'from_be_bytes' && name !== 'from_le_bytes')
    return primitiveMethod(integerValue({ kind: 'int', name: type }, integerIn(first)), name, others);
  const bytes = elementsIn(first).map((byte) => integerIn(byte));
  if (name === 'from_le_bytes') bytes.reverse();
  return integer(
    wrap(
      bytes.reduce((sum, byte) => (sum << 8n) | byte, 0n),
      type,
    ),
    type,
  );
}

export function primitiveMethod(receiver: Value, name: string, args: readonly Value[]): Value {
  const subject = withoutReferences(receiver);
  const sequence = kindOf(subject) === 'str' ? bytesOf(new TextEncoder().encode(textIn(subject))) : subject;
  let result: Value | undefined;
  if (kindOf(sequence) === 'list') result = sequenceMethod(sequence, name);
  else if (kindOf(sequence) === 'int') result = integerMethod(sequence, name, args[0]);
  return result ?? giveUp(`the method \`${name}\` is not evaluated`);
}

function sequenceMethod(sequence: Value, name: string): Value | undefined {
  const { length } = sequence.fields;
  if (name === 'len') return integer(BigInt(length), 'usize');
  if (name === 'is_empty') return boolValue(length === 0);
  return name === 'as_bytes' || name === 'as_slice' ? refValue(sequence) : undefined;
}

const OPERATIONS: ReadonlyMap<string, ast.BinaryOperator> = new Map([
  ['add', '+'],
  ['sub', '-'],
  ['mul', '*'],
]);

function integerMethod(receiver: Value, name: string, argument: Value | undefined): Value | undefined {
  const value = integerIn(receiver);
  const type = typeOf(receiver);
  const { bits } = INTEGERS[type];
  const digits = BigInt.asUintN(bits, value).toString(2).padStart(bits, '0');
  const counted = (number: number): Value => integer(BigInt(number < 0 ? bits : number), 'u32');
  const [policy, operation = ''] = name.split('_');
  const operator = OPERATIONS.get(operation);
  if (operator && (policy === 'wrapping' || policy === 'saturating') && name === `${policy}_${operation}`) {
    const exact = exactly(operator, value, integerIn(argument));
    return integer(policy === 'wrapping' ? wrap(exact, type) : clamp(exact, type), type);
  }
  switch (name) {
    case 'pow': {
      const exponent = integerIn(argument);
      return exponent >= 0n && exponent <= bits ? integer(value ** exponent, type) : undefined;
    }
    case 'abs':
      return integer(value < 0n ? -value : value, type);
    case 'wrapping_neg':
      return integer(wrap(-value, type), type);
    case 'count_ones':
      return counted(digits.replaceAll('0', '').length);
    case 'leading_zeros':
      return counted(digits.indexOf('1'));
    case 'trailing_zeros':
      return counted([...digits].reverse().indexOf('1'));
    default:
      return undefined;
  }
}
