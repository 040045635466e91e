/** The methods and associated constants that a name could mean for a type. */
import {
  isVisible,
  type AssociatedDef,
  type ConstDef,
  type FnDef,
  type Scope,
  type ImplDef,
  type TraitDef,
} from '../resolve/definitions';
import { substitutionOf } from './fold';
import { genericsOf } from './generics';
import { boundsOn } from './traits/assumptions';
import { matchHeader } from './traits/select';
import type { Solver } from './traits/solver';
import type { Ty } from './ty';

export interface Candidate {
  readonly def: FnDef | ConstDef;
  readonly parent: ImplDef | TraitDef;
  /** The type that it was found on. A method of a trait in scope has none yet. */
  readonly self?: Ty | undefined;
}

export function valueMember(parent: ImplDef | TraitDef, name: string): FnDef | ConstDef | undefined {
  return parent.membersNamed(name).findLast(isValue);
}

function isValue(member: AssociatedDef): member is FnDef | ConstDef {
  return member.kind !== 'alias';
}

/** What a type has with no trait in scope: the members of its own impls, and those of its bounds. */
export function inherentCandidates(solver: Solver, self: Ty, name: string): Candidate[] {
  if (self.kind === 'unknown' || self.kind === 'ref') return [];
  const candidates: Candidate[] = [];
  const consider = (parent: ImplDef | TraitDef): void => {
    const def = valueMember(parent, name);
    if (def && !candidates.some((other) => other.def === def)) candidates.push({ def, parent, self });
  };
  if (self.kind === 'param' || self.kind === 'dyn') {
    for (const predicate of boundsOn(solver, self)) if (predicate.kind === 'trait') consider(predicate.bound.trait);
  }
  if (self.kind !== 'param' && self.kind !== 'projection')
    solver.declarations.impls.inherentImpls(solver.table, self).forEach(consider);
  return candidates;
}

export function traitCandidates(solver: Solver, scope: Scope, name: string): Candidate[] {
  return solver.declarations.program.traitsWithMember(scope, name).traits.flatMap((parent) => {
    const def = valueMember(parent, name);
    return def ? [{ def, parent }] : [];
  });
}

export function isAccessible({ def, parent }: Candidate, scope: Scope): boolean {
  return parent.kind === 'trait' || isVisible(def.visibility, scope.module);
}

/** Why a type might have a member of this name that is not among the candidates. */
export function whyUnseenMember(solver: Solver, self: Ty, name: string): string | undefined {
  if (self.kind === 'unknown') return self.reason;
  const { impls } = solver.declarations;
  if (self.kind !== 'adt') return undefined;
  const isIncomplete = impls.inherentImpls(solver.table, self).some((impl) => !impl.membersKnown());
  const hasStranger = impls.unknownTraitImpls(self).some((impl) => valueMember(impl, name));
  return isIncomplete || hasStranger ? `\`${name}\` may come from an unknown macro or trait` : undefined;
}

/** The arguments of a candidate's impl or trait for one use of it, or undefined where its header does not fit. */
export function parentArguments(solver: Solver, { parent, self }: Candidate): readonly Ty[] | undefined {
  if (parent.kind === 'impl') return self && matchHeader(solver, parent, self)?.args;
  const args = solver.freshArguments(parent);
  return self ? [self, ...args.slice(1)] : args;
}

/** Requires that the impl applies, or that the trait is implemented. */
export function requireParent(solver: Solver, parent: ImplDef | TraitDef, args: readonly Ty[]): true {
  const [self, ...rest] = args;
  if (parent.kind === 'impl') solver.requirePredicates(parent, substitutionOf(genericsOf(parent).all, args));
  else if (self) solver.require(self, { trait: parent, args: rest, equalities: [] });
  return true;
}

export type Choice = Readonly<{ kind: 'found'; candidate: Candidate } | { kind: 'unknown'; reason: string }>;

/** The one candidate that applies, given a way to try each. Undefined where none does. */
export function choose(
  solver: Solver,
  candidates: readonly Candidate[],
  fits: (candidate: Candidate, parentArgs: readonly Ty[]) => boolean,
): Choice | undefined {
  let applicable: Candidate[] = [];
  let doubt: string | undefined;
  for (const candidate of candidates) {
    const verdict = solver.ask(() => {
      const args = parentArguments(solver, candidate);
      return args !== undefined && fits(candidate, args) && requireParent(solver, candidate.parent, args);
    });
    // A lone inherent member is the one meant, whether or not we can prove its impl's bounds.
    const isAlone = candidates.length === 1 && candidate.parent.kind === 'impl';
    if (verdict.kind === 'unknown' && !isAlone) doubt = verdict.reason;
    else if (verdict.kind !== 'no') applicable.push(candidate);
  }
  if (applicable.length > 1) applicable = applicable.filter((each) => hasSameAutoTraits(solver, each));
  const [candidate] = applicable;
  if (!candidate) return doubt === undefined ? undefined : { kind: 'unknown', reason: doubt };
  if (applicable.length === 1) return { kind: 'found', candidate };
  return { kind: 'unknown', reason: `more than one \`${candidate.def.name}\` could apply` };
}

/** Unification overlooks auto traits, which are all that tells `impl dyn Any` from `impl dyn Any + Send`. */
function hasSameAutoTraits({ table, declarations }: Solver, { parent, self }: Candidate): boolean {
  if (parent.kind !== 'impl' || !self) return true;
  const [written, actual] = [declarations.selfTypeOf(parent), self].map((ty) =>
    table.find(ty, ({ kind }) => kind === 'dyn'),
  );
  return written?.kind !== 'dyn' || actual?.kind !== 'dyn' || written.bounds.length === actual.bounds.length;
}
