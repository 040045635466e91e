/** The steps of the decision tree: a tour of its nodes, or the path of one value. */
import type { Prose } from '../../base/finding';
import { armsNamed, capitalized, counted, joined, quote } from '../../base/wording';
import { summarizeMissing } from '../../checks/matching/missing-summary';
import { PlaceNames } from '../../checks/places/place-names';
import { headOf } from '../../usefulness/matrix';
import { partAt } from '../../values/parts';
import { boundValue, type Bound } from '../../values/pattern-places';
import { printValue } from '../../values/print-value';
import type { Tried } from '../../values/tried';
import { untoldProblem } from '../../values/try-value';
import { assumptionTold, headSpans, sentences } from '../specialization/phrases';
import { armsOf, type Subject } from '../subject';
import type { Step } from '../view';
import { answerOf, choiceOf } from './answers';
import type { Content, TestKind } from './data';
import { isHole, rowsAt, type Point } from './points';
import { branchesByFate, type Shared } from './share';
import { plainestHole, type Stop } from './tour';

type ContentOf<Kind extends Content['kind']> = Content & { kind: Kind };

const MOST_NAMED = 4;
const ONE_ORDER = 'This is one valid order of tests, not a promise about the order that rustc picks.';
const READINGS: Readonly<Record<TestKind, string>> = {
  discriminant: 'variant',
  compare: 'value',
  range: 'value',
  length: 'length',
};
const DEEDS: Readonly<Record<TestKind, (place: Prose) => Prose>> = {
  discriminant: (place) => `reads the discriminant of ${place}, the tag that tells its variants apart`,
  compare: (place) => `compares ${place} with the values that are written`,
  range: (place) => `compares ${place} with the ends of the ranges`,
  length: (place) => `reads the length of ${place}`,
};

export class Narrator {
  /** How many paths to each arm have been told. */
  private readonly arrivals = new Map<number, number>();
  private readonly told = new Set<Shared>();

  constructor(
    private readonly subject: Subject,
    private readonly tried: Tried | undefined,
  ) {}

  start(top: Point, root: Shared, unreadable: Prose | undefined): Step {
    const { subject, tried } = this;
    const name = quote(subject.scrutinee);
    const step = { id: 'start', spans: [subject.scrutineeSpan] };
    if (tried) {
      const text = sentences(`Each test sends the value along one branch.`, ONE_ORDER);
      return { ...step, title: `${name} is ${quote(tried.text)}`, text };
    }
    const goal = subject.site.kind === 'match' ? 'which arm runs' : 'whether the pattern matches';
    const plan =
      root.depth === 0
        ? `No test of ${name} is needed to know ${goal}.`
        : `At run time, tests on ${name} settle ${goal}, and no place is tested twice. ${ONE_ORDER}`;
    const tests = `${root.depth > 1 ? 'at most ' : ''}${counted(root.depth, 'test')}`;
    const title =
      root.complete && !top.from
        ? `${tests} ${root.depth > 1 ? 'settle' : 'settles'} ${goal}`
        : `tests on ${name} settle ${goal}`;
    return {
      ...step,
      title: root.depth === 0 ? 'No test is needed' : capitalized(title),
      text: sentences(plan, unreadable),
    };
  }

  stop({ point, node, parent }: Stop): Step {
    const { content } = point;
    const choice = !this.tried && parent && choiceOf(this.subject, point, isHole(content));
    const isShared = node.next.length > 0 && this.told.has(node);
    this.told.add(node);
    const since = sentences(
      choice && `Say ${choice}.`,
      isShared && 'This joins an earlier path, whose tests are the same from here.',
    );
    switch (content.kind) {
      case 'test':
        return this.test(point, node, content, since);
      case 'guard':
        return this.guard(point, content, since);
      case 'arm':
        return this.arm(point, content, since);
      case 'none':
        return this.none(point, content, since);
    }
  }

  private test(point: Point, node: Shared, { test, place, pointers }: ContentOf<'test'>, since: Prose): Step {
    const { subject, tried } = this;
    const { id, decision, visit } = point;
    const rows = rowsAt(point);
    const asking = rows.filter((row) => headOf(row).ctor.kind !== 'wildcard');
    const arms = armsOf(asking);
    const follows =
      pointers.length > 0 ? `follows ${joined(pointers.slice(0, MOST_NAMED).map(quote), pointers.length)} and ` : '';
    const deed = `${subject.arms(arms)} ${arms.length > 1 ? 'depend' : 'depends'} on it, so the code ${follows}${DEEDS[test](quote(place))}.`;
    const ways = branchesByFate(node).length;
    const leads = !node.complete ? 'is tested' : ways === 1 ? 'changes nothing here' : `leads ${counted(ways, 'way')}`;
    const title = `The ${READINGS[test]} of ${quote(place)} ${leads}`;
    const step = { id: `test:${id}`, title, spans: headSpans(asking) };
    if (!tried || decision?.kind !== 'test') return { ...step, text: sentences(since, deed) };
    if (visit?.untold) return { ...step, text: untoldProblem(new PlaceNames(subject.checked), visit.untold.place) };
    const found = partAt(tried.value, decision.place);
    const positions = branchesByFate(node).find((each) => each.some((position) => position === visit?.next)) ?? [];
    const next = node.next[positions[0] ?? 0];
    const answer = answerOf(subject, point, positions, next !== undefined && isHole(next.content)).text;
    const fact =
      found &&
      (found.ctor.kind === 'unlisted' || found.ctor.kind === 'hidden'
        ? 'it is a variant that no arm names'
        : test === 'length'
          ? `it has ${counted(found.fields.length, 'element')}`
          : `it is ${quote(printValue(found))}`);
    return { ...step, text: sentences(deed, `Here ${fact}, so the value takes the branch ${quote(answer)}.`) };
  }

  private guard(
    { id, decision, visit, span }: Point,
    { arm, guard, bindings }: ContentOf<'guard'>,
    since: Prose,
  ): Step {
    const bound = this.boundTold(decision?.kind === 'arm' ? decision.bound : [], bindings);
    const { holds, unknown } = visit?.guard ?? {};
    const outcome = !this.tried
      ? 'If it is false, the value falls through to whatever else could match.'
      : holds === undefined
        ? `It cannot be worked out, since ${unknown}. Choose its outcome to go on.`
        : `It is ${unknown ? 'taken to be ' : ''}${holds}${holds ? '' : ', so the value falls through to whatever else could match'}.`;
    const text = sentences(since, `The pattern of ${armsNamed([arm])} matches${bound}, so its guard runs.`, outcome);
    return {
      id: `guard:${id}`,
      title: `Arm ${arm + 1} needs ${quote(guard.replace(/^if /, ''))}`,
      text,
      spans: span ? [span] : [],
    };
  }

  private arm({ decision, span }: Point, { arm, bindings }: ContentOf<'arm'>, since: Prose): Step {
    const { subject } = this;
    const count = (this.arrivals.get(arm) ?? 0) + 1;
    this.arrivals.set(arm, count);
    const bound = this.boundTold(decision?.kind === 'arm' ? decision.bound : [], bindings);
    const runs = subject.site.kind === 'match' ? `${armsNamed([arm])} runs` : 'the pattern matches';
    const isAlternative = decision?.kind === 'arm' && decision.row.choices.tail !== undefined && span;
    const through = isAlternative ? ` through its alternative ${quote(subject.checked.textOf(span))}` : '';
    const shared = count > 1 && 'Its code exists only once: this path joins the earlier one.';
    return {
      id: `arm-${arm + 1}${count > 1 ? `.${count}` : ''}`,
      title: capitalized(`${runs}${count > 1 ? ' here too' : ''}`),
      text: sentences(since, `Nothing is left to test, so ${runs}${through}${bound}.`, shared),
      spans: span ? [span] : [],
    };
  }

  private none({ id }: Point, { fate, label, pattern }: ContentOf<'none'>, since: Prose): Step {
    const { site, scrutineeSpan } = this.subject;
    const step = { id: `none:${id}`, spans: [scrutineeSpan] };
    const value = quote(this.tried?.text ?? pattern);
    if (fate === 'impossible') {
      return {
        ...step,
        title: 'No value gets here',
        text: sentences(since, 'That would take a value of an empty type, so no code is needed.'),
      };
    }
    if (fate === 'otherwise')
      return {
        ...step,
        title: 'The pattern does not match',
        text: sentences(since, `That rules the pattern out, so ${label}.`),
      };
    const left = site.kind === 'match' ? 'No arm is left' : 'The pattern is ruled out';
    const text = sentences(
      since,
      `The code would have nowhere to go with ${this.tried ? value : `a value like ${value}`}.`,
    );
    return { ...step, title: `${left} on this path`, text, mark: 'error' };
  }

  verdict(top: Point, root: Shared, stops: readonly Stop[]): Step {
    const { subject, tried } = this;
    const end = stops.at(-1)?.point;
    if (tried && end) return this.fateOfValue(quote(tried.text), end);
    const step = { id: 'verdict', spans: [subject.scrutineeSpan] };
    const unreachable = subject.unreachableArms();
    const idle = unreachable.length > 0 && `${armsNamed(unreachable)} can never run.`;
    const shown = new Set(stops.flatMap(({ point: { content } }) => (content.kind === 'arm' ? content.arm : [])));
    const isCut = !root.complete || root.arms.some((arm) => !shown.has(arm));
    const ending = [idle, isCut && 'The steps leave out part of the tree.', assumptionTold(subject)] as const;
    if (subject.verdict.witnesses.count > 0 && !subject.mayFail) {
      const { title, sentence } = summarizeMissing(subject.site, subject.match, subject.verdict);
      const why = 'A missing value would have no code to run, so rustc rejects this.';
      // The picture shows one hole, beside the arms that come nearest to it.
      const near = stops[plainestHole(stops)]?.parent?.point;
      const arms = near ? armsOf(rowsAt(near)) : [];
      const spans = [...step.spans, ...(arms.length > MOST_NAMED ? [] : arms).map((arm) => subject.armSpan(arm))];
      return { ...step, spans, title, text: sentences(sentence, why, ...ending), mark: 'error' };
    }
    const title = subject.site.kind === 'match' ? 'Every path ends at an arm' : 'Every path has somewhere to go';
    const length =
      root.depth === 0 ? 'It takes no test at all.' : `No value needs more than ${counted(root.depth, 'test')}.`;
    return {
      ...step,
      title,
      text: sentences(root.complete && !top.from && length, ...ending, root.depth > 0 && ONE_ORDER),
    };
  }

  /** `end` is the last point of the value's path. */
  private fateOfValue(value: Prose, { content, span, level, visit }: Point): Step {
    const { site, scrutineeSpan } = this.subject;
    const step = { id: 'verdict', spans: [span ?? scrutineeSpan] };
    const tests = counted(level, 'test');
    if (content.kind === 'arm') {
      const title = site.kind === 'match' ? `${value} goes to ${armsNamed([content.arm])}` : `${value} matches`;
      return {
        ...step,
        title,
        text: `It took ${tests} to find that out. Any valid order of tests gives the same answer.`,
      };
    }
    if (content.kind === 'none') {
      return {
        ...step,
        title: `Nothing takes ${value}`,
        text: `After ${tests}, no pattern is left that could match it.`,
      };
    }
    const text =
      visit?.next !== undefined
        ? 'The rest of it is too long to draw.'
        : `${content.kind === 'guard' ? 'Choose whether the guard holds' : 'Give more of the value'} to see where it ends.`;
    return { ...step, title: `The path of ${value} stops here`, text };
  }

  private boundTold(bound: readonly Bound[], places: readonly string[]): Prose {
    const { tried } = this;
    const all = tried
      ? bound.map((each) => `${each.binding.name} = ${printValue(boundValue(tried.value, each))}`)
      : places;
    return all.length > 0 ? `, with ${joined(all.slice(0, MOST_NAMED).map(quote), all.length)}` : '';
  }
}
