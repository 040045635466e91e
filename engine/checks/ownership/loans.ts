/** E0499, E0502, E0503, E0505 and E0506: an access to a place while a pattern's variable still borrows it. */
import type { Span } from '../../base/span';
import type { Fault } from './faults';
import { accessAt, search, type Access, type Loan, type Node } from './graph';
import { holds, isReference, overlap, type Variable } from './paths';

function conflicts({ kind, path, reserved }: Access, loan: Loan, activates: boolean): boolean {
  if (!overlap(path, loan.path)) return false;
  switch (kind) {
    case 'move':
    case 'update':
      return true;
    // To overwrite a reference leaves what it led to untouched.
    case 'assign':
      return !loan.path.steps.slice(path.steps.length).some(isReference);
    case 'borrow-mut':
      return !reserved || activates !== loan.mutable;
    case 'borrow':
    case 'copy':
      return loan.mutable;
    case 'test':
      return loan.mutable && holds(loan.path, path);
    case 'use':
    case 'mention':
      return false;
  }
}

function replaces({ event }: Node, variable: Variable): boolean {
  if (event.kind === 'declare') return event.variable === variable;
  return event.kind === 'assign' && event.path.variable === variable && event.path.steps.length === 0;
}

/** The next use of the value that a variable has at this node. */
function nextUse(from: Node, variable: Variable): Span | undefined {
  let found: Span | undefined;
  search(from, (node) => {
    if (found || replaces(node, variable)) return false;
    const access = accessAt(node);
    if (access?.path.variable === variable) found = access.span;
    return true;
  });
  return found;
}

export function conflictsWith(start: Node, holder: Variable, loan: Loan): Fault[] {
  const faults: Fault[] = [];
  if (holder.mentions.length === 0) return faults;
  search(start, (node) => {
    const { event } = node;
    if (replaces(node, holder) || (event.kind === 'declare' && event.variable === loan.path.variable)) return false;
    const access = event.kind === 'activate' ? event.borrow : accessAt(node);
    if (access?.path.variable !== loan.path.variable) return true;
    if (conflicts(access, loan, event.kind === 'activate')) {
      const later = nextUse(node, holder);
      // Once the variable is dead it stays so, up to where it is bound again.
      if (!later) return false;
      faults.push({ kind: 'borrowed', access, holder, loan, later, span: 'span' in event ? event.span : access.span });
    }
    // An assignment ends the loans of what it overwrites.
    return !((access.kind === 'assign' || access.kind === 'update') && overlap(access.path, loan.path));
  });
  return faults;
}
