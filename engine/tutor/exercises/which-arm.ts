/** Say which arm takes a value. */
import { armsNamed, capitalized, code } from '../../base/wording';
import { tryValue } from '../../values/try-value';
import { armChoices } from './arm-choices';
import { right, siteOf, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';

export function whichArmGrader(setting: Setting, value: string): Grader {
  const checked = siteOf(setting);
  const ran = tryValue(checked, { value, guards: {} });
  if (ran.kind === 'unreadable') throw new Unsuitable(`${code(value)} cannot be tried. ${ran.problem}`);
  const { winner, trials, note } = ran;
  if (note) throw new Unsuitable(`${code(value)} stands for several values`);
  if (winner === undefined) throw new Unsuitable(`no arm is known to take ${code(value)}`);
  const choices = armChoices(checked);
  return {
    task: { form: 'choose', label: `The arm that takes ${code(value)}`, choices },
    solution: String(winner),
    grade(answer) {
      const arm = choices.findIndex(({ id }) => id === answer);
      if (arm < 0) return unreadable('Choose an arm.');
      const name = armsNamed([arm]);
      if (arm === winner) return right(`${capitalized(name)} is the first that takes ${code(value)}.`);
      if (arm > winner) return wrong(`${code(value)} never gets as far as ${name}. Arms are tried from the top.`);
      return wrong(`Not ${name}. ${trials.findLast((trial) => trial.arm === arm)?.text ?? ''}`.trim());
    },
  };
}
