/** The borrow errors that a pattern causes by itself: moving or mutably borrowing what its place does not allow. */
import type { Finding } from '../../base/finding';
import { isStdType, type Ty } from '../types/ty';
import { headOf, movesOut } from './findings/bindings';
import {
  cannotBorrowMutably,
  cannotMove,
  usedAfterMove,
  type MoveBarrier,
  type WriteBarrier,
} from './findings/borrows';
import { unalignedBorrows } from './packed';
import { subpatterns, type Pattern, type PatternOf } from './pattern';
import type { Place, PointerKind } from './place';
import type { Site } from './site';

/** What stands in the way of moving out of a place, and of borrowing it mutably. */
interface Access {
  readonly move?: MoveBarrier | undefined;
  readonly write?: WriteBarrier | undefined;
}

export function borrowFindings(site: Site): Finding[] {
  if (site.assumed !== undefined || mayReborrow(site)) return [];
  if (site.arms.every((arm) => arm.onlyCompares)) return [];
  const moves = new Map<string, { barrier: MoveBarrier; bindings: PatternOf<'binding'>[] }>();
  const writes: { binding: PatternOf<'binding'>; barrier: WriteBarrier }[] = [];
  const findings: Finding[] = [];

  function visit(pattern: Pattern, access: Access): void {
    if (pattern.kind === 'binding') {
      if (pattern.mode === 'ref mut' && access.write) writes.push({ binding: pattern, barrier: access.write });
      if (pattern.mode === 'move' && access.move && movesOut(site, pattern.ty)) {
        const group = moves.get(access.move.kind) ?? { barrier: access.move, bindings: [] };
        group.bindings.push(pattern);
        moves.set(access.move.kind, group);
      }
    }
    const parts = subpatterns(pattern);
    const inner = parts.length > 0 ? accessWithin(site, pattern, access) : access;
    for (const part of parts) visit(part, inner);
  }

  const root = site.scrutinee ? accessTo(site, site.scrutinee) : {};
  for (const { pattern } of site.arms) {
    visit(pattern, root);
    const overlap = movedTwice(site, pattern);
    if (overlap) findings.push(overlap);
  }
  const ofLocal = writes.filter(({ barrier }) => barrier.kind === 'local');
  for (const { binding, barrier } of writes) {
    const finding = cannotBorrowMutably(site, binding, barrier);
    // rustc gathers several borrows of one immutable variable into one error, at its declaration.
    if (barrier.kind !== 'local' || !barrier.declared || ofLocal.length === 1) findings.push(finding);
    else if (binding === ofLocal[0]?.binding) {
      const related = ofLocal.map((each) => ({ span: headOf(each.binding), label: 'cannot borrow as mutable' }));
      findings.push({ ...finding, span: barrier.declared, label: 'not mutable', related });
    }
  }
  findings.push(...unalignedBorrows(site));
  return [...[...moves.values()].map(({ barrier, bindings }) => cannotMove(site, barrier, bindings)), ...findings];
}

/** `let r: &mut T = place` coerces, which borrows the place again instead of moving out of it. */
function mayReborrow({ syntax, ty }: Site): boolean {
  const isTyped = 'kind' in syntax && syntax.kind === 'let' && 'type' in syntax && syntax.type !== undefined;
  return isTyped && (ty.kind === 'ref' || ty.kind === 'pointer');
}

function accessTo(site: Site, place: Place): Access {
  switch (place.kind) {
    case 'temporary':
      return {};
    case 'local':
      return place.mutable ? {} : { write: { kind: 'local', name: place.name, declared: place.declared } };
    case 'static':
      return {
        move: { kind: 'static', name: place.name },
        write: place.mutable ? undefined : { kind: 'static', name: place.name },
      };
    case 'field':
    case 'union-field':
      return intoField(site, accessTo(site, place.base), place.base.ty);
    case 'index': {
      const base = accessTo(site, place.base);
      return { ...base, move: base.move ?? { kind: 'sequence', ty: place.base.ty } };
    }
    case 'deref':
      return throughPointer(accessTo(site, place.base), place.pointer, place.base.ty, place.ty);
  }
}

function accessWithin(site: Site, pattern: Pattern, access: Access): Access {
  const { ty } = pattern;
  switch (pattern.kind) {
    case 'ref':
      return throughPointer(access, 'reference', ty, pattern.inner.ty);
    case 'deref':
      return throughPointer(access, isStdType(ty, 'Box') ? 'box' : 'smart', ty, pattern.inner.ty);
    case 'variant':
      return intoField(site, access, ty);
    case 'slice':
      return ty.kind === 'slice' ? { ...access, move: access.move ?? { kind: 'sequence', ty } } : access;
    default:
      return access;
  }
}

function intoField({ environment }: Site, access: Access, owner: Ty): Access {
  if (access.move || owner.kind !== 'adt' || owner.def.crate.isStd) return access;
  return environment.implementsStd(owner, 'ops::Drop') === true
    ? { ...access, move: { kind: 'destructor', ty: owner } }
    : access;
}

function throughPointer(access: Access, pointer: PointerKind, pointerTy: Ty, target: Ty): Access {
  if (pointer === 'box') return access;
  const isSequence = target.kind === 'array' || target.kind === 'slice';
  const own: MoveBarrier = isSequence ? { kind: 'sequence', ty: target } : { kind: 'pointer', ty: pointerTy };
  // An overloaded `*` gives a fresh reference, whatever led to it, and reports its own mutability errors.
  if (pointer === 'smart')
    return { move: own, write: isReadOnly(pointerTy) ? { kind: 'pointer', ty: pointerTy } : undefined };
  const move = access.move ?? own;
  if (pointerTy.kind !== 'ref' && pointerTy.kind !== 'pointer') return { move };
  if (!pointerTy.mutable) return { move, write: { kind: 'pointer', ty: pointerTy } };
  // Writing through `&mut` needs no `mut` on the variable that holds it, only that the path to it is not shared.
  return { move, write: pointer === 'reference' && access.write?.kind !== 'local' ? access.write : undefined };
}

function isReadOnly(pointer: Ty): boolean {
  return ['Rc', 'Arc', 'Cow', 'Ref'].some((name) => isStdType(pointer, name));
}

/** In `whole @ Some(part)` the inner variable takes its value first, which leaves the outer one a value with a hole. */
function movedTwice(site: Site, pattern: Pattern): Finding | undefined {
  if (pattern.kind !== 'binding' || !pattern.sub || site.scrutinee?.kind !== 'local') return undefined;
  const moved: PatternOf<'binding'>[] = [];
  const visit = (part: Pattern): void => {
    if (part.kind === 'binding' && part.mode === 'move' && movesOut(site, part.ty)) moved.push(part);
    if (part.kind !== 'ref' && part.kind !== 'deref') subpatterns(part).forEach(visit);
  };
  visit(pattern.sub);
  return moved[0] && usedAfterMove(pattern, moved[0], site.scrutinee.name);
}
