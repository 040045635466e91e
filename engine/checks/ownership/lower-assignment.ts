import type * as ast from '../../rust/syntax/ast';
import type { TypeEnvironment } from '../../rust/types/environment';
import type { Ty } from '../../rust/types/ty';
import { lowerPlace } from './lower-places';
import { isScalar, lowerValue } from './lower-values';
import type { Lowering } from './lowering';

const DEEPEST_FIELD = 4;

/** The types of std whose declarations hide that they own something. */
const OWNERS: ReadonlySet<string> = new Set(
  'String Vec VecDeque Box Rc Arc HashMap HashSet BTreeMap BTreeSet PathBuf'.split(' '),
);

export function lowerAssignment(cx: Lowering, expr: ast.Expr & { kind: 'assign' }): void {
  const { left, right, operator, span } = expr;
  if (cx.sites.has(expr)) {
    cx.access('mention', lowerPlace(cx, right, false), right.span);
    for (const target of targetsIn(cx, left)) cx.access('assign', lowerPlace(cx, target, true), target.span);
    return;
  }
  const ty = cx.typeOf(left);
  if (!operator) {
    lowerValue(cx, right);
    // Where the old value must be dropped, rustc points at the left side alone.
    const drops = needsDrop(cx.environment, ty, 0);
    cx.access('assign', lowerPlace(cx, left, true), drops ? left.span : span, { misplaced: drops === undefined });
  } else if (isScalar(ty) && isScalar(cx.typeOf(right))) {
    lowerValue(cx, right);
    cx.access('update', lowerPlace(cx, left, true), span);
  } else {
    const isKnown = ty.kind !== 'unknown' && cx.typeOf(right).kind !== 'unknown';
    const borrow = cx.access(isKnown ? 'borrow-mut' : 'mention', lowerPlace(cx, left, isKnown), left.span, {
      reserved: true,
    });
    lowerValue(cx, right);
    if (borrow && isKnown) cx.graph.add({ kind: 'activate', borrow, span });
  }
}

/** The places on the left of `(a, b.c) = value`. */
function targetsIn(cx: Lowering, expr: ast.Expr): readonly ast.Expr[] {
  if (cx.facts.places.has(expr)) return [expr];
  const parts =
    'elements' in expr
      ? expr.elements
      : expr.kind === 'call'
        ? expr.args
        : expr.kind === 'struct'
          ? expr.fields.map(({ value }) => value)
          : expr.kind === 'paren'
            ? [expr.operand]
            : [];
  return parts.flatMap((part) => targetsIn(cx, part));
}

/** Undefined where it is not known. */
function needsDrop(environment: TypeEnvironment, ty: Ty, depth: number): boolean | undefined {
  if (ty.kind === 'unknown' || depth > DEEPEST_FIELD) return undefined;
  if (ty.kind === 'ref' || isScalar(ty) || environment.implementsStd(ty, 'marker::Copy') === true) return false;
  if (ty.kind === 'param') return true;
  const among = (parts: readonly Ty[]): boolean | undefined => {
    const answers = parts.map((part) => needsDrop(environment, part, depth + 1));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
  if (ty.kind === 'tuple') return among(ty.elements);
  if (ty.kind === 'array') return among([ty.element]);
  if (ty.kind !== 'adt') return undefined;
  const { def } = ty;
  if (def.crate.isStd && def.flavor !== 'enum') return OWNERS.has(def.name) || undefined;
  if (environment.implementsStd(ty, 'ops::Drop') === true) return true;
  return among(def.variants.flatMap((variant) => environment.fieldTypes(ty, variant)));
}
