/** Rust's operators and casts on constant numbers, exact to 128 bits. What would overflow is not evaluated. */
import type * as ast from '../../syntax/ast';
import { INTEGERS } from '../integers';
import type { FloatName, IntName, Ty } from '../ty';
import { giveUp } from './not-evaluated';
import { boolIn, expect, floatIn, floatNameOf, integerIn, intNameOf, mistyped, ordinalOf } from './operands';
import { boolValue, floatValue, integerValue, kindOf, opaqueValue, UNTYPED, type Value } from './value';

/** The largest value that means the same in every integer type. */
const FITS_EVERY_TYPE = 127n;

export function wrap(value: bigint, type: IntName): bigint {
  const { bits, signed } = INTEGERS[type];
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function integer(value: bigint, type: IntName | undefined): Value {
  const fits = type ? wrap(value, type) === value : value >= INTEGERS.i128.min && value <= INTEGERS.u128.max;
  return fits ? integerValue(type ? { kind: 'int', name: type } : UNTYPED, value) : giveUp('it overflows');
}

/** The nearest number that the type can hold, or undefined for a type whose rounding is not modelled. */
export function roundFloat(value: number, type: FloatName): number | undefined {
  return type === 'f32' ? Math.fround(value) : type === 'f64' ? value : undefined;
}

export function float(value: number, type: FloatName | undefined): Value {
  if (!type) return floatValue(UNTYPED, value);
  return floatValue({ kind: 'float', name: type }, roundFloat(value, type) ?? giveUp(`\`${type}\` is not modelled`));
}

export function typeOf(value: Value): IntName {
  return intNameOf(value) ?? giveUp('the width of an integer in it is not known');
}

export function unary(operator: '-' | '!', operand: Value): Value {
  if (operator === '!' && kindOf(operand) === 'bool') return boolValue(!boolIn(operand));
  if (operator === '-' && kindOf(operand) === 'float') return floatValue(operand.type, -floatIn(operand));
  const number = integerIn(operand);
  return integer(operator === '-' ? -number : wrap(~number, typeOf(operand)), intNameOf(operand));
}

export function isComparison(operator: ast.BinaryOperator): boolean {
  return ['==', '!=', '<', '<=', '>', '>='].includes(operator);
}

export function binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
  if (isComparison(operator)) return boolValue(compare(operator, ...comparable(left, right)));
  if (kindOf(left) === 'bool') return boolValue(exactly(operator, BigInt(boolIn(left)), BigInt(boolIn(right))) === 1n);
  if (kindOf(left) === 'float') {
    const [a, b] = comparable(left, right);
    const type = floatNameOf(a) ?? giveUp('the width of a float in it is not known');
    return float(roughly(operator, floatIn(a), floatIn(b)), type);
  }
  const [a, b, type] = [integerIn(left), integerIn(right), intNameOf(left)];
  if (operator !== '<<' && operator !== '>>') return integer(exactly(operator, a, b), type ?? intNameOf(right));
  if (b < 0n || b >= INTEGERS[type ?? 'i128'].bits) giveUp('it overflows');
  if (operator === '>>') return integer(a >> b, type);
  const shifted = a << b;
  return integer(shifted >= 0n && shifted <= FITS_EVERY_TYPE ? shifted : wrap(shifted, typeOf(left)), type);
}

/** Two scalars of one kind. An untyped float is rounded to the type of the other. */
export function comparable(left: Value, right: Value): [Value, Value] {
  if (kindOf(left) === 'float') {
    const type = floatNameOf(left) ?? floatNameOf(right);
    return [float(floatIn(left), type), float(floatIn(right), type)];
  }
  if (ordinalOf(left) === undefined) giveUp('it compares values that are not numbers');
  return [left, expect(right, kindOf(left))];
}

function compare(operator: ast.BinaryOperator, left: Value, right: Value): boolean {
  const [a, b] = [ordinalOf(left) ?? floatIn(left), ordinalOf(right) ?? floatIn(right)];
  if (operator === '!=') return a !== b;
  return (operator.includes('=') && a === b) || (operator.includes('<') && a < b) || (operator.includes('>') && a > b);
}

export function exactly(operator: ast.BinaryOperator, a: bigint, b: bigint): bigint {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
    case '%':
      if (b === 0n) giveUp('it divides by zero');
      return operator === '/' ? a / b : a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    default:
      return giveUp(`\`${operator}\` does not apply to integers`);
  }
}

function roughly(operator: ast.BinaryOperator, a: number, b: number): number {
  const results: Partial<Record<ast.BinaryOperator, number>> = {
    '+': a + b,
    '-': a - b,
    '*': a * b,
    '/': a / b,
    '%': a % b,
  };
  return results[operator] ?? giveUp(`\`${operator}\` does not apply to floats`);
}

export function clamp(value: bigint, type: IntName): bigint {
  const { min, max } = INTEGERS[type];
  return value < min ? min : value > max ? max : value;
}

/** `value as target`, where an enum has already been replaced by its discriminant. */
export function cast(value: Value, target: Ty): Value {
  const kind = kindOf(value);
  switch (target.kind) {
    case 'int':
      if (kind === 'float') return integerValue(target, truncate(floatIn(value), target.name));
      return integerValue(target, wrap(ordinalOf(value) ?? mistyped(), target.name));
    case 'float':
      return float(kind === 'int' ? Number(integerIn(value)) : floatIn(value), target.name);
    case 'char':
      return kind === 'char' ? value : integerValue(target, integerIn(value));
    case 'pointer':
      if (kind === 'ref') return value;
      return kind === 'int' || kind === 'address' ? opaqueValue(target) : giveUp('it takes an address');
    case 'bool':
    case 'ref':
    case 'fn-pointer':
      return value;
    default:
      return giveUp('a cast in it is not modelled');
  }
}

/** A float becomes an integer by dropping its fraction, and stops at the ends of the type. */
function truncate(value: number, type: IntName): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Number.isFinite(value)) return clamp(BigInt(Math.trunc(value)), type);
  return value > 0 ? INTEGERS[type].max : INTEGERS[type].min;
}
