/** Where inference meets patterns: records each site, and has its patterns typed. */
import type { Span } from '../../base/span';
import { hasAttribute } from '../expand/attributes';
import type { Binding, PatternContext } from '../patterns/context';
import type { Place } from '../patterns/place';
import type { Site, SiteArm } from '../patterns/site';
import { typePattern } from '../patterns/type-pattern';
import { checkParameterNames } from '../patterns/variables';
import type * as ast from '../syntax/ast';
import { parseType } from '../syntax/parse';
import { rewriteType } from '../types/fold';
import { select } from '../types/traits/select';
import { isStdType, refTo, unknown, type Ty } from '../types/ty';
import { resolveStructPath, resolveValuePath } from '../types/value-paths';
import { coerce } from './coercion';
import { onlyNames } from './blame';
import type { Inference } from './inference';
import { blameAnnotation } from './misfits';
import { checkPlace } from './places';
import { demand, needWholeBody } from './skim';

type SiteHead = Pick<Site, 'kind' | 'span' | 'syntax' | 'scrutinee' | 'ty' | 'assumed'>;
type WrittenArm = Pick<SiteArm, 'written' | 'syntax'>;

function patternContext(cx: Inference, assumed: boolean, scrutinee?: ast.Expr): PatternContext {
  const { solver, table } = cx;
  return {
    environment: cx.environment,
    scope: cx.scope,
    rules: cx.rules,
    assumed,
    scrutinee,
    fresh: (restriction) => table.fresh(restriction),
    shallow: (ty) => solver.known(ty),
    resolved: (ty) => table.resolved(solver.known(ty)),
    restrictionOf: (ty) => table.restrictionOf(table.shallow(ty)),
    unify: (a, b) => table.unify(a, b),
    resolveValue: (path) => resolveValuePath(cx.paths, path),
    resolveStructPath: (path) => resolveStructPath(cx.paths, path),
    fieldTypes: (adt, variant) => cx.fieldTypes(adt, variant),
    derefPatternTarget: (ty) => derefPatternTarget(cx, solver.known(ty)),
    localType: (name) => cx.locals.find(name)?.ty,
    report: (finding, taints) => {
      if (cx.speculation !== undefined) return;
      cx.findings.push(finding);
      cx.tainted ||= taints;
    },
  };
}

function derefPatternTarget({ solver, declarations }: Inference, ty: Ty): Ty | undefined {
  if (isStdType(ty, 'Box')) return ty.args[0];
  const trait = ty.kind === 'adt' && declarations.stdTrait('ops::Deref');
  if (!trait) return undefined;
  const selection = solver.probe(() => select(solver, ty, { trait, args: [], equalities: [] }));
  const isPure = selection.kind === 'impl' && hasAttribute(selection.impl.item.attributes, 'deref_pure');
  return isPure ? solver.projectStd(ty, 'ops::Deref', 'Target') : undefined;
}

/** Whether matching a pattern surely reads the place, rather than only naming it. */
function reads(pattern: ast.Pattern): boolean {
  if (pattern.kind === 'paren') return reads(pattern.inner);
  return pattern.kind === 'or' ? pattern.alternatives.every(reads) : pattern.kind !== 'wild';
}

/** The place that patterns are matched against. `stated` is the type that a `let` gives it. */
export function checkScrutinee(
  cx: Inference,
  expr: ast.Expr,
  patterns: readonly ast.Pattern[],
  stated?: { readonly ty: Ty; readonly by: ast.Statement & { kind: 'let' } },
): Place {
  if (cx.skimming) return demand(cx, () => checkScrutinee(cx, expr, patterns, stated));
  const declared = stated?.ty;
  const { solver, table } = cx;
  const place = checkPlace(cx, expr, 'read', declared);
  const found = solver.known(place.ty);
  const isRead = place.kind === 'temporary' || patterns.every(reads);
  if (found.kind === 'never' && isRead) cx.diverges = true;
  if (declared) {
    if (found.kind !== 'never' && table.probe(() => table.unify(found, declared))) {
      table.unify(found, declared);
      return { ...place, ty: declared };
    }
    coerce(solver, found, declared, () => blameAnnotation(cx, stated.by, found, declared));
    return found.kind === 'never' ? { ...place, ty: declared } : { kind: 'temporary', ty: declared, span: place.span };
  }
  const borrows = patterns.some((pattern) => pattern.kind === 'ident' && pattern.byRef);
  return isRead && patterns.length > 0 && !borrows ? { ...place, ty: cx.valueType(found) } : place;
}

function matchedExpression(syntax: Site['syntax']): ast.Expr | undefined {
  if ('scrutinee' in syntax) return syntax.scrutinee;
  if ('condition' in syntax) return matchedExpression(syntax.condition);
  return 'init' in syntax ? syntax.init : undefined;
}

/** The type that the user supplied for this stretch of code. */
function claimHint(cx: Inference, { file, lo, hi }: Span): Ty | undefined {
  const index = cx.typeHints.findIndex((hint) => hint.file === file && lo <= hint.offset && hint.offset <= hi);
  const [hint] = index < 0 ? [] : cx.typeHints.splice(index, 1);
  if (!hint) return undefined;
  const { node, problems } = parseType(file, hint.type, cx.scope.crate.edition);
  return problems[0] ? unknown(`the type \`${hint.type}\` cannot be read: ${problems[0].message}`) : cx.lower(node);
}

/** Records a site and types its patterns. Returns the variables that each arm binds. */
export function checkSite(cx: Inference, head: SiteHead, written: readonly WrittenArm[]): (readonly Binding[])[] {
  const { table } = cx;
  const isUnknown = (part: Ty): boolean => part.kind === 'unknown';
  let ty = cx.solver.known(head.ty);
  if (cx.typeHints.length > 0) {
    const isInDoubt = table.find(ty, (part) => isUnknown(part) || part.kind === 'var');
    const hint = isInDoubt && claimHint(cx, head.scrutinee?.span ?? written[0]?.written.span ?? head.span);
    ty = hint ?? ty;
  }

  // The patterns may show what the unknown parts are.
  const blanks: { variable: Ty; reason: string }[] = [];
  if (table.find(ty, isUnknown)) {
    ty = rewriteType(table.resolved(ty), (part, descend) => {
      if (part.kind !== 'unknown') return descend(part);
      const variable = table.fresh();
      blanks.push({ variable, reason: part.reason });
      return variable;
    });
    const reference = written.find((arm) => arm.written.kind === 'ref')?.written;
    if (ty.kind === 'var' && reference?.kind === 'ref') table.unify(ty, refTo(table.fresh(), reference.mutable));
  }
  const context = patternContext(cx, blanks.length > 0, matchedExpression(head.syntax));
  const bound: (readonly Binding[])[] = [];
  const arms = written.map(({ written: pattern, syntax }) => {
    const typed = typePattern(context, pattern, ty, head.kind);
    bound.push(typed.bindings);
    return { pattern: typed.pattern, written: pattern, syntax };
  });
  const pinned = blanks.find(({ variable }) => !table.isOpen(table.shallow(variable)));
  for (const { variable, reason } of blanks) table.abandon(variable, reason);

  cx.sites.push({
    kind: head.kind,
    span: head.span,
    syntax: head.syntax,
    scrutinee: head.scrutinee,
    ty,
    arms,
    assumed: pinned?.reason ?? cx.speculation ?? head.assumed,
    scope: cx.scope,
    environment: cx.environment,
    inUnsafe: cx.inUnsafe,
    attributes: cx.attributes,
  });
  // The real scrutinee may be a reference, and then so is every variable.
  if (!pinned) return noteVariables(cx, head, written, bound);
  return bound.map((bindings) => bindings.map((binding) => ({ ...binding, ty: unknown(pinned.reason) })));
}

/** Remembers which variables are a pattern's, so that errors in their use can be laid at its door. */
function noteVariables(
  cx: Inference,
  { kind, syntax }: SiteHead,
  [first]: readonly WrittenArm[],
  bound: (readonly Binding[])[],
): (readonly Binding[])[] {
  if (kind === 'assignment' || !first || onlyNames(kind, first.written)) return bound;
  if (bound.some(({ length }) => length > 0)) needWholeBody(cx);
  for (const bindings of bound) {
    for (const binding of bindings) {
      const variable = { ...binding, site: syntax };
      cx.patternVariables.set(binding.name.span, variable);
      cx.patternNames.set(binding.name.name, variable);
    }
  }
  return bound;
}

export function checkParameters(
  cx: Inference,
  kind: 'parameter' | 'closure-parameter',
  params: readonly ast.Param[],
  types: readonly Ty[],
): void {
  const bindings = params.map((syntax, index) => {
    const { pattern, attributes } = syntax;
    const head = { kind, span: pattern.span, syntax, ty: types[index] ?? cx.table.fresh() };
    return cx.withAttributes(attributes, () => checkSite(cx, head, [{ written: pattern }]).flat());
  });
  if (params.length > 1) checkParameterNames(patternContext(cx, false), bindings);
  for (const binding of bindings.flat()) cx.locals.declare(binding);
}
