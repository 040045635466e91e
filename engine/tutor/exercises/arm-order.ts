/** Put the arms in an order in which every one can run. */
import { applyEdits } from '../../base/edits';
import { code } from '../../base/wording';
import { armChoices } from './arm-choices';
import { findValue } from './find-value';
import { right, runOf, siteOf, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';

export function armOrderGrader(setting: Setting): Grader {
  const checked = siteOf(setting);
  const { match } = runOf(checked);
  const spans = checked.site.arms.flatMap(({ syntax }) => (syntax && !syntax.span.expansion ? syntax.span : []));
  if (spans.length !== match.arms.length) throw new Unsuitable('the site is not a `match` written in the file');
  const choices = armChoices(checked);
  const given = [...spans.keys()];
  const patternsOf = (arms: readonly number[]): (typeof match.arms)[number][] =>
    arms.flatMap((arm) => match.arms[arm] ?? []);
  const runsAfter = (arm: number, above: readonly number[]): boolean =>
    findValue(
      match,
      patternsOf([arm]).map(({ pattern }) => pattern),
      patternsOf(above).flatMap(({ pattern, guarded }) => (guarded ? [] : pattern)),
    ) !== undefined;
  const firstHidden = (order: readonly number[]): number | undefined =>
    order.find((arm, at) => !runsAfter(arm, order.slice(0, at)));
  if (firstHidden(given) === undefined) throw new Unsuitable('every arm can run already');

  // An arm that can run below all the others may as well come last.
  const solution: number[] = [];
  for (let left = given; left.length > 0;) {
    const others = (arm: number): number[] => left.filter((each) => each !== arm);
    const last = left.findLast((arm) => runsAfter(arm, others(arm)));
    if (last === undefined) throw new Unsuitable('there is no order in which every arm can run');
    solution.unshift(last);
    left = others(last);
  }

  const source = setting.analysis.text(setting.file);
  const texts = spans.map(({ lo, hi }) => source.slice(lo, hi).replace(/,?$/, ','));
  return {
    task: { form: 'order', label: 'The arms, from first to last', choices },
    solution: solution.join(','),
    grade(answer) {
      const order = answer === '' ? given : answer.split(',').map(Number);
      if (order.length !== given.length || !given.every((arm) => order.includes(arm)))
        return unreadable('Use each arm once.');
      const hidden = firstHidden(order);
      if (hidden !== undefined)
        return wrong(
          `${choices[hidden]?.label ?? code('_')} can never run there: the arms above it take all of its values.`,
        );
      const edits = spans.map((span, at) => ({ span, text: texts[order[at] ?? at] ?? '' }));
      return { ...right('In this order, some value reaches every arm.'), code: applyEdits(source, edits) };
    },
  };
}
