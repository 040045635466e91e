/** Finds the method that a call means: each dereference of the receiver in turn, by value and then by reference. */
import type { Scope } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import { substitutionOf } from '../types/fold';
import { genericsOf } from '../types/generics';
import {
  choose,
  inherentCandidates,
  isAccessible,
  traitCandidates,
  whyUnseenMember,
  type Candidate,
} from '../types/members';
import { printType } from '../types/print-type';
import type { Solver } from '../types/traits/solver';
import { isStdType, refTo, type Ty } from '../types/ty';
import { autoderef, needed } from './autoderef';
import type { Receiver } from './facts';

/** `receiver` is the type that is passed as `self`. */
export type MethodChoice = Readonly<
  | ({ kind: 'found'; candidate: Candidate; receiver: Ty } & Pick<Receiver, 'through' | 'borrow'>)
  | { kind: 'unknown'; reason: string }
>;

function isMethod({ def }: Candidate): boolean {
  return def.kind === 'fn' && def.item.hasSelf;
}

export function findMethod(solver: Solver, scope: Scope, receiver: Ty, method: ast.Ident): MethodChoice {
  const { name } = method;
  solver.settle();
  const core = needed(solver, solver.table.withoutReferences(receiver));
  if (core.kind === 'unknown') return core;

  const steps = [...autoderef(solver, receiver)];
  // A trait's `iter` for arrays comes before the slice's own, and gives values where that gives references.
  if (
    name === 'iter' &&
    steps[0]?.kind === 'array' &&
    !solver.declarations.program.traitsWithMember(scope, name).complete
  ) {
    return { kind: 'unknown', reason: 'an unknown import may give arrays an `iter` of its own' };
  }
  const last = steps.at(-1);
  if (last?.kind === 'array') steps.push({ kind: 'slice', element: last.element });
  const inherent = steps
    .flatMap((step) => inherentCandidates(solver, step, name))
    .filter((candidate) => isMethod(candidate) && isAccessible(candidate, scope));
  let ofTraits: Candidate[] | undefined;
  // A trait that might apply at an earlier step spoils any later trait, but yields to the type's own method.
  let doubt: string | undefined;

  for (const step of steps) {
    if (solver.table.isOpen(step) || step.kind === 'unknown') break;
    for (const adjusted of adjustments(step)) {
      const takes = (candidate: Candidate, args: readonly Ty[]): boolean =>
        takesAsSelf(solver, candidate, args, adjusted);
      const mayTake = (candidate: Candidate): boolean =>
        solver.table.resembles(selfTypeOf(solver, candidate), adjusted);
      const found = (candidate: Candidate): MethodChoice => ({
        kind: 'found',
        candidate,
        receiver: adjusted,
        through: steps.slice(0, steps.indexOf(step)).filter(({ kind }) => kind !== 'array'),
        borrow: adjusted !== step && adjusted.kind === 'ref' ? (adjusted.mutable ? 'mutable' : 'shared') : undefined,
      });
      const own = choose(solver, inherent.filter(mayTake), takes);
      if (own) return own.kind === 'found' ? found(own.candidate) : own;
      if (adjusted === step && skipsByValue(solver, scope, step, name)) continue;
      ofTraits ??= traitCandidates(solver, scope, name).filter(isMethod);
      const choice = choose(solver, ofTraits.filter(mayTake), takes);
      if (choice?.kind === 'found') {
        const reason = doubt ?? whyUnseenMember(solver, core, name);
        return reason === undefined ? found(choice.candidate) : { kind: 'unknown', reason };
      }
      doubt ??= choice?.reason;
    }
    const reason = whyUnseenMember(solver, step, name);
    if (reason !== undefined) return { kind: 'unknown', reason };
  }
  if (doubt !== undefined) return { kind: 'unknown', reason: doubt };
  if (last?.kind === 'unknown') return last;
  return {
    kind: 'unknown',
    reason: `no method \`${name}\` is known for \`${printType(solver.table.resolved(core))}\``,
  };
}

function adjustments(step: Ty): readonly Ty[] {
  const usual = [step, refTo(step), refTo(step, true)];
  return step.kind === 'pointer' && step.mutable ? [...usual, { ...step, mutable: false }] : usual;
}

/** Older editions keep `into_iter` on an array or a boxed slice iterating by reference. */
function skipsByValue({ table }: Solver, { crate }: Scope, step: Ty, name: string): boolean {
  if (name !== 'into_iter') return false;
  if (step.kind === 'array') return crate.edition < 2021;
  return crate.edition < 2024 && isStdType(step, 'Box') && table.shallow(step.args[0] ?? step).kind === 'slice';
}

function selfTypeOf(solver: Solver, { def }: Candidate): Ty {
  const [self] = def.kind === 'fn' ? solver.declarations.signatureOf(def).params : [];
  return self ?? { kind: 'never' };
}

function takesAsSelf(solver: Solver, candidate: Candidate, args: readonly Ty[], receiver: Ty): boolean {
  const substitution = substitutionOf(genericsOf(candidate.parent).all, args);
  return solver.table.unify(solver.instantiate(selfTypeOf(solver, candidate), substitution), receiver);
}
