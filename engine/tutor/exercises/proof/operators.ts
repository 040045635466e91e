/** Literals, arithmetic, comparison and assignment. */
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type * as ast from '../../../rust/syntax/ast';
import { INTEGERS, isIntName } from '../../../rust/types/integers';
import { printType } from '../../../rust/types/print-type';
import { BOOL, CHAR, isStdType, refTo, STR, U8, UNIT, type Ty, type TyOf } from '../../../rust/types/ty';
import { behindPointers, compound, Exit } from './data';
import { Doubt } from './doubt';
import { Ledger } from './ledger';
import { namedPlace } from './places';
import { isSameType } from '../same-type';
import { plain, type ExprOf, type Proof, type Proven } from './proof';

const ARITHMETIC: Partial<Record<ast.BinaryOperator, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const COMPARISONS: Partial<Record<ast.BinaryOperator, <Value>(a: Value, b: Value) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Spellings that leave no room for a bad escape, digit or suffix. */
const SPELLING =
  /^(true|false|(\d[\d_]*|0x[\da-fA-F]+)([iu](\d+|size))?|b'[ -&(-[\]-~]'|'([^\\'\n\r\t]|\\[nt\\'0])'|"([^\\"\r]|\\[nt\\"'])*")$/u;

export function proveLiteral(
  proof: Proof,
  { literal, span }: ExprOf<'literal'>,
  hint: Ty | undefined,
  sign = 1n,
): Proven {
  if (!span.expansion && !SPELLING.test(proof.textOf(span))) throw proof.beyond(span);
  if (literal.kind === 'str') proof.constants.push(literal.value);
  if (literal.kind === 'char' || literal.kind === 'byte' || literal.kind === 'int')
    proof.constants.push(sign * BigInt(literal.value));
  if (literal.kind === 'bool') return plain(BOOL, () => literal.value);
  if (literal.kind === 'char' || literal.kind === 'byte')
    return plain(literal.kind === 'char' ? CHAR : U8, () => BigInt(literal.value));
  if (literal.kind === 'str') {
    if (proof.isExample && hint && isStdType(hint, 'String')) return plain(hint, () => literal.value);
    return plain(refTo(STR), () => ({ held: literal.value }));
  }
  if (literal.kind !== 'int') throw proof.beyond(span);
  const { suffix } = literal;
  const ty: Ty | undefined = suffix ? (isIntName(suffix) ? { kind: 'int', name: suffix } : undefined) : hint;
  if (!ty) throw new Doubt(`the type of ${proof.quote(span)} is left open: state it, as in \`0u32\``, span);
  if (ty.kind !== 'int')
    throw new Doubt(`${proof.quote(span)} is a number, where ${code(printType(ty))} is needed`, span);
  const value = sign * literal.value;
  if (!fits(value, ty) || (sign < 0n && INTEGERS[ty.name].min === 0n))
    throw new Doubt(`${code(String(value))} does not fit a ${code(ty.name)}`, span, value !== 0n);
  return plain(ty, () => value);
}

function fits(value: bigint, { name }: TyOf<'int'>): boolean {
  return value >= INTEGERS[name].min && value <= INTEGERS[name].max;
}

/** Overflow panics, as in a debug build. */
function checked(value: bigint, ty: TyOf<'int'>): bigint {
  if (!fits(value, ty)) throw new Exit();
  return value;
}

export function proveUnary(proof: Proof, { operator, operand, span }: ExprOf<'unary'>, hint: Ty | undefined): Proven {
  if (operator === '-' && operand.kind === 'literal' && operand.literal.kind === 'int')
    return proveLiteral(proof, operand, hint, -1n);
  const { ty: given, run, foreseen } = proof.value(operand);
  const ty = numberIn(given);
  if (operator === '!' && ty.kind === 'bool') return plain(BOOL, (call) => !behindPointers(run(call)));
  if (operator !== '-' || ty.kind !== 'int' || INTEGERS[ty.name].min === 0n || foreseen) throw proof.beyond(span);
  return plain(ty, (call) => checked(-(behindPointers(run(call)) as bigint), ty), false);
}

/** Arithmetic takes a number, or one shared reference to it. */
const numberIn = (ty: Ty): Ty => (ty.kind === 'ref' && !ty.mutable ? ty.target : ty);
const isNumeral = (expr: ast.Expr): boolean =>
  expr.kind === 'unary' && expr.operator === '-'
    ? expr.operand.kind === 'literal' && isNumeral(expr.operand)
    : expr.kind === 'literal' && expr.literal.kind === 'int' && !expr.literal.suffix;

/** A block would take the hint for the type that it must have, and an operand may have another. */
function besideNumber(proof: Proof, expr: ast.Expr, hint: Ty): Proven {
  return proof.value(expr, ['literal', 'unary', 'binary', 'borrow'].includes(expr.kind) ? hint : undefined);
}

export function proveBinary(
  proof: Proof,
  { operator, left, right, span }: ExprOf<'binary'>,
  hint: Ty | undefined,
): Proven {
  if (operator === '&&' || operator === '||') {
    const first = proof.valueAs(left, BOOL);
    const skipped = proof.ledger.copy();
    const second = proof.valueAs(right, BOOL);
    proof.ledger = Ledger.joining([skipped, proof.ledger]);
    return plain(BOOL, (call) => (first.run(call) === (operator === '&&') ? second.run(call) : operator === '||'));
  }
  const compare = COMPARISONS[operator];
  const textual = compare && (operator === '==' || operator === '!=') && comparedWithText(proof, left, right);
  if (textual) return plain(BOOL, (call) => compare(behindPointers(textual[0].run(call)), textual[1]));
  const typeBeside = ({ ty }: Proven): Ty => (compare ? ty : numberIn(ty));
  // A numeral takes its type from the other side, and has no effects that would make the order matter.
  const isSwapped = isNumeral(left) && !isNumeral(right);
  const [one, other] = isSwapped ? [right, left] : [left, right];
  const first = proof.value(one, !compare && isNumeral(one) ? hint : undefined);
  const both = proof.together([() => first, () => besideNumber(proof, other, typeBeside(first))], span);
  const [a = first, b = first] = isSwapped ? both.reverse() : both;
  if (!compare) return arithmetic(proof, operator, a, b, right, span, isNumeral(left));

  const isChained = [left, right].some((each) => each.kind === 'binary' && COMPARISONS[each.operator]);
  const isOrdered = ['int', 'char', 'bool'].includes(numberIn(a.ty).kind);
  const isText = numberIn(a.ty).kind === 'str' && (operator === '==' || operator === '!=');
  if (isChained || !(isOrdered || isText) || !isSameType(a.ty, b.ty)) throw proof.beyond(span);
  return plain(BOOL, (call) => compare(behindPointers(a.run(call)), behindPointers(b.run(call))));
}

/** `name == "text"`, where `name` is a `String`, which the comparison only borrows. */
function comparedWithText(proof: Proof, left: ast.Expr, right: ast.Expr): [Proven, string] | undefined {
  if (right.kind !== 'literal' || right.literal.kind !== 'str' || left.kind !== 'path') return undefined;
  const place = namedPlace(proof, left);
  if (!place || !isStdType(numberIn(place.ty), 'String')) return undefined;
  proof.value(right);
  return [proof.borrow(place, false), right.literal.value];
}

function arithmetic(
  proof: Proof,
  operator: ast.BinaryOperator,
  a: Proven,
  b: Proven,
  right: ast.Expr,
  span: Span,
  startsWithNumeral = false,
): Proven {
  const [apply, ty] = [ARITHMETIC[operator], numberIn(a.ty)];
  if (!apply || ty.kind !== 'int') throw proof.beyond(span);
  if (!isSameType(ty, numberIn(b.ty)))
    throw ['int', 'char', 'bool'].includes(b.ty.kind) && !startsWithNumeral
      ? proof.mismatch(right.span, b.ty, ty)
      : proof.beyond(span);
  const blank = { slots: new Map(), printed: [] };
  if ('/%'.includes(operator) && !(isNumeral(right) && (b.run(blank) as bigint) > 0n)) throw proof.beyond(span);
  const foreseen = a.foreseen && b.foreseen;
  const isSafeSum =
    startsWithNumeral && isNumeral(right) && fits(apply(a.run(blank) as bigint, b.run(blank) as bigint), ty);
  if (foreseen && !isSafeSum) throw proof.beyond(span);
  if (!foreseen && '+-*'.includes(operator)) proof.panics.push(span);
  const run: Proven['run'] = (call) =>
    checked(apply(behindPointers(a.run(call)) as bigint, behindPointers(b.run(call)) as bigint), ty);
  return plain(ty, run, foreseen);
}

export function proveCast(proof: Proof, { operand, type, span }: ExprOf<'cast'>): Proven {
  const name = proof.textOf(type.span);
  const { ty, run, foreseen } = proof.value(operand);
  if (!isIntName(name) || !['int', 'bool', 'char'].includes(ty.kind)) throw proof.beyond(span);
  const { min, max } = INTEGERS[name];
  const count = max - min + 1n;
  return plain(
    { kind: 'int', name },
    (call) => ((((BigInt(run(call) as bigint) - min) % count) + count) % count) + min,
    foreseen,
  );
}

export function proveAssignment(proof: Proof, { operator, left, right, span }: ExprOf<'assign'>): Proven {
  const place = namedPlace(proof, left);
  if (!place?.root.name || place.steps.includes('union') || ['str', 'slice'].includes(place.ty.kind))
    throw proof.beyond(span);
  if (operator && place.ty.kind !== 'int') throw proof.beyond(span);
  const given = operator ? besideNumber(proof, right, place.ty) : proof.valueAs(right, place.ty);
  const value = operator ? arithmetic(proof, operator, proof.take(place), given, right, span) : given;
  if (value.loans.length > 0) throw proof.beyond(span);
  if (place.steps.length === 0) proof.ledger.refill(place.root);
  proof.access(place, 'change');
  place.root.foreseen ||= value.foreseen;
  return plain(UNIT, (call) => {
    const held = value.run(call);
    place.find(call).held = held;
    return compound();
  });
}
