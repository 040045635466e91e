import type { Solver } from '../types/traits/solver';
import { unknown, type Ty } from '../types/ty';

/** `Deref` impls can lead in a circle. */
const MOST_DEREFS = 32;
const UNDECIDED = 'a type is needed before anything decides it';

/** The outermost form of a type where rustc insists on knowing it. If we do not, we have missed something. */
export function needed(solver: Solver, ty: Ty): Ty {
  const known = solver.known(ty);
  if (!solver.table.isOpen(known)) return known;
  solver.table.abandon(known, UNDECIDED);
  return unknown(UNDECIDED);
}

/** The type of `*value`, for anything but a raw pointer. */
export function derefTarget(solver: Solver, ty: Ty): Ty | undefined {
  if (ty.kind === 'ref') return ty.target;
  if (ty.kind === 'adt' && ty.def.crate.isStd && ty.def.name === 'Box') return ty.args[0];
  if (!['adt', 'param', 'projection', 'opaque', 'dyn'].includes(ty.kind)) return undefined;
  const verdict = solver.holdsStd(ty, 'ops::Deref');
  return verdict.kind === 'no' ? undefined : solver.projectStd(ty, 'ops::Deref', 'Target');
}

/** A type, then its target, and so on. An unknown type or a variable is the last. */
export function* autoderef(solver: Solver, start: Ty): Generator<Ty> {
  let next: Ty | undefined = start;
  for (let count = 0; next && count < MOST_DEREFS; count++) {
    const ty = solver.known(next);
    yield ty;
    next = derefTarget(solver, ty);
  }
}
