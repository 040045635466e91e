/** What matching does to the matched place: the tests that it makes, and each variable's move, copy or borrow. */
import { onlyNames } from '../../rust/infer/blame';
import { headOf } from '../../rust/patterns/findings/bindings';
import { subpatterns, walkPattern, type Pattern, type PatternOf } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import { isStdType, lengthOf } from '../../rust/types/ty';
import type { Loan } from './graph';
import { bare, lowerPlace } from './lower-places';
import { lowerBorrow, lowerCall, lowerValue } from './lower-values';
import type { Lowering } from './lowering';
import { extended, isBehindShared, type Path, type Step, type Variable } from './paths';

/** What a part of a pattern is matched against, where that bears on a variable. */
export type Source = Readonly<
  | { kind: 'place'; path: Path }
  /** A temporary whose references are this loan, as `&x` and `list.first()` are; or, once `entered`, what they lead to. */
  | { kind: 'lent'; loan: Loan; entered: boolean }
  | { kind: 'tuple'; parts: readonly (Source | undefined)[] }
>;

/** Types carry no lifetimes here, so these are the methods of std that are known to lend from their receiver. */
const LENDS =
  /^(as_(ref|mut|deref|deref_mut|slice|mut_slice|str)|(get|first|last|front|back|split_first|split_last)(_mut)?)$/;
const LENDERS = ['Option', 'Result', 'Vec', 'VecDeque', 'String', 'HashMap', 'BTreeMap'];

export function lowerScrutinee(cx: Lowering, site: Site, written: ast.Expr): Source | undefined {
  const [first] = site.arms;
  const isCoerced =
    'type' in site.syntax &&
    site.syntax.type !== undefined &&
    (site.ty.kind === 'ref' || site.scrutinee?.kind === 'temporary');
  if (isCoerced && first?.pattern.kind !== 'wild' && first && onlyNames(site.kind, first.written))
    return void lowerValue(cx, written);
  let borrowsMutably = false;
  for (const { pattern, onlyCompares } of site.arms) {
    if (onlyCompares) continue;
    walkPattern(
      pattern,
      (part) =>
        (borrowsMutably ||= part.kind === 'binding' && part.mode === 'ref mut' && part.span.lo < part.nameSpan.lo),
    );
  }
  const source = sourceOf(cx, written, borrowsMutably);
  if (source?.kind === 'place') cx.access('mention', source.path, written.span);
  return isCoerced || site.assumed !== undefined ? undefined : source;
}

function sourceOf(cx: Lowering, written: ast.Expr, mutable: boolean): Source | undefined {
  const expr = bare(cx, written);
  if (expr.kind === 'tuple' && !expr.table) {
    const parts = cx
      .enabled(expr.elements)
      .map((part) =>
        ['borrow', 'method'].includes(part.kind) ? sourceOf(cx, part, false) : void lowerValue(cx, part),
      );
    return { kind: 'tuple', parts };
  }
  if (expr.kind === 'borrow' || expr.kind === 'method') {
    const loan = expr.kind === 'borrow' ? lowerBorrow(cx, expr) : lentBy(cx, expr);
    return loan && { kind: 'lent', loan, entered: false };
  }
  const path = lowerPlace(cx, written, mutable);
  return path && { kind: 'place', path };
}

function lentBy(cx: Lowering, expr: ast.Expr & { kind: 'method' }): Loan | undefined {
  const borrow = lowerCall(cx, expr);
  const how = cx.facts.receivers.get(expr);
  if (!how?.method.crate.isStd || !LENDS.test(expr.method.name)) return undefined;
  const isLender = [cx.typeOf(expr.receiver), ...how.through.map(cx.finalType)]
    .map((ty) => (ty.kind === 'ref' ? ty.target : ty))
    .some((ty) => ty.kind === 'slice' || LENDERS.some((name) => isStdType(ty, name)));
  // A slice's methods borrow the list on their way through `Deref`, which is the last access before the arguments.
  const access = borrow ?? cx.lastDeref;
  if (!isLender || !access || access.span !== expr.receiver.span || !access.kind.startsWith('borrow')) return undefined;
  return { path: access.path, mutable: access.kind === 'borrow-mut', span: access.span };
}

/** The step from the place that a pattern faces to that of its part, where there is a sure one. */
function stepInto(pattern: Pattern, position: number): Step | undefined {
  const of = pattern.ty;
  switch (pattern.kind) {
    case 'ref':
      return of.kind === 'ref' ? { kind: of.mutable ? 'mutable' : 'shared', of } : undefined;
    case 'deref':
      return pattern.written === 'box' ? { kind: 'box', of } : undefined;
    case 'tuple':
      return { kind: 'field', name: String(pattern.fields[position]?.index), of };
    case 'variant': {
      const { adt, fields, name: variant } = pattern.variant;
      const name = fields[pattern.fields[position]?.index ?? -1]?.name;
      if (name === undefined || adt.flavor === 'union') return undefined;
      return { kind: 'field', name, variant: adt.flavor === 'enum' ? variant : undefined, of };
    }
    case 'slice': {
      const { prefix, rest, suffix } = pattern;
      if (position < prefix.length) return { kind: 'field', name: `[${position}]`, of };
      const fromEnd = position - prefix.length - 1 - suffix.length;
      const length = (of.kind === 'array' && lengthOf(of)) || 0;
      return rest && position === prefix.length ? undefined : { kind: 'field', name: `[${length + fromEnd}]`, of };
    }
    default:
      return undefined;
  }
}

function sourceWithin(source: Source | undefined, pattern: Pattern, position: number): Source | undefined {
  if (!source || pattern.kind === 'binding' || pattern.kind === 'or') return source;
  if (source.kind === 'tuple')
    return pattern.kind === 'tuple' ? source.parts[pattern.fields[position]?.index ?? -1] : undefined;
  const step = stepInto(pattern, position);
  if (source.kind === 'place') return step && { kind: 'place', path: extended(source.path, step) };
  if (pattern.kind !== 'ref') return pattern.kind === 'deref' ? undefined : source;
  // What a second, shared reference leads to outlives the first.
  return source.entered && step?.kind !== 'mutable' ? undefined : { ...source, entered: true };
}

function isTest(pattern: Pattern): boolean {
  if (pattern.kind === 'range') return pattern.lo !== undefined && pattern.lo === pattern.hi;
  return pattern.kind === 'bool' || (pattern.kind === 'variant' && pattern.variant.adt.variants.length > 1);
}

/** Makes the tests of all of a site's arms, and gives the places that they look at. */
export function testedBy(cx: Lowering, site: Site, root: Source | undefined): Path[] {
  const tested = new Map<string, Path>();
  const visit = (pattern: Pattern, source: Source | undefined): void => {
    if (source?.kind !== 'place') return;
    const { path } = source;
    if (isTest(pattern))
      tested.set(path.steps.map((step) => ('name' in step ? `${step.variant}.${step.name}` : '*')).join(), path);
    subpatterns(pattern).forEach((part, position) => visit(part, sourceWithin(source, pattern, position)));
  };
  for (const { pattern } of site.arms) visit(pattern, root);
  for (const path of tested.values()) cx.access('test', path, site.scrutinee?.span ?? site.span);
  return [...tested.values()];
}

export function declareArm(cx: Lowering, site: Site, index: number): Variable[] {
  const arm = site.arms[index];
  const variables: Variable[] = [];
  if (!arm || arm.onlyCompares) return variables;
  const ofPattern = site.assumed === undefined && !onlyNames(site.kind, arm.written);
  walkPattern(arm.pattern, (binding) => {
    if (binding.kind !== 'binding') return;
    const { name, nameSpan } = binding;
    // The alternatives of an or-pattern declare the same variables.
    let variable = variables.find(
      (each) => each.name === name && each.binding.nameSpan.expansion === nameSpan.expansion,
    );
    if (!variable) {
      variables.push((variable = { name, binding, site, ofPattern, frame: cx.frame, mentions: [] }));
      cx.graph.add({ kind: 'declare', variable });
    }
    cx.variables.set(nameSpan, cx.variables.has(nameSpan) ? null : variable);
  });
  return variables;
}

/** With `forGuard`, the variables only look at their places, which are added to it. */
export function bindArm(cx: Lowering, site: Site, index: number, root: Source | undefined, forGuard?: Path[]): void {
  const { graph } = cx;
  const visit = (pattern: Pattern, source: Source | undefined): void => {
    if (!source) return;
    const start = graph.current;
    const ends = subpatterns(pattern).map((part, position) => {
      if (pattern.kind === 'or') graph.current = start;
      visit(part, sourceWithin(source, pattern, position));
      return graph.current;
    });
    if (pattern.kind === 'or') graph.join([...new Set(ends)]);
    // In `whole @ Some(part)`, the inner variable is bound first.
    if (pattern.kind !== 'binding') return;
    if (!forGuard) bind(cx, pattern, source);
    else if (source.kind === 'place') {
      cx.access('use', source.path, headOf(pattern));
      forGuard.push(source.path);
    }
  };
  const arm = site.arms[index];
  if (arm && !arm.onlyCompares) visit(arm.pattern, root);
}

function bind(cx: Lowering, binding: PatternOf<'binding'>, source: Source): void {
  const variable = cx.variables.get(binding.nameSpan);
  if (!variable || source.kind === 'tuple') return;
  const { mode, ty } = binding;
  const hold = (loan: Loan): void => {
    if (variable.ofPattern && !isBehindShared(loan.path)) cx.graph.add({ kind: 'hold', variable, loan });
  };
  if (source.kind === 'lent') {
    if (source.entered ? mode !== 'move' : mode === 'move' && ty.kind === 'ref') hold(source.loan);
    return;
  }
  const { path } = source;
  // rustc takes `let x = place` for an assignment, and points at the place.
  const span = variable.ofPattern ? headOf(binding) : (variable.site.scrutinee?.span ?? binding.span);
  const kind = mode === 'move' ? cx.taking(ty) : mode === 'ref' ? 'borrow' : 'borrow-mut';
  cx.access(kind, path, span, { by: { variable, binding } });
  if (mode !== 'move') hold({ path, mutable: mode === 'ref mut', span });
}

export function bindParameters(cx: Lowering, params: readonly ast.Param[]): void {
  for (const param of params) {
    const site = cx.sites.get(param);
    if (site) declareArm(cx, site, 0);
  }
}
