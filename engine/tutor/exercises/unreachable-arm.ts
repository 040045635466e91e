/** Pick an arm that can never run. */
import { armsNamed, capitalized, code } from '../../base/wording';
import { armChoices } from './arm-choices';
import { findValue, unguarded } from './find-value';
import {
  unfilledPictureOf,
  right,
  runOf,
  siteOf,
  Unsuitable,
  unreadable,
  wrong,
  type Grader,
  type Setting,
} from './grader';

export function unreachableArmGrader(setting: Setting): Grader {
  const checked = siteOf(setting);
  const { match, verdict } = runOf(checked);
  const unreachable = verdict.redundancies.filter(({ wholeArm }) => wholeArm);
  if (!unreachable[0]) throw new Unsuitable('no arm is unreachable');
  const choices = armChoices(checked);
  return {
    task: { form: 'choose', label: 'The arm that can never run', choices },
    solution: String(unreachable[0].arm),
    grade(answer) {
      const arm = choices.findIndex(({ id }) => id === answer);
      const chosen = match.arms[arm];
      if (!chosen) return unreadable('Choose an arm.');
      const name = armsNamed([arm]);
      const cover = unreachable.find((each) => each.arm === arm)?.coveredBy.map((each) => each.arm);
      if (cover?.length === 0) return right(`No value at all fits ${name}.`);
      if (cover) return right(`Every value that fits ${name} is taken first by ${armsNamed([...new Set(cover)])}.`);
      const value = findValue(match, [chosen.pattern], unguarded(match, arm));
      if (!value) return wrong(`${capitalized(name)} is for an empty case, which rustc allows without a warning.`);
      const passed = match.arms.findIndex(
        ({ pattern, guarded }, at) => at < arm && guarded && !findValue(match, [chosen.pattern], [pattern]),
      );
      const proviso = passed < 0 ? '' : ` whenever the guard of ${armsNamed([passed])} fails`;
      return wrong(`${code(value)} reaches ${name}${proviso}.`, unfilledPictureOf(value));
    },
  };
}
