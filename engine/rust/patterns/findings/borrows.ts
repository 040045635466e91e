/** Moves and mutable borrows that a place does not allow. */
import { fix, insertBefore } from '../../../base/edits';
import type { Finding, Fix } from '../../../base/finding';
import type { Span } from '../../../base/span';
import { code, joined } from '../../../base/wording';
import type { Ty } from '../../types/ty';
import type { PatternOf } from '../pattern';
import type { Site } from '../site';
import { textOf } from '../source';
import { headOf } from './bindings';
import { typeCode } from './wording';

export type MoveBarrier = Readonly<
  { kind: 'pointer' | 'sequence' | 'destructor'; ty: Ty } | { kind: 'static'; name: string }
>;
export type WriteBarrier = Readonly<
  { kind: 'pointer'; ty: Ty } | { kind: 'local' | 'static'; name: string; declared?: Span | undefined }
>;

const MOST_NAMES_LISTED = 4;

function describePointer(ty: Ty): string {
  if (ty.kind === 'ref') return `a ${ty.mutable ? 'mutable' : 'shared'} reference`;
  return ty.kind === 'pointer' ? 'a raw pointer' : `a dereference of ${typeCode(ty)}`;
}

function describeBarrier(barrier: MoveBarrier): { code: string; source: string; why: string } {
  switch (barrier.kind) {
    case 'pointer':
      return {
        code: 'E0507',
        source: describePointer(barrier.ty),
        why: `it is reached through ${typeCode(barrier.ty)}, and its owner still needs it`,
      };
    case 'static':
      return {
        code: 'E0507',
        source: `static item ${code(barrier.name)}`,
        why: `it belongs to the static ${code(barrier.name)}, which must stay whole`,
      };
    case 'sequence':
      return {
        code: 'E0508',
        source: `type ${typeCode(barrier.ty)}, a non-copy ${barrier.ty.kind === 'array' ? 'array' : 'slice'}`,
        why: `that would leave a gap in the ${typeCode(barrier.ty)}`,
      };
    case 'destructor':
      return {
        code: 'E0509',
        source: `type ${typeCode(barrier.ty)}, which implements the \`Drop\` trait`,
        why: `the destructor of ${typeCode(barrier.ty)} still needs all of its fields`,
      };
  }
}

/** rustc reports a move at the expression that it moves out of. */
function sourceOf({ scrutinee, syntax, span }: Site): Span {
  return scrutinee?.span ?? ('iterable' in syntax ? syntax.iterable.span : span);
}

export function cannotMove(site: Site, barrier: MoveBarrier, bindings: readonly PatternOf<'binding'>[]): Finding {
  const { source, why, ...severity } = describeBarrier(barrier);
  const names = [...new Set(bindings.map(({ name }) => code(name)))].slice(0, MOST_NAMES_LISTED);
  const [first] = bindings as [PatternOf<'binding'>];
  const canBorrow = site.kind !== 'assignment' && bindings.every(({ mutable }) => !mutable);
  return {
    level: 'error',
    ...severity,
    headline: `cannot move out of ${source}`,
    span: sourceOf(site),
    related: bindings.map((binding) => ({ span: headOf(binding), label: 'data moved here' })),
    topic: 'binding-modes',
    title: `${joined(names)} would move what ${names.length > 1 ? 'they' : 'it'} can only borrow`,
    explanation: `${code(first.name)} binds by value, and ${typeCode(first.ty)} is not \`Copy\`, so the value would move out of its place. But ${why}.`,
    fixes: canBorrow ? fix('Borrow with `ref`', ...bindings.map((binding) => insertBefore(binding.span, 'ref '))) : [],
  };
}

export function cannotBorrowMutably(site: Site, binding: PatternOf<'binding'>, barrier: WriteBarrier): Finding {
  const [reason, why] =
    barrier.kind === 'pointer'
      ? [
          `it is behind ${describePointer(barrier.ty)}`,
          `the way to it leads through ${typeCode(barrier.ty)}, which allows only reading`,
        ]
      : [
          `${code(barrier.name)} is ${barrier.kind === 'local' ? 'not declared as mutable' : 'an immutable static item'}`,
          `it is part of ${code(barrier.name)}, which is not declared \`mut\``,
        ];
  return {
    level: 'error',
    code: 'E0596',
    headline: `cannot borrow data as mutable, as ${reason}`,
    span: headOf(binding),
    label: 'cannot borrow as mutable',
    topic: 'binding-modes',
    title: `${code(binding.name)} cannot borrow mutably`,
    explanation: `${code(binding.name)} would be a ${typeCode(binding.bindingTy)}, which can change the value, but ${why}.`,
    fixes: barrier.kind === 'local' ? declareMutable(site, barrier.name, barrier.declared) : [],
  };
}

export function usedAfterMove(outer: PatternOf<'binding'>, inner: PatternOf<'binding'>, local: string): Finding {
  const isPartial = outer.sub !== inner;
  return {
    level: 'error',
    code: 'E0382',
    headline: `${outer.mode === 'move' ? 'use' : 'borrow'} of ${isPartial ? 'partially ' : ''}moved value: ${code(local)}`,
    span: headOf(outer),
    related: [{ span: headOf(inner), label: 'value moved here' }],
    topic: 'binding-modes',
    title: `${code(inner.name)} moves what ${code(outer.name)} still needs`,
    explanation: `${code(inner.name)} takes the ${typeCode(inner.ty)}, which is not \`Copy\`, so ${code(local)} is no longer whole when ${code(outer.name)} is bound.`,
  };
}

/** Only for a parameter or a `let` of the one name: within a larger pattern, `mut` may change the binding mode too. */
function declareMutable(site: Site, name: string, declared: Span | undefined): Fix[] {
  if (!declared) return [];
  const before = textOf(site, { ...declared, lo: Math.max(0, declared.lo - 8), hi: declared.lo });
  const after = textOf(site, { ...declared, lo: declared.hi, hi: declared.hi + 2 });
  const standsAlone = /\blet\s+$/.test(before) || /^:[^:]/.test(after);
  return standsAlone ? fix(`Declare ${code(name)} as \`mut\``, insertBefore(declared, 'mut ')) : [];
}
