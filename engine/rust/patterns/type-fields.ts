/** Typing the patterns that have fields: tuples, tuple structs and structs. */
import type { Finding } from '../../base/finding';
import { isUnstableIn, isVisible, type VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { Ty, TyOf } from '../types/ty';
import type { PatternContext } from './context';
import * as faults from './findings/fields';
import { extraRest, restBindingInTuple } from './findings/syntax';
import { isForeignNonExhaustive } from './privacy';
import { resolvePath, type ResolvedPath } from './resolve-path';
import { similarName } from './similar-name';
import type { TypedField, TypedPattern } from './typed-pattern';
import {
  abandon,
  demand,
  lookThrough,
  node,
  reject,
  stay,
  type Arrival,
  type Failure,
  type Slot,
  type Typing,
} from './typing';

/** The patterns between a pair of parentheses, and where among them `..` stands. */
interface Elements {
  readonly patterns: readonly ast.Pattern[];
  readonly restAt: number | undefined;
}

/** What a macro among a list's elements stands for, since that may be `..`. */
export function expandElement({ environment, scope }: PatternContext, element: ast.Pattern): ast.Pattern {
  let pattern = element;
  while (pattern.kind === 'macro') {
    const expanded = environment.program.expand(scope, pattern.call, 'pattern');
    if (expanded.kind !== 'expanded') break;
    pattern = expanded.node;
  }
  return pattern;
}

function splitElements(
  context: PatternContext,
  elements: readonly ast.Pattern[],
  within: 'tuple' | 'tuple struct',
): Elements {
  const patterns: ast.Pattern[] = [];
  let restAt: number | undefined;
  for (const element of elements.map((each) => expandElement(context, each))) {
    if (element.kind !== 'rest') {
      const bindsRest = element.kind === 'ident' && element.sub?.kind === 'rest';
      if (bindsRest && restAt === undefined) context.report(restBindingInTuple(element, within), false);
      patterns.push(element);
    } else if (restAt === undefined) restAt = patterns.length;
    else context.report(extraRest(element.span, within), false);
  }
  return { patterns, restAt };
}

function typeElements(typing: Typing, at: Arrival, { patterns, restAt }: Elements, types: readonly Ty[]): TypedField[] {
  const skipped = types.length - patterns.length;
  return patterns.map((pattern, position) => {
    const index = restAt !== undefined && position >= restAt ? position + skipped : position;
    return { index, pattern: typing.type(pattern, { ty: types[index] as Ty, mode: at.mode }) };
  });
}

/** An unexpanded macro may be a `..`, so that the elements cannot be counted. */
function uncountable({ patterns }: Elements): Failure | undefined {
  const opaque = patterns.some((each) => each.kind === 'macro' && each.call.path.segments.at(-1)?.name !== 'deref');
  return opaque ? { kind: 'unknown', reason: 'a macro in the pattern could not be expanded' } : undefined;
}

export function typeTuple(
  typing: Typing,
  written: ast.Pattern & { kind: 'tuple' | 'slice' },
  slot: Slot,
): TypedPattern {
  const { context } = typing;
  const at = lookThrough(typing, written, slot);
  const elements = splitElements(context, written.elements, 'tuple');
  const { patterns, restAt } = elements;
  if (at.ty.kind === 'tuple' && hasRoomFor(elements, at.ty.elements.length)) {
    return node(at, { kind: 'tuple', fields: typeElements(typing, at, elements, at.ty.elements) });
  }
  const types = patterns.map(() => context.fresh());
  const failure =
    restAt !== undefined && at.ty.kind === 'var'
      ? ({ kind: 'unknown', reason: 'the length of the tuple is not known' } as const)
      : (uncountable(elements) ?? demand(typing, at, { kind: 'tuple', elements: types }));
  if (failure) return abandon(typing, at, failure, patterns);
  return node(at, { kind: 'tuple', fields: typeElements(typing, at, elements, types) });
}

function hasRoomFor({ patterns, restAt }: Elements, count: number): boolean {
  return restAt === undefined ? patterns.length === count : patterns.length <= count;
}

/** A constructor of a smart pointer, such as `Cow::Owned`, matches the pointer rather than what it points to. */
export function arriveAtVariant(typing: Typing, written: ast.Pattern, slot: Slot, variant: VariantDef): Arrival {
  return lookThrough(typing, written, slot, (ty) => ty.kind === 'adt' && ty.def === variant.adt);
}

function failureOf(resolved: ResolvedPath): Failure {
  return resolved.kind === 'unknown' ? resolved : { kind: 'error' };
}

function fieldTypesAt(context: PatternContext, at: Arrival, own: TyOf<'adt'>, variant: VariantDef): readonly Ty[] {
  return context.fieldTypes(at.ty.kind === 'adt' ? at.ty : own, variant);
}

export function typeTupleStruct(
  typing: Typing,
  written: ast.Pattern & { kind: 'tuple-struct' },
  slot: Slot,
): TypedPattern {
  const { context } = typing;
  const elements = splitElements(context, written.elements, 'tuple struct');
  const resolved = resolvePath(context, written.path, 'tuple', written, slot);
  if (resolved.kind !== 'variant')
    return abandon(typing, stay(typing, written, slot), failureOf(resolved), elements.patterns);
  const { variant } = resolved;
  const at = arriveAtVariant(typing, written, slot, variant);
  let failure = demand(typing, at, resolved.ty);
  if (!hasRoomFor(elements, variant.fields.length)) {
    failure = uncountable(elements) ?? reject(context, faults.wrongArity(written, elements.patterns, variant));
  }
  if (failure) return abandon(typing, at, failure, elements.patterns);
  const fields = typeElements(typing, at, elements, fieldTypesAt(context, at, resolved.ty, variant));
  return node(at, { kind: 'variant', variant, fields });
}

export function typeStruct(typing: Typing, written: faults.StructPattern, slot: Slot): TypedPattern {
  const { context } = typing;
  const fields = written.fields.filter((field) => context.scope.crate.cfg.isEnabled(field.attributes));
  const parts = fields.map((field) => field.pattern);
  const resolved = resolvePath(context, written.path, 'struct', written, slot);
  if (resolved.kind !== 'variant') return abandon(typing, stay(typing, written, slot), failureOf(resolved), parts);
  const { variant } = resolved;
  const at = arriveAtVariant(typing, written, slot, variant);
  let failure = demand(typing, at, resolved.ty);
  const indexes = new Map(variant.fields.map((field, index) => [field.name, index]));
  const isSketch = variant.adt.crate.isStd && variant.fields.some(({ visibility }) => visibility !== 'public');
  if (isSketch && fields.some(({ name }) => !indexes.has(name.name))) {
    return abandon(
      typing,
      at,
      failure ?? { kind: 'unknown', reason: `the private fields of \`${variant.name}\` are not declared` },
      parts,
    );
  }
  for (const finding of fieldFaults(context, { ...written, fields }, variant, indexes))
    failure = reject(context, finding);
  if (failure) return abandon(typing, at, failure, parts);
  const types = fieldTypesAt(context, at, resolved.ty, variant);
  const typed = fields.map(({ name, pattern }) => {
    const index = indexes.get(name.name) as number;
    return { index, pattern: typing.type(pattern, { ty: types[index] as Ty, mode: at.mode }) };
  });
  return node(at, { kind: 'variant', variant, fields: typed });
}

/** What is wrong with the list of fields, whatever the type of the place. */
function fieldFaults(
  context: PatternContext,
  written: faults.StructPattern,
  variant: VariantDef,
  indexes: ReadonlyMap<string, number>,
): Finding[] {
  const { scope } = context;
  const findings: Finding[] = [];
  const named = new Map<string, ast.FieldPattern>();
  for (const field of written.fields) {
    const earlier = named.get(field.name.name);
    if (earlier) findings.push(faults.fieldTwice(field, earlier));
    else named.set(field.name.name, field);
  }
  if (!written.rest && isForeignNonExhaustive(variant, scope))
    findings.push(faults.needsRest(written, variant, 'non-exhaustive'));
  const strangers = [...named.values()].filter((field) => !indexes.has(field.name.name));
  const unnamed = variant.fields.filter((field) => !named.has(field.name));
  const visible = unnamed.filter(
    (field) =>
      isVisible(field.visibility, scope.module) &&
      !isUnstableIn(scope.crate, field) &&
      !(field.docHidden && variant.adt.crate !== scope.crate),
  );
  const lastStranger = strangers.at(-1)?.name.name;
  const meant = lastStranger && similarName(lastStranger, visible);
  // One misspelt field is one mistake, not also a field left out.
  const excused = unnamed.length === 1 && meant !== undefined && variant.shape === 'struct';
  const isUnion = variant.adt.flavor === 'union';
  const incomplete = !isUnion && !written.rest && unnamed.length > 0 && !excused;
  if (isUnion) findings.push(...faults.unionFaults(written));
  const byNumber = written.fields.length > 0 && written.fields.every((field) => /^\d+$/.test(field.name.name));
  if (variant.shape === 'tuple' && incomplete && !byNumber)
    return [...findings, faults.tupleAsStruct(context, written, variant)];
  if (strangers.length > 0) findings.push(faults.noSuchFields(strangers, variant, meant));
  if (incomplete && visible.length === 0) findings.push(faults.needsRest(written, variant, 'private'));
  else if (incomplete) findings.push(faults.fieldsLeftOut(written, variant, visible, visible.length < unnamed.length));
  return findings;
}
