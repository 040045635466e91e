import { printType } from '../types/print-type';
import { signatureOfCallable } from '../types/traits/builtin';
import type { Solver } from '../types/traits/solver';
import { NEVER, UNIT, unknown, type Ty } from '../types/ty';
import { autoderef } from './autoderef';

/** The types of std that turn a pointer to an array into one to a slice, or a pointer to anything into one to `dyn`. */
const UNSIZING_POINTERS = new Set(['Box', 'Rc', 'Arc', 'Weak', 'Pin', 'NonNull', 'Ref', 'RefMut']);

export function isUnsized(ty: Ty): boolean {
  return ty.kind === 'slice' || ty.kind === 'str' || ty.kind === 'dyn';
}

function isUnsizingPointer(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.def.crate.isStd && UNSIZING_POINTERS.has(ty.def.name);
}

/** Lets a value of one type stand where another is wanted. Where it cannot, nothing is left to be inferred from either. */
export function coerce(solver: Solver, from: Ty, to: Ty, onMisfit?: () => void): void {
  if (tryCoerce(solver, from, to)) return;
  onMisfit?.();
  mismatch(solver, from, to);
}

const mismatches = new WeakMap<Solver, number>();

/** How often two types did not fit. */
export function mismatchesOf(solver: Solver): number {
  return mismatches.get(solver) ?? 0;
}

export function countMismatch(solver: Solver): void {
  mismatches.set(solver, mismatchesOf(solver) + 1);
}

export function equate(solver: Solver, a: Ty, b: Ty): void {
  if (!solver.table.unify(a, b)) mismatch(solver, a, b);
}

/** It is the code's fault or ours. misfits.ts reports the few that are surely a pattern's. */
function mismatch(solver: Solver, a: Ty, b: Ty): Ty {
  const { table } = solver;
  countMismatch(solver);
  const reason = `\`${printType(table.resolved(a))}\` does not fit \`${printType(table.resolved(b))}\``;
  table.abandon(a, reason);
  table.abandon(b, reason);
  return unknown(reason);
}

export function tryCoerce(solver: Solver, source: Ty, wanted: Ty): boolean {
  const { table } = solver;
  const from = solver.known(source);
  const to = table.shallow(wanted);
  if (from.kind === 'never') return true;
  // The types are still worth learning from, but rustc refuses this.
  if (from.kind === 'ref' && to.kind === 'ref' && to.mutable && !from.mutable) countMismatch(solver);
  if (tryUnsize(solver, from, to)) return true;
  if (from.kind === 'ref' && to.kind === 'ref') {
    if (table.unify(from.target, to.target)) return true;
    for (const target of autoderef(solver, from.target)) {
      if (target.kind !== 'unknown' && table.unify(target, to.target)) return true;
    }
    return false;
  }
  if ((from.kind === 'ref' || from.kind === 'pointer') && to.kind === 'pointer') {
    return table.unify(from.target, to.target);
  }
  return table.unify((to.kind === 'fn-pointer' && asFnPointer(solver, from)) || from, to);
}

function asFnPointer(solver: Solver, ty: Ty): Ty | undefined {
  const signature = signatureOfCallable(solver, ty);
  return signature && { kind: 'fn-pointer', params: signature.params, output: signature.output };
}

function tryUnsize(solver: Solver, from: Ty, to: Ty): boolean {
  const { table } = solver;
  if ('target' in from && 'target' in to) {
    return unsizeTarget(solver, table.shallow(from.target), table.shallow(to.target));
  }
  if (from.kind !== 'adt' || to.kind !== 'adt' || from.def !== to.def || !isUnsizingPointer(from)) return false;
  const [inner, wanted] = [table.shallow(from.args[0] ?? from), table.shallow(to.args[0] ?? to)];
  return from.def.name === 'Pin' ? tryUnsize(solver, inner, wanted) : unsizeTarget(solver, inner, wanted);
}

function unsizeTarget(solver: Solver, from: Ty, to: Ty): boolean {
  if (from.kind === 'array' && to.kind === 'slice') return solver.table.unify(from.element, to.element);
  if (to.kind !== 'dyn' || from.kind === 'unknown' || solver.table.isOpen(from)) return false;
  if (!solver.table.unify(from, to)) for (const bound of to.bounds) solver.require(from, bound);
  return true;
}

/** The one type of several branches, such as the arms of a `match`. */
export class Branches {
  private merged: Ty | undefined;
  /** Set once `merged` is the type that the context asks for, which no later branch can change. */
  private isDictated = false;

  constructor(
    private readonly solver: Solver,
    private readonly expected: Ty | undefined,
  ) {}

  /** What to expect of each branch. */
  get hint(): Ty | undefined {
    return this.expected && this.solver.known(this.expected).kind !== 'var' ? this.expected : undefined;
  }

  get result(): Ty {
    return this.merged ?? NEVER;
  }

  /** `onMisfit` is told what the branch failed to fit, and says whether it has reported that. */
  add(branch: Ty, onMisfit?: (wanted: Ty) => boolean): void {
    if (branch === UNIT && this.merged === UNIT) return;
    const { solver } = this;
    const ty = solver.known(branch);
    if (ty.kind === 'never') return;
    const { merged } = this;
    if (merged && this.isDictated) return coerce(solver, ty, merged, () => onMisfit?.(merged));
    if (merged) {
      this.merged = this.join(solver.table.shallow(merged), ty, onMisfit);
      return;
    }
    const { hint } = this;
    const isBinding = hint !== undefined && !isUnsized(solver.table.shallow(hint));
    this.isDictated = isBinding && (tryCoerce(solver, ty, hint) || onMisfit?.(hint) === true);
    this.merged = this.isDictated ? hint : ty;
  }

  private join(previous: Ty, next: Ty, onMisfit?: (wanted: Ty) => boolean): Ty {
    const { solver } = this;
    if (previous.kind === 'unknown' || next.kind === 'unknown') {
      const [blank, other] = previous.kind === 'unknown' ? [previous, next] : [next, previous];
      solver.table.unify(blank, other);
      const mayCoerce = 'target' in other || other.kind === 'fn-item' || other.kind === 'closure';
      return mayCoerce || isUnsizingPointer(other) ? blank : other;
    }
    if (previous.kind === 'ref' && next.kind === 'ref') {
      const mayWin = (previous.mutable && !next.mutable) || solver.table.shallow(next.target).kind === 'unknown';
      if (mayWin && tryCoerce(solver, previous, next)) return next;
    }
    if (tryCoerce(solver, next, previous)) return previous;
    if (tryCoerce(solver, previous, next)) return next;
    const pointer = asFnPointer(solver, previous);
    if (pointer && tryCoerce(solver, next, pointer)) return pointer;
    onMisfit?.(previous);
    return mismatch(solver, previous, next);
  }
}
