/** Rust's operators and casts on constant numbers, exact to 128 bits. What would overflow is not evaluated. */
import type * as ast from '../../syntax/ast';
import { INTEGERS } from '../integers';
import type { FloatName, IntName, Ty } from '../ty';
import { expect, giveUp, type Value, type ValueOf } from './value';

/** The largest value that means the same in every integer type. */
const FITS_EVERY_TYPE = 127n;

export function wrap(value: bigint, type: IntName): bigint {
  const { bits, signed } = INTEGERS[type];
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function integer(value: bigint, type: IntName | undefined): ValueOf<'int'> {
  const fits = type ? wrap(value, type) === value : value >= INTEGERS.i128.min && value <= INTEGERS.u128.max;
  return fits ? { kind: 'int', value, type } : giveUp('it overflows');
}

/** The nearest number that the type can hold, or undefined for a type whose rounding is not modelled. */
export function roundFloat(value: number, type: FloatName): number | undefined {
  return type === 'f32' ? Math.fround(value) : type === 'f64' ? value : undefined;
}

export function float(value: number, type: FloatName | undefined): ValueOf<'float'> {
  return {
    kind: 'float',
    value: (type ? roundFloat(value, type) : value) ?? giveUp(`\`${type}\` is not modelled`),
    type,
  };
}

export function typeOf(value: ValueOf<'int'>): IntName {
  return value.type ?? giveUp('the width of an integer in it is not known');
}

export function unary(operator: '-' | '!', operand: Value): Value {
  if (operator === '!' && operand.kind === 'bool') return { kind: 'bool', value: !operand.value };
  if (operator === '-' && operand.kind === 'float') return float(-operand.value, operand.type);
  const number = expect(operand, 'int');
  return integer(operator === '-' ? -number.value : wrap(~number.value, typeOf(number)), number.type);
}

export function isComparison(operator: ast.BinaryOperator): boolean {
  return ['==', '!=', '<', '<=', '>', '>='].includes(operator);
}

export function binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
  if (isComparison(operator)) return { kind: 'bool', value: compare(operator, ...comparable(left, right)) };
  if (left.kind === 'bool') {
    return { kind: 'bool', value: exactly(operator, BigInt(left.value), BigInt(expect(right, 'bool').value)) === 1n };
  }
  if (left.kind === 'float') {
    const type = left.type ?? expect(right, 'float').type ?? giveUp('the width of a float in it is not known');
    return float(
      roughly(operator, float(left.value, type).value, float(expect(right, 'float').value, type).value),
      type,
    );
  }
  const [a, b] = [expect(left, 'int'), expect(right, 'int')];
  if (operator !== '<<' && operator !== '>>') return integer(exactly(operator, a.value, b.value), a.type ?? b.type);
  if (b.value < 0n || b.value >= INTEGERS[a.type ?? 'i128'].bits) giveUp('it overflows');
  if (operator === '>>') return integer(a.value >> b.value, a.type);
  const shifted = a.value << b.value;
  return integer(shifted >= 0n && shifted <= FITS_EVERY_TYPE ? shifted : wrap(shifted, typeOf(a)), a.type);
}

type Scalar = bigint | number | boolean;

function comparable(left: Value, right: Value): [Scalar, Scalar] {
  if (left.kind === 'float') {
    const other = expect(right, 'float');
    const type = left.type ?? other.type;
    return [float(left.value, type).value, float(other.value, type).value];
  }
  if (left.kind === 'int' || left.kind === 'char' || left.kind === 'bool')
    return [left.value, expect(right, left.kind).value];
  return giveUp('it compares values that are not numbers');
}

function compare(operator: ast.BinaryOperator, a: Scalar, b: Scalar): boolean {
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
  switch (target.kind) {
    case 'int':
      if (value.kind === 'float') return integer(truncate(value.value, target.name), target.name);
      if (value.kind === 'bool' || value.kind === 'char')
        return integer(wrap(BigInt(value.value), target.name), target.name);
      return integer(wrap(expect(value, 'int').value, target.name), target.name);
    case 'float':
      return float(value.kind === 'int' ? Number(value.value) : expect(value, 'float').value, target.name);
    case 'char':
      return { kind: 'char', value: value.kind === 'char' ? value.value : expect(value, 'int').value };
    case 'pointer':
      if (value.kind === 'ref') return value;
      return value.kind === 'int' || value.kind === 'address' ? { kind: 'address' } : giveUp('it takes an address');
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
