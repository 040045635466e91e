/** Runs a value through a site's arms, one after the other, as the language defines a match. */
import type { Prose } from '../base/finding';
import { armsNamed, counted, shortened, quote } from '../base/wording';
import type { CheckedSite } from '../checks/matching/checked-site';
import { deconstruct } from '../checks/matching/deconstruct';
import { printCell } from '../checks/matching/print-pattern';
import { PlaceNames } from '../checks/places/place-names';
import type { SiteArm } from '../rust/patterns/site';
import { unionFault } from './bytes/union-fault';
import type { Place } from './cases';
import { Misfit } from './misfits';
import { mismatchOf, Untold, type Mismatch } from './mismatch';
import type { ArmTrial, TryOutcome, TryRequest } from './outcome';
import { atScrutinee, boundValue, lengthAsked, waysToBind, type Bound } from './pattern-places';
import { printValue } from './print-value';
import { Tried } from './tried';

const LAST_TRIALS = 8;
/** A guard runs once for each way in which its or-patterns match, and those multiply. */
const MOST_WAYS = 1000;
const LONGEST_BINDING = 200;

export function tryValue(checked: CheckedSite | undefined, request: TryRequest): TryOutcome {
  if (!checked?.run) {
    return { kind: 'unreadable', problem: `No value can be tried here: ${checked?.reason ?? 'there is no pattern'}.` };
  }
  const tried = Tried.read(checked.site, checked.run.match, request);
  if (tried instanceof Misfit)
    return { kind: 'unreadable', problem: tried.problem, at: { lo: tried.at.lo, hi: tried.at.hi } };
  const problem = unionFault(checked, tried.sample, request.guards);
  return problem ? { kind: 'unreadable', problem } : new Trials(checked, tried).run();
}

/** Why a test cannot be made on this value. */
export function untoldProblem(names: PlaceNames, place: Place): Prose {
  let inUnion = false;
  for (let origin = place.origin; origin; origin = origin.column.origin) {
    inUnion ||= origin.column.type.kind === 'adt' && origin.column.type.def.flavor === 'union';
  }
  const why = inUnion
    ? 'That is another view of the bytes of a union, and this value does not make them a value of its type'
    : 'This value does not say what is there';
  return `A pattern tests ${quote(names.of(place))}. ${why}.`;
}

class Trials {
  private readonly names: PlaceNames;

  constructor(
    private readonly checked: CheckedSite,
    private readonly tried: Tried,
  ) {
    this.names = new PlaceNames(checked);
  }

  run(): TryOutcome {
    // A mismatch is put into words only if it is listed.
    const results: (ArmTrial | (() => ArmTrial))[] = [];
    try {
      for (const [index, arm] of this.checked.site.arms.entries()) {
        const mismatch = mismatchOf(this.tried.value, atScrutinee(arm.pattern));
        const trials = mismatch ? [] : this.matching(index, arm);
        results.push(...(mismatch ? [(): ArmTrial => this.failing(index, mismatch)] : trials));
        if (trials.some(({ result }) => result !== 'guard-false')) break;
      }
    } catch (thrown) {
      if (thrown instanceof Misfit) return { kind: 'unreadable', problem: thrown.problem };
      if (!(thrown instanceof Untold)) throw thrown;
      return { kind: 'unreadable', problem: untoldProblem(this.names, thrown.place) };
    }
    const trials = results.flatMap((each, index) => {
      const isLate = index >= results.length - LAST_TRIALS;
      return typeof each === 'function' ? (isLate ? each() : []) : isLate || each.guardChosen ? each : [];
    });
    const last = trials.at(-1);
    const winner = last?.result === 'taken' ? last.arm : undefined;
    const { text: value, note } = this.tried;
    return { kind: 'ran', value, note, trials, skipped: results.length - trials.length, winner };
  }

  private failing(arm: number, { pattern, place, found }: Mismatch): ArmTrial {
    const name = quote(this.names.of(place));
    const isUnnamed = found.ctor.kind === 'unlisted' || found.ctor.kind === 'hidden';
    const value = isUnnamed ? 'another variant' : quote(printValue(found));
    let text = `${name} is ${value}, not ${quote(printCell(deconstruct(pattern)))}.`;
    if (pattern.kind === 'or') text = `${name} is ${value}, which fits none of the alternatives.`;
    else if (pattern.kind === 'slice') {
      const { prefix, suffix, open } = lengthAsked(pattern);
      const asked = `${open ? 'at least' : 'exactly'} ${counted(prefix + suffix, 'element')}`.replace(
        'exactly no',
        'no',
      );
      text = `The pattern asks for ${asked}, but ${name} has ${found.fields.length || 'none'}.`;
    } else if ((pattern.kind === 'range' || pattern.kind === 'float') && pattern.lo !== pattern.hi) {
      text = `${quote(this.checked.textOf(pattern.span))} does not hold ${name}, which is ${value}.`;
    }
    return { arm, result: 'mismatch', text, span: pattern.span, guardChosen: false, bindings: [] };
  }

  /** One trial for each time that the guard runs. */
  private matching(arm: number, { pattern, syntax }: SiteArm): ArmTrial[] {
    const { value } = this.tried;
    const trials: ArmTrial[] = [];
    let ways = 0;
    for (const bound of waysToBind(atScrutinee(pattern), (alternative) => !mismatchOf(value, alternative))) {
      const common = { arm, bindings: this.bindingsOf(bound), guardChosen: false };
      if (!syntax?.guard) return [{ ...common, result: 'taken', text: 'The pattern matches.', span: pattern.span }];

      const { span } = syntax.guard;
      const guard = quote(this.checked.textOf(span));
      const { holds, unknown } = this.tried.guard(arm, bound);
      const matches = trials.length > 0 ? 'Another alternative matches' : 'The pattern matches';
      if (holds === undefined) {
        const text = `${matches}. Choose how ${guard} turns out, since ${unknown}.`;
        return [...trials, { ...common, result: 'guard-undecided', text, span }];
      }
      const text = `${matches}, ${holds ? 'and' : 'but'} ${guard} is ${unknown ? 'taken to be ' : ''}${holds}.`;
      // The user's one choice stands for every alternative.
      if (!unknown || !trials.some(({ guardChosen }) => guardChosen))
        trials.push({
          ...common,
          result: holds ? 'taken' : 'guard-false',
          text,
          span,
          guardChosen: unknown !== undefined,
        });
      if (holds || bound.length === 0) break;
      if (++ways === MOST_WAYS)
        throw new Misfit(
          `The guard of ${armsNamed([arm])} would run more than ${counted(MOST_WAYS, 'time')}, once for each way that its alternatives match.`,
          span,
        );
    }
    return trials;
  }

  private bindingsOf(bound: readonly Bound[]): ArmTrial['bindings'] {
    return bound.map((each) => {
      const text = printValue(boundValue(this.tried.value, each));
      return {
        name: each.binding.name,
        value: shortened(text, LONGEST_BINDING),
      };
    });
  }
}
