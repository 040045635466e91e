/** E0384, E0510, E0594 and E0596: a change to something that may not be changed. */
import type { Fault } from './faults';
import type { Access } from './graph';
import { holds, isBehindShared, isReference } from './paths';

function changes({ kind }: Access): boolean {
  return kind === 'assign' || kind === 'update' || kind === 'borrow-mut';
}

/** `accesses` are all to one variable. */
export function forbiddenChanges(accesses: readonly Access[]): Fault[] {
  const faults: Fault[] = [];
  const borrows: Access[] = [];
  for (const access of accesses.filter(changes)) {
    const { path, guard, kind } = access;
    const { binding, site } = path.variable;
    if (guard?.tested.some((tested) => holds(path, tested) && !isBehindShared(tested)))
      faults.push({ kind: 'changed-in-guard', access, guard });
    // In its guard, even a `mut` variable is read-only, which is an error of another kind.
    if (guard?.variables.includes(path.variable)) continue;
    // A trait out of sight may be implemented for the reference itself, as `Read` is for `&[u8]`.
    if (binding.mutable && kind === 'borrow-mut' && path.steps.length === 1) continue;
    const mayBeUnset = site.kind === 'let' && !site.scrutinee;
    if (path.steps[0]?.kind === 'shared') faults.push({ kind: 'behind-shared', access });
    else if (binding.mutable || mayBeUnset || path.steps.some(isReference)) continue;
    else if (kind === 'borrow-mut') borrows.push(access);
    else faults.push({ kind: 'not-mut', access, others: [] });
  }
  const [first, ...others] = borrows;
  // A pattern's own `ref mut` is judged with the pattern.
  if (first && !borrows.some(({ by }) => by)) faults.push({ kind: 'not-mut', access: first, others });
  return faults.filter(({ kind, access }) => !access.by || kind === 'changed-in-guard');
}
