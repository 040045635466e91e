/** What a problem says. Whatever is particular to it comes from the engine's analysis of its code. */
import type { Prose } from '../../base/finding';
import { armsNamed, code } from '../../base/wording';
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import { witnessesOf } from '../../checks/matching/rust-match';
import { printType } from '../../rust/types/print-type';
import { bindingsOf } from '../exercises/binding-type';
import type { Exercise } from '../exercises/exercise';
import { runOf, siteOf, type Setting } from '../exercises/grader';

export const QUESTIONS: Readonly<Record<Exercise['kind'], { title: Prose; question: Prose }>> = {
  predict: { title: 'Does it compile?', question: 'Read the code as the compiler would. What does it say?' },
  'missing-value': {
    title: 'What is missing?',
    question: 'The compiler rejects this code. Name a value that it does not handle.',
  },
  'unreachable-arm': { title: 'Which arm never runs?', question: 'No value can reach one of these arms. Find it.' },
  exhaustive: {
    title: 'Complete the match',
    question: 'Make this `match` exhaustive, without a catch-all. A new arm may give any number.',
  },
  survivors: {
    title: 'Which rows survive?',
    question:
      'The compiler has come to this matrix, and splits its first column. Tick each row that goes down the branch named below.',
  },
  witness: {
    title: 'Build a witness',
    question: 'This `match` is not exhaustive. Prove it, by choosing one constructor at a time.',
  },
  trust: {
    title: 'Where is trust lost?',
    question:
      'Follow the way from the parameter into the matched value. Where does the compiler stop assuming that it is valid?',
  },
  'binding-type': {
    title: 'What does it bind?',
    question: 'This code compiles in edition 2021. What is passed to `keep`?',
  },
};

/** The hint that comes after the topic's rule. */
export function closerHint(exercise: Exercise, setting: Setting): Prose {
  const checked = siteOf(setting);
  const { verdict } = runOf(checked);
  switch (exercise.kind) {
    case 'predict':
    case 'missing-value':
    case 'witness':
    case 'exhaustive':
      return hintAt(witnessesOf(verdict).map((each) => printWitness(each, PLAIN))[0] ?? '');
    case 'unreachable-arm': {
      const cover = new Set(verdict.redundancies[0]?.coveredBy.map(({ arm }) => arm));
      return `Its values are taken by ${armsNamed([...cover])}.`;
    }
    case 'survivors':
      return 'Cover up all but the first column. Neither the other columns nor the order of the rows matter yet.';
    case 'trust':
      return 'A variable is trusted, and so are its fields. Look for the first dereference, written or not, or the first field of a union.';
    case 'binding-type': {
      const bound = bindingsOf(checked).get(exercise.binding)?.binding;
      return `${code(exercise.binding)} stands at a place of type ${code(bound ? printType(bound.ty) : '_')}. Does it take that value, or borrow it?`;
    }
  }
}

/** Points towards a witness without giving all of it away. */
function hintAt(witness: string): Prose {
  if (witness.startsWith('&[')) {
    const elements = witness === '&[]' ? [] : witness.split(',').filter((each) => !each.includes('..'));
    return `Look at slices of length ${elements.length}.`;
  }
  if (/^[-\d]|^[iu]\d+::/.test(witness)) {
    return 'Try the number just past the end of each range, and the number just before its start.';
  }
  const words = witness.match(/\W*\w+/g) ?? [];
  const start = words.slice(0, Math.max(1, Math.floor(words.length / 2))).join('');
  return `One missing value starts like this: ${code(`${start}…`)}`;
}
