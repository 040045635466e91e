/** The steps of the decision tree: a tour of all its nodes, or the path of one value. */
import type { Prose } from '../../base/finding';
import { armsNamed, capitalized, counted, joined, quote } from '../../base/wording';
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
import type { Content, TestKind } from './data';
import type { Grown } from './grow';

type ContentOf<Kind extends Content['kind']> = Content & { kind: Kind };

const MOST_NAMED = 4;
const ONE_ORDER = 'This is one valid order of tests, not a promise about the order that rustc picks.';
const TITLES: Readonly<Record<TestKind, (place: Prose) => Prose>> = {
  discriminant: (place) => `Which variant is ${place}?`,
  compare: (place) => `What is ${place}?`,
  range: (place) => `Which range is ${place} in?`,
  length: (place) => `How long is ${place}?`,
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

  constructor(
    private readonly subject: Subject,
    private readonly tried: Tried | undefined,
  ) {}

  start(root: Grown, unreadable: Prose | undefined): Step {
    const { subject, tried } = this;
    const name = quote(subject.scrutinee);
    const step = { id: 'start', spans: [subject.scrutineeSpan] };
    if (tried) {
      const text = sentences(`The value starts on the left, and each test sends it along one branch.`, ONE_ORDER);
      return { ...step, title: `${name} is ${quote(tried.text)}`, text };
    }
    const goal = subject.site.kind === 'match' ? 'which arm runs' : 'whether the pattern matches';
    const plan =
      root.children.length === 0 && root.content.kind !== 'folded'
        ? `No test of ${name} is needed to know ${goal}.`
        : `At run time, a few tests on ${name} settle ${goal}, and no place is tested twice. ${ONE_ORDER}`;
    return {
      ...step,
      title: `The tests behind ${subject.site.kind === 'match' ? 'this match' : 'this pattern'}`,
      text: sentences(plan, unreadable),
    };
  }

  /** `parent` is the node that leads to it. */
  node(node: Grown, parent: Grown | undefined): Step | undefined {
    const { content } = node;
    const since = this.tried ? '' : sinceTold(node, parent);
    switch (content.kind) {
      case 'test':
        return this.test(node, content, since);
      case 'guard':
        return this.guard(node, content, since);
      case 'arm':
        return this.arm(node, content, since);
      case 'none':
        return this.none(node, content, since);
      case 'folded':
        return undefined;
    }
  }

  private test(
    { id, decision, children, visit }: Grown,
    { test, place, pointers }: ContentOf<'test'>,
    since: Prose,
  ): Step {
    const { subject, tried } = this;
    const rows = decision?.kind === 'test' ? decision.rows : [];
    const asking = rows.filter((row) => headOf(row).ctor.kind !== 'wildcard');
    const arms = armsOf(asking);
    const follows =
      pointers.length > 0 ? `follows ${joined(pointers.slice(0, MOST_NAMED).map(quote), pointers.length)} and ` : '';
    const deed = `${subject.arms(arms)} ${arms.length > 1 ? 'depend' : 'depends'} on it, so the code ${follows}${DEEDS[test](quote(place))}.`;
    const step = { id: `test:${id}`, title: TITLES[test](quote(place)), spans: headSpans(asking) };
    if (!tried || decision?.kind !== 'test') return { ...step, text: sentences(since, deed) };
    if (visit?.untold) return { ...step, text: untoldProblem(new PlaceNames(subject.checked), visit.untold.place) };
    const found = partAt(tried.value, decision.place);
    const answer = children.find((child) => child.visit)?.answer?.text;
    const fact =
      found &&
      (found.ctor.kind === 'unlisted' || found.ctor.kind === 'hidden'
        ? 'it is a variant that no arm names'
        : test === 'length'
          ? `it has ${counted(found.fields.length, 'element')}`
          : `it is ${quote(printValue(found))}`);
    return { ...step, text: sentences(deed, `Here ${fact}, so the value takes the branch ${quote(answer ?? '')}.`) };
  }

  private guard(
    { id, decision, visit, span }: Grown,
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
      title: `Does ${quote(guard.replace(/^if /, ''))} hold?`,
      text,
      spans: span ? [span] : [],
    };
  }

  private arm({ decision, span }: Grown, { arm, bindings }: ContentOf<'arm'>, since: Prose): Step {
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

  private none({ id }: Grown, { fate, label, pattern }: ContentOf<'none'>, since: Prose): Step {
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
      `${left}, so the code would have nowhere to go with ${this.tried ? value : 'such a value'}.`,
    );
    return { ...step, title: left, text, mark: 'error' };
  }

  /** `end` is the last node of the tried value's path. */
  verdict(nodes: readonly Grown[], unreachable: readonly number[], end: Grown | undefined): Step {
    const { subject, tried } = this;
    const step = { id: 'verdict', spans: [end?.span ?? subject.scrutineeSpan] };
    const testsAmong = (some: readonly Grown[]): number =>
      some.filter(({ content }) => content.kind === 'test' || content.kind === 'guard').length;
    if (tried && end) {
      const { content } = end;
      const value = quote(tried.text);
      const tests = counted(testsAmong(nodes.filter(({ visit }) => visit)), 'test');
      if (content.kind === 'arm') {
        const title =
          subject.site.kind === 'match' ? `${value} goes to ${armsNamed([content.arm])}` : `${value} matches`;
        return {
          ...step,
          title,
          text: `It took ${tests} to find that out. Any valid order of tests gives the same answer.`,
        };
      }
      if (content.kind === 'none')
        return {
          ...step,
          title: `Nothing takes ${value}`,
          text: `After ${tests}, no pattern is left that could match it.`,
        };
      const why =
        content.kind === 'guard'
          ? 'Choose whether the guard holds'
          : content.kind === 'folded'
            ? 'Open the rest of the tree'
            : 'Give more of the value';
      return { ...step, title: `The path of ${value} stops here`, text: `${why} to see where it ends.` };
    }
    const depthOf = (node: Grown): number => testsAmong([node]) + Math.max(0, ...node.children.map(depthOf));
    const isWhole = nodes[0]?.id === 't' && nodes.every(({ content }) => content.kind !== 'folded');
    const depth = nodes[0] ? depthOf(nodes[0]) : 0;
    const length = isWhole && depth > 0 && `No value needs more than ${counted(depth, 'test')}.`;
    const idle = unreachable.length > 0 && `${armsNamed(unreachable)} can never run.`;
    const ending = [idle, depth > 0 && ONE_ORDER, assumptionTold(subject)] as const;
    if (subject.verdict.witnesses.count === 0 || subject.mayFail) {
      const title = subject.site.kind === 'match' ? 'Every path ends at an arm' : 'Every path has somewhere to go';
      return {
        ...step,
        title,
        text: sentences(
          length || (depth === 0 ? 'It takes no test at all.' : 'Part of the tree is folded away.'),
          ...ending,
        ),
      };
    }
    const text = sentences(
      `${nodes.some(({ content }) => content.kind === 'none') ? 'A path that ends in red has' : 'Some paths in the folded part have'} no code to run, which is why rustc asks for every value to be covered.`,
      ...ending,
    );
    return { ...step, title: 'Some values have nowhere to go', text, mark: 'error' };
  }

  private boundTold(bound: readonly Bound[], places: readonly string[]): Prose {
    const { tried } = this;
    const all = tried
      ? bound.map((each) => `${each.binding.name} = ${printValue(boundValue(tried.value, each))}`)
      : places;
    return all.length > 0 ? `, with ${joined(all.slice(0, MOST_NAMED).map(quote), all.length)}` : '';
  }
}

/** The answer that leads to a node, as a sentence. */
function sinceTold({ answer }: Grown, parent: Grown | undefined): Prose {
  const asked = parent?.content;
  if (!answer || !asked) return '';
  if (asked.kind === 'guard') return `Say the guard of ${armsNamed([asked.arm])} is ${answer.text}.`;
  if (asked.kind !== 'test') return '';
  const subject = asked.test === 'length' ? `the length of ${quote(asked.place)}` : quote(asked.place);
  const isRange = asked.test === 'range' && answer.text.includes('..');
  return `Say ${subject} is ${answer.code ? `${isRange ? 'in ' : ''}${quote(answer.text)}` : 'anything else'}.`;
}
