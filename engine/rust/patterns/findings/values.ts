/** Literals, ranges and constants that cannot stand in a pattern. */
import { fix, insertBefore } from '../../../base/edits';
import type { Finding } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type * as ast from '../../syntax/ast';
import { INTEGERS } from '../../types/integers';
import { printType } from '../../types/print-type';
import type { Ty, TyOf } from '../../types/ty';
import { textOf, type Surroundings } from '../source';
import type { PatternValue } from '../typed-pattern';
import { printPath, quote, typeCode } from './wording';

const USE_A_GUARD = 'Bind the value, and compare it in a guard.';

export function notRangeable(span: Span, ty: Ty): Finding {
  return {
    level: 'error',
    code: 'E0029',
    headline: 'only `char` and numeric types are allowed in range patterns',
    span,
    topic: 'ranges',
    title: `There are no ranges of ${typeCode(ty)}`,
    explanation: `The checker must know exactly which values lie between the two ends, and it knows that only for numbers and characters. ${USE_A_GUARD}`,
  };
}

export function emptyRange(where: Surroundings, range: ast.Pattern & { kind: 'range' }, reversed: boolean): Finding {
  const { start, end, span, operator, operatorSpan } = range;
  const shared = { level: 'error', span, topic: 'ranges', title: `${quote(where, span)} holds no value` } as const;
  if (!start || !end) {
    return {
      ...shared,
      code: 'E0579',
      headline: 'exclusive upper bound for a range bound cannot be the minimum',
      explanation: '`..` leaves out its upper end, and the type has nothing below this one.',
    };
  }
  const [low, high] = [textOf(where, start.span), textOf(where, end.span)];
  return {
    ...shared,
    code: operator === '..' ? 'E0579' : 'E0030',
    headline: `lower bound for range pattern must be less than ${operator === '..' ? '' : 'or equal to '}upper bound`,
    explanation: reversed
      ? `A range runs upwards, but ${quote(where, start.span)} is greater than ${quote(where, end.span)}.`
      : '`..` leaves out its upper end, and that is where this range starts.',
    fixes: reversed
      ? fix('Swap the ends', { span: start.span, text: high }, { span: end.span, text: low })
      : fix('Include the end with `..=`', { span: operatorSpan, text: '..=' }),
  };
}

/** An error where it turns a range around, and else a lint. */
export function literalOutOfRange(where: Surroundings, span: Span, ty: TyOf<'int' | 'float'>, lint: boolean): Finding {
  const limits =
    ty.kind === 'int'
      ? `runs from ${INTEGERS[ty.name].min} to ${INTEGERS[ty.name].max}`
      : 'has no finite number that large';
  return {
    level: 'error',
    ...(lint ? { code: 'overflowing_literals', lint } : {}),
    headline: `literal out of range for ${typeCode(ty)}`,
    span,
    topic: 'ranges',
    title: `${quote(where, span)} does not fit in ${typeCode(ty)}`,
    explanation: `${typeCode(ty)} ${limits}, so this literal would ${ty.kind === 'int' ? 'wrap around to another number' : 'become infinity'}.`,
  };
}

export function cannotNegate(span: Span, ty: Ty): Finding {
  return {
    level: 'error',
    code: 'E0277',
    headline: `the trait bound ${code(`${printType(ty)}: Neg`)} is not satisfied`,
    span,
    topic: 'ranges',
    title: `${typeCode(ty)} has no negative values`,
    explanation: `The value here is ${typeCode(ty)}, so it can never be below zero.`,
  };
}

export function notConstant({
  kind,
  path,
  span,
}: PatternValue & { kind: 'local' | 'static' | 'const-param' }): Finding {
  const name = code(printPath(path));
  const { errorCode, what, cause } = {
    local: {
      errorCode: 'E0080',
      what: 'runtime values',
      cause: 'is a variable, which has a value only when the code runs',
    },
    static: { errorCode: 'E0158', what: 'statics', cause: 'is a static: a place in memory, not a fixed value' },
    'const-param': {
      errorCode: 'E0158',
      what: 'constant parameters',
      cause: 'is a generic parameter, which each caller chooses',
    },
  }[kind];
  return {
    level: 'error',
    code: errorCode,
    headline: `${what} cannot be referenced in patterns`,
    span,
    topic: 'constants',
    title: `The value of ${name} is not known yet`,
    explanation: `${name} ${cause}. To tell which cases a pattern covers, the checker needs its values when it reads the code. ${USE_A_GUARD}`,
  };
}

/** Why a constant's value cannot be turned into a pattern. */
export type ConstantFault = Readonly<
  { kind: 'generic' | 'nan' | 'union' | 'function' } | { kind: 'non-structural' | 'unsized' | 'object'; ty: Ty }
>;

export function unusableConstant(where: Surroundings, span: Span, fault: ConstantFault): Finding {
  const name = quote(where, span);
  const shared = { level: 'error', span, topic: 'constants', title: `${name} cannot be used as a pattern` } as const;
  switch (fault.kind) {
    case 'generic':
      return {
        ...shared,
        code: 'E0158',
        headline: 'constant pattern cannot depend on generic parameters',
        explanation: `The value of ${name} depends on a generic parameter, but the match is checked once, for all of its callers. ${USE_A_GUARD}`,
      };
    case 'nan':
      return {
        ...shared,
        headline: 'cannot use NaN in patterns',
        explanation: `NaN equals nothing, not even itself, so ${name} could never match. Bind the value, and call \`.is_nan()\` in a guard.`,
      };
    case 'union':
      return {
        ...shared,
        headline: 'cannot use unions in constant patterns',
        explanation: `${name} holds a union, which does not record which of its fields to compare.`,
      };
    case 'function':
      return {
        ...shared,
        headline:
          'function pointers and raw pointers not derived from integers in patterns behave unpredictably and should not be relied upon',
        explanation: `${name} holds the address of a function or a constant. One of those may have several addresses, and two may share one.`,
      };
    case 'object':
      return {
        ...shared,
        headline: `trait object ${typeCode(fault.ty)} cannot be used in patterns`,
        explanation: `${name} points to a trait object, whose fields no pattern can see.`,
      };
    case 'unsized':
      return {
        ...shared,
        headline: `cannot use unsized non-slice type ${typeCode(fault.ty)} in constant patterns`,
        explanation: `Of the types that have no fixed size, a pattern can compare only \`str\` and slices. ${USE_A_GUARD}`,
      };
    case 'non-structural':
      return {
        ...shared,
        headline: `constant of non-structural type ${typeCode(fault.ty)} in a pattern`,
        ...nonStructural(where, name, fault.ty),
      };
  }
}

function nonStructural(
  { environment, scope }: Surroundings,
  name: string,
  ty: Ty,
): Pick<Finding, 'explanation' | 'fixes'> {
  const hasOwnEquality = environment.implementsStd(ty, 'cmp::PartialEq') === true;
  const declaration =
    ty.kind === 'adt' && ty.def.crate === scope.crate && !ty.def.derives.has('PartialEq') ? ty.def.item : undefined;
  const rule = `A constant in a pattern is compared field by field, which is allowed only where \`==\` is known to do the same: where \`PartialEq\` is derived.`;
  if (hasOwnEquality)
    return {
      explanation: `${rule} ${typeCode(ty)} has an \`==\` of its own. Bind the value, and compare it with ${name} in a guard.`,
    };
  return {
    explanation: `${rule} ${typeCode(ty)} does not implement it.`,
    fixes: declaration ? fix('Derive `PartialEq`', insertBefore(declaration.span, '#[derive(PartialEq)] ')) : [],
  };
}
