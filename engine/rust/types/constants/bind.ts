/** The patterns within constants and guards, which are matched as they are written. */
import { INFINITY } from '../../../usefulness/constructors';
import type { VariantDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { pathOf } from '../../syntax/lone-path';
import { comparable } from './arithmetic';
import { declare, hintFrom, type Evaluate, type Frame } from './frame';
import { matchValue, type Demand } from './matcher';
import { giveUp } from './not-evaluated';
import { elementsIn, expect, floatIn, integerIn, mistyped, targetIn, variantIn, withoutReferences } from './operands';
import { kindOf, variantConstructor, type Value } from './value';

interface Part {
  readonly pattern: ast.Pattern;
  readonly value: Value;
}

/** Matches a value against a pattern: the frame with its variables, or undefined where it does not match. */
export function bind(evaluate: Evaluate, frame: Frame, pattern: ast.Pattern, value: Value): Frame | undefined {
  const result = matchValue({ pattern, value }, (part) => demandOf(evaluate, frame, part));
  return result.kind === 'match' ? result.parts.reduce(declareVariable, frame) : undefined;
}

export function bindAll(
  evaluate: Evaluate,
  outer: Frame,
  patterns: readonly ast.Pattern[],
  values: readonly Value[],
): Frame | undefined {
  return paired(patterns, values).reduce<Frame | undefined>(
    (frame, { pattern, value }) => frame && bind(evaluate, frame, pattern, value),
    outer,
  );
}

function declareVariable(frame: Frame, { pattern, value }: Part): Frame {
  return pattern.kind === 'ident' && isVariable(frame, pattern.ident)
    ? declare(frame, pattern.ident.name, value)
    : frame;
}

function isVariable({ environment, scope }: Frame, ident: ast.Ident): boolean {
  if (/^\p{Lu}/u.test(ident.name)) return false;
  const { kind } = environment.resolveValue(scope, pathOf(ident));
  return kind !== 'const' && kind !== 'variant';
}

function demandOf(evaluate: Evaluate, frame: Frame, { pattern, value }: Part): Demand<Part> {
  frame.budget.spend(1);
  const found = withoutReferences(value);
  const valueOf = (expr: ast.Expr): Value => evaluate(frame, expr, hintFrom(found));
  const named = (path: ast.Path, elements?: readonly ast.Pattern[]): Demand<Part> => {
    const meaning = frame.environment.resolveValue(frame.scope, path);
    if (meaning.kind === 'variant')
      return variantDemand(found, meaning.variant, () => (elements ? paired(elements, found.fields) : []));
    const constant = valueOf({ kind: 'path', path, span: path.span });
    const demand = equalityDemand(found, constant);
    return elements ? mistyped() : demand;
  };
  switch (pattern.kind) {
    case 'wild':
      return { kind: 'all', parts: [] };
    case 'paren':
      return { kind: 'all', parts: [{ pattern: pattern.inner, value }] };
    case 'ref':
      return {
        kind: 'all',
        parts: [{ pattern: pattern.inner, value: kindOf(value) === 'ref' ? targetIn(value) : value }],
      };
    case 'ident':
      if (!isVariable(frame, pattern.ident)) return named(pathOf(pattern.ident));
      if (pattern.byRef === 'ref mut') giveUp('it changes a value through a reference');
      return { kind: 'all', parts: pattern.sub ? [{ pattern: pattern.sub, value }] : [] };
    case 'path':
      return named(pattern.path);
    case 'expr':
      if (kindOf(found) !== 'str') return equalityDemand(found, valueOf(pattern.expr));
      return { kind: 'constructor', asked: expect(withoutReferences(valueOf(pattern.expr)), 'str').ctor, found };
    case 'range': {
      const { start, end, operator } = pattern;
      return rangeDemand(found, start && valueOf(start), end && valueOf(end), operator !== '..');
    }
    case 'or':
      return { kind: 'any', alternatives: pattern.alternatives.map((each) => ({ pattern: each, value })), found };
    case 'tuple':
      return { kind: 'all', parts: paired(pattern.elements, elementsIn(found)) };
    case 'tuple-struct':
      return named(pattern.path, pattern.elements);
    case 'struct':
      return structDemand(found, pattern);
    default:
      return giveUp('a pattern in it is not evaluated');
  }
}

function variantDemand(found: Value, variant: VariantDef, parts: () => readonly Part[]): Demand<Part> {
  if (variantIn(found).adt !== variant.adt) mistyped();
  return { kind: 'constructor', asked: variantConstructor(variant), found, parts };
}

function structDemand(found: Value, { path, fields }: ast.Pattern & { kind: 'struct' }): Demand<Part> {
  const { flavor, variants } = variantIn(found).adt;
  const variant =
    variants.find(({ name }) => flavor !== 'enum' || name === path.segments.at(-1)?.name) ??
    giveUp('a variant in it is not known');
  return variantDemand(found, variant, () =>
    fields.map(({ name, pattern }) => {
      const index = variant.fields.findIndex((each) => each.name === name.name);
      return { pattern, value: found.fields[index] ?? giveUp('a field in it is not known') };
    }),
  );
}

function equalityDemand(subject: Value, constant: Value): Demand<Part> {
  const [found, { ctor }] = comparable(subject, constant);
  return { kind: 'constructor', asked: ctor, found };
}

function rangeDemand(
  subject: Value,
  start: Value | undefined,
  end: Value | undefined,
  inclusive: boolean,
): Demand<Part> {
  const [found] = comparable(subject, start ?? end ?? subject);
  const [first, last] = [start, end].map((each) => each && comparable(found, each)[1]);
  if (kindOf(found) === 'float') {
    const [lo, hi] = [first ? floatIn(first) : -Infinity, last ? floatIn(last) : Infinity];
    return { kind: 'constructor', asked: { kind: 'float', lo, hi, inclusive: inclusive || !last }, found };
  }
  const kind = kindOf(found) === 'char' ? 'char' : 'int';
  const lo = first ? integerIn(first, kind) : -INFINITY;
  const hi = last ? integerIn(last, kind) + (inclusive ? 1n : 0n) : INFINITY;
  return { kind: 'constructor', asked: { kind: 'range', lo, hi }, found };
}

/** A `..` among the patterns stands for the values that the others leave. */
function paired(patterns: readonly ast.Pattern[], values: readonly Value[]): Part[] {
  const rest = patterns.findIndex(({ kind }) => kind === 'rest');
  const spare = values.length - patterns.length;
  if (rest < 0 ? spare !== 0 : spare < -1) giveUp('a pattern in it is not evaluated');
  return patterns.flatMap((pattern, index) =>
    index === rest ? [] : { pattern, value: values[index < rest ? index : index + spare] as Value },
  );
}
