/** Typing the patterns that stand for values: literals, paths and ranges. */
import type { Span } from '../../base/span';
import type * as ast from '../syntax/ast';
import { builtinLiteral } from '../types/constants/builtin-macros';
import { isIntName } from '../types/integers';
import { BOOL, CHAR, STR, U8, refTo, unknown, type FloatName, type Ty } from '../types/ty';
import type { PatternContext } from './context';
import { arbitraryExpression, ellipsisRange } from './findings/syntax';
import { notRangeable } from './findings/values';
import { resolvePath, type ResolvedPath } from './resolve-path';
import { editionOf } from './source';
import { arriveAtVariant } from './type-fields';
import { arrayOf } from './type-slice';
import type { PatternValue, TypedField, TypedPattern } from './typed-pattern';
import {
  abandon,
  demand,
  doubtAbout,
  hasFeature,
  lookThrough,
  node,
  reject,
  smartTarget,
  stay,
  type Arrival,
  type Failure,
  type Slot,
  type Typing,
} from './typing';

/** `value` is absent where no pattern can compare with it, as for a function. */
interface RangeEnd {
  readonly kind: 'end';
  readonly expr: ast.Expr;
  readonly ty: Ty;
  readonly value: PatternValue | undefined;
}

const NO_FIELDS: readonly TypedField[] = [];
const STRING_LITERAL = refTo(STR);

export function typePath(typing: Typing, written: ast.Pattern & { kind: 'path' }, slot: Slot): TypedPattern {
  const { path } = written;
  return typeResolvedPath(typing, written, path, resolvePath(typing.context, path, 'unit', written, slot), slot);
}

export function typeResolvedPath(
  typing: Typing,
  written: ast.Pattern,
  path: ast.Path,
  resolved: ResolvedPath,
  slot: Slot,
): TypedPattern {
  if (resolved.kind === 'error' || resolved.kind === 'unknown')
    return abandon(typing, stay(typing, written, slot), resolved);
  if (resolved.kind === 'variant') {
    const { variant } = resolved;
    const at = arriveAtVariant(typing, written, slot, variant);
    return node(at, outcome(demand(typing, at, resolved.ty)) ?? { kind: 'variant', variant, fields: NO_FIELDS });
  }
  // A constant may itself be a reference, so it looks through none.
  const at = stay(typing, written, slot);
  const reason = doubtAbout(resolved.ty);
  const value = valueOfPath(path, resolved);
  if (reason !== undefined || !value)
    return abandon(typing, at, { kind: 'unknown', reason: reason ?? 'it is not a constant' });
  return node(at, outcome(demand(typing, at, resolved.ty)) ?? { kind: 'value', value });
}

function outcome(failure: Failure | undefined): (Failure & { parts: [] }) | undefined {
  return failure && { ...failure, parts: [] };
}

function valueOfPath(path: ast.Path, resolved: ResolvedPath): PatternValue | undefined {
  const { span } = path;
  if (resolved.kind === 'local' || resolved.kind === 'const-param') return { kind: resolved.kind, path, span };
  if (resolved.kind !== 'const') return undefined;
  return resolved.def.kind === 'static'
    ? { kind: 'static', path, span }
    : { kind: 'constant', path, constant: resolved, span };
}

/** Follows the macro calls in an expression that stands in a pattern. */
function expandValue(context: PatternContext, expr: ast.Expr): ast.Expr | Failure {
  if (expr.kind === 'error') return { kind: 'error' };
  if (expr.kind !== 'macro') return expr;
  const expanded = context.environment.program.expand(context.scope, expr.call, 'expr');
  if (expanded.kind !== 'builtin') return expanded.kind === 'unknown' ? expanded : expandValue(context, expanded.node);
  const literal = builtinLiteral(context.environment.program, context.scope, expanded.name, expr.call);
  return literal
    ? { kind: 'literal', literal, span: expr.span }
    : { kind: 'unknown', reason: `\`${expanded.name}!\` is not evaluated` };
}

function literalOf(context: PatternContext, written: ast.Expr): (PatternValue & { kind: 'literal' }) | Failure {
  const expr = expandValue(context, written);
  if (!('span' in expr)) return expr;
  const negated = expr.kind === 'unary' && expr.operator === '-';
  const operand = negated ? expandValue(context, expr.operand) : expr;
  if (!('span' in operand)) return operand;
  if (operand.kind === 'literal') return { kind: 'literal', literal: operand.literal, negated, span: expr.span };
  return reject(context, arbitraryExpression(expr.span));
}

function typeOfLiteral(context: PatternContext, literal: ast.Literal, place: Ty): Ty {
  switch (literal.kind) {
    case 'bool':
      return BOOL;
    case 'char':
      return CHAR;
    case 'byte':
      return U8;
    case 'str':
      return STRING_LITERAL;
    case 'c-str': {
      const def = context.environment.program.stdItem('ffi::CStr');
      return refTo(def?.kind === 'adt' ? { kind: 'adt', def, args: [] } : unknown('`CStr` is not declared'));
    }
    case 'byte-str': {
      const sequence = place.kind === 'ref' ? context.shallow(place.target) : place;
      return refTo(sequence.kind === 'slice' ? { kind: 'slice', element: U8 } : arrayOf(U8, literal.value.length));
    }
    case 'int':
    case 'float': {
      const { suffix } = literal;
      if (suffix === undefined) return place.kind === literal.kind ? place : context.fresh(literal.kind);
      if (isIntName(suffix)) return { kind: 'int', name: suffix };
      return /^f(16|32|64|128)$/.test(suffix)
        ? { kind: 'float', name: suffix as FloatName }
        : unknown('the suffix is not a type');
    }
  }
}

export function typeLiteral(typing: Typing, written: ast.Pattern, expr: ast.Expr, slot: Slot): TypedPattern {
  const { context } = typing;
  if (expr.kind === 'path') {
    // A macro pasted this as an expression, which cannot become a pattern.
    return abandon(typing, stay(typing, written, slot), reject(context, arbitraryExpression(expr.span)));
  }
  const value = literalOf(context, expr);
  if (value.kind !== 'literal') return abandon(typing, stay(typing, written, slot), value);
  const { kind } = value.literal;
  const isReference = kind === 'str' || kind === 'byte-str' || kind === 'c-str';
  const at = isReference ? arriveAtString(typing, written, slot) : lookThrough(typing, written, slot);
  const own = typeOfLiteral(context, value.literal, at.ty);
  const unborrowed =
    own.kind === 'ref' && hasFeature(context, 'deref_patterns') && ['str', 'slice', 'array'].includes(at.ty.kind);
  return node(at, outcome(demand(typing, at, unborrowed ? own.target : own)) ?? { kind: 'value', value });
}

/** A string literal is itself a reference. Only with deref patterns does it look through others. */
function arriveAtString(typing: Typing, written: ast.Pattern, slot: Slot): Arrival {
  const { context } = typing;
  if (!hasFeature(context, 'deref_patterns')) return stay(typing, written, slot);
  return lookThrough(typing, written, slot, (ty) => {
    if (ty.kind !== 'ref' || ty.mutable) return false;
    const target = context.shallow(ty.target);
    return target.kind !== 'ref' && !smartTarget(context, target);
  });
}

export function typeRange(
  typing: Typing,
  written: ast.Pattern & { kind: 'range' },
  slot: Slot,
  reference?: Span,
): TypedPattern {
  const { context } = typing;
  if (written.operator === '...' && written.start && written.end) {
    context.report(ellipsisRange(written, reference, editionOf(context, written.operatorSpan)), false);
  }
  const at = lookThrough(typing, written, slot);
  const start = written.start && typeRangeEnd(context, written.start, at);
  const end = written.end && typeRangeEnd(context, written.end, at);
  if (start && start.kind !== 'end') return abandon(typing, at, start);
  if (end && end.kind !== 'end') return abandon(typing, at, end);
  const refuseUnfit = (): Failure | undefined => {
    const unfit = [start, end].filter((each) => each && (!each.value || !isRangeable(context.shallow(each.ty))));
    const span = unfit.length > 1 ? written.span : unfit[0]?.expr.span;
    return span && unfit[0] && reject(context, notRangeable(span, context.resolved(unfit[0].ty)));
  };
  const unfit = refuseUnfit();
  if (unfit) return abandon(typing, at, unfit);
  const startFailure = start && demand(typing, at, start.ty, start.expr.span);
  const endFailure = end && demand(typing, at, end.ty, end.expr.span);
  // A trait's constant may have got its type only from the place.
  const failure =
    startFailure ??
    endFailure ??
    (start?.expr.kind === 'path' || end?.expr.kind === 'path' ? refuseUnfit() : undefined);
  if (failure) return abandon(typing, at, failure);
  return node(at, {
    kind: 'range',
    start: start?.value,
    end: end?.value,
    inclusive: written.operator !== '..' || !end,
  });
}

function isRangeable({ kind }: Ty): boolean {
  return kind === 'int' || kind === 'float' || kind === 'char' || kind === 'var';
}

function typeRangeEnd(context: PatternContext, expr: ast.Expr, at: Arrival): RangeEnd | Failure {
  if (expr.kind !== 'path') {
    const value = literalOf(context, expr);
    return value.kind === 'literal'
      ? { kind: 'end', expr, value, ty: typeOfLiteral(context, value.literal, at.ty) }
      : value;
  }
  const resolved = resolvePath(context, expr.path, 'range-end', at.written, at);
  if (resolved.kind === 'error' || resolved.kind === 'unknown') return resolved;
  const reason = doubtAbout(context.shallow(resolved.ty));
  if (reason !== undefined && resolved.kind !== 'local') return { kind: 'unknown', reason };
  return { kind: 'end', expr, ty: reason === undefined ? resolved.ty : at.ty, value: valueOfPath(expr.path, resolved) };
}
