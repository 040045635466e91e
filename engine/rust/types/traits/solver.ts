import type { Declarations } from '../declarations';
import { findPart, mapBound, partsOfBound, rewriteType, substitute, substitutionOf, type Substitution } from '../fold';
import { genericsOf, type GenericDef } from '../generics';
import { InferenceTable } from '../inference-table';
import { PLACEHOLDERS } from '../placeholders';
import { printType } from '../print-type';
import { unknown, type Bound, type Ty, type TyOf } from '../ty';
import { projectionOf, substitutePredicate, type Predicate } from './predicates';
import { select, type Selection } from './select';

/** Something that must hold for the code to compile, and so can teach inference a type. */
export type Goal = Predicate | { readonly kind: 'projection'; readonly alias: TyOf<'projection'>; readonly result: Ty };

/** `ambiguous` waits on a variable; `unknown` depends on something that the engine cannot see. */
export type Verdict = Readonly<{ kind: 'yes' | 'no' | 'ambiguous' } | { kind: 'unknown'; reason: string }>;

interface Obligation {
  readonly goal: Goal;
  readonly depth: number;
  /** Nothing can come of another try until one of these variables has a value. */
  waitingOn?: readonly Ty[];
}

/** Recursive impls can make a proof endless. These are far above what real proofs take. */
const MOST_DEPTH = 48;
const MOST_STEPS = 5_000;
const STEPS_PER_HEADER = 1 / 8;
const TOO_HARD = 'a trait bound takes too long to prove';

function typesIn(goal: Goal): readonly Ty[] {
  if (goal.kind === 'projection') return [goal.alias];
  return goal.kind === 'trait' ? [goal.self, ...partsOfBound(goal.bound)] : [goal.self, ...goal.mentions];
}

/** Proves bounds and resolves associated types, putting off whatever waits on a variable. */
export class Solver {
  readonly table = new InferenceTable();
  /** The goals whose several impls are being tried, outermost first. */
  readonly winnowing: { readonly self: Ty; readonly trait: Bound['trait'] }[] = [];
  private pending: Obligation[] = [];
  private settledAt = -1;
  private depth = 0;
  private steps = 0;
  /** While a question is being answered: the worst outcome so far. Otherwise every goal is taken to hold. */
  private inquiry: { verdict: Verdict } | undefined;

  constructor(
    readonly declarations: Declarations,
    /** The bounds that the body may take for granted. */
    readonly assumptions: () => readonly Predicate[],
  ) {}

  /** A variable for each of a definition's parameters. */
  freshArguments(def: GenericDef): Ty[] {
    const mayHavePlaceholders = def.kind === 'impl' && def.scope.crate.isStd;
    return genericsOf(def).all.map(({ name }) =>
      this.table.fresh(mayHavePlaceholders ? PLACEHOLDERS.get(name)?.restriction : undefined),
    );
  }

  /** The outermost form of a type, with all that can be learnt by now. */
  known(ty: Ty): Ty {
    this.settle();
    return this.table.shallow(ty);
  }

  /** Resolves the associated types in a type. One that must wait becomes a variable. */
  readonly normalize = (ty: Ty): Ty => {
    if (!findPart(ty, (part) => part.kind === 'projection')) return ty;
    return rewriteType(ty, (part, descend) => {
      const rebuilt = descend(part);
      return rebuilt.kind === 'projection' ? this.project(rebuilt) : rebuilt;
    });
  };

  instantiate(ty: Ty, substitution: Substitution): Ty {
    return this.normalize(substitute(ty, substitution));
  }

  /** `<self as Trait<args>>::name`, for a trait of std. */
  projectStd(self: Ty, traitPath: string, name: string, args: readonly Ty[] = []): Ty {
    const trait = this.declarations.stdTrait(traitPath);
    this.settle();
    const alias = trait && projectionOf(this.declarations, self, { trait, args, equalities: [] }, name);
    return alias ? this.project(alias) : unknown(`\`std::${traitPath}\` is not declared`);
  }

  /** Whether `self: Trait<args>`, for a trait of std. */
  holdsStd(self: Ty, traitPath: string, args: readonly Ty[] = []): Verdict {
    const trait = this.declarations.stdTrait(traitPath);
    if (!trait) return { kind: 'unknown', reason: `\`std::${traitPath}\` is not declared` };
    return this.ask(() => this.require(self, { trait, args, equalities: [] }));
  }

  require(self: Ty, bound: Bound): true {
    const plain = bound.equalities.length === 0 ? bound : { ...bound, equalities: [] };
    if (this.inquiry || this.canTeach(self, plain)) this.postpone({ kind: 'trait', self, bound: plain });
    for (const { name, ty } of bound.equalities) {
      const alias = projectionOf(this.declarations, self, plain, name);
      if (alias) this.postpone({ kind: 'projection', alias, result: ty });
      else this.table.abandon(ty, `\`${bound.trait.name}::${name}\` is not known`);
    }
    return true;
  }

  /** Requires the bounds that a definition states, for one use of it. */
  requirePredicates(def: GenericDef, substitution: Substitution): void {
    for (const written of this.declarations.predicatesOf(def)) {
      if (!this.inquiry && written.kind === 'trait' && isMarker(written.bound)) continue;
      const predicate = substitutePredicate(written, substitution);
      const self = this.normalize(predicate.self);
      if (predicate.kind === 'trait') this.require(self, mapBound(predicate.bound, this.normalize));
      else this.postpone({ ...predicate, self });
    }
  }

  /** Whether all that `setUp` requires can hold. It leaves no trace. */
  ask(setUp: () => boolean): Verdict {
    return this.probe((inquiry) => {
      if (!setUp()) return { kind: 'no' };
      this.settle();
      return inquiry.verdict.kind === 'yes' && this.pending.length > 0 ? { kind: 'ambiguous' } : inquiry.verdict;
    });
  }

  /** Runs `attempt`, then undoes all that it unified and required. */
  probe<Result>(attempt: (inquiry: { readonly verdict: Verdict }) => Result): Result {
    const { pending, inquiry, settledAt } = this;
    if (!inquiry && this.depth === 0) this.steps = 0;
    const current: { verdict: Verdict } = { verdict: { kind: 'yes' } };
    this.pending = [];
    this.inquiry = current;
    const result = this.table.probe(() => attempt(current));
    this.pending = pending;
    this.inquiry = inquiry;
    this.settledAt = settledAt;
    return result;
  }

  /** Works on the pending goals until none can get further. */
  settle(): void {
    while (this.pending.length > 0 && this.settledAt !== this.table.version && this.inquiry?.verdict.kind !== 'no') {
      this.settledAt = this.table.version;
      const batch = this.pending;
      this.pending = [];
      for (const obligation of batch) {
        const stalled = obligation.waitingOn?.every((variable) => this.table.shallow(variable) === variable);
        if (stalled || !this.attempt(obligation)) this.pending.push(obligation);
      }
    }
  }

  /** The goals that are still waiting. */
  goals(): Goal[] {
    this.settle();
    return this.pending.map(({ goal }) => goal);
  }

  /** Passes doubt on through the waiting goals: what depends on something unknown may not take a fallback. */
  spreadDoubt(): void {
    const { table } = this;
    const reasonIn = (part: Ty): string | undefined => (part.kind === 'unknown' ? part.reason : table.doubtAbout(part));
    for (let spreading = true; spreading;) {
      this.settle();
      const before = this.pending.length;
      this.pending = this.pending.filter(({ goal }) => {
        const elements = goal.kind === 'projection' ? [goal.alias, goal.result] : typesIn(goal);
        const culprit = table.find({ kind: 'tuple', elements }, (part) => reasonIn(part) !== undefined);
        const reason = goal.kind === 'unknown' ? goal.reason : culprit && reasonIn(culprit);
        return reason === undefined || !this.giveUp(goal, { kind: 'unknown', reason });
      });
      spreading = this.pending.length < before;
    }
  }

  private canTeach(self: Ty, bound: Bound): boolean {
    return !isMarker(bound) && [self, ...bound.args].some((ty) => this.table.hasVariables(ty));
  }

  private postpone(goal: Goal): void {
    this.pending.push({ goal, depth: this.depth });
    this.settledAt = -1;
  }

  private project(alias: TyOf<'projection'>): Ty {
    const result = this.table.fresh();
    const obligation: Obligation = { goal: { kind: 'projection', alias, result }, depth: this.depth };
    if (!this.attempt(obligation)) this.pending.push(obligation);
    return this.table.shallow(result);
  }

  /** False where the goal must wait. */
  private attempt(obligation: Obligation): boolean {
    const { goal } = obligation;
    const outer = this.depth;
    if (outer === 0 && obligation.depth === 0 && !this.inquiry) this.steps = 0;
    if (obligation.depth > MOST_DEPTH || ++this.steps > MOST_STEPS) {
      return this.giveUp(goal, { kind: 'unknown', reason: TOO_HARD });
    }
    this.depth = obligation.depth + 1;
    const done = this.solve(goal);
    this.depth = outer;
    if (!done) obligation.waitingOn = this.table.variablesIn(typesIn(goal));
    return done;
  }

  private solve(goal: Goal): boolean {
    if (goal.kind === 'unknown') {
      return this.table.shallow(goal.self).kind !== 'var' && this.giveUp(goal, goal);
    }
    const { self, bound } = goal.kind === 'trait' ? goal : goal.alias;
    const selection = select(this, self, bound);
    if (selection.kind === 'ambiguous') return false;
    if (selection.kind === 'no' || selection.kind === 'unknown') return this.giveUp(goal, selection);
    if (selection.kind === 'impl' && selection.guess !== undefined)
      this.note({ kind: 'unknown', reason: selection.guess });
    if (goal.kind === 'trait') return true;
    const value = this.valueOf(goal.alias, selection);
    return this.table.unify(goal.result, value) || this.giveUp(goal, { kind: 'no' });
  }

  private valueOf(alias: TyOf<'projection'>, selection: Selection & { kind: 'impl' | 'assumed' }): Ty {
    const { name } = alias.item;
    if (selection.kind === 'assumed') {
      const equality = selection.equalities.find((each) => each.name === name);
      return equality ? this.normalize(equality.ty) : alias;
    }
    const member = selection.impl.membersNamed(name).find((each) => each.kind === 'alias');
    const [def, args] =
      member?.kind === 'alias' ? [member, selection.args] : [alias.item, [alias.self, ...alias.bound.args]];
    const substitution = substitutionOf(genericsOf(def).all, [...args, ...alias.args]);
    return this.instantiate(this.declarations.declaredType(def), substitution);
  }

  private giveUp(goal: Goal, verdict: Verdict): true {
    this.note(verdict);
    if (this.inquiry && verdict.kind === 'no') return true;
    const reason = verdict.kind === 'unknown' ? verdict.reason : this.describeFailure(goal);
    for (const ty of typesIn(goal)) this.table.abandon(ty, reason);
    if (goal.kind === 'projection') this.table.abandon(goal.result, reason);
    return true;
  }

  /** A goal with a thousand impls to try is that much nearer to being too hard. */
  countHeader(): void {
    this.steps += STEPS_PER_HEADER;
  }

  /** Counts an outcome towards the question that is being answered. */
  note(verdict: Verdict): void {
    if (this.inquiry && this.inquiry.verdict.kind !== 'no') this.inquiry.verdict = verdict;
  }

  private describeFailure(goal: Goal): string {
    if (goal.kind === 'unknown') return goal.reason;
    const { self, bound } = goal.kind === 'trait' ? goal : goal.alias;
    return `no known impl of \`${bound.trait.name}\` fits \`${printType(this.table.resolved(self))}\``;
  }
}

/** A bound such as `Clone` or `Iterator`, which says nothing about what a type is. `Pattern` gives a closure its parameter. */
function isMarker({ trait, args, equalities }: Bound): boolean {
  return trait.crate.isStd && args.length === 0 && equalities.length === 0 && trait.name !== 'Pattern';
}
