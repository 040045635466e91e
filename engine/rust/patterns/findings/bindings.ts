/** Variables that cannot hold what they are matched against, and `!` where there is something. */
import { fix, insertBefore } from '../../../base/edits';
import type { Finding } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type { VariantDef } from '../../resolve/definitions';
import type { Ty } from '../../types/ty';
import { trapOfName } from '../name-traps';
import { walkPattern, type Pattern, type PatternOf } from '../pattern';
import type { Surroundings } from '../source';
import type { TypedOf } from '../typed-pattern';
import { typeCode } from './wording';

/** A binding without the pattern after its `@`. */
export function headOf({ span, nameSpan }: PatternOf<'binding'>): Span {
  return span.expansion === nameSpan.expansion ? { ...span, hi: nameSpan.hi } : span;
}

/** Whether binding a place of this type by value moves it. */
export function movesOut({ environment }: Surroundings, ty: Ty): boolean {
  return environment.implementsStd(ty, 'marker::Copy') === false;
}

export function unsizedBinding({ name, span, mutable }: TypedOf<'binding'>, ty: Ty): Finding {
  return {
    level: 'error',
    code: 'E0277',
    headline: `the size for values of type ${typeCode(ty)} cannot be known at compilation time`,
    span,
    label: "doesn't have a size known at compile-time",
    topic: 'binding-modes',
    title: `${code(name.name)} cannot hold a ${typeCode(ty)}`,
    explanation: `A variable needs a fixed size, and a ${typeCode(ty)} may be of any length. It can only be borrowed.`,
    fixes: mutable ? [] : fix('Borrow it with `ref`', insertBefore(span, 'ref ')),
  };
}

export function namedLikeVariant(where: Surroundings, binding: PatternOf<'binding'>, { adt }: VariantDef): Finding {
  const path = [adt.name];
  for (let { module } = adt.scope; module.parent; module = module.parent) path.unshift(module.name);
  if (adt.crate !== where.scope.crate) path.unshift(adt.crate.name);
  const trap = trapOfName(where, { name: binding.name, span: binding.nameSpan }, binding.ty);
  return {
    level: 'error',
    code: 'E0170',
    lint: true,
    headline: `pattern binding ${code(binding.name)} is named the same as one of the variants of the type ${code(path.join('::'))}`,
    span: binding.span,
    topic: 'constants',
    title: `${code(binding.name)} here is a new variable, not the variant`,
    explanation: trap?.explanation ?? '',
    fixes: trap?.fixes,
  };
}

export function neverOnInhabited({ span, ty }: Pattern): Finding {
  return {
    level: 'error',
    headline: 'mismatched types',
    span,
    label: 'a never pattern must be used on an uninhabited type',
    topic: 'never-patterns',
    title: `${typeCode(ty)} is not empty`,
    explanation: `\`!\` states that no value can be here, but as far as this code can see, ${typeCode(ty)} has values.`,
  };
}

/** In `outer @ inner`, the two variables hold the same value at once. */
export function borrowConflict(where: Surroundings, outer: PatternOf<'binding'>, sub: Pattern): Finding | undefined {
  const inner: PatternOf<'binding'>[] = [];
  walkPattern(sub, (part) => part.kind === 'binding' && inner.push(part));
  const withMode = (...modes: string[]): PatternOf<'binding'> | undefined =>
    inner.find(({ mode }) => modes.includes(mode));
  const moved = inner.find(({ mode, ty }) => mode === 'move' && movesOut(where, ty));
  const conflicts: Record<typeof outer.mode, [PatternOf<'binding'> | undefined, string][]> = {
    move: [[withMode('ref', 'ref mut'), 'borrow of moved value']],
    ref: [
      [withMode('ref mut'), 'cannot borrow value as mutable because it is also borrowed as immutable'],
      [moved, 'cannot move out of value because it is borrowed'],
    ],
    'ref mut': [
      [withMode('ref mut'), 'cannot borrow value as mutable more than once at a time'],
      [withMode('ref'), 'cannot borrow value as immutable because it is also borrowed as mutable'],
      [moved, 'cannot move out of value because it is borrowed'],
    ],
  };
  const [other, headline] = conflicts[outer.mode].find(([each]) => each) ?? [];
  if (!other || !headline || (outer.mode === 'move' && !movesOut(where, outer.ty))) return undefined;
  const verbs = { move: 'moves', ref: 'borrows', 'ref mut': 'mutably borrows' };
  return {
    level: 'error',
    headline,
    span: headOf(outer),
    topic: 'binding-modes',
    title: `${code(outer.name)} and ${code(other.name)} both claim the same value`,
    explanation: `${code(outer.name)} ${verbs[outer.mode]} the whole value while ${code(other.name)} ${verbs[other.mode]} a part of it. Only shared borrows and copies can overlap.`,
  };
}
