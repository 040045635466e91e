/** Chooses why a type implements a trait: a bound that is taken for granted, the compiler's own rule, or an impl. */
import type { ImplDef, TraitDef } from '../../resolve/definitions';
import { sameHead, substitutionOf } from '../fold';
import { genericsOf } from '../generics';
import { fitsPlaceholder } from '../placeholders';
import { printType } from '../print-type';
import type { Bound, Ty } from '../ty';
import { boundsOn } from './assumptions';
import { derivedSelection, hasUnknownDerive, isCopyTrait, selectBuiltin } from './builtin';
import type { Solver } from './solver';

export type Selection = Readonly<
  /** `guess` is set where the impl fits only if something unknown is what it needs to be. */
  | { kind: 'impl'; impl: ImplDef; args: readonly Ty[]; guess?: string | undefined }
  | { kind: 'assumed'; equalities: Bound['equalities'] }
  | { kind: 'ambiguous' }
  | { kind: 'no' }
  | { kind: 'unknown'; reason: string }
>;

const AMBIGUOUS: Selection = { kind: 'ambiguous' };
const ENOUGH_TO_TELL = 4;

/** Commits to the one way in which `subject: bound` can hold, where there is just one, and requires what that needs. */
export function select(solver: Solver, subject: Ty, bound: Bound): Selection {
  const self = solver.table.shallow(subject);
  // An impl for `&T` stands beside `T`, so it cannot be found until `T` is known.
  const core = isCopyTrait(bound) ? self : solver.table.withoutReferences(self);
  if (core.kind === 'unknown') return core;
  if (solver.table.isOpen(core)) return AMBIGUOUS;
  const selection =
    selectAssumed(solver, self, bound) ?? selectBuiltin(solver, self, bound) ?? selectImpl(solver, self, bound);
  const reason = selection.kind === 'no' ? whyUnseenImpl(solver, self, bound.trait) : undefined;
  return reason === undefined ? selection : { kind: 'unknown', reason };
}

function selectAssumed(solver: Solver, self: Ty, { trait, args }: Bound): Selection | undefined {
  const { table } = solver;
  const fitting: Bound[] = [];
  for (const predicate of boundsOn(solver, self, trait)) {
    if (predicate.kind !== 'trait') continue;
    const given = predicate.bound;
    if (table.probe(() => table.unifyAll([self, ...args], [predicate.self, ...given.args]))) fitting.push(given);
  }
  const [first] = fitting;
  if (!first) return undefined;
  if (!fitting.every((other) => table.probe(() => table.unifyAll(first.args, other.args)))) return AMBIGUOUS;
  table.unifyAll(args, first.args);
  return { kind: 'assumed', equalities: fitting.flatMap(({ equalities }) => equalities) };
}

function selectImpl(solver: Solver, self: Ty, bound: Bound): Selection {
  const { impls } = solver.declarations;
  const fits = (impl: ImplDef): boolean => {
    solver.countHeader();
    return solver.probe(() => !!matchHeader(solver, impl, self, bound));
  };
  const isGeneric = self.kind === 'param' || self.kind === 'projection';
  let candidates: ImplDef[] = [];
  for (const impl of isGeneric ? [] : impls.traitImpls(solver.table, self, bound)) {
    if (!fits(impl) || candidates.push(impl) !== ENOUGH_TO_TELL) continue;
    // `Error: From<?T>` fits every impl. Once two are possible, no further one can settle it.
    const isOpen = bound.args.some((arg) => solver.table.hasVariables(arg));
    const isDerived = self.kind === 'adt' && self.def.derives.has(bound.trait.name);
    const remaining = isOpen && !isDerived ? winnow(solver, candidates, self, bound) : [];
    if (!Array.isArray(remaining)) return remaining;
  }
  // Impls may not overlap, so one for this very type rules out a blanket one, unless arguments tell them apart.
  if (candidates.length === 0 || bound.args.length > 0)
    candidates.push(...impls.blanketImpls(solver.table, self, bound).filter(fits));

  const derived = derivedSelection(solver, self, bound, candidates.length);
  if (derived) return derived;
  if (candidates.length > 1) {
    const remaining = winnow(solver, candidates, self, bound);
    if (!Array.isArray(remaining)) return remaining;
    candidates = remaining;
  }
  const [impl] = candidates;
  if (!impl) return { kind: 'no' };
  if (mayStandInForUndeclared(impl, bound) && solver.ask(() => tryImpl(solver, impl, self, bound)).kind === 'no') {
    return { kind: 'unknown', reason: `this conversion to \`${printType(solver.table.resolved(self))}\` is not known` };
  }
  const isSoleByChance = bound.args.some((arg) => solver.table.isOpen(solver.table.shallow(arg)));
  if (isSoleByChance && hasUnknownDerive(self)) return AMBIGUOUS;
  return applyImpl(solver, impl, self, bound);
}

/** Of several impls whose headers fit, those whose bounds may hold too; or why there is no telling between them. */
function winnow(solver: Solver, candidates: readonly ImplDef[], self: Ty, bound: Bound): ImplDef[] | Selection {
  const { table, winnowing } = solver;
  const isExact = ![self, ...bound.args].some((ty) => table.hasVariables(ty));
  // `S: Make<(?A, ?B)>` asks `S: Make<?A>`, which every impl fits again. As for rustc, such a repeat decides nothing.
  const isWideOpen = bound.args.length > 0 && bound.args.every((arg) => table.isOpen(table.shallow(arg)));
  if (isWideOpen && winnowing.some((outer) => outer.trait === bound.trait && sameHead(outer.self, self))) {
    return AMBIGUOUS;
  }
  const possible: ImplDef[] = [];
  const proven: ImplDef[] = [];
  let doubt: Selection | undefined;
  winnowing.push({ self, trait: bound.trait });
  for (const impl of candidates) {
    const verdict = solver.ask(() => tryImpl(solver, impl, self, bound));
    if (verdict.kind !== 'no') possible.push(impl);
    if (verdict.kind === 'unknown') doubt ??= verdict;
    if (verdict.kind === 'yes' && isExact) proven.push(impl);
    if (!isExact && possible.length > 1) break;
  }
  winnowing.pop();
  if (proven.length > 0) return proven;
  return possible.length > 1 ? (doubt ?? AMBIGUOUS) : possible;
}

/** The header of std's infallible `TryFrom` fits any conversion, and would make an error that can happen look empty. */
function mayStandInForUndeclared(impl: ImplDef, { trait }: Bound): boolean {
  return trait.name === 'TryFrom' && trait.crate.isStd && impl.scope.module === trait.scope.module;
}

function tryImpl(solver: Solver, impl: ImplDef, self: Ty, bound: Bound): boolean {
  const selection = applyImpl(solver, impl, self, bound);
  if (selection.kind === 'impl' && selection.guess !== undefined)
    solver.note({ kind: 'unknown', reason: selection.guess });
  return selection.kind === 'impl';
}

function applyImpl(solver: Solver, impl: ImplDef, self: Ty, bound: Bound): Selection {
  const selection = matchHeader(solver, impl, self, bound);
  if (selection) solver.requirePredicates(impl, substitutionOf(genericsOf(impl).all, selection.args));
  return selection ?? { kind: 'no' };
}

/** Unifies an impl's header with a type and, unless the impl is inherent, with a trait's arguments. */
export function matchHeader(
  solver: Solver,
  impl: ImplDef,
  self: Ty,
  bound?: Bound,
): (Selection & { kind: 'impl' }) | undefined {
  const { table, declarations } = solver;
  const implemented = declarations.traitOf(impl);
  const written = [declarations.selfTypeOf(impl), ...(typeof implemented === 'object' ? implemented.args : [])];
  const actual = [self, ...(bound?.args ?? [])];
  if (!written.every((ty, index) => table.resembles(ty, actual[index] ?? ty))) return undefined;
  const params = genericsOf(impl).all;
  const args = solver.freshArguments(impl);
  const substitution = substitutionOf(params, args);
  const header = written.map((ty) => solver.instantiate(ty, substitution));
  table.lastGuess = undefined;
  if (!table.unifyAll(header, actual)) return undefined;
  if (impl.scope.crate.isStd && !params.every(({ name }, i) => fitsPlaceholder(name, table.shallow(args[i] ?? self)))) {
    return undefined;
  }
  return { kind: 'impl', impl, args, guess: table.lastGuess };
}

/** Why an impl might exist although none was found. */
function whyUnseenImpl(solver: Solver, self: Ty, trait: TraitDef): string | undefined {
  const { program } = solver.declarations;
  for (const predicate of boundsOn(solver, self)) if (predicate.kind === 'unknown') return predicate.reason;
  const home = self.kind === 'adt' ? self.def.crate : undefined;
  const mayBeHidden = [home, trait.crate].some((crate) => crate && !crate.isStd && program.hasUnknownItems(crate));
  // Where `T` is wrongly thought not to be `Clone`, `clone` on a `&T` would quietly copy the reference.
  const mayBeUndeclared = trait.name === 'Clone' && (home?.isStd || self.kind === 'projection');
  // In std's own source, the bounds and impls name its own traits, of which ours are only likenesses.
  const hasTwin = trait.crate.isStd && program.crates.some(({ features }) => features.has('no_core'));
  if (!mayBeHidden && !mayBeUndeclared && !hasTwin) return undefined;
  return `it is not known whether \`${printType(solver.table.resolved(self))}\` implements \`${trait.name}\``;
}
