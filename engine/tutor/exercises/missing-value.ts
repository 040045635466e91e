/** Name a value that no arm takes. */
import { RULE_SETS } from '../../base/rules';
import { armsNamed, capitalized, code } from '../../base/wording';
import { PLAIN, printWitness, rustcStyle } from '../../checks/matching/print-pattern';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { witnessesOf, type RustMatch } from '../../checks/matching/rust-match';
import { printType } from '../../rust/types/print-type';
import type { Grade } from './exercise';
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
import { readPattern } from './read-pattern';
import { bareAnswer } from './typed-answer';

const squeezed = (text: string): string => text.replace(/\s/g, '');

/** Whether what is missing needs an arm only because its place may be invalid: no value has that form. */
export function lacksOnlyEmptyCases(checked: CheckedSite): boolean {
  const { match } = runOf(checked);
  const trusting: RustMatch = { ...match, valid: true, rules: { ...match.rules, ...RULE_SETS['auto-never'] } };
  return findValue(trusting, [], unguarded(match)) === undefined;
}

export function missingValueGrader(setting: Setting): Grader {
  const checked = siteOf(setting);
  const { site, rules } = checked;
  const { match, verdict } = runOf(checked);
  const witnesses = witnessesOf(verdict);
  const [first] = witnesses;
  if (!first) throw new Unsuitable('no value is missing');
  const styles = [PLAIN, rustcStyle(site, rules)];
  const spellings = witnesses.flatMap((witness) => styles.map((style) => squeezed(printWitness(witness, style))));
  const named = (arm: number): string => (site.kind === 'match' ? armsNamed([arm]) : 'the pattern');
  const nothing = site.kind === 'match' ? 'No arm takes' : 'The pattern does not take';

  function grade(answer: string): Grade {
    const typed = bareAnswer(answer);
    if (!typed) return unreadable('Give a value first.');
    const pattern = readPattern(setting, typed);
    const shared = match.arms.map((arm) => typeof pattern !== 'string' && findValue(match, [pattern, arm.pattern]));
    const taker = match.arms.findIndex(({ guarded }, arm) => !guarded && shared[arm]);
    const taken = shared[taker];
    // In a witness, `_` can mean "any other": a string, or a variant that is yet to be added.
    if ((taken || typeof pattern === 'string') && spellings.includes(squeezed(typed))) {
      return right(`That is how rustc puts it: ${code(typed)} stands for the values that no arm names.`);
    }
    if (typeof pattern === 'string') return unreadable(pattern);
    if (taken) {
      const others = findValue(match, [pattern], unguarded(match));
      const text = others
        ? `${code(typed)} stands for several values. Some are missing, but ${named(taker)} takes ${code(taken)}.`
        : `${capitalized(named(taker))} takes ${code(taken)}.`;
      return wrong(text, unfilledPictureOf(taken));
    }
    if (!findValue(match, [pattern])) return wrong(`No value has the form ${code(typed)}, so it needs no arm here.`);
    const guarded = shared.findIndex(Boolean);
    if (guarded < 0) return right(`${nothing} ${code(typed)}.`);
    return right(`${code(typed)} fits ${named(guarded)}, but that has a guard, so the compiler does not count on it.`);
  }

  return {
    task: {
      form: 'type',
      label: `A missing ${lacksOnlyEmptyCases(checked) ? 'case' : 'value'} of type ${code(printType(site.ty))}`,
    },
    solution: printWitness(first, PLAIN),
    grade,
  };
}
