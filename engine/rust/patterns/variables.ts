/** The variables that a pattern declares: each once, and the same ones in every alternative of an or-pattern. */
import type { Expansion } from '../../base/span';
import type * as ast from '../syntax/ast';
import type { Binding, PatternContext } from './context';
import * as faults from './findings/variables';
import type { SiteKind } from './site';
import { typedSubpatterns, type TypedOf, type TypedPattern } from './typed-pattern';

type Variable = TypedOf<'binding'>;

/** What one pattern binds, by `keyOf` the name. */
class Bound {
  readonly variables = new Map<string, Variable>();
  /** Of a variable that several alternatives bind, the last. rustc compares the `ref` and `mut` of that one. */
  readonly latest = new Map<Variable, Variable>();
  /** It holds a `!`, so it never matches and binds nothing. */
  never = false;
  /** Part of it could not be read, and may bind more. */
  incomplete = false;
}

const expansionNumbers = new WeakMap<Expansion, number>();
let expansionsSeen = 0;

/** Names that different macro calls introduce are different variables, however they are spelt. */
function keyOf({ name, span: { expansion } }: ast.Ident): string {
  if (!expansion) return name;
  if (!expansionNumbers.has(expansion)) expansionNumbers.set(expansion, expansionsSeen++);
  return `${name} ${expansionNumbers.get(expansion)}`;
}

export function declareVariables(context: PatternContext, pattern: TypedPattern, siteKind: SiteKind): Binding[] {
  const inParameters = siteKind === 'parameter' || siteKind === 'closure-parameter';

  function add(into: Bound, key: string, variable: Variable): void {
    if (into.variables.has(key) && siteKind !== 'assignment')
      context.report(faults.boundTwice(variable.name, inParameters), false);
    into.variables.set(key, variable);
  }

  function collect(part: TypedPattern, into: Bound): void {
    if (part.kind === 'or') return merge(part.alternatives, into);
    if (part.kind === 'binding') add(into, keyOf(part.name), part);
    if (part.kind === 'never') into.never = true;
    if (part.written.kind === 'error' || (part.kind === 'unknown' && part.parts.length === 0)) into.incomplete = true;
    for (const each of typedSubpatterns(part)) collect(each, into);
  }

  function boundBy(part: TypedPattern): Bound {
    const bound = new Bound();
    collect(part, bound);
    if (bound.never)
      for (const { name } of bound.variables.values()) context.report(faults.boundInNeverPattern(name), false);
    return bound;
  }

  function merge(alternatives: readonly TypedPattern[], into: Bound): void {
    const live = alternatives
      .map((pattern) => ({ pattern, bound: boundBy(pattern) }))
      .filter(({ bound }) => !bound.never);
    if (live.length === 0) into.never = true;
    const occurrences = new Map<string, Variable[]>();
    for (const { bound } of live) {
      into.incomplete ||= bound.incomplete;
      for (const [key, variable] of bound.variables) {
        const earlier = occurrences.get(key);
        if (earlier) earlier.push(variable);
        else occurrences.set(key, [variable]);
      }
    }
    const latest = new Map(live.flatMap(({ bound }) => [...bound.latest]));
    const latestOf = (variable: Variable): Variable => latest.get(variable) ?? variable;
    const complete = live.filter(({ bound }) => !bound.incomplete);
    for (const [key, [first, ...others]] of occurrences) {
      if (!first) continue;
      const lacking = complete.find(({ bound }) => !bound.variables.has(key));
      if (lacking) context.report(faults.notAlwaysBound(context, first, lacking.pattern.span), false);
      checkModifiers(context, latestOf(first), others.map(latestOf));
      checkTypes(context, first, others);
      into.latest.set(first, latestOf(others.at(-1) ?? first));
      for (const each of into.variables.has(key) ? [first, ...others] : [first]) add(into, key, each);
    }
  }

  return [...boundBy(pattern).variables.values()].map(({ name, bindingTy, mutable }) => ({
    name,
    ty: bindingTy,
    mutable,
  }));
}

/** Every alternative must bind a variable in the same way. */
function checkModifiers(context: PatternContext, first: Variable, others: readonly Variable[]): void {
  const differing = others.find((other) => faults.modifiersOf(other) !== faults.modifiersOf(first));
  if (differing) context.report(faults.boundDifferently(first, differing), false);
}

function checkTypes(context: PatternContext, first: Variable, others: readonly Variable[]): void {
  for (const other of others) {
    if (context.unify(first.bindingTy, other.bindingTy) || context.assumed) continue;
    context.report(faults.boundAtOtherType(first, other, context), true);
  }
}

/** E0415, for a name that two parameters of one function both bind. */
export function checkParameterNames(
  context: Pick<PatternContext, 'report'>,
  parameters: readonly (readonly Binding[])[],
): void {
  const seen = new Set<string>();
  for (const { name } of parameters.flat()) {
    if (seen.has(keyOf(name))) context.report(faults.boundTwice(name, true), false);
    seen.add(keyOf(name));
  }
}
