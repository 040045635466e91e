/** The words for each fault: rustc's, and ours about the pattern's part in it. */
import type { Finding } from '../../base/finding';
import { code } from '../../base/wording';
import { headOf } from '../../rust/patterns/findings/bindings';
import { typeCode } from '../../rust/patterns/findings/wording';
import type { Fault } from './faults';
import { holds, overlap, printPath } from './paths';

type FaultOf<Kind extends Fault['kind']> = Fault & { kind: Kind };
type Words = Omit<Finding, 'level' | 'topic'>;

export function findingOf(fault: Fault): Finding {
  return { level: 'error', topic: 'ownership', ...wordsFor(fault) };
}

function wordsFor(fault: Fault): Words {
  switch (fault.kind) {
    case 'moved':
      return usedAfterMove(fault);
    case 'borrowed':
      return usedWhileBorrowed(fault);
    case 'not-mut':
      return notMutable(fault);
    case 'behind-shared':
      return behindShared(fault);
    case 'moved-through':
      return movedThrough(fault);
    case 'moved-in-guard':
      return movedInGuard(fault);
    case 'changed-in-guard':
      return changedInGuard(fault);
  }
}

function usedAfterMove({ access, move, looped }: FaultOf<'moved'>): Words {
  const isPartial = !holds(move.path, access.path);
  const partially = isPartial ? 'partially ' : '';
  const isBorrow = access.kind.startsWith('borrow');
  const verb = access.kind === 'assign' ? 'assign to part' : isBorrow ? 'borrow' : 'use';
  const named = isPartial ? access.path : move.path;
  const hasName = !named.steps.some((step) => step.kind === 'field' && step.variant !== undefined);
  const [owner, taker] = [code(hasName ? printPath(named) : named.variable.name), code(move.by?.variable.name ?? '')];
  const what = isPartial || !hasName ? 'a part of it' : 'it';
  const type = move.by ? typeCode(move.by.binding.ty) : 'value';
  const after = looped
    ? `Nothing puts it back before the loop comes round, so the next round finds ${owner} without it.`
    : what === 'it'
      ? `That leaves nothing in ${owner} to use.`
      : `What stayed behind can still be used, but not ${owner} as a whole.`;
  return {
    code: 'E0382',
    headline: `${verb} of ${partially}moved value${hasName ? `: ${owner}` : ''}`,
    span: access.span,
    label:
      access.span.lo === move.span.lo
        ? 'value moved here, in previous iteration of loop'
        : `value ${isBorrow ? 'borrowed' : 'used'} here after ${isPartial ? 'partial ' : ''}move`,
    related: access.span.lo === move.span.lo ? [] : [{ span: move.span, label: `value ${partially}moved here` }],
    title: `${owner} is used after the pattern took ${what}`,
    explanation: `A ${type} is not \`Copy\`, so ${taker} moved it out. ${after}`,
  };
}

function usedWhileBorrowed({ access, holder, loan, later, span }: FaultOf<'borrowed'>): Words {
  const [place, name] = [code(printPath(access.path)), code(holder.name)];
  const refusal = (): readonly [code: string, headline: string, done: string] => {
    if (access.kind === 'move') return ['E0505', `cannot move out of ${place} because it is borrowed`, 'moved'];
    if (access.kind === 'assign' || (access.kind === 'update' && !loan.mutable))
      return ['E0506', `cannot assign to ${place} because it is borrowed`, 'overwritten'];
    if (access.kind === 'borrow')
      return ['E0502', `cannot borrow ${place} as immutable because it is also borrowed as mutable`, 'read'];
    if (access.kind !== 'borrow-mut') return ['E0503', `cannot use ${place} because it was mutably borrowed`, 'read'];
    return loan.mutable
      ? ['E0499', `cannot borrow ${place} as mutable more than once at a time`, 'borrowed again']
      : ['E0502', `cannot borrow ${place} as mutable because it is also borrowed as immutable`, 'changed'];
  };
  const [errorCode, headline, done] = refusal();
  const owner = code(loan.path.variable.name);
  const rule = loan.mutable
    ? `nothing but ${name} may touch what it borrows`
    : 'what it borrows can be read, but not changed or moved';
  return {
    code: errorCode,
    headline,
    span,
    label: `${done} here`,
    related: [
      { span: loan.span, label: `${loan.mutable ? 'mutable ' : ''}borrow occurs here` },
      { span: later, label: 'borrow later used here' },
    ],
    title: `${owner} is ${done} while ${name} borrows from it`,
    explanation: `${name} is a ${typeCode(holder.binding.bindingTy)} that points into ${owner}. The borrow lasts until the last use of ${name}, and until then ${rule}.`,
  };
}

function notMutable({ access, others }: FaultOf<'not-mut'>): Words {
  const { path, kind, span } = access;
  const { binding } = path.variable;
  const [place, name] = [code(printPath(path)), code(binding.name)];
  const reason = `as ${path.steps.length === 0 ? 'it' : name} is not declared as mutable`;
  const ours = {
    title: `${name} is changed, but is not \`mut\``,
    explanation: `Each variable of a pattern is a new one, and can be changed only if \`mut\` stands before its own name. Whether the matched value is \`mut\` makes no difference.`,
  };
  const related = [{ span: headOf(binding), label: 'declared here, without `mut`' }];
  if (kind !== 'borrow-mut') {
    return path.steps.length === 0
      ? {
          code: 'E0384',
          headline: `cannot assign twice to immutable variable ${name}`,
          span,
          label: 'cannot assign twice to immutable variable',
          related,
          ...ours,
        }
      : {
          code: 'E0594',
          headline: `cannot assign to ${place}, ${reason}`,
          span,
          label: 'cannot assign',
          related,
          ...ours,
        };
  }
  const label = 'cannot borrow as mutable';
  const where =
    others.length === 0
      ? { span, label, related }
      : {
          span: headOf(binding),
          label: 'not mutable',
          related: [access, ...others].map((each) => ({ span: each.span, label })),
        };
  return { code: 'E0596', headline: `cannot borrow ${place} as mutable, ${reason}`, ...where, ...ours };
}

function behindShared({ access: { path, kind, span } }: FaultOf<'behind-shared'>): Words {
  const { binding } = path.variable;
  const [place, name] = [code(printPath(path)), code(binding.name)];
  return {
    ...(kind === 'borrow-mut'
      ? { code: 'E0596', headline: `cannot borrow ${place} as mutable, as it is behind a \`&\` reference` }
      : { code: 'E0594', headline: `cannot assign to ${place}, which is behind a \`&\` reference` }),
    span,
    label: `${name} leads through a \`&\` reference`,
    title: `${name} can only read`,
    explanation: `The pattern makes ${name} a ${typeCode(binding.bindingTy)}, and nothing can be changed through a \`&\`. That takes a \`&mut\`.`,
  };
}

function movedThrough({ access: { path, span }, reference }: FaultOf<'moved-through'>): Words {
  const { binding } = path.variable;
  const [place, name] = [code(printPath(path)), code(binding.name)];
  return {
    code: 'E0507',
    headline: `cannot move out of ${place} which is behind a ${reference.kind} reference`,
    span,
    label: 'move occurs here',
    related: [{ span: headOf(binding), label: `this is a ${typeCode(binding.bindingTy)}` }],
    title: `${name} only borrows, so nothing can be moved out of it`,
    explanation: `The pattern makes ${name} a ${typeCode(binding.bindingTy)}. To use ${place} by value would take it from its owner, and leave a hole there.`,
  };
}

function movedInGuard({ access: { path, span } }: FaultOf<'moved-in-guard'>): Words {
  const name = code(path.variable.name);
  return {
    code: 'E0507',
    headline: `cannot move out of ${code(printPath(path))} in pattern guard`,
    span,
    label: 'move occurs here',
    title: `A guard cannot move ${name}`,
    explanation: `If the guard fails, the arms below need the value whole. So a guard can only look at ${name}, which takes its value once the guard has passed.`,
  };
}

function changedInGuard({ access: { path, kind, span }, guard }: FaultOf<'changed-in-guard'>): Words {
  const place = code(printPath(path));
  const verb = kind === 'borrow-mut' ? 'mutably borrow' : 'assign';
  // The arm's own variables borrow their places while the guard runs, and rustc comes upon that first.
  const refusal = !guard.bound.some((bound) => overlap(bound, path))
    ? { code: 'E0510', headline: `cannot ${verb} ${place} in match guard` }
    : kind === 'borrow-mut'
      ? { code: 'E0502', headline: `cannot borrow ${place} as mutable because it is also borrowed as immutable` }
      : { code: 'E0506', headline: `cannot assign to ${place} because it is borrowed` };
  return {
    ...refusal,
    span,
    label: `cannot ${verb}`,
    title: `A guard cannot change ${place}`,
    explanation: `If the guard fails, the match goes on to the arms below, trusting the tests that it has already made on ${place}. With a new value there, no arm might apply.`,
  };
}
