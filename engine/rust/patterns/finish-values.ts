/** Literals, constants and ranges as explicit patterns, now that their types are final. */
import { limitFinding } from '../../base/limit-finding';
import type { Span } from '../../base/span';
import { code } from '../../base/wording';
import { roundFloat, wrap } from '../types/constants/arithmetic';
import { INTEGERS } from '../types/integers';
import { U8, type Ty, type TyOf } from '../types/ty';
import { expandConstant } from './expand-constant';
import * as faults from './findings/values';
import { excerpt, printPath } from './findings/wording';
import { fault, type Finishing } from './finishing';
import type { Pattern } from './pattern';
import type { PatternValue, TypedOf } from './typed-pattern';

type LiteralValue = PatternValue & { kind: 'literal' };

export function finishValue(finishing: Finishing, value: PatternValue, ty: Ty, span: Span): Pattern {
  if (ty.kind === 'unknown') return { kind: 'unknown', reason: ty.reason, ty, span };
  if (value.kind === 'literal') return finishLiteral(finishing, value, ty, span);
  if (value.kind !== 'constant') return fault(finishing, faults.notConstant(value), ty);
  const { site, finalType } = finishing;
  const constant = { ...value.constant, ty, args: value.constant.args.map(finalType) };
  const expanded = expandConstant(site.environment, constant, ty, span);
  const name = value.path.qualifier ? excerpt(site, value.span, Infinity) : printPath(value.path);
  switch (expanded.kind) {
    case 'pattern':
      return { ...expanded.pattern, constant: name };
    case 'fault':
      return fault(finishing, faults.unusableConstant(site, value.span, expanded.fault), ty);
    case 'unknown':
      // The whole site goes unchecked, so once is enough.
      if (expanded.limit && !finishing.findings.some(({ topic }) => topic === 'limit'))
        finishing.findings.push(limitFinding(expanded.limit, value.span));
      return {
        kind: 'unknown',
        reason: `the constant ${code(name)} could not be evaluated: ${expanded.reason}`,
        ty,
        span,
      };
  }
}

function single(value: bigint, ty: Ty, span: Span): Pattern {
  return { kind: 'range', lo: value, hi: value, inclusive: true, ty, span };
}

function finishLiteral(finishing: Finishing, value: LiteralValue, ty: Ty, span: Span): Pattern {
  const { literal, negated } = value;
  if (negated && !(ty.kind === 'float' || (ty.kind === 'int' && INTEGERS[ty.name].signed))) {
    return fault(finishing, faults.cannotNegate(value.span, ty), ty, 'type-error');
  }
  switch (literal.kind) {
    case 'bool':
      return { kind: 'bool', value: literal.value, ty, span };
    case 'char':
    case 'byte':
      return single(BigInt(literal.value), ty, span);
    case 'int':
    case 'float':
      return finishNumber(finishing, value, literal.value, ty, span);
    case 'c-str': {
      const target = ty.kind === 'ref' ? ty.target : ty;
      return fault(finishing, faults.unusableConstant(finishing.site, span, { kind: 'unsized', ty: target }), ty);
    }
    case 'str':
    case 'byte-str':
      return finishString(literal.value, ty, span);
  }
}

function finishString(content: string | readonly number[], ty: Ty, span: Span): Pattern {
  if (ty.kind === 'ref')
    return { kind: 'ref', implicit: true, inner: finishString(content, ty.target, span), ty, span };
  if (typeof content === 'string') return { kind: 'str', value: content, ty, span };
  return { kind: 'slice', prefix: content.map((byte) => single(BigInt(byte), U8, span)), suffix: [], ty, span };
}

function finishNumber(
  finishing: Finishing,
  value: LiteralValue,
  magnitude: bigint | number,
  ty: Ty,
  span: Span,
): Pattern {
  const exact = value.negated ? -magnitude : magnitude;
  let pattern: Pattern | undefined;
  let overflows = false;
  if (ty.kind === 'int' && typeof exact === 'bigint') {
    const wrapped = wrap(exact, ty.name);
    pattern = single(wrapped, ty, span);
    overflows = wrapped !== exact;
  } else if (ty.kind === 'float') {
    const rounded = roundFloat(Number(exact), ty.name);
    if (rounded !== undefined) pattern = { kind: 'float', lo: rounded, hi: rounded, inclusive: true, ty, span };
    overflows = rounded === Infinity || rounded === -Infinity;
  }
  if (!pattern || (overflows && finishing.site.assumed !== undefined)) {
    return {
      kind: 'unknown',
      reason: `the type of ${code(excerpt(finishing.site, span))} is not known or not modelled`,
      ty,
      span,
    };
  }
  if (overflows)
    finishing.findings.push(faults.literalOutOfRange(finishing.site, value.span, ty as TyOf<'int' | 'float'>, true));
  return pattern;
}

export function finishRange(finishing: Finishing, range: TypedOf<'range'>, ty: Ty): Pattern {
  const { start, end, inclusive, span, written } = range;
  const low = start && finishValue(finishing, start, ty, span);
  if (low && low.kind !== 'range' && low.kind !== 'float') return low;
  const high = end && finishValue(finishing, end, ty, span);
  if (high && high.kind !== 'range' && high.kind !== 'float') return high;
  const lo = low?.lo;
  const hi = high?.lo;
  const least = lo ?? (ty.kind === 'int' ? INTEGERS[ty.name].min : ty.kind === 'char' ? 0n : -Infinity);
  if (hi !== undefined && (inclusive ? least > hi : least >= hi) && written.kind === 'range') {
    const tooLarge = [start, end].find((each) => each && ty.kind === 'int' && exceeds(each, ty));
    const finding =
      tooLarge && ty.kind === 'int'
        ? faults.literalOutOfRange(finishing.site, tooLarge.span, ty, false)
        : faults.emptyRange(finishing.site, written, least > hi);
    return fault(finishing, finding, ty);
  }
  if (ty.kind === 'float') return { kind: 'float', lo: Number(least), hi: Number(hi ?? Infinity), inclusive, ty, span };
  return {
    kind: 'range',
    lo: lo === undefined ? lo : BigInt(lo),
    hi: hi === undefined ? hi : BigInt(hi),
    inclusive,
    ty,
    span,
  };
}

function exceeds(value: PatternValue, { name }: TyOf<'int'>): boolean {
  if (value.kind !== 'literal' || value.literal.kind !== 'int') return false;
  return value.literal.value > INTEGERS[name].max + BigInt(value.negated);
}
